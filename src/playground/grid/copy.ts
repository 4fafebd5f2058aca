/** Univer copies spilled cells as blanks. */
import type { ICellData } from "@univerjs/presets";
import { ISheetClipboardService, PREDEFINED_HOOK_NAME_PASTE } from "@univerjs/preset-sheets-core";
import { numberText } from "../../cells/text/complex-text";
import { cellAt, cellOf, overlapOf } from "../../sheet/area";
import { cellDataOf } from "./exact-values";
import { areaOf, type Grid } from "./grid";

/** As in Excel, a spill that is copied with its formula is pasted as the formula, unless values are asked for. */
export function copySpilledCells(grid: Grid): void {
  let spilledAt: (row: number, column: number) => ICellData | undefined;
  grid.injector.get(ISheetClipboardService).addClipboardHook({
    id: "quadroot.spills",
    priority: -1,

    onBeforeCopy(_unit, sheetId, range) {
      const sheet = grid.book.getSheetBySheetId(sheetId)!;
      const copied = areaOf(sheet.getSheetName(), range);
      const spills = grid.spills(copied.sheet).filter((spill) => overlapOf(spill, copied));
      const valueAt = grid.valuesOn(copied.sheet);
      spilledAt = (row, column) => {
        const cell = cellAt(copied.sheet, { row, column });
        const spill = spills.find((other) => overlapOf(other, cell));
        const held = sheet.getSheet().getCellRaw(row, column);
        if (!spill || (held?.v ?? null) !== null) return undefined;
        const value = valueAt(row, column);
        return {
          ...held,
          ...cellDataOf(value),
          ...(typeof value === "number" && { displayV: numberText(value) }),
          ...(overlapOf(cellOf(spill), copied) && { custom: { hasFormula: true } }),
        };
      };
    },

    getCellValueBySpecialMatrix: (row, column) => spilledAt(row, column),

    onPasteCells(_from, _to, cells, { pasteType }) {
      if (pasteType !== PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_VALUE) {
        cells.forValue((row, column, cell) => {
          if (cell?.custom?.hasFormula) cells.setValue(row, column, { s: cell.s, v: null });
        });
      }
      return { undos: [], redos: [] };
    },
  });
}
