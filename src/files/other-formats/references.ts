/** The text of the references in a binary formula that lead to other sheets, workbooks and tables. */
import { stringifyStructRef } from "@borgar/fx";
import { columnName, type Position, SHEET_COLUMNS, SHEET_ROWS } from "../../sheet/area";
import { wrapped } from "../../sheet/copies";
import type { Table } from "../../sheet/tables";
import type { Fields } from "./fields";

/** What a reference may lead into. */
export interface Referred {
  /** "[1]" for the first of the other workbooks; "" for this one, and for add-ins. */
  prefix: string;
  sheets: string[];
  /** For a name that belongs to a sheet, `sheet` is that sheet's place. */
  names: { name: string; sheet?: number }[];
}

/** What a workbook's formulas refer to by number. */
export class Directory {
  readonly own: Referred = { prefix: "", sheets: [], names: [] };
  readonly sources: Referred[] = [];
  /** Each is a source, and the first and last of some sheets in it. */
  readonly spans: [number, number, number][] = [];
  readonly tables = new Map<number, Table>();
  private links = 0;

  addSource(kind: "own" | "add-ins" | "link"): Referred {
    const prefix = kind === "link" ? `[${++this.links}]` : "";
    const source = kind === "own" ? this.own : { prefix, sheets: [], names: [] };
    this.sources.push(source);
    return source;
  }
}

/** A name that needs no quotes, unless it could be taken for a cell. */
const BARE = /^(?!([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$)[\p{L}_][\p{L}\p{N}_.]*$/iu;

/** As Data!, 'My data'! or [1]Jan:Mar!. */
export function sheetPrefix(workbook: string, ...sheets: string[]): string {
  const names = [...new Set(sheets)];
  const text = workbook + names.join(":");
  return names.every((name) => BARE.test(name)) ? `${text}!` : `'${text.replaceAll("'", "''")}'!`;
}

export function sheetsText({ sources, spans }: Directory, span: number): string | null {
  const [source, first, last] = spans[span] ?? [];
  if (!sources[source]) return null;
  const { prefix, sheets } = sources[source];
  return sheets[first] && sheets[last] ? sheetPrefix(prefix, sheets[first], sheets[last]) : "#REF!";
}

export function nameText(
  { sources, spans }: Directory,
  span: number,
  number: number,
): string | null {
  const source = sources[spans[span]?.[0]];
  const { name, sheet = -1 } = source?.names[number - 1] ?? {};
  if (!name) return null;
  const owner = source.sheets[sheet];
  if (owner) return sheetPrefix(source.prefix, owner) + name;
  return source.prefix ? `${source.prefix}!${name}` : name;
}

const [IS_COLUMN_RELATIVE, IS_ROW_RELATIVE] = [0x4000, 0x8000];

const signed = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);

/**
 * The address of one corner or two, which are stored as their rows and then their columns.
 * @param from The cell from which a relative corner is counted, in a shared formula or a name.
 */
export function addressText(corners: Fields, isXlsb: boolean, from?: Position): string {
  const rowSize = isXlsb ? 4 : 2;
  const [rowBits, columnBits] = isXlsb ? [20, 14] : [16, 8];
  const count = corners.bytes.length / (rowSize + 2);
  const [rows, columns]: string[][] = [[], []];
  for (let i = 0; i < count; i++) {
    const flags = corners.u16(count * rowSize + 2 * i);
    let row = isXlsb ? corners.i32(4 * i) : corners.u16(2 * i);
    let column = flags & (2 ** columnBits - 1);
    if (from && flags & IS_ROW_RELATIVE) row = from.row + signed(row, rowBits);
    if (from && flags & IS_COLUMN_RELATIVE) column = from.column + signed(column, columnBits);
    rows.push(`${flags & IS_ROW_RELATIVE ? "" : "$"}${wrapped(row, SHEET_ROWS) + 1}`);
    columns.push(
      (flags & IS_COLUMN_RELATIVE ? "" : "$") + columnName(wrapped(column, SHEET_COLUMNS)),
    );
  }
  const spans = (ends: string[], whole: string): boolean =>
    ends.join(":").replaceAll("$", "") === whole;
  if (spans(rows, `1:${2 ** rowBits}`)) return columns.join(":");
  if (spans(columns, `A:${columnName(2 ** columnBits - 1)}`)) return rows.join(":");
  return rows.map((row, i) => columns[i] + row).join(":");
}

/** The parts of a table, by their bits. */
const SECTIONS = ["all", "headers", "data", "totals", "this row"];
const [IS_INVALID, IS_ELSEWHERE] = [0x1000, 0x2000];

/** From the token that [MS-XLSB] calls PtgList. */
export function tableText({ tables }: Directory, token: Fields): string | null {
  const flags = token.u16(4);
  if (flags & IS_INVALID) return "#REF!";
  const table = tables.get(token.i32(6));
  if (!table || flags & IS_ELSEWHERE) return null;
  const columns = [10, 12].slice(0, flags & 3).map((at) => table.headers[token.u16(at)]);
  const sections = SECTIONS.filter((_, bit) => flags & (4 << bit));
  if (columns.length + sections.length === 0) return table.name;
  return stringifyStructRef({ table: table.name, columns, sections });
}
