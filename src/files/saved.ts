/** A workbook as a file holds it. */
import { type Area, cellAt, cellsOf, type Position } from "../sheet/area";
import type { Table } from "../sheet/tables";
import { type CellFault, isFault } from "../sheet/workbook";

export type SavedValue = number | string | boolean | CellFault | null;

/** Text such as 1.200, which could be either of two numbers. It is written as that text. */
export interface Ambiguous extends CellFault {
  text: string;
}

export const isAmbiguous = (value: unknown): value is Ambiguous =>
  isFault(value) && "text" in value;

export interface SavedFormula extends Position {
  /** As the formula bar shows it: "=QUADROOT.X1(A2:C9)", with no _xlfn. or _xldudf_ prefixes. */
  formula: string;
  /** For an array formula, the cells that it fills. */
  spill?: Area;
}

export interface SavedSheet {
  name: string;
  /** From A1. Rows may be short or missing. A formula's cell has the value that it was saved with. */
  values: SavedValue[][];
  formulas: SavedFormula[];
  /** Of each column, in pixels, where the file gives one. */
  widths?: (number | undefined)[];
  /** The cells that have a number format, such as a date's. */
  formats?: { row: number; column: number; format: string }[];
  isHidden?: boolean;
  /** Whether its dates count from 1904. Values are as the file has them in either system. */
  isFrom1904?: boolean;
}

/** How delimited text is written. */
export interface Dialect {
  /** " " stands for any run of spaces and tabs, and "" for text of one column. */
  delimiter: string;
  decimal: "." | ",";
  newline: string;
  /** Whether a first line such as `sep=;` names the delimiter. */
  isDeclared?: boolean;
  /** Whether it starts with a byte-order mark, without which Excel does not take it for UTF-8. */
  isMarked?: boolean;
}

/** Delimited text, with "\n" for every line break and without a `sep=` line. */
export interface Delimited {
  text: string;
  dialect: Dialect;
}

export interface SavedBook {
  sheets: SavedSheet[];
  /** Defined names. One with a `sheet` belongs to that sheet. */
  names: { name: string; formula: string; sheet?: string }[];
  tables: Table[];
  /** What a workbook written from this alone, without `packed`, would lack, such as "charts". */
  leftOut: string[];
  /** The .xlsx or .xlsm file that was read. What is written from it is an edit of these bytes. */
  packed?: Uint8Array;
  /** What had to be assumed in reading the file, such as a code page, as sentences. */
  assumed?: string[];
  /** For a text file, what its one sheet was read from. */
  delimited?: Delimited;
}

/** The value of a formula that was saved without one. */
export const UNCALCULATED: CellFault = {
  type: "Error",
  code: "#N/A",
  isUnread: true,
  message: "Its formula has no saved value. Open the file in Excel, and save it again.",
};

export const isUncalculated = (value: unknown): boolean =>
  isFault(value) && value.message === UNCALCULATED.message;

/** The most characters that a cell holds. */
export const LONGEST_TEXT = 32_767;

/** The errors that a file's cell can hold by name. */
export const STORED_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** The number of columns in the longest row. */
export function widthOf(rows: unknown[][]): number {
  return rows.reduce((width, cells) => Math.max(width, cells?.length ?? 0), 0);
}

/** The nearest name to this that Excel allows a sheet. */
export function sheetName(wanted: string): string {
  const name = wanted
    .replace(/[:\\/?*[\]\p{Cc}]/gu, " ")
    .slice(0, 31)
    .replace(/^['\s]+|['\s\p{Cs}]+$/gu, "");
  return /^(history)?$/i.test(name) ? "Sheet1" : name;
}

/** The cells that a formula fills. */
export const filledBy = (sheet: string, formula: SavedFormula): Area =>
  formula.spill ? { ...formula.spill, sheet } : cellAt(sheet, formula);

export const savedAt = ({ values }: SavedSheet, { row, column }: Position): SavedValue =>
  values[row]?.[column] ?? null;

/** Sets the values of an area, in place. */
export function fill(sheet: SavedSheet, area: Area, at: (cell: Position) => SavedValue): void {
  for (const cell of cellsOf(area)) (sheet.values[cell.row] ??= [])[cell.column] = at(cell);
}
