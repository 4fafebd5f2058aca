/** All that QuadRoot asks of a spreadsheet. */
import type { Area } from "./area";
import type { Table } from "./tables";

/** What to put in a cell. A string is always text; null leaves the cell alone. */
export type Entry = number | string | { formula: string } | null;

/** An error in a cell. */
export interface CellFault {
  type: "Error";
  code: string;
  /** The cause, where the source of the cell knows it. */
  message?: string;
  /** Set where the cell holds no such error, but the file gives no value for it that can be read. */
  isUnread?: boolean;
}

export const isFault = (value: unknown): value is CellFault =>
  (value as CellFault | null | undefined)?.type === "Error";

/** The cell that shows a function's problem. */
export const faultOf = ({ code }: { code: string }): CellFault => ({ type: "Error", code });

export const isUnread = (value: unknown): value is CellFault => isFault(value) && !!value.isUnread;

/** Whether a cell shows that its custom function is still at work. */
export const isBusy = (value: unknown): boolean =>
  isFault(value) && ["#BUSY!", "#GETTING_DATA", "#CONNECT!"].includes(value.code);

export interface NewSheet {
  name: string;
  /** From A1, with the headings in the first row. */
  entries: Entry[][];
  /** Of each column, in pixels. */
  widths: number[];
}

/** Cells to read: an open spreadsheet, or a file. Sheet names ignore case. */
export interface Book {
  /** The names of the sheets, in order. */
  sheets(): Promise<string[]>;
  /** The part of an area that holds values. */
  usedPart(area: Area): Promise<Area | null>;
  /** Values as the functions would get them. A blank is null or "", and an error a CellFault. */
  read(area: Area): Promise<unknown[][]>;
  /** The formula that each cell itself holds, in English A1 syntax and with its "=", or null. */
  formulas(area: Area): Promise<(string | null)[][]>;
  /** Each cell's number format, such as "d-mmm". Null or "General" where it has none. */
  formats?(area: Area): Promise<(string | null)[][]>;
  /** The formula that a cell holds or is spilled from, and where that formula is. */
  formulaAt(cell: Area): Promise<{ formula: string; cell: Area } | null>;
  /** The area that a cell's formula spills over. */
  spillOf(cell: Area): Promise<Area | null>;
  /** What a defined name stands for, as seen from a sheet: a formula such as "=Data!$B$1". */
  definedName(name: string, sheet: string): Promise<string | null>;
  /** The table of that name, or one that overlaps that area. */
  table(where: string | Area): Promise<Table | null>;
}

/** An open spreadsheet. Excel and the playground each implement it. */
export interface Workbook extends Book {
  /** "Excel" or "playground". */
  readonly name: string;
  /** The program and its version, for a report. */
  describe(): string;

  selection(): Promise<Area[]>;
  /** Selects an area, and scrolls to it. */
  select(area: Area): Promise<void>;
  /** Calls back when the selection may have changed and the pane can be seen. */
  onSelectionChanged(handler: () => void): Promise<void>;
  /** Calls back after cells were edited or recalculated, once the pane can be seen. */
  onChanged(handler: () => void): Promise<void>;
  /** Has a cell's formula calculated again. */
  recalculate(cell: Area): Promise<void>;

  /** The first cell, row by row, that holds or shows anything, even empty text. */
  firstOccupied(area: Area): Promise<Area | null>;
  /**
   * Why writing to the area would fail or land wrongly, as a sentence with the way out: the sheet
   * is protected, rows are filtered, cells are merged, or they belong to an array formula.
   */
  hindranceIn(area: Area): Promise<string | null>;
  write(area: Area, entries: Entry[][]): Promise<void>;
  /** Makes each column of the area at least this many pixels wide. */
  widen(area: Area, widths: number[]): Promise<void>;
  /** Adds empty columns at the right of a table. */
  addTableColumns(table: string, headers: string[]): Promise<void>;
  /** Adds and shows a sheet, under a free name like the one asked for. Gives that name. */
  addSheet(sheet: NewSheet): Promise<string>;

  /** Whether a formula written into a table's column may be copied over the whole column. */
  readonly fillsTableColumns?: boolean;
  /** The most cells that the arguments of one function call may hold. Left out by all but Excel. */
  argumentLimit?: number;
  /** Makes a table of an area whose first row is its headings. Only Excel's check needs it. */
  addTable?(area: Area): Promise<void>;
  /** Puts a number in a cell as one of Excel's data types. False if this version cannot. */
  writeDataType?(cell: Area, value: number): Promise<boolean>;
}

/** `name`, or else "name 2", "name 3" and so on. Excel ignores case in names. */
export function freeName(name: string, taken: string[]): string {
  const lowered = taken.map((other) => other.toLowerCase());
  let free = name;
  for (let n = 2; lowered.includes(free.toLowerCase()); n++) free = `${name} ${n}`;
  return free;
}

/** The first position in a grid whose cell passes the test, as [down, across]. */
export function findCell<Cell>(
  grid: Cell[][],
  test: (cell: Cell, down: number, across: number) => boolean,
): [number, number] | null {
  for (const [down, cells] of grid.entries()) {
    const across = cells.findIndex((cell, i) => test(cell, down, i));
    if (across >= 0) return [down, across];
  }
  return null;
}
