/** Finds the block of cells that a selection is in, as a person would see it. */
import type { Grid } from "../../cells/grid";
import {
  type Area,
  boundsOf,
  cellOf,
  columnsEnd,
  isOneCell,
  overlapOf,
  rowsEnd,
  rowsOf,
  SHEET_ROWS,
  wholeSheet,
} from "../area";
import { LONGEST_GAP } from "../layouts/named";
import type { Table } from "../tables";
import { namedColumns } from "../words/headings";
import { isData, isEmpty, isHeadingLine } from "../words/labels";
import type { Book } from "../workbook";

/** A block, and the values at its top. */
export interface Block {
  area: Area;
  grid: Grid;
  table: Table | null;
}

/** How much of a block is searched for its headings. */
export const TOP_ROWS = 200;
const TOP_COLUMNS = 120;

/** How far around a selection the block's width is looked for. */
const REACH_ROWS = 12;
export const REACH_COLUMNS = 60;

/** Most blocks are short, so the first read is small. Later ones grow to this many cells. */
const FIRST_ROWS = 64;
const MOST_CELLS = 30_000;

/** @param columns How many are read. */
export async function blockAt(book: Book, area: Area, columns = TOP_COLUMNS): Promise<Block> {
  const top = rowsOf(area, 0, Math.min(area.rows, TOP_ROWS));
  const grid = await book.read({ ...top, columns: Math.min(area.columns, columns) });
  return { area, grid, table: null };
}

/** A table has its headings even where it does not show them. */
export async function tableBlock(book: Book, table: Table, columns?: number): Promise<Block> {
  const { area, grid } = await blockAt(book, table.body, columns);
  return { area: rowsOf(area, -1), grid: [table.headers.slice(0, grid[0].length), ...grid], table };
}

/** The bounds of the cells that touch the area or each other, across up to `gap` empty columns. */
function grown(start: Area, filled: Area[], gap: number): Area | null {
  let block: Area | null = null;
  for (let outside = filled; ;) {
    const reached: Area = block ? boundsOf([block, start]) : start;
    const isNear = ({ row, column }: Area): boolean =>
      row >= reached.row - 1 &&
      row <= rowsEnd(reached) &&
      column >= reached.column - 1 - gap &&
      column <= columnsEnd(reached) + gap;
    const near = outside.filter(isNear);
    if (near.length === 0) return block;
    outside = outside.filter((cell) => !isNear(cell));
    block = boundsOf(block ? [block, ...near] : near);
  }
}

/** The cells that touch a selection; and with them those a column or two away, as results often are. */
export interface Neighbourhood {
  close: Area;
  loose: Area;
}

/** Null if nothing is in the area or touches it. */
export async function neighbourhoodOf(book: Book, start: Area): Promise<Neighbourhood | null> {
  const around = {
    ...start,
    row: start.row - REACH_ROWS,
    column: start.column - REACH_COLUMNS,
    rows: Math.min(start.rows, REACH_ROWS) + 2 * REACH_ROWS,
    columns: Math.min(start.columns, REACH_COLUMNS) + 2 * REACH_COLUMNS,
  };
  const sheet = wholeSheet(start.sheet);
  const window = overlapOf(around, sheet)!;
  const filled = (await book.read(window)).flatMap((cells, down) =>
    cells.flatMap((cell, across) => (isEmpty(cell) ? [] : [cellOf(window, down, across)])),
  );
  const widened = async (gap: number): Promise<Area | null> => {
    let block = grown(start, filled, gap);
    if (block && columnsEnd(block) >= columnsEnd(window)) {
      const rest = overlapOf({ ...block, columns: Infinity }, sheet)!;
      block = boundsOf([block, (await book.usedPart(rest)) ?? block]);
    }
    return block && !isOneCell(start) ? boundsOf([block, rowsOf(start, 0, 1)]) : block;
  };
  const [close, loose] = await Promise.all([widened(0), widened(LONGEST_GAP)]);
  return close && loose && { close, loose };
}

/** The rows of the block's first columns, from `row` upwards or downwards. */
async function* rowsFrom(
  book: Book,
  block: Area,
  row: number,
  step: 1 | -1,
): AsyncGenerator<[row: number, cells: unknown[]]> {
  const columns = Math.min(block.columns, REACH_COLUMNS);
  for (let next = row, rows = FIRST_ROWS; next >= 0 && next < SHEET_ROWS;) {
    const wanted = { ...block, row: step > 0 ? next : next - rows + 1, rows, columns };
    const grid = await book.read(overlapOf(wanted, wholeSheet(block.sheet))!);
    for (const cells of step > 0 ? grid : grid.reverse()) {
      yield [next, cells];
      next += step;
    }
    rows = Math.min(8 * rows, 5000, Math.floor(MOST_CELLS / columns));
  }
}

const inside = (near: Area, row: number): number =>
  Math.max(near.row, Math.min(row, rowsEnd(near) - 1));

/** The first row of the block that has these columns, looking up from the selection. */
export async function topRow(book: Book, near: Area, chosen: Area): Promise<number> {
  let [top, isHeaded] = [inside(near, chosen.row), false];
  for await (const [row, cells] of rowsFrom(book, near, top, -1)) {
    if (cells.every(isEmpty)) {
      if (isHeaded || top - row > LONGEST_GAP) break;
      continue;
    }
    top = row;
    isHeaded = isHeadingLine(cells);
    if (isHeaded && namedColumns(cells).length > 0) break;
  }
  return top;
}

/** Its last row, and at most `limit`. Headings start another block, after a gap or if they name a, b and c. */
export async function bottomRow(
  book: Book,
  near: Area,
  from: number,
  limit: number,
): Promise<number> {
  let [bottom, last, lastData] = [from, from, NaN];
  for await (const [row, cells] of rowsFrom(book, near, from, 1)) {
    if (row - last > LONGEST_GAP + 1 || row > limit) break;
    if (cells.every(isEmpty)) continue;
    const isHeaded = row > lastData && isHeadingLine(cells);
    if (isHeaded && (row - lastData > 1 || namedColumns(cells).length > 0)) break;
    const isAfterData = row - lastData === 1 || Number.isNaN(lastData);
    if (cells.some(isData)) bottom = lastData = row;
    else if (isAfterData) bottom = row;
    last = row;
  }
  return bottom;
}

/** The block from its top row. Below a selection of several rows it looks only a little way. */
export async function blockFrom(book: Book, near: Area, top: number, chosen: Area): Promise<Area> {
  const last = rowsEnd(chosen) - 1;
  const bottom = await (chosen.rows > 1
    ? bottomRow(book, near, last, last + REACH_ROWS)
    : bottomRow(book, near, inside(near, last), Infinity));
  const block = { ...near, row: top, rows: bottom - top + 1 };
  return isOneCell(chosen) ? block : boundsOf([block, chosen]);
}
