/** Finding room for new columns, and showing them once they are there. */
import { addressOf, type Area, cellOf, columnsEnd, SHEET_COLUMNS } from "../../../sheet/area";
import type { Workbook } from "../../../sheet/workbook";

export interface Insertion {
  isDone: boolean;
  message: string;
  /** Where they were in the way of something: a column further right that has room. */
  freeColumn?: number;
}

export const refusal = (reason: string): Insertion => ({
  isDone: false,
  message: `Nothing was written. ${reason}`,
});

/** Why the area is not free, as a sentence. */
export async function obstacleIn(workbook: Workbook, target: Area): Promise<string | null> {
  if (columnsEnd(target) > SHEET_COLUMNS) {
    return `The formulas need ${target.columns} free columns, and the sheet ends before that.`;
  }
  const cell = await workbook.firstOccupied(target);
  const table = !cell && (await workbook.table(target));
  const obstacle = cell ? `the cell ${addressOf(cell)}` : table && `the table ${table.name}`;
  return obstacle ? `The formulas need ${addressOf(target)}, and ${obstacle} is in the way.` : null;
}

export async function freeColumnAfter(
  workbook: Workbook,
  target: Area,
): Promise<number | undefined> {
  if (columnsEnd(target) > SHEET_COLUMNS) return undefined;
  const used = await workbook.usedPart({ ...target, columns: SHEET_COLUMNS - target.column });
  const column = used && columnsEnd(used);
  return column && !(await obstacleIn(workbook, { ...target, column })) ? column : undefined;
}

/** Selects the last cell of the top row and then the first, which brings all that fit into view. */
export async function scrollTo(workbook: Workbook, area: Area): Promise<void> {
  await workbook.select(cellOf(area, 0, area.columns - 1));
  await workbook.select(cellOf(area));
}
