/** How a selection was read, in a sentence. */
import { addressOf, type Area, columnName, isOneCell } from "../area";
import type { Table } from "../tables";

/** Longer headings are cut, so that three fit in a few lines of the pane. */
const LONGEST_QUOTE = 24;

export function descriptionOf(areas: Area[], isAcross = false, table: Table | null = null): string {
  const [a, b, c] = areas.map(addressOf);
  const where = b
    ? `a is in ${a}, b in ${b} and c in ${c}`
    : `The ${isOneCell(areas[0]) ? "equation is" : "equations are"} in ${a}`;
  const isPair = areas.some((area) => (isAcross ? area.rows : area.columns) === 2);
  return [
    where,
    isPair ? ", as real and imaginary parts" : "",
    isAcross && areas[0].columns > 1 ? ", one equation a column" : "",
    table ? ` (the table ${table.name}).` : ".",
  ].join("");
}

export function shortened(text: string): string {
  const letters = [...text.trim().replace(/\s+/g, " ")];
  const cut =
    letters.length > LONGEST_QUOTE ? [...letters.slice(0, LONGEST_QUOTE - 1), "…"] : letters;
  return cut.join("");
}

/** "column B", or "row 2" where each equation has a column. */
function lineName({ row, column, columns }: Area, isAcross = false): string {
  if (isAcross) return `row ${row + 1}`;
  const first = columnName(column);
  return columns === 1 ? `column ${first}` : `columns ${first}:${columnName(column + 1)}`;
}

/** @param headings Of a, b and c, where they have any. */
export function assumptionOf(areas: Area[], headings: unknown[], isAcross = false): string {
  const [a, b, c] = areas.map((area, i) => {
    const [heading, place] = [headings[i], lineName(area, isAcross)];
    return typeof heading === "string" && heading.trim()
      ? `"${shortened(heading)}" (${place})`
      : place;
  });
  return `Assumed: a is ${a}, b is ${b} and c is ${c}.`;
}
