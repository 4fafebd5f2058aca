/** The Workbook of the playground. */
import { type ICellData, type IDisposable, toDisposable } from "@univerjs/presets";
import { IDefinedNamesService, SheetsSelectionsService } from "@univerjs/preset-sheets-core";
import { addressOf, type Area, cellOf, isOneCell, mapArea, overlapOf } from "../../sheet/area";
import { type Entry, findCell, freeName, type NewSheet, type Workbook } from "../../sheet/workbook";
import { cellDataOf } from "./exact-values";
import { areaOf, type Grid } from "./grid";
import { selectInView } from "./scrolling";
import { sizeFor } from "./size";
import { setTable, tableAt } from "./tables";

const toCellData = (entry: NonNullable<Entry>): ICellData => ({
  f: null,
  si: null,
  p: null,
  ...(typeof entry === "object" ? { f: entry.formula, v: null } : cellDataOf(entry)),
});

function write(grid: Grid, area: Area, entries: Entry[][]): void {
  const filled = (cells: Entry[]): Record<number, ICellData> =>
    Object.fromEntries(
      cells.flatMap((entry, i) => (entry === null ? [] : [[area.column + i, toCellData(entry)]])),
    );
  grid
    .range(area)
    .setValues(Object.fromEntries(entries.map((cells, i) => [area.row + i, filled(cells)])));
}

function select(grid: Grid, area: Area): void {
  const focused = document.activeElement as HTMLElement | null;
  selectInView(grid, area);
  // Univer takes the keyboard with the selection, which would strand a user of the pane.
  if (focused?.closest("#pane")) focused.focus();
}

function hindranceIn(grid: Grid, area: Area): string | null {
  const sheet = grid.sheet(area.sheet);
  const merged = sheet
    .getMergeData()
    .map((range) => areaOf(area.sheet, range.getRange()))
    .find((other) => overlapOf(other, area));
  if (merged) return `The cells ${addressOf(merged)} are merged. Unmerge them first.`;
  const spill = grid
    .spills(area.sheet)
    .find((other) => !isOneCell(other) && overlapOf(other, area));
  if (!spill) return null;
  return `The cells ${addressOf(spill)} belong to the array formula in ${addressOf(cellOf(spill))}. Change that formula instead.`;
}

function addTableColumns(grid: Grid, name: string, added: string[]): void {
  const table = tableAt(grid, name);
  if (!table) throw new Error(`There is no table named "${name}".`);
  const { area, body, headers } = table;
  const columns = area.columns + added.length;
  if (body.row > area.row) {
    write(grid, { ...cellOf(area, 0, area.columns), columns: added.length }, [added]);
  }
  setTable(grid, {
    name: table.name,
    area: { ...area, columns },
    body: { ...body, columns },
    headers: [...headers, ...added],
  });
}

async function addSheet(grid: Grid, { name, entries, widths }: NewSheet): Promise<string> {
  const sheet = freeName(name, grid.sheetNames());
  const columnData = Object.fromEntries(widths.map((w, i) => [i, { w }]));
  const { rowCount, columnCount } = sizeFor(entries.length, widths.length);
  grid.book.create(sheet, rowCount, columnCount, { sheet: { columnData } });
  const area = { sheet, row: 0, column: 0, rows: entries.length, columns: widths.length };
  write(grid, area, entries);
  grid.range({ ...area, rows: 1 }).setFontWeight("bold");
  await grid.calculated();
  return sheet;
}

/** Univer answers at once; the pane expects promises, and failures as rejections. */
const later = <T>(work: () => T): Promise<T> => Promise.resolve().then(work);

/** @param closed Ends the callbacks, once another workbook takes this one's place. */
export function univerWorkbook(grid: Grid, closed: AbortSignal): Workbook {
  const { api, injector } = grid;
  const untilClosed = (listener: IDisposable): void =>
    closed.addEventListener("abort", () => listener.dispose());
  const read = (area: Area): unknown[][] => mapArea(area, grid.valuesOn(area.sheet));
  const formulas = (area: Area): (string | null)[][] => mapArea(area, grid.formulasOn(area.sheet));

  return {
    name: "playground",
    describe: () => `the playground in ${navigator.userAgent}`,

    sheets: () => later(() => grid.sheetNames()),
    usedPart: (area) => later(() => grid.usedPart(area)),
    read: (area) => later(() => read(area)),
    formulas: (area) => later(() => formulas(area)),
    formats: (area) => later(() => mapArea(area, grid.formatsOn(area.sheet))),

    formulaAt: (at) =>
      later(() => {
        const cell = cellOf(grid.spills(at.sheet).find((spill) => overlapOf(spill, at)) ?? at);
        const [[formula]] = formulas(cell);
        return formula ? { formula, cell } : null;
      }),

    spillOf: ({ sheet, row, column }) =>
      later(() => grid.spills(sheet).find((it) => it.row === row && it.column === column) ?? null),

    definedName: (name, sheet) =>
      later(() => {
        const defined = injector
          .get(IDefinedNamesService)
          .getValueByName(grid.book.getId(), name, grid.sheet(sheet).getSheetId());
        return defined ? defined.formulaOrRefString.replace(/^=?/, "=") : null;
      }),

    table: (where) => later(() => tableAt(grid, where)),

    selection: () => later(() => grid.selection()),
    select: (area) => later(() => select(grid, area)),

    onSelectionChanged: (handler) =>
      later(() => {
        const { selectionChanged$ } = injector.get(SheetsSelectionsService);
        untilClosed(toDisposable(selectionChanged$.subscribe(() => handler())));
        untilClosed(api.addEvent(api.Event.ActiveSheetChanged, () => handler()));
      }),

    onChanged: (handler) =>
      later(() => {
        untilClosed(grid.onEdited(handler));
        untilClosed(api.getFormula().calculationResultApplied(() => handler()));
      }),

    recalculate: (cell) => grid.calculate([cell]),

    firstOccupied: (area) =>
      later(() => {
        const found = findCell(read(area), (value) => value !== null);
        return found && cellOf(area, ...found);
      }),

    hindranceIn: (area) => later(() => hindranceIn(grid, area)),

    async write(area, entries) {
      write(grid, area, entries);
      await grid.calculated();
    },

    widen: (area, widths) =>
      later(() => {
        grid.range(area);
        const sheet = grid.sheet(area.sheet);
        for (const [i, width] of widths.entries()) {
          const column = area.column + i;
          if (sheet.getColumnWidth(column) < width) sheet.setColumnWidth(column, width);
        }
      }),

    addTableColumns: (table, headers) => later(() => addTableColumns(grid, table, headers)),
    addSheet: (sheet) => addSheet(grid, sheet),
  };
}
