/** The references in a formula, and what becomes of them when it is copied or its cell moves. */
import { parseA1Ref, stringifyA1Ref, tokenTypes } from "@borgar/fx";
import { type Area, cellOf } from "../../../sheet/area";
import { rangeArea } from "../../../sheet/formula";
import { tokensOf } from "../../../sheet/tokens";

/** A formula without the places of its references. Neither copying nor inserting rows changes that. */
export const patternOf = (formula: string): string =>
  formula.replace(/\b[A-Z]{1,3}(\$?)\d+\b(?!\()/g, "□$1");

function cornersOf(address: string, sheet: string): [Area, Area] | null {
  const area = rangeArea(address, sheet);
  return area && [cellOf(area), cellOf(area, area.rows - 1, area.columns - 1)];
}

/** The first and last cell of each reference by address, in the order of the text. */
export const cellsNamedIn = (formula: string, sheet: string): Area[] =>
  tokensOf(formula).flatMap(
    ({ type, value }) => (type === tokenTypes.REF_RANGE && cornersOf(value, sheet)) || [],
  );

/** The formula with each cell that it names replaced by another. Dollars and sheet names stay. */
export function repointed(formula: string, sheet: string, move: (cell: Area) => Area): string {
  const texts = tokensOf(formula).map(({ type, value }) => {
    const corners = type === tokenTypes.REF_RANGE && cornersOf(value, sheet);
    const reference = corners && parseA1Ref(value);
    if (!reference || !("range" in reference)) return value;
    const [{ row: top, column: left }, { row: bottom, column: right }] = corners.map(move);
    return stringifyA1Ref({
      ...reference,
      range: { ...reference.range, top, left, bottom, right },
    });
  });
  return texts.join("");
}
