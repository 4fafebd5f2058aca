/** Around a single equation, its roots may stand anywhere, each with a label to its left or above. */
import { type Area, boundsOf, cellOf, overlapOf, wholeSheet } from "../area";
import { type Beside, inputAreas, type Source } from "../source";
import { mayNameA, rootNamed } from "../words/headings";
import { isEmpty, isLabel } from "../words/labels";
import type { Book } from "../workbook";

const REACH = { rows: 15, columns: 10 };

export interface Nearby extends Beside {
  formula: string | null;
}

/** The label of a cell, from a function that gives the value so far down and across from it. */
export function labelOf(valueAt: (down: number, across: number) => unknown): unknown {
  const left = valueAt(0, -1);
  const isPast = isEmpty(left) || String(left).trim() === "=";
  return [left, valueAt(-1, 0), isPast && valueAt(0, -2)].find(isLabel) ?? null;
}

/** The formulas and labelled values near a source of one equation, but for those of its own block. */
export async function nearbyCells(book: Book, source: Source): Promise<Nearby[]> {
  const coefficients = inputAreas(source);
  if (source.height !== 1 || !source.surroundings) return [];
  const { sheet, row, column, rows, columns } = boundsOf(coefficients);
  const around = {
    sheet,
    row: row - REACH.rows,
    column: column - REACH.columns,
    rows: rows + 2 * REACH.rows,
    columns: columns + 2 * REACH.columns,
  };
  const window = overlapOf(around, wholeSheet(sheet))!;
  const [values, formulas] = await Promise.all([book.read(window), book.formulas(window)]);
  const taken: Area[] = [...coefficients, ...source.surroundings.beside.map(({ area }) => area)];
  // What stands below or to the right of another equation's a belongs to that one.
  const rivals = values
    .flatMap((cells, down) =>
      cells.flatMap((it, across) =>
        mayNameA(it) && rootNamed(it) === null ? [cellOf(window, down, across)] : [],
      ),
    )
    .filter((label) => label.row >= row + rows || label.column >= column + columns);
  const isRivals = (cell: Area): boolean =>
    rivals.some((it) => it.row <= cell.row && it.column <= cell.column);
  return values.flatMap((cells, down) =>
    cells.flatMap((value, across) => {
      const formula = formulas[down][across];
      if (formula === null && (isEmpty(value) || isLabel(value))) return [];
      const area = cellOf(window, down, across);
      if (taken.some((other) => overlapOf(other, area)) || isRivals(area)) return [];
      const heading = labelOf((y, x) => values[down + y]?.[across + x]);
      return formula === null && heading === null ? [] : [{ area, heading, formula }];
    }),
  );
}
