/** A workbook with some of its formulas replaced. Nothing is calculated here. */
import { type Area, cellAt, keyOfCell } from "../sheet/area";
import { dependentsOf } from "./dependents";
import { fill, filledBy, type SavedBook, type SavedValue, UNCALCULATED } from "./saved";

export interface NewFormula {
  cell: Area;
  formula: string;
  /** What it gives from the values that were saved, if that is known. */
  value?: SavedValue;
}

/** Also gives the cells that it leaves with no value, since they depend on what was replaced. */
export function withFormulas(
  original: SavedBook,
  replacements: NewFormula[],
): { book: SavedBook; outdated: Area[] } {
  const byCell = new Map(replacements.map((it) => [keyOfCell(it.cell), it]));
  const changed: Area[] = [];
  const sheets = original.sheets.map((sheet) => ({
    ...sheet,
    values: sheet.values.map((cells) => cells.slice()),
    formulas: sheet.formulas.map((saved) => {
      const replacement = byCell.get(keyOfCell(cellAt(sheet.name, saved)));
      if (replacement) changed.push(filledBy(sheet.name, saved));
      return replacement ? { ...saved, formula: replacement.formula } : saved;
    }),
  }));
  const book = { ...original, sheets };

  const named = new Map(sheets.map((sheet) => [sheet.name, sheet]));
  const set = (area: Area, value: SavedValue): void =>
    fill(named.get(area.sheet)!, area, () => value);
  const outdated = [...dependentsOf(book, changed).values()];
  for (const area of changed) set(area, UNCALCULATED);
  for (const { cell, value } of replacements) set(cell, value ?? UNCALCULATED);
  for (const area of outdated) set(area, UNCALCULATED);
  return { book, outdated };
}
