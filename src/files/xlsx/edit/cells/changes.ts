/** How a sheet differs from the one that was read, cell by cell. */
import { addressOf, type Position } from "../../../../sheet/area";
import { isFault } from "../../../../sheet/workbook";
import {
  filledBy,
  isAmbiguous,
  isUncalculated,
  type SavedFormula,
  type SavedSheet,
  type SavedValue,
} from "../../../saved";

export interface CellChange {
  column: number;
  /** What of the cell's content is new: nothing, the value that its formula gave, or all. */
  renews: "nothing" | "result" | "all";
  value: SavedValue;
  formula: SavedFormula | undefined;
  /** Its number format, if that is new. */
  format: string | undefined;
}

export function byRow<Item extends Position>(items: Item[] = []): Item[][] {
  const rows: Item[][] = [];
  for (const item of items) (rows[item.row] ??= [])[item.column] = item;
  return rows;
}

export function isSameValue(x: SavedValue, y: SavedValue): boolean {
  if (!isFault(x) || !isFault(y)) return x === y;
  const textOf = (fault: SavedValue): string | null => (isAmbiguous(fault) ? fault.text : null);
  return x.code === y.code && !x.isUnread === !y.isUnread && textOf(x) === textOf(y);
}

const reachOf = (formula: SavedFormula): string => addressOf(filledBy("", formula));

export function isSameFormula(x?: SavedFormula, y?: SavedFormula): boolean {
  return x === y || (!!x && !!y && x.formula === y.formula && reachOf(x) === reachOf(y));
}

/** Each row that differs, from the top, with its changes from the left. */
export function* changedRows(
  before: SavedSheet,
  after: SavedSheet,
): Generator<[number, CellChange[]], undefined> {
  const values = [before.values, after.values];
  const [formulas, formats] = [
    before.formulas === after.formulas && before.values === after.values
      ? []
      : [byRow(before.formulas), byRow(after.formulas)],
    before.formats === after.formats ? [] : [byRow(before.formats), byRow(after.formats)],
  ];
  const grids = [...values, ...formulas, ...formats];
  const height = Math.max(...grids.map((grid) => grid.length));
  for (let row = 0; row < height; row++) {
    const width = grids.reduce((most, grid) => Math.max(most, grid[row]?.length ?? 0), 0);
    const changes: CellChange[] = [];
    for (let column = 0; column < width; column++) {
      const [was, value] = [values[0][row]?.[column] ?? null, values[1][row]?.[column] ?? null];
      const formula = formulas[1]?.[row]?.[column];
      let renews: CellChange["renews"] = "all";
      if (isSameFormula(formulas[0]?.[row]?.[column], formula)) {
        // A cell that is left for Excel to calculate needs no change.
        if (isSameValue(was, value) || (was !== null && isUncalculated(value))) renews = "nothing";
        else if (formula) renews = "result";
      }
      const [old, wanted] = [formats[0]?.[row]?.[column], formats[1]?.[row]?.[column]];
      // A blank cell's format is not listed, and so is not taken away.
      const isReset = old && (value !== null || formula);
      const format = wanted?.format ?? (isReset ? "General" : old?.format);
      const newFormat = format === old?.format ? undefined : format;
      if (renews !== "nothing" || newFormat) {
        changes.push({ column, renews, value, formula, format: newFormat });
      }
    }
    if (changes.length > 0) yield [row, changes];
  }
}
