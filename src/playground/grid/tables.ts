/** Tables come from opened files. The grid draws none, but its formulas can refer to them. */
import type { IRange, Nullable } from "@univerjs/presets";
import {
  ISuperTableService,
  RefRangeService,
  RemoveSuperTableMutation,
  SetSuperTableMutation,
} from "@univerjs/preset-sheets-core";
import { type Area, mapArea, rowsEnd, rowsOf } from "../../sheet/area";
import { bodyOf, findTable, type Table } from "../../sheet/tables";
import { freeName } from "../../sheet/workbook";
import { areaOf, type Grid, rangeOf } from "./grid";

export function tablesOf({ book, injector }: Grid): Table[] {
  const tables = injector.get(ISuperTableService).getTableMap(book.getId()) ?? [];
  return [...tables].flatMap(([name, { sheetId, range, titleMap, showHeader, showFooter }]) => {
    const sheet = book.getSheetBySheetId(sheetId);
    if (!sheet) return [];
    const area = areaOf(sheet.getSheetName(), range);
    const body = bodyOf(area, showHeader ? 1 : 0, showFooter ? 1 : 0);
    return { name, area, body, headers: [...titleMap.keys()] };
  });
}

export const tableAt = (grid: Grid, where: string | Area): Table | null =>
  findTable(tablesOf(grid), where);

/** The table after rows or columns were inserted or deleted. A new column gets a name. */
function moved(grid: Grid, table: Table, range: IRange): Table {
  const area = areaOf(table.area.sheet, range);
  const above = table.body.row - table.area.row;
  const body = rowsOf(area, above, table.body.rows + area.rows - table.area.rows);
  if (area.columns === table.area.columns) return { ...table, area, body };
  const headers: string[] = [];
  for (const cell of mapArea(rowsOf(area, 0, 1), grid.valuesOn(area.sheet))[0]) {
    const isName = above > 0 && cell !== null && typeof cell !== "object";
    headers.push(freeName(isName ? String(cell) : "Column", headers));
  }
  return { ...table, area, body, headers };
}

/** Adds a table or changes one, and has it move with its cells. */
export function setTable(grid: Grid, { name, area, body, headers }: Table): void {
  const [unitId, sheetId] = [grid.book.getId(), grid.sheet(area.sheet).getSheetId()];
  const range = rangeOf(area);
  grid.api.syncExecuteCommand(SetSuperTableMutation.id, {
    unitId,
    tableName: name,
    reference: {
      sheetId,
      range,
      titleMap: new Map(headers.map((header, i) => [header, i])),
      showHeader: body.row > area.row,
      showFooter: rowsEnd(body) < rowsEnd(area),
    },
  });
  const registered = (): IRange | undefined =>
    grid.injector.get(ISuperTableService).getTableMap(unitId)?.get(name)?.range;
  const watched = registered();
  let latest: Nullable<IRange>;
  const follow = (): void => {
    watch.dispose();
    const table = tableAt(grid, name);
    if (!table || registered() !== watched) return;
    if (latest) setTable(grid, moved(grid, table, latest));
    else grid.api.syncExecuteCommand(RemoveSuperTableMutation.id, { unitId, tableName: name });
  };
  const watch = grid.injector
    .get(RefRangeService)
    .watchRange(unitId, sheetId, range, (_, after) => {
      latest = after;
      // Once the command that moves the cells has finished.
      queueMicrotask(follow);
    });
}
