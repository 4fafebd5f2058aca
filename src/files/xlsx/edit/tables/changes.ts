/** How a sheet's tables differ from those that were read. */
import { addressOf, cellsOf, rowsOf } from "../../../../sheet/area";
import type { Table } from "../../../../sheet/tables";
import { freeName } from "../../../../sheet/workbook";
import { isAmbiguous, savedAt, type SavedSheet, type SavedValue } from "../../../saved";
import { isSameValue } from "../cells/changes";
import type { NewNames } from "../references";

/** A table as it was and as it is to be. One that is new or was removed lacks either. */
export interface TableEdit {
  before?: Table;
  after?: Table;
}

export function tableEdits(was: Table[], now: Table[]): TableEdit[] {
  const among = (tables: Table[], { name }: Table): Table | undefined =>
    tables.find((table) => table.name === name);
  return [
    ...was.map((before) => ({ before, after: among(now, before) })),
    ...now.filter((after) => !among(was, after)).map((after) => ({ after })),
  ];
}

function headingText(cell: SavedValue): string {
  if (isAmbiguous(cell)) return cell.text;
  return typeof cell === "object" ? "" : String(cell);
}

const topOf = ({ area }: Table): string => addressOf(rowsOf(area, 0, 1));

const headingCells = (sheet: SavedSheet, { area }: Table): SavedValue[] =>
  Array.from(cellsOf(rowsOf(area, 0, 1)), (cell) => savedAt(sheet, cell));

function withHeadingCells(sheet: SavedSheet, { area, headers }: Table): SavedSheet {
  const cells = sheet.values[area.row]?.slice() ?? [];
  headers.forEach((header, i) => (cells[area.column + i] = header));
  const formulas = sheet.formulas.filter(
    ({ row, column }) => row !== area.row || headers[column - area.column] === undefined,
  );
  return { ...sheet, formulas, values: Object.assign(sheet.values.slice(), { [area.row]: cells }) };
}

/** Excel repairs a table unless its headings are distinct text, and the same in its cells. */
export function withHeadings(
  original: SavedSheet,
  sheet: SavedSheet,
  edits: TableEdit[],
): { after: SavedSheet; tables: TableEdit[] } {
  const tables = edits.map(({ before, after }) => {
    if (!after || after.body.row === after.area.row) return { before, after };
    const [was, now] = [original, sheet].map((it) => headingCells(it, after));
    const isInPlace = before && topOf(before) === topOf(after);
    if (isInPlace && now.every((cell, i) => isSameValue(cell, was[i]))) {
      return { before, after: { ...after, headers: before.headers } };
    }
    const headers: string[] = [];
    now.forEach((cell, i) =>
      headers.push(freeName(headingText(cell) || `Column${i + 1}`, headers)),
    );
    sheet = withHeadingCells(sheet, { ...after, headers });
    return { before, after: { ...after, headers } };
  });
  return { after: sheet, tables };
}

/** For each column, its index in the old table or else −1: by its name, or else by its place. */
export function oldIndices(before: Table, after: Table): number[] {
  const named = after.headers.map((header, i) =>
    before.headers[i] === header ? i : before.headers.indexOf(header),
  );
  return named.map((index, i) => {
    const here = after.area.column + i - before.area.column;
    return index < 0 && here in before.headers && !named.includes(here) ? here : index;
  });
}

/** The columns that were renamed or removed. */
export function renamedColumns(before: Table, after: Table): NewNames {
  const indices = oldIndices(before, after);
  const pairs = before.headers.map((old, i) => [old, after.headers[indices.indexOf(i)]]);
  return new Map(
    pairs
      .filter(([old, name]) => old !== name)
      .map(([old, name]) => [old.toUpperCase(), name ?? null]),
  );
}
