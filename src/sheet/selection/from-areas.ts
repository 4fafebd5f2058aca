/** The equations in several separate areas: a, b and c, from left to right. */
import { type Area, boundsOf, columnsEnd, columnsOf, isOneCell, rowsOf } from "../area";
import { range } from "../collections";
import { isHeadingLine } from "../words/labels";
import { type Source, Unusable } from "../source";
import type { Book } from "../workbook";
import { descriptionOf } from "./description";

/** How far down headings are looked for. */
const HEADING_ROWS = 10;

/** Three areas; or two, which are cut into their three columns. */
function threeOf(areas: Area[]): Area[] {
  if (areas.some((area) => area.rows !== areas[0].rows)) {
    throw new Unusable("The selected areas are not all the same height.");
  }
  if (
    !areas.every(isOneCell) &&
    areas.some((area, i) => i > 0 && area.column < columnsEnd(areas[i - 1]))
  ) {
    throw new Unusable("The selected areas must be different columns, side by side.");
  }
  if (areas.length === 3 && areas.every((area) => area.columns <= 2)) return areas;
  if (areas.reduce((width, area) => width + area.columns, 0) !== 3) {
    throw new Unusable("The selected areas are not three columns, or three pairs of them.");
  }
  return areas.flatMap((area) => range(0, area.columns).map((i) => columnsOf(area, i, 1)));
}

/** Drops the rows above and below the data, the same number from each area. */
async function narrow(book: Book, areas: Area[]): Promise<Area[]> {
  const parts = await Promise.all(areas.map((area) => book.usedPart(area)));
  const used = parts.flatMap((part, i) =>
    part ? [{ ...part, row: part.row - areas[i].row }] : [],
  );
  if (used.length === 0) throw new Unusable("The selected cells are empty.");
  const { row, rows } = boundsOf(used);
  return areas.map((area) => rowsOf(area, row, rows));
}

export async function fromAreas(book: Book, selected: Area[]): Promise<Source> {
  const sorted = [...selected].sort((x, y) => x.column - y.column || x.row - y.row);
  const used = await narrow(book, threeOf(sorted));
  const depth = Math.min(HEADING_ROWS, used[0].rows);
  const tops = await Promise.all(used.map((area) => book.read(rowsOf(area, 0, depth))));
  const top = tops[0].map((_, down) => tops.flatMap((grid) => grid[down]));
  const header = top.findIndex(isHeadingLine);
  if (header === used[0].rows - 1) throw new Unusable("There are no numbers in these cells.");

  const areas = used.map((area) => rowsOf(area, header + 1));
  const [a, b, c] = areas;
  return {
    inputs: { a, b, c },
    height: a.rows,
    method: "typed",
    own: [],
    description: descriptionOf(areas),
    surroundings: { headings: top[header] ?? [], margins: [], beside: [] },
    columns: { areas, table: null, headerRow: header < 0 ? null : a.row - 1 },
  };
}
