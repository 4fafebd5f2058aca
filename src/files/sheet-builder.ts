/** Gathers a workbook's cells as they are read, within the limits. */
import { type Area, cellsOf, SHEET_COLUMNS, SHEET_ROWS } from "../sheet/area";
import { checkLimit, damaged } from "./limits";
import {
  type Ambiguous,
  filledBy,
  savedAt,
  type SavedFormula,
  type SavedSheet,
  type SavedValue,
  UNCALCULATED,
} from "./saved";

/** What all the sheets of a workbook have used of the limits. */
export class Tally {
  cells = 0;
  formulas = 0;
  formulaText = 0;
}

/** A sheet often gives one width to all its 16,384 columns. */
const MOST_WIDTHS = 256;

/** V8 keeps a whole piece of XML alive for the sake of a slice of it. */
export const copyOf = (text: string): string => ` ${text}`.slice(1);

/** @param text What the file has, which is quoted if it is no number. */
export function storedNumber(number: number, text: string): SavedValue {
  if (Number.isFinite(number)) return number;
  const message = `The file has "${text.slice(0, 30)}" for a number.`;
  const fault: Ambiguous = {
    type: "Error",
    isUnread: true,
    code: "#NUM!",
    message,
    text: copyOf(text),
  };
  return fault;
}

export class SheetBuilder {
  readonly sheet: SavedSheet & Required<Pick<SavedSheet, "widths" | "formats">>;

  constructor(
    { isFrom1904, ...heading }: Pick<SavedSheet, "name" | "isHidden" | "isFrom1904">,
    private readonly tally: Tally,
  ) {
    this.sheet = { ...heading, values: [], formulas: [], widths: [], formats: [] };
    if (isFrom1904) this.sheet.isFrom1904 = true;
  }

  put(row: number, column: number, value: SavedValue, format?: string): void {
    if (value === null) return;
    if (!(row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS)) {
      throw damaged(`the sheet "${this.sheet.name}" has a cell beyond its edges`);
    }
    const cells = (this.sheet.values[row] ??= []);
    if (column >= cells.length)
      checkLimit("cells", (this.tally.cells += column + 1 - cells.length));
    cells[column] = value;
    if (format) this.sheet.formats.push({ row, column, format });
  }

  addFormula(saved: SavedFormula): void {
    checkLimit("formulas", ++this.tally.formulas);
    checkLimit("formulaText", (this.tally.formulaText += saved.formula.length));
    this.sheet.formulas.push(saved);
  }

  setWidths(first: number, last: number, pixels: number): void {
    for (let i = Math.max(0, first); i <= Math.min(last, MOST_WIDTHS - 1); i++)
      this.sheet.widths[i] = Math.round(pixels);
  }

  /** Marks every cell of the area as having no value. */
  forget(area: Area): void {
    for (const { row, column } of cellsOf(area)) this.put(row, column, UNCALCULATED);
  }
}

/**
 * The sheets, with no value where a formula was saved without one. Some writers calculate nothing,
 * save the same value for every formula, and leave the work to Excel.
 * @param placeholders What such a writer would have saved, if the file shows signs of one.
 */
export function builtSheets(builders: SheetBuilder[], placeholders: SavedValue[]): SavedSheet[] {
  const arePlaceholders = placeholders.some((placeholder) =>
    builders.every((builder) =>
      builder.sheet.formulas.every((formula) =>
        [placeholder, UNCALCULATED].includes(savedAt(builder.sheet, formula)),
      ),
    ),
  );
  for (const builder of builders) {
    for (const formula of builder.sheet.formulas) {
      if (arePlaceholders || savedAt(builder.sheet, formula) === UNCALCULATED)
        builder.forget(filledBy(builder.sheet.name, formula));
    }
  }
  return builders.map(({ sheet }) => sheet);
}
