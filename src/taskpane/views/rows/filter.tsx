import type { VNode } from "preact";
import { count, grouped } from "../../../cells/phrases";
import { CASES } from "../../../core/measures/case";
import { nounOf } from "../../../wording/summary";
import type { Filter, Survey } from "../../../diagnosis/rows/survey";
import { ROW_VERDICTS } from "../../../diagnosis/rows/row-verdicts";
import { valueOf } from "../parts";

interface Props {
  survey: Survey;
  filter: Filter;
  onChange: (filter: Filter) => void;
}

/** One menu of the verdicts and the cases that the rows have, with their counts. */
export function FilterMenu({ survey, filter, onChange }: Props): VNode {
  function options<Name extends string>(
    key: keyof Filter,
    names: readonly Name[],
    counts: Map<Name, number>,
  ): VNode[] {
    return names
      .filter((name) => counts.has(name) || filter[key] === name)
      .map((name) => (
        <option value={JSON.stringify({ [key]: name })}>
          {name} ({grouped(counts.get(name) ?? 0)})
        </option>
      ));
  }
  return (
    <select
      aria-label="Show"
      value={JSON.stringify(filter)}
      onChange={(event) => onChange(JSON.parse(valueOf(event)) as Filter)}
    >
      <option value="{}">All {count(survey.equations, nounOf(survey.source))}</option>
      <optgroup label="By verdict">{options("verdict", ROW_VERDICTS, survey.byVerdict)}</optgroup>
      <optgroup label="By case">{options("case", CASES, survey.byCase)}</optgroup>
    </select>
  );
}
