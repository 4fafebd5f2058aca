/** What is too much to read, and how a file is refused. */
import { count, grouped } from "../cells/phrases";

/** Why a file cannot be read, in one line that does not name the file. */
export class Unreadable extends Error {}

export const damaged = (sign: string): Unreadable =>
  new Unreadable(`The workbook is damaged: ${sign}. Let Excel repair it, or get another copy.`);

export const NO_CELLS = "The workbook has no sheet with cells.";
export const ENCRYPTED = "The workbook is encrypted. Save a copy without its password.";

const MB = 2 ** 20;

export const LIMITS = {
  /** Half of the longest string that V8 can hold. */
  bytes: 256 * MB,
  /** Of a workbook's sheets, which are streamed. A full sheet of 16 columns of numbers is 800 MB. */
  unpacked: 1024 * MB,
  /** Of the parts that are held whole, of which the workbook's text is the largest. */
  held: 128 * MB,
  /** What SheetJS would need for an .xls or an .xlsb, of which it holds every cell as an object. */
  memory: 1024 * MB,
  /** Of a text file. */
  rows: 2_000_000,
  /** Blanks to the left of a value count, since they take memory too. */
  cells: 20_000_000,
  formulas: 5_000_000,
  /** In characters. A shared formula is stored once, but held for every cell. */
  formulaText: 256 * MB,
};

const megabytes = (bytes: number): string => `${grouped(bytes / MB)} MB`;

const EXCESSES: Record<keyof typeof LIMITS, (limit: number) => string> = {
  bytes: (limit) => `it is over ${megabytes(limit)}`,
  unpacked: (limit) => `it unpacks to over ${megabytes(limit)}`,
  held: (limit) => `the parts that are read whole unpack to over ${megabytes(limit)}`,
  memory: (limit) => `reading it would take over ${megabytes(limit)} of memory`,
  rows: (limit) => `it has over ${count(limit, "row")}`,
  cells: (limit) => `it has over ${count(limit, "cell")}`,
  formulas: (limit) => `it has over ${count(limit, "formula")}`,
  formulaText: (limit) => `its formulas come to over ${megabytes(limit)}`,
};

export function checkLimit(what: keyof typeof LIMITS, amount: number): void {
  if (amount <= LIMITS[what]) return;
  const excess = EXCESSES[what](LIMITS[what]);
  throw new Unreadable(`The file is too large: ${excess}, which is the limit. Split it up.`);
}
