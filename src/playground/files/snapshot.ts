/** The grid's workbook as a file would hold it. */
import {
  DateSystem,
  FormulaType,
  greenTheme,
  ICommandService,
  type IRowData,
  ObjectMatrix,
} from "@univerjs/presets";
import {
  type FWorksheet,
  IDefinedNamesService,
  type ISetArrayFormulaDataMutationParams,
  SetArrayFormulaDataMutation,
} from "@univerjs/preset-sheets-core";
import type { SavedBook, SavedSheet } from "../../files/saved";
import type { EditedBook } from "../../files/xlsx/write";
import { cellAt, columnsEnd, rowsEnd } from "../../sheet/area";
import type { Grid } from "../grid/grid";
import { tablesOf } from "../grid/tables";
import { savedSheetOf } from "./load";

/**
 * Marks each formula that works on arrays, even if it gives one cell. Unless a file says so,
 * Excel takes a single cell of each range in it.
 */
export function markArrayFormulas({ api, injector }: Grid): void {
  injector.get(ICommandService).onCommandExecuted(({ id, params }) => {
    if (id !== SetArrayFormulaDataMutation.id) return;
    const book = api.getActiveWorkbook();
    const { arrayFormulaEmbedded } = params as ISetArrayFormulaDataMutationParams;
    for (const sheet of book?.getSheets() ?? []) {
      const marked = arrayFormulaEmbedded?.[book!.getId()]?.[sheet.getSheetId()];
      new ObjectMatrix(marked).forValue((row, column) => {
        const cell = sheet.getSheet().getCellRaw(row, column);
        if (cell) cell.ft = FormulaType.ARRAY;
      });
    }
  });
}

function snapshotOf(grid: Grid, sheet: FWorksheet, leftOut: Set<string>): SavedSheet {
  const name = sheet.getSheetName();
  const [valueAt, formulaAt, formatAt] = [
    grid.valuesOn(name),
    grid.formulasOn(name),
    grid.formatsOn(name),
  ];
  const styles = grid.book.getWorkbook().getStyles();
  const saved = { name, values: [], formulas: [], formats: [], widths: [] };
  const {
    values,
    formulas,
    formats,
    widths,
  }: Omit<Required<SavedSheet>, "isHidden" | "isFrom1904"> = saved;

  function keepValue(row: number, column: number): void {
    const value = valueAt(row, column);
    if (value === null) return;
    while (values.length <= row) values.push([]);
    while (values[row].length < column) values[row].push(null);
    values[row][column] = value;
  }

  const spills = grid.spills(name);
  const spillAt = new Map(spills.map((spill) => [`${spill.row} ${spill.column}`, spill]));
  const held = sheet.getSheet();
  held.getCellMatrix().forValue((row, column, cell) => {
    if (!cell) return;
    keepValue(row, column);
    const formula = (cell.f || cell.si) && formulaAt(row, column);
    if (formula) {
      const one = cellAt(name, { row, column });
      const spill = cell.v === "#SPILL!" ? one : spillAt.get(`${row} ${column}`);
      const isArray = cell.ft === FormulaType.ARRAY;
      formulas.push({ row, column, formula, spill: spill ?? (isArray ? one : undefined) });
    }
    if (!cell.s) return;
    const format = formatAt(row, column);
    if (format) formats.push({ row, column, format });
    const { cl, ...style } = styles.getStyleByCell(cell) ?? {};
    // Typing gives a cell the colour that it was shown in.
    const looks = { ...style, n: null, cl: cl?.rgb === greenTheme.gray[900] ? null : cl };
    if (Object.values(looks).some(Boolean)) leftOut.add("fonts, colours and borders");
  });
  for (const spill of spills) {
    for (let row = spill.row; row < Math.min(rowsEnd(spill), held.getMaxRows()); row++) {
      for (let column = spill.column; column < columnsEnd(spill); column++) keepValue(row, column);
    }
  }
  const { columnData } = held.getConfig();
  for (const column of Object.keys(columnData).map(Number)) widths[column] = columnData[column]?.w;
  if (held.getMergeData().length > 0) leftOut.add("merged cells");
  if (held.getHiddenRows().length + held.getHiddenCols().length > 0) {
    leftOut.add("the hiding of rows and columns");
  }
  const { freeze, rowData } = held.getConfig();
  if (freeze.xSplit + freeze.ySplit > 0) leftOut.add("frozen panes");
  if (Object.values(rowData).some((row: IRowData) => row?.h)) leftOut.add("row heights");
  const isFrom1904 = grid.book.getWorkbook().getDateSystem() === DateSystem.Date1904;
  return { ...saved, isHidden: sheet.isSheetHidden(), isFrom1904 };
}

/** Its `leftOut` is what was set in the grid that no file is given. */
export function snapshot(grid: Grid, opened: SavedBook): EditedBook {
  const { book } = grid;
  const leftOut = new Set<string>();
  const sheets = book.getSheets().map((sheet) => ({
    ...snapshotOf(grid, sheet, leftOut),
    savedName: savedSheetOf(opened, sheet.getSheetId())?.name ?? null,
  }));
  const defined = grid.injector.get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {};
  const names = Object.values(defined).map(({ name, formulaOrRefString, localSheetId }) => ({
    name,
    formula: formulaOrRefString.replace(/^=?/, "="),
    sheet: book.getSheetBySheetId(localSheetId ?? "")?.getSheetName(),
  }));
  return { sheets, names, tables: tablesOf(grid), leftOut: [...leftOut] };
}
