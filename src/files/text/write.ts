/** Values to delimited text. */
import { dateKind } from "../../sheet/words/date-format";
import { isFault } from "../../sheet/workbook";
import { dateText } from "../dates";
import { paceOf, type Watch } from "../pace";
import {
  type Delimited,
  type Dialect,
  isAmbiguous,
  type SavedSheet,
  type SavedValue,
  widthOf,
} from "../saved";
import { lineEnd, rowsIn } from "./fields";
import { isNumeric, withDecimalCommas } from "./numbers";

export const CSV: Dialect = { delimiter: ",", decimal: ".", newline: "\r\n", isMarked: true };

/** What a spreadsheet would calculate on opening the file. A lone dash is only a dash. */
const LIKE_A_FORMULA = /^\s*(?:[=@]|[+-].)/s;

/** Most fields: a number or some words, with no comma, quote or other mark that might delimit. */
const HARMLESS = /^(?:-?\d[\d.]*|\w[\w .]*)$/;

const guarded = (text: string): string =>
  LIKE_A_FORMULA.test(text) && !isNumeric(text) ? `'${text}` : text;

/** A field without the apostrophe that kept it from being taken for a formula. */
export const unguarded = (field: string): string =>
  field[0] === "'" && LIKE_A_FORMULA.test(field.slice(1)) ? field.slice(1) : field;

export interface LineWriter {
  /** What comes before the first line. */
  start: string;
  delimiter: string;
  newline: string;
  /** Without a line break. */
  line(cells: SavedValue[]): string;
}

/** Spaces and a single column give way to a delimiter that can hold an empty field. */
export function lineWriter(dialect: Dialect): LineWriter {
  const { decimal, newline, isDeclared, isMarked } = dialect;
  const spare = dialect.delimiter === " " ? "\t" : decimal === "," ? ";" : ",";
  const delimiter = ["", " "].includes(dialect.delimiter) ? spare : dialect.delimiter;
  const quoted = (text: string): string =>
    text.includes(delimiter) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

  function field(value: SavedValue | undefined): string {
    if (typeof value === "number") {
      // String() would put each in V8's cache of numerals, and make much work for its collector.
      const digits = Number.isFinite(value) ? JSON.stringify(value) : "#NUM!";
      return decimal === "." ? digits : quoted(digits.replace(".", ","));
    }
    if (typeof value === "string") return HARMLESS.test(value) ? value : quoted(guarded(value));
    if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
    if (isAmbiguous(value)) return field(value.text);
    return isFault(value) ? value.code : "";
  }

  return {
    start: (isMarked ? "\ufeff" : "") + (isDeclared ? `sep=${delimiter}${newline}` : ""),
    delimiter,
    newline,
    line: (cells) => cells.map(field).join(delimiter),
  };
}

/**
 * The lines of a text file as they are to be written again, each field as it was.
 * @param values Those that were read from it.
 */
export function* linesAgain(
  { text, dialect }: Delimited,
  values: SavedValue[][],
  writer: LineWriter,
): Generator<string, undefined> {
  if (writer.delimiter !== dialect.delimiter || text.includes('"')) {
    for (const fields of rowsIn(text, dialect.delimiter)) yield writer.line(fields);
    return;
  }
  // Without quotes a row is a line, and most need no change.
  const mayChange = (cell: SavedValue): boolean =>
    typeof cell === "string" ? LIKE_A_FORMULA.test(cell) : isFault(cell);
  for (let row = 0, start = 0; row < values.length; row++) {
    const line = text.slice(start, lineEnd(text, start));
    yield values[row].some(mayChange) ? writer.line(line.split(writer.delimiter)) : line;
    start += line.length + 1;
  }
}

/** A sheet's rows with their dates as text, since delimited text has no number formats. */
function withDates({ values, formats = [], isFrom1904 }: SavedSheet): SavedValue[][] {
  const kinds = new Map<string, ReturnType<typeof dateKind>>();
  const rows = values.slice();
  for (const { row, column, format } of formats) {
    if (!kinds.has(format)) kinds.set(format, dateKind(format));
    const [kind, value] = [kinds.get(format), values[row]?.[column]];
    if (!kind || typeof value !== "number") continue;
    if (rows[row] === values[row]) rows[row] = values[row].slice();
    rows[row][column] = dateText(value, kind, isFrom1904) ?? value;
  }
  return rows;
}

/** A line for each row of a sheet, with as many fields as the row has cells, or else `width`. */
export function* sheetLines(
  sheet: SavedSheet,
  writer: LineWriter,
  width = 0,
): Generator<string, undefined> {
  for (const cells of withDates(sheet)) {
    const missing = Math.max(0, width - (cells?.length || 1));
    yield writer.line(cells ?? []) + writer.delimiter.repeat(missing);
  }
}

/** A sheet's values as UTF-8, every number with all its digits. */
export async function writeCsv(
  sheet: SavedSheet,
  { dialect = CSV, ...watch }: Watch & { dialect?: Dialect } = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const [pace, writer] = [paceOf(watch), lineWriter(dialect)];
  const lines = [writer.start];
  const inDialect = (cell: SavedValue): SavedValue =>
    typeof cell === "string" ? withDecimalCommas(cell) : cell;
  const values =
    dialect.decimal === "," ? sheet.values.map((cells) => cells.map(inDialect)) : sheet.values;
  for (const line of sheetLines({ ...sheet, values }, writer, widthOf(sheet.values))) {
    if (lines.push(line + writer.newline) % 1000 === 0)
      await pace(lines.length / (sheet.values.length + 1));
  }
  return new TextEncoder().encode(lines.join(""));
}
