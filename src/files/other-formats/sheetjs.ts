/** Has SheetJS read the cells of an .xls or .xlsb, and makes a SavedBook of them. */
import { type CellObject, read, type WorkBook } from "@e965/xlsx";
import { count } from "../../cells/phrases";
import { addressOf, cellAt } from "../../sheet/area";
import { rangeArea } from "../../sheet/formula";
import { damaged, NO_CELLS, Unreadable } from "../limits";
import { withoutLinks } from "../links";
import type { Pace } from "../pace";
import { type SavedBook, type SavedValue, STORED_ERRORS } from "../saved";
import { builtSheets, SheetBuilder, storedNumber, Tally } from "../sheet-builder";
import { withLegalNames } from "./legal-names";
import { PIXELS_PER_DIGIT } from "../xlsx/read-sheet";
import { sheetPrefix } from "./references";
import type { StandIns } from "./stand-ins";
import type { Inventory } from "./inventory";

/** The numbers by which these files hold the errors of STORED_ERRORS. */
const ERROR_NUMBERS = [0x00, 0x07, 0x0f, 0x17, 0x1d, 0x24, 0x2a];

/** The share of the time that has gone once SheetJS is done. */
const PARSED = 0.7;

/** Runs what reads a file's bytes, any failure of which is the file's. */
export function orDamaged<T>(reading: () => T): T {
  try {
    return reading();
  } catch (error) {
    throw error instanceof Unreadable ? error : damaged("some of its records cannot be read");
  }
}

export const parsed = (bytes: Uint8Array): WorkBook =>
  orDamaged(() => read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false }));

export const formatOf = ({ z }: CellObject): string | undefined =>
  typeof z === "string" && !/^General$/i.test(z) ? z : undefined;

function valueOf({ t, v }: CellObject): SavedValue {
  if (t === "e") {
    return { type: "Error", code: STORED_ERRORS[ERROR_NUMBERS.indexOf(Number(v))] ?? "#N/A" };
  }
  if (typeof v === "number") return storedNumber(v, String(v));
  return typeof v === "string" || typeof v === "boolean" ? v : null;
}

/** Gives the addresses of the cells whose formulas cannot be read. */
function addRow(
  builder: SheetBuilder,
  row: number,
  cells: CellObject[],
  standIns: StandIns,
): string[] {
  const { name } = builder.sheet;
  const unread: string[] = [];
  cells.forEach((cell, column) => {
    const value = valueOf(cell);
    builder.put(row, column, value, formatOf(cell));
    const spill = cell.F ? rangeArea(cell.F, name) : null;
    const isSpilled = spill && (spill.row !== row || spill.column !== column);
    // SheetJS makes "undefined" of a data table's cells, which have no formulas of their own.
    if (String(cell.f) === "undefined" || value === null || isSpilled) return;
    const formula = standIns.shown(String(cell.f), { row, column });
    if (formula) builder.addFormula({ row, column, formula, ...(spill && { spill }) });
    else unread.push(sheetPrefix("", name) + addressOf(cellAt(name, { row, column })));
  });
  return unread;
}

function namesOf(
  { Workbook }: WorkBook,
  { standIns, directory }: Inventory,
  sheets: string[],
): SavedBook["names"] {
  return (Workbook?.Names ?? []).flatMap(({ Name: name, Ref, Sheet }) => {
    const sheet = Sheet === undefined ? undefined : directory.own.sheets[Sheet];
    const isExcels = !name || /^_xl/i.test(name);
    if (isExcels || (Sheet !== undefined && !sheets.includes(sheet!))) return [];
    const formula = standIns.shown(String(Ref), { row: 0, column: 0 });
    return formula ? { name, formula, ...(sheet && { sheet }) } : [];
  });
}

/** Some writers save empty text for each formula, although it has no text that it could give. */
function placeholdersIn(builders: SheetBuilder[], isStale: boolean): SavedValue[] {
  const isNumeric = builders.some(({ sheet }) =>
    sheet.formulas.some(({ formula }) => /^[^"&]*[-+*/^][^"&]*$/.test(formula)),
  );
  return [...(isStale ? [0] : []), ...(isStale || isNumeric ? [""] : [])];
}

export async function savedBookOf(
  workbook: WorkBook,
  inventory: Inventory,
  pace: Pace,
): Promise<SavedBook> {
  const { directory, standIns, leftOut } = inventory;
  const isFrom1904 = !!workbook.Workbook?.WBProps?.date1904;
  const tally = new Tally();
  const builders: SheetBuilder[] = [];
  const unread: string[] = [];
  for (const [i, { hasCells, isHidden, widths }] of inventory.sheets.entries()) {
    if (!hasCells) continue;
    const name = directory.own.sheets[i];
    const rows = workbook.Sheets[name]?.["!data"];
    if (!rows) throw damaged(`the sheet "${name}" cannot be read`);
    const builder = new SheetBuilder({ name, isHidden, isFrom1904 }, tally);
    for (const [first, last, width] of widths)
      builder.setWidths(first, last, (width / 256) * PIXELS_PER_DIGIT);
    for (let row = 0; row < rows.length; row++) {
      if (rows[row]) unread.push(...addRow(builder, row, rows[row], standIns));
      if (row % 1000 === 0)
        await pace(PARSED + ((1 - PARSED) * (i + row / rows.length)) / inventory.sheets.length);
    }
    builders.push(builder);
  }
  if (builders.length === 0) throw new Unreadable(NO_CELLS);
  const assumed: string[] = [];
  if (unread.length > 0) {
    const formulas = count(unread.length, "formula");
    leftOut.add(`${formulas} that cannot be read (the values stay)`);
    assumed.push(`${formulas} cannot be read, starting at ${unread[0]}. Only the values are used.`);
  }
  const sheets = builtSheets(builders, placeholdersIn(builders, inventory.isStale));
  const names = namesOf(
    workbook,
    inventory,
    sheets.map(({ name }) => name),
  );
  const book = {
    sheets,
    names,
    tables: [...directory.tables.values()],
    leftOut: [...leftOut],
    assumed,
  };
  return withLegalNames({ ...book, leftOut: withoutLinks(book).leftOut });
}
