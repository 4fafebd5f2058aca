/** The overview of the rows read, and the way from it to one row and back. */
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { count } from "../../../cells/phrases";
import { messageOf } from "../../../cells/problem";
import { summaryOf } from "../../../wording/summary";
import type { Filter } from "../../../diagnosis/rows/survey";
import { nameOf } from "../../../sheet/source";
import type { Controller, Ready } from "../../controller";
import { isTicked, Notice } from "../parts";
import { RowView } from "../row/row-view";
import { FilterMenu } from "./filter";
import { ChooseLink, isPrompting, Reading } from "./reading";
import { RowList } from "./row-list";

interface Props {
  state: Ready;
  controller: Controller;
  onChoose: () => void;
}

export function SurveyView({ state, controller, onChoose }: Props): VNode {
  const { survey, index, isOpen } = state;
  const { source, length, equations } = survey;
  const [filter, setFilter] = useState<Filter>({});
  const [isWorstFirst, setWorstFirst] = useState(false);
  const [failure, setFailure] = useState("");
  const indexes = useMemo(() => survey.list(filter, isWorstFirst), [survey, filter, isWorstFirst]);
  const opened = useMemo(() => isOpen && survey.at(index!), [survey, index, isOpen]);

  // The control that was used is gone, so focus moves to what replaced it; never of its own accord.
  const view = useRef<HTMLDivElement>(null);
  const isByUser = useRef(false);
  useLayoutEffect(() => {
    if (isByUser.current)
      view.current?.querySelector<HTMLElement>(isOpen ? "h2" : ".row-list")?.focus();
    isByUser.current = false;
  }, [isOpen]);

  const open = (next: number | undefined): void => {
    if (next === undefined) return;
    isByUser.current = !isOpen;
    setFailure("");
    controller.open(next).catch((error) => setFailure(messageOf(error)));
  };
  const back = (): void => {
    isByUser.current = equations > 1;
    controller.close();
  };

  const link = !isPrompting(source) && <ChooseLink source={source} onChoose={onChoose} />;
  if (opened) {
    const position = indexes.indexOf(index!);
    return (
      <div class="stack tight" ref={view} onKeyDown={({ key }) => key === "Escape" && back()}>
        {equations > 1 && (
          <div class="bar">
            <h2 tabIndex={-1}>{nameOf(source, index!).full}</h2>
            <fluent-button
              appearance="stealth"
              aria-label="Previous"
              title="Previous"
              onClick={() => open(indexes.at(Math.max(position, 0) - 1))}
            >
              ↑
            </fluent-button>
            <fluent-button
              appearance="stealth"
              aria-label="Next"
              title="Next"
              onClick={() => open(indexes[position + 1] ?? indexes[0])}
            >
              ↓
            </fluent-button>
            <fluent-button onClick={back}>Show all</fluent-button>
          </div>
        )}
        {failure && (
          <Notice tone="caution" title="The row was not selected in the sheet." text={failure} />
        )}
        <Reading source={source} onChoose={onChoose} />
        <RowView assessment={opened} />
        {link && <p class="quiet">{link}</p>}
      </div>
    );
  }
  return (
    <div class="stack tight overview" ref={view}>
      <div class="verdict summary" role="status">
        <Notice {...summaryOf(survey)} />
      </div>
      <Reading source={source} onChoose={onChoose} />
      {source.caveat && <Notice tone="caution" text={source.caveat} />}
      {equations > 0 && (
        <div class="bar">
          <FilterMenu survey={survey} filter={filter} onChange={setFilter} />
          <fluent-checkbox
            checked={isWorstFirst}
            onChange={(event) => setWorstFirst(isTicked(event))}
          >
            Worst first
          </fluent-checkbox>
        </div>
      )}
      {indexes.length > 0 && (
        <RowList
          key={JSON.stringify([filter, isWorstFirst])}
          survey={survey}
          indexes={indexes}
          current={index}
          least={isPrompting(source) || source.caveat ? 2 : 3}
          onOpen={open}
        />
      )}
      <p class="quiet reading">
        {source.description}
        {length > equations &&
          ` Left out as blank, a comment or a total: ${count(length - equations, "line")}.`}{" "}
        {link}
      </p>
    </div>
  );
}
