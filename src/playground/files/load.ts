/** Puts a file's workbook into the grid, with the values that it was saved with. */
import {
  BooleanNumber,
  DateSystem,
  FormulaType,
  generateRandomId,
  type ICellData,
  type IRange,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
  ObjectMatrix,
} from "@univerjs/presets";
import {
  IDefinedNamesService,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  SetArrayFormulaDataMutation,
} from "@univerjs/preset-sheets-core";
import { type Pace, paceOf, type Watch } from "../../files/pace";
import { type SavedBook, type SavedSheet, UNCALCULATED, widthOf } from "../../files/saved";
import { blocksOf, columnsEnd, isOneCell, rowsEnd } from "../../sheet/area";
import { cellDataOf } from "../grid/exact-values";
import { type Grid, rangeOf } from "../grid/grid";
import { checkSize, sizeFor } from "../grid/size";
import { setTable } from "../grid/tables";

/** A sheet as Univer holds it, which keeps spilled values apart from the cells. */
interface LoadedSheet {
  data: Partial<IWorksheetData>;
  spills: ObjectMatrix<IRange>;
  spilled: ObjectMatrix<ICellData>;
}

export interface LoadedBook {
  saved: SavedBook;
  sheets: LoadedSheet[];
  styles: Record<string, IStyleData>;
}

/** By which the grid knows a sheet of the file, whatever becomes of its name and its place. */
const sheetId = (place: number): string => `sheet${place}`;

export const savedSheetOf = ({ sheets }: SavedBook, id: string): SavedSheet | undefined =>
  sheets.find((_, i) => sheetId(i) === id);

function addFormulas(sheet: SavedSheet, cells: ObjectMatrix<ICellData>, into: LoadedSheet): void {
  for (const { row, column, formula, spill } of sheet.formulas) {
    const value = sheet.values[row]?.[column] === UNCALCULATED ? null : cells.getValue(row, column);
    if (spill && !isOneCell(spill)) {
      into.spills.setValue(row, column, rangeOf(spill));
      for (let r = row; r < Math.min(rowsEnd(spill), sheet.values.length); r++) {
        for (let c = column; c < Math.min(columnsEnd(spill), sheet.values[r]?.length ?? 0); c++) {
          const cell = cells.getValue(r, c);
          if (cell) into.spilled.setValue(r, c, cell);
          cells.realDeleteValue(r, c);
        }
      }
    }
    cells.setValue(row, column, { ...value, f: formula, ...(spill && { ft: FormulaType.ARRAY }) });
  }
}

async function loadSheet(
  sheet: SavedSheet,
  styleOf: (format: string) => string,
  pace: Pace,
): Promise<LoadedSheet> {
  const { name, values, widths = [], formats = [] } = sheet;
  const cells = new ObjectMatrix<ICellData>();
  for (const [skip, count] of blocksOf(values.length)) {
    for (let row = skip; row < skip + count; row++) {
      values[row]?.forEach((value, column) => {
        if (value !== null) cells.setValue(row, column, cellDataOf(value));
      });
    }
    await pace(skip / values.length);
  }
  const data = {
    name,
    ...sizeFor(values.length, widthOf(values)),
    hidden: sheet.isHidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    cellData: cells.getMatrix(),
    columnData: Object.fromEntries(widths.flatMap((w, column) => (w ? [[column, { w }]] : []))),
  };
  const loaded: LoadedSheet = { data, spills: new ObjectMatrix(), spilled: new ObjectMatrix() };
  addFormulas(sheet, cells, loaded);
  for (const { row, column, format } of formats) {
    cells.setValue(row, column, { ...cells.getValue(row, column), s: styleOf(format) });
  }
  return loaded;
}

/**
 * The slow part of opening, which leaves the grid as it is.
 * @throws Unreadable
 */
export async function load(saved: SavedBook, watch: Watch = {}): Promise<LoadedBook> {
  let cells = 0;
  for (const { values } of saved.sheets) {
    for (const row of values) for (const value of row ?? []) if ((value ?? null) !== null) cells++;
    checkSize(values.length, widthOf(values), cells);
  }
  const styles: LoadedBook["styles"] = {};
  const styleOf = (pattern: string): string => {
    const id = `format ${pattern}`;
    styles[id] ??= { n: { pattern } };
    return id;
  };
  const pace = paceOf(watch);
  const sheets: LoadedSheet[] = [];
  for (const [i, sheet] of saved.sheets.entries()) {
    sheets.push(
      await loadSheet(sheet, styleOf, (share) => pace((i + share) / saved.sheets.length)),
    );
  }
  return { saved, sheets, styles };
}

/** Replaces the grid's workbook. Nothing is calculated. */
export async function show(grid: Grid, { saved, sheets, styles }: LoadedBook): Promise<void> {
  const { api, injector } = grid;
  const unitId = generateRandomId();
  const ids = sheets.map((_, i) => sheetId(i));
  const bySheet = <T>(part: (sheet: LoadedSheet, id: string) => T): Record<string, T> =>
    Object.fromEntries(sheets.map((sheet, i) => [ids[i], part(sheet, ids[i])]));
  const data: Partial<IWorkbookData> = {
    id: unitId,
    name: "QuadRoot",
    sheetOrder: ids,
    sheets: bySheet(({ data }, id) => ({ ...data, id })),
    styles,
    dateSystem: saved.sheets[0].isFrom1904 ? DateSystem.Date1904 : DateSystem.Date1900,
  };
  const names = saved.names.map(({ name, formula, sheet }, i) => ({
    id: `name${i}`,
    name,
    formulaOrRefString: formula,
    localSheetId:
      ids[saved.sheets.findIndex((other) => other.name === sheet)] ??
      SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  }));

  grid.withoutCalculating(() => {
    api.disposeUnit(grid.book.getId());
    api.createWorkbook(data);
  });
  // Univer clears the spills of the old workbook a moment later, and would take these with them.
  await new Promise((resolve) => setTimeout(resolve));
  grid.withoutCalculating(() => {
    api.syncExecuteCommand(SetArrayFormulaDataMutation.id, {
      arrayFormulaRange: { [unitId]: bySheet(({ spills }) => spills.getMatrix()) },
      arrayFormulaCellData: { [unitId]: bySheet(({ spilled }) => spilled.getMatrix()) },
    });
    injector
      .get(IDefinedNamesService)
      .registerDefinedNames(unitId, Object.fromEntries(names.map((name) => [name.id, name])));
    for (const table of saved.tables) setTable(grid, table);
  });
}
