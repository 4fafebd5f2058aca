/** How large a sheet of the grid is, and may be. */
import { grouped } from "../../cells/phrases";
import { Unreadable } from "../../files/limits";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../sheet/area";

/** The grid holds each cell as an object, and a browser's tab has room for only so many. */
const CELLS = 5_000_000;

/** The rows and columns to give a sheet that uses this many. A formula cannot spill past its edge. */
export const sizeFor = (rows = 0, columns = 0): { rowCount: number; columnCount: number } => ({
  rowCount: Math.min(SHEET_ROWS, rows + 1000),
  columnCount: Math.min(SHEET_COLUMNS, columns + 26),
});

/** @throws Unreadable */
export function checkSize(rows: number, columns: number, cells: number): void {
  const limits: [number, number, string][] = [
    [rows, SHEET_ROWS, "rows"],
    [columns, SHEET_COLUMNS, "columns"],
    [cells, CELLS, "cells"],
  ];
  for (const [amount, limit, things] of limits) {
    if (amount <= limit) continue;
    throw new Unreadable(
      `The playground holds at most ${grouped(limit)} ${things}. The command "quadroot solve" takes more.`,
    );
  }
}
