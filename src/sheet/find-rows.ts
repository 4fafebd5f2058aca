import { type Area, boundsOf, cellOf, columnsOf, flipped, overlapOf, wholeSheet } from "./area";
import { callIn, type WrittenCall } from "./call";
import { range } from "./collections";
import { fromFormula } from "./from-formula";
import { REACH_COLUMNS } from "./selection/block";
import { fromAreas } from "./selection/from-areas";
import { fromCells } from "./selection/from-cells";
import { type FindOptions, inputAreas, type Source, unusableAsNull } from "./source";
import { namedColumns } from "./words/headings";
import type { Book } from "./workbook";

/** The QUADROOT call whose result a cell shows, and the cell that holds it. */
export async function callAt(
  book: Book,
  at: Area,
): Promise<{ call: WrittenCall; cell: Area } | null> {
  const found = await book.formulaAt(at);
  const call = found && callIn(found.formula);
  return call && { call, cell: found.cell };
}

/** The formula's equations, if the selection starts and ends in QUADROOT results. */
async function fromResults(book: Book, area: Area): Promise<Source | null> {
  const found = await callAt(book, cellOf(area));
  if (!found) return null;
  if (area.columns >= 3 && !(await callAt(book, cellOf(area, 0, area.columns - 1)))) return null;
  return fromFormula(book, found.call, found.cell, area);
}

/** Whole columns side by side are read with their block: by its headings, or else from the left. */
async function fromColumns(
  book: Book,
  selected: Area[],
  options: FindOptions,
): Promise<Source | null> {
  const [{ row, rows }] = selected;
  if (selected.some((area) => area.row !== row || area.rows !== rows)) return null;
  const bounds = boundsOf(selected);
  const columns = selected
    .flatMap((area) => range(area.column, area.columns))
    .sort((x, y) => x - y);
  const isSelected = ({ column }: Area): boolean => columns.includes(column);
  const named = await fromCells(book, bounds, { pairs: false, ...options }).catch(unusableAsNull);
  const isStated = named?.surroundings?.headings.length && !named.assumption;
  if (isStated && inputAreas(named).every(isSelected)) return named;
  const isThree = rows > 1 && new Set(columns).size === 3 && columns.length === 3;
  return isThree ? fromCells(book, bounds, { ...options, columns }) : null;
}

async function fromSelection(book: Book, selected: Area[], options: FindOptions): Promise<Source> {
  if (selected.length === 1 || options.columns) return fromCells(book, boundsOf(selected), options);
  return (await fromColumns(book, selected, options)) ?? fromAreas(book, selected);
}

/** The equations that a selection stands for. Throws Unusable if there are none. */
export async function findRows(
  book: Book,
  selected: Area[],
  options: FindOptions,
): Promise<Source> {
  const results = selected.length === 1 && (await fromResults(book, selected[0]));
  if (results) return results;
  const source = await fromSelection(book, selected, options);
  const columns = source.columns && { ...source.columns, surroundings: source.surroundings };
  return { ...source, columns, method: options.method ?? source.method };
}

/**
 * The block that has this cell as its label for a, as `findRows` gives it. Null, and after two
 * small reads, where no labels for b and c go with the cell.
 */
export async function statedAt(book: Book, cell: Area): Promise<Source | null> {
  const namesA = async (reach: number, turn: (area: Area) => Area): Promise<boolean> => {
    const at = turn(cell);
    const line = overlapOf(turn(columnsOf(at, -reach, 2 * reach + 1)), wholeSheet(cell.sheet))!;
    const cells = (await book.read(line)).flat();
    const own = at.column - turn(line).column;
    return namedColumns(cells).some(([[a]]) => a === own);
  };
  const isLabel =
    (await namesA(REACH_COLUMNS, (it) => it)) || (await namesA(REACH_COLUMNS, flipped));
  const source = isLabel && (await findRows(book, [cell], {}).catch(unusableAsNull));
  if (!source || source.call || !source.inputs.b) return null;
  const isLabelled = ({ row, column }: Area): boolean =>
    row === cell.row
      ? column > cell.column
      : !source.isAcross && column === cell.column && row > cell.row;
  return inputAreas(source).some(isLabelled) ? source : null;
}
