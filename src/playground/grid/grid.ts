/** The open Univer workbook, in QuadRoot's terms. Opening a file replaces it, so nothing of it is held. */
import {
  CommandType,
  type FUniver,
  ICommandService,
  type IDisposable,
  type Injector,
  type IRange,
  isDefaultFormat,
} from "@univerjs/presets";
import {
  FormulaCalculationTriggerService,
  FormulaDataModel,
  type FRange,
  type FWorkbook,
  type FWorksheet,
  ILayoutService,
  SetTriggerFormulaCalculationStartMutation,
  SheetsSelectionsService,
} from "@univerjs/preset-sheets-core";
import type { SavedValue } from "../../files/saved";
import {
  type Area,
  cellOf,
  columnsEnd,
  isSameName,
  overlapOf,
  rowsEnd,
  wholeSheet,
} from "../../sheet/area";
import { exactValue } from "./exact-values";

export function areaOf(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    sheet,
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

export const rangeOf = (area: Area): IRange => ({
  startRow: area.row,
  startColumn: area.column,
  endRow: rowsEnd(area) - 1,
  endColumn: columnsEnd(area) - 1,
});

interface PrivateTrigger {
  _hasPendingCalculation: boolean;
  _waitingCommandQueue: unknown[];
}

export class Grid {
  readonly model: FormulaDataModel;

  constructor(
    readonly api: FUniver,
    readonly injector: Injector,
  ) {
    this.model = injector.get(FormulaDataModel);
  }

  get book(): FWorkbook {
    return this.api.getActiveWorkbook()!;
  }

  sheetNames(): string[] {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  sheet(name: string): FWorksheet {
    const sheet = this.book.getSheets().find((other) => isSameName(other.getSheetName(), name));
    if (!sheet) throw new Error(`There is no sheet named "${name}".`);
    return sheet;
  }

  /** An area's cells. A Univer sheet has only the rows and columns that it was given, so it grows to fit. */
  range(area: Area): FRange {
    const sheet = this.sheet(area.sheet);
    if (rowsEnd(area) > sheet.getMaxRows()) sheet.setRowCount(rowsEnd(area));
    if (columnsEnd(area) > sheet.getMaxColumns()) sheet.setColumnCount(columnsEnd(area));
    return sheet.getRange(area.row, area.column, area.rows, area.columns);
  }

  valuesOn(name: string): (row: number, column: number) => SavedValue {
    const sheet = this.sheet(name).getSheet();
    return (row, column) => exactValue(this.model, sheet, row, column);
  }

  formulasOn(name: string): (row: number, column: number) => string | null {
    const [sheetId, unitId] = [this.sheet(name).getSheetId(), this.book.getId()];
    return (row, column) => this.model.getFormulaStringByCell(row, column, sheetId, unitId) || null;
  }

  formatsOn(name: string): (row: number, column: number) => string | null {
    const [sheet, styles] = [this.sheet(name).getSheet(), this.book.getWorkbook().getStyles()];
    return (row, column) => {
      const pattern = styles.getStyleByCell(sheet.getCellRaw(row, column))?.n?.pattern;
      return pattern && !isDefaultFormat(pattern) ? pattern : null;
    };
  }

  spills(name: string): Area[] {
    const ranges =
      this.model.getArrayFormulaRange()[this.book.getId()]?.[this.sheet(name).getSheetId()] ?? {};
    return Object.values(ranges).flatMap((row) =>
      Object.values(row as Record<number, IRange>).map((range) => areaOf(name, range)),
    );
  }

  usedPart(area: Area): Area | null {
    const sheet = this.sheet(area.sheet);
    const valueAt = this.valuesOn(area.sheet);
    const bottom = Math.min(rowsEnd(area), sheet.getMaxRows());
    const right = Math.min(columnsEnd(area), sheet.getMaxColumns());
    const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    for (let row = area.row; row < bottom; row++) {
      for (let column = area.column; column < right; column++) {
        if (valueAt(row, column) === null) continue;
        used.startRow = Math.min(used.startRow, row);
        used.startColumn = Math.min(used.startColumn, column);
        used.endRow = row;
        used.endColumn = Math.max(used.endColumn, column);
      }
    }
    return used.endRow < 0 ? null : areaOf(area.sheet, used);
  }

  selection(): Area[] {
    const sheet = this.book.getActiveSheet();
    const all = {
      ...wholeSheet(sheet.getSheetName()),
      rows: sheet.getMaxRows(),
      columns: sheet.getMaxColumns(),
    };
    // A selection keeps its size when rows are deleted, and may then reach past the sheet's edge.
    const areas = this.injector
      .get(SheetsSelectionsService)
      .getCurrentSelections()
      .flatMap(({ range }) => overlapOf(all, areaOf(all.sheet, range)) ?? []);
    return areas.length > 0 ? areas : [cellOf(all)];
  }

  /** Calls back after each change that is someone's doing, and not the result of a formula. */
  onEdited(handler: () => void): IDisposable {
    return this.injector.get(ICommandService).onCommandExecuted(({ id, type }, options) => {
      const isEdit = id.startsWith("sheet.") || id.endsWith("defined-name");
      if (type === CommandType.MUTATION && isEdit && !options?.onlyLocal) handler();
    });
  }

  /** Calculates the formulas in these areas, and those that depend on them. */
  async calculate(areas: Area[]): Promise<void> {
    const unitId = this.book.getId();
    const dirtyRanges = areas.map((area) => ({
      unitId,
      sheetId: this.sheet(area.sheet).getSheetId(),
      range: rangeOf(area),
    }));
    this.api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges });
    await this.calculated();
  }

  withoutCalculating(change: () => void): void {
    this.injector.get(FormulaCalculationTriggerService).runWithoutTriggering(change);
  }

  /** Resolves once the results of the edits so far are in the cells. */
  async calculated(): Promise<void> {
    const trigger = this.injector.get(
      FormulaCalculationTriggerService,
    ) as unknown as PrivateTrigger;
    // Univer tells when the running calculation is over, though later edits may be waiting for theirs.
    do await this.api.getFormula().onCalculationResultApplied();
    while (trigger._hasPendingCalculation || trigger._waitingCommandQueue.length > 0);
  }

  /** Enters what is being typed in a cell. */
  async finishEditing(): Promise<void> {
    if (this.book.isCellEditing()) await this.book.endEditingAsync(true);
  }

  focus(): void {
    // An editor that kept the focus through a dialog has lost its caret, and takes no keys.
    (document.activeElement as HTMLElement | null)?.blur();
    this.injector.get(ILayoutService).focus();
  }
}
