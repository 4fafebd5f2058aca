/** The equations among selected cells: in a table, a block that names a, b and c, or plain columns. */
import { type Area, columnsEnd, isOneCell, rowsEnd, SHEET_COLUMNS, SHEET_ROWS } from "../area";
import { range } from "../collections";
import { chosenLayout } from "../layouts/chosen";
import { columnsIn, type Layout } from "../layouts/layout";
import { withPairs } from "../layouts/pairs";
import { unnamedLayout } from "../layouts/unnamed";
import { type FindOptions, type Source, Unusable, unusableAsNull } from "../source";
import type { Table } from "../tables";
import { rootNamed } from "../words/headings";
import type { Book } from "../workbook";
import {
  type Block,
  blockAt,
  blockFrom,
  type Neighbourhood,
  neighbourhoodOf,
  tableBlock,
  TOP_ROWS,
  topRow,
} from "./block";
import { namedBlock } from "./named-block";
import type { NamedBlock } from "./territory";
import { sourceOf } from "./to-source";

/** Labels are first looked for this many rows above the selection, and only then at its block's top. */
const NEAR_ROWS = 60;

/** A column that is named is looked for among this many. */
const NAMED_COLUMNS = 2000;

interface Reading {
  block: Block;
  layout: Layout;
}

/** The named block that the selection is in, and a way to the block as it is without those names. */
interface Blocks {
  named: NamedBlock | null;
  plain: () => Promise<Block>;
}

async function tableAround(book: Book, area: Area): Promise<Table | null> {
  const table = await book.table(area);
  const isWithin =
    table && area.column >= table.area.column && columnsEnd(area) <= columnsEnd(table.area);
  return isWithin && rowsEnd(area) <= rowsEnd(table.area) ? table : null;
}

/** The selection without its empty edges. */
async function trimmed(book: Book, area: Area): Promise<Area> {
  const used = isOneCell(area) ? area : await book.usedPart(area);
  if (!used) throw new Unusable("The selected cells are empty.");
  // Three or six columns stay so though one is empty, and so do three cells of a column.
  if (area.columns === 1 && area.rows === 3) return area;
  return area.columns === 3 || area.columns === 6
    ? { ...area, row: used.row, rows: used.rows }
    : used;
}

async function neighbours(book: Book, chosen: Area): Promise<Neighbourhood> {
  const found = await neighbourhoodOf(book, chosen);
  if (!found) throw new Unusable("");
  return found;
}

/** The table or block around a selection, with the columns that stand a little apart. */
export async function wideBlock(book: Book, area: Area): Promise<Block> {
  const chosen = await trimmed(book, area);
  const table = await tableAround(book, chosen);
  if (table) return tableBlock(book, table, NAMED_COLUMNS);
  const { loose } = await neighbours(book, chosen);
  const top = await topRow(book, loose, chosen);
  return blockAt(book, await blockFrom(book, loose, top, chosen), NAMED_COLUMNS);
}

async function blocksAround(book: Book, chosen: Area): Promise<Blocks> {
  const table = await tableAround(book, chosen);
  if (table) {
    const block = await tableBlock(book, table);
    const named = await namedBlock(book, block, chosen, table.area);
    return { named, plain: () => Promise.resolve(block) };
  }
  const { close, loose } = await neighbours(book, chosen);
  const namedFrom = async (row: number): Promise<NamedBlock | null> => {
    const area = { ...loose, row, rows: Math.min(TOP_ROWS, SHEET_ROWS - row) };
    return namedBlock(book, await blockAt(book, area), chosen, close);
  };
  const nearTop = Math.max(0, chosen.row - NEAR_ROWS);
  const near = await namedFrom(nearTop);
  const top = near ? null : await topRow(book, loose, chosen);
  return {
    named: top !== null && top < nearTop ? await namedFrom(top) : near,
    async plain() {
      const isSame = top !== null && close.columns === loose.columns;
      const first = isSame ? top : await topRow(book, close, chosen);
      return blockAt(book, await blockFrom(book, close, first, chosen));
    },
  };
}

/** How three selected columns stand to a named block: as its own, as others taken at their word, or neither. */
function threeSelected({ block, layout }: NamedBlock, chosen: Area): "own" | "other" | null {
  if (layout.isAcross || chosen.columns !== 3) return null;
  const selected = range(chosen.column - block.area.column, 3);
  const own = columnsIn(layout.spans);
  if (selected.every((at) => own.includes(at))) return "own";
  const isOther = (at: number): boolean =>
    !own.includes(at) && rootNamed(layout.headings[at]) === null;
  return selected.every(isOther) ? "other" : null;
}

async function readingOf(book: Book, chosen: Area, options: FindOptions): Promise<Reading> {
  const { named, plain } = await blocksAround(book, chosen);
  const unnamed = async (): Promise<Reading> => {
    const block = await plain();
    const [row, column] = [chosen.row - block.area.row, chosen.column - block.area.column];
    return { block, layout: unnamedLayout(block.grid, { ...chosen, row, column }, options) };
  };
  const three = named && !options.isSearch && threeSelected(named, chosen);
  if (!named || three === "other") return unnamed();

  const { block, layout } = named;
  if (layout.refusal) throw new Unusable(layout.refusal);
  const isThreeCells = layout.isAcross && chosen.rows === 3 && chosen.columns === 1;
  const isPointedOut = three === "own" || (isThreeCells && !options.isSearch);
  if (layout.doubt && layout.isAcross && !isPointedOut) {
    // Rows that are named A, B, C and D may each hold an equation.
    const rows = await unnamed().catch(unusableAsNull);
    if (rows && !rows.layout.doubt && !rows.layout.isAcross) return rows;
  }
  const stated = isPointedOut ? { ...layout, isAssumed: false, doubt: undefined } : layout;
  return { block, layout: stated.doubt ? stated : withPairs(block.grid, stated, options.pairs) };
}

/** Throws Unusable if the area stands for no equations. */
export async function fromCells(book: Book, area: Area, given: FindOptions): Promise<Source> {
  const chosen = await trimmed(book, area);
  // Whole rows, or the whole sheet, are no choice of columns.
  const options = { isSearch: area.columns === SHEET_COLUMNS, ...given };
  if (options.columns) {
    const block = await wideBlock(book, chosen);
    return sourceOf(book, block, chosenLayout(block.grid, block.area, options), chosen, options);
  }
  const { block, layout } = await readingOf(book, chosen, options);
  return sourceOf(book, block, layout, chosen, options);
}
