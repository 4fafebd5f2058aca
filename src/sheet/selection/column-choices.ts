/** The columns that a person may name as a, b and c, or as roots. */
import { type Area, boundsOf, columnName } from "../area";
import { range } from "../collections";
import { dataStart } from "../layouts/ordered";
import type { Source } from "../source";
import { isData, isEmpty } from "../words/labels";
import type { Book } from "../workbook";
import { shortened } from "./description";
import { wideBlock } from "./from-cells";

export interface ColumnChoice {
  /** Its column on the sheet; or its row, where each equation has a column. */
  at: number;
  /** Its letter, and its heading or else its first values. */
  name: string;
  hasNumbers: boolean;
}

/** Enough to know a column by. */
const SHOWN_VALUES = 2;

function nameOf(place: string, heading: unknown, cells: unknown[]): string {
  if (typeof heading === "string" && heading.trim()) return `${place}: ${shortened(heading)}`;
  const values = cells.filter((cell) => !isEmpty(cell) && typeof cell !== "object");
  const shown = values
    .slice(0, SHOWN_VALUES)
    .map((cell) => String(typeof cell === "number" ? Number(cell.toPrecision(4)) : cell));
  if (values.length > SHOWN_VALUES) shown.push("…");
  return shown.length > 0 ? `${place}: ${shortened(shown.join(", "))}` : place;
}

/** Those of the block around the selection. Throws Unusable if it has no numbers. */
export async function columnChoices(book: Book, selected: Area[]): Promise<ColumnChoice[]> {
  const { area, grid } = await wideBlock(book, boundsOf(selected));
  const all = range(0, grid[0].length);
  const { headings, first } = dataStart(grid, all);
  return all.flatMap((across) => {
    const cells = grid.slice(first).map((line) => line[across]);
    if (cells.every(isEmpty) && isEmpty(headings[across])) return [];
    const at = area.column + across;
    const name = nameOf(columnName(at), headings[across], cells);
    return [{ at, name, hasNumbers: cells.some(isData) }];
  });
}

/** The rows around labels that run down a column. */
export function rowChoices({ surroundings }: Source): ColumnChoice[] {
  return (surroundings?.beside ?? []).map(({ area, heading }) => ({
    at: area.row,
    name: nameOf(`Row ${area.row + 1}`, heading, []),
    hasNumbers: true,
  }));
}
