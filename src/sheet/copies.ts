/** What becomes of a formula when it is copied to another cell. */
import { isRange } from "@borgar/fx";
import { columnIndex, columnName, type Position, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import { tokensOf } from "./tokens";

/** The letters of a column, or the number of a row, with no $ before it. */
const RELATIVE = /((?<![$A-Z])[A-Z]+|(?<![$\d])\d+)/i;

/** As in a shared formula or a name, what leaves the sheet at one edge comes back at the other. */
export const wrapped = (index: number, count: number): number => ((index % count) + count) % count;

/** Makes a function that gives the formula of one cell as it reads in another. All else keeps its spelling. */
export function copierOf(formula: string, from: Position): (to: Position) => string {
  // Even pieces never change, and each odd one is a relative column or row.
  const pieces = [""];
  for (const token of tokensOf(formula)) {
    const start = isRange(token) ? token.value.lastIndexOf("!") + 1 : token.value.length;
    const [first, ...rest] = token.value.slice(start).split(RELATIVE);
    pieces[pieces.length - 1] += token.value.slice(0, start) + first;
    pieces.push(...rest);
  }
  const spellers = pieces.map((piece, i): ((to: Position) => string | number) => {
    if (i % 2 === 0) return () => piece;
    const [down, across] = [Number(piece) - 1 - from.row, columnIndex(piece) - from.column];
    return Number.isNaN(down)
      ? ({ column }) => columnName(wrapped(column + across, SHEET_COLUMNS))
      : ({ row }) => wrapped(row + down, SHEET_ROWS) + 1;
  });
  return (to) => spellers.map((spell) => spell(to)).join("");
}
