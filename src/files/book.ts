/** A Book over a file's contents. */
import {
  type Area,
  cellAt,
  columnsEnd,
  isOneCell,
  isSameName,
  mapArea,
  overlapOf,
  placeInSheet,
  rowsEnd,
} from "../sheet/area";
import { findTable } from "../sheet/tables";
import type { Book } from "../sheet/workbook";
import type { SavedBook, SavedFormula, SavedSheet } from "./saved";

type Indexed = SavedSheet & { byCell: Map<number, SavedFormula> };

/** As in Excel, a formula that shows nothing is in use all the same. */
function usedPart({ values, byCell }: Indexed, area: Area): Area | null {
  const isUsed = (row: number, column: number): boolean =>
    (values[row][column] ?? "") !== "" || byCell.has(placeInSheet(row, column));
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (let row = area.row; row < Math.min(rowsEnd(area), values.length); row++) {
    let [first, last] = [area.column, Math.min(columnsEnd(area), values[row]?.length ?? 0) - 1];
    while (first <= last && !isUsed(row, first)) first++;
    if (first > last) continue;
    while (last > right && !isUsed(row, last)) last--;
    top = Math.min(top, row);
    left = Math.min(left, first);
    bottom = row;
    right = Math.max(right, last);
  }
  if (bottom < 0) return null;
  return { ...area, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

function formatsByCell({ formats = [] }: SavedSheet): Map<number, string> {
  return new Map(formats.map(({ row, column, format }) => [placeInSheet(row, column), format]));
}

export function bookOf({ sheets, names, tables }: SavedBook): Book {
  const indexed = sheets.map((sheet) => ({
    ...sheet,
    byCell: new Map(sheet.formulas.map((saved) => [placeInSheet(saved.row, saved.column), saved])),
    arrays: sheet.formulas.filter(({ spill }) => spill && !isOneCell(spill)),
    /** Made when it is first asked for. */
    formatAt: undefined as Map<number, string> | undefined,
  }));

  /** Answers about the sheet that an area is on. */
  function on<T>(
    answer: (sheet: (typeof indexed)[number], area: Area) => T,
  ): (area: Area) => Promise<T> {
    return (area) => {
      const sheet = indexed.find(({ name }) => isSameName(name, area.sheet));
      if (sheet) return Promise.resolve(answer(sheet, area));
      return Promise.reject(new Error(`There is no sheet named "${area.sheet}".`));
    };
  }

  return {
    sheets: () => Promise.resolve(sheets.map(({ name }) => name)),
    usedPart: on(usedPart),
    read: on(({ values }, area) => mapArea(area, (row, column) => values[row]?.[column] ?? null)),
    formulas: on(({ byCell }, area) =>
      mapArea(area, (row, column) => byCell.get(placeInSheet(row, column))?.formula ?? null),
    ),
    formats: on((sheet, area) => {
      const formatAt = (sheet.formatAt ??= formatsByCell(sheet));
      return mapArea(area, (row, column) => formatAt.get(placeInSheet(row, column)) ?? null);
    }),
    formulaAt: on(({ byCell, arrays }, cell) => {
      const saved: SavedFormula | undefined =
        byCell.get(placeInSheet(cell.row, cell.column)) ??
        arrays.find(({ spill }) => overlapOf(spill!, cell));
      if (!saved) return null;
      return { formula: saved.formula, cell: cellAt(cell.sheet, saved) };
    }),
    spillOf: on(
      ({ byCell }, cell) => byCell.get(placeInSheet(cell.row, cell.column))?.spill ?? null,
    ),
    definedName(name, sheet) {
      const named = names.filter((defined) => isSameName(defined.name, name));
      const local = named.find((defined) => defined.sheet && isSameName(defined.sheet, sheet));
      return Promise.resolve((local ?? named.find((defined) => !defined.sheet))?.formula ?? null);
    },
    table: (where) => Promise.resolve(findTable(tables, where)),
  };
}
