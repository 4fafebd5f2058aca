/** Which rows of the coefficients get a formula. */
import { type Area, blocksOf, rowsOf } from "../../../sheet/area";
import type { Surroundings } from "../../../sheet/source";
import { isEmpty, isEquation } from "../../../sheet/words/labels";
import { LineKinds } from "../../../sheet/words/line-kinds";
import type { Book } from "../../../sheet/workbook";

/** An equation is in "numbers", which Excel's own arithmetic can take, or has "text" in it. */
export type RowKind = "numbers" | "text" | "blank" | "remark";

/** [skip, rows]: the rows that one formula serves. */
export type Run = [number, number];

/** The coefficients, and what tells a total or a comment among them. */
export interface Rows {
  areas: Area[];
  surroundings?: Surroundings;
}

function kindOf(cells: unknown[], isLeftOut: boolean): RowKind {
  if (cells.every((cell) => isEmpty(cell) || cell === 0)) return "blank";
  // Three numbers in a column of text would be taken for a, b and c.
  if (isLeftOut || (cells.length === 1 && !isEquation(cells[0]))) return "remark";
  return cells.some((cell) => typeof cell === "string" && cell !== "") ? "text" : "numbers";
}

/** The rows that the pane leaves out of its list get no formula, and nor do those of another table. */
export async function rowKinds(book: Book, { areas, surroundings }: Rows): Promise<RowKind[]> {
  const { headings = [], margins = [] } = surroundings ?? {};
  const lines = new LineKinds(headings);
  const kinds: RowKind[] = [];
  for (const [skip, rows] of blocksOf(areas[0].rows)) {
    const read = (parts: Area[]): Promise<unknown[][][]> =>
      Promise.all(parts.map((area) => book.read(rowsOf(area, skip, rows))));
    const [grids, edges] = await Promise.all([read(areas), read(margins)]);
    for (let at = 0; at < rows; at++) {
      const cells = grids.flatMap((grid) => grid[at]);
      const margin = edges.flatMap((grid) => grid[at]);
      const isNumbers = cells.every((cell) => typeof cell === "number");
      const isLeftOut = lines.isLeftOut(isNumbers ? null : cells, margin, () => "");
      kinds.push(kindOf(cells, isLeftOut || lines.foreign !== null));
    }
  }
  return kinds;
}

/** A run of one for each row of those kinds. */
export const singleRows = (kinds: RowKind[], ...wanted: RowKind[]): Run[] =>
  kinds.flatMap((kind, at): Run[] => (wanted.includes(kind) ? [[at, 1]] : []));

/** Runs of at most `longest` rows that hold every equation. They span blank rows, but no remark. */
export function longRuns(kinds: RowKind[], longest: number): Run[] {
  const runs: Run[] = [];
  let open: Run | null = null;
  for (const [at, kind] of kinds.entries()) {
    if (kind === "remark") open = null;
    if (kind === "remark" || kind === "blank") continue;
    if (open && at - open[0] < longest) open[1] = at - open[0] + 1;
    else runs.push((open = [at, 1]));
  }
  return runs;
}
