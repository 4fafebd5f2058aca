/** Reads and writes scattered cells a block at a time, and leaves no change half made. */
import { count } from "../../../cells/phrases";
import { messageOf } from "../../../cells/problem";
import { groupBy } from "../../../sheet/collections";
import { runsOf } from "../../../sheet/runs";
import { type Area, boundsOf, keyOfCell, rowsEnd } from "../../../sheet/area";
import type { Book, Entry, Workbook } from "../../../sheet/workbook";
import { calculatedValues } from "../calculated-values";

/** One formula for another. */
export interface Edit {
  cell: Area;
  before: string;
  after: string;
  /** Whether the rest of its table column gets the same. */
  isOfColumn?: boolean;
}

export const distinct = (cells: Area[]): Area[] => [
  ...new Map(cells.map((cell) => [keyOfCell(cell), cell])).values(),
];

/** A column of this many long formulas is well under the 5 MB that Excel for the web takes at once. */
const BLOCK_ROWS = 4096;

/** Part of one column, and the places in the list of the cells that lie in it. */
export interface Block {
  area: Area;
  places: number[];
}

export function blocksAround(cells: Area[]): Block[] {
  const groups = groupBy(cells.keys(), (place) => {
    const { sheet, row, column } = cells[place];
    return `${Math.floor(row / BLOCK_ROWS)} ${column} ${sheet}`;
  });
  return [...groups.values()].map((places) => ({
    area: boundsOf(places.map((i) => cells[i])),
    places,
  }));
}

async function pick<Cell>(
  cells: Area[],
  read: (block: Block) => Promise<Cell[][]>,
): Promise<Cell[]> {
  const picked = new Array<Cell>(cells.length);
  for (const block of blocksAround(cells)) {
    const grid = await read(block);
    for (const place of block.places) picked[place] = grid[cells[place].row - block.area.row][0];
  }
  return picked;
}

export const formulasIn = (workbook: Workbook, cells: Area[]): Promise<(string | null)[]> =>
  pick(cells, ({ area }) => workbook.formulas(area));

/** @param isSlow Whether the cell at a place in the list calls the add-in, and must be waited for. */
export function valuesIn(
  workbook: Workbook,
  cells: Area[],
  isSlow: (place: number) => boolean = () => false,
): Promise<unknown[]> {
  return pick(cells, ({ area, places }) => {
    const slow = places.filter(isSlow).map((place) => cells[place].row - area.row);
    return slow.length > 0 ? calculatedValues(workbook, area, slow) : workbook.read(area);
  });
}

/** By `keyOfCell`, each cell's value as text that can be compared. */
export async function valueTextsIn(book: Book, cells: Area[]): Promise<Map<string, string>> {
  const each = distinct(cells);
  const values = await pick(each, ({ area }) => book.read(area));
  return new Map(each.map((cell, i) => [keyOfCell(cell), JSON.stringify(values[i] ?? "")]));
}

/** The blocks that can be written, or what is in the way. */
async function clearBlocks(workbook: Workbook, cells: Area[]): Promise<Block[] | string> {
  const blocks: Block[] = [];
  for (const block of blocksAround(cells)) {
    if (!(await workbook.hindranceIn(block.area))) {
      blocks.push(block);
      continue;
    }
    // It may lie between the cells, and be no hindrance to them.
    for (const area of runsOf(block.places.map((place) => cells[place]))) {
      const hindrance = await workbook.hindranceIn(area);
      if (hindrance) return hindrance;
      const isIn = (place: number): boolean =>
        cells[place].row >= area.row && cells[place].row < rowsEnd(area);
      blocks.push({ area, places: block.places.filter(isIn) });
    }
  }
  return blocks;
}

/** Null if every edit was made. Otherwise why not, and those that could not be taken back. */
export async function writeAll(
  workbook: Workbook,
  edits: Edit[],
): Promise<{ message: string; made: Edit[] } | null> {
  const blocks = await clearBlocks(
    workbook,
    edits.map(({ cell }) => cell),
  );
  if (typeof blocks === "string") return { message: `Nothing was changed. ${blocks}`, made: [] };

  const write = ({ area, places }: Block, side: "before" | "after"): Promise<void> => {
    const entries = Array.from({ length: area.rows }, (): Entry[] => [null]);
    for (const place of places)
      entries[edits[place].cell.row - area.row] = [{ formula: edits[place][side] }];
    return workbook.write(area, entries);
  };
  for (const [done, block] of blocks.entries()) {
    try {
      await write(block, "after");
    } catch (error) {
      const made: Edit[] = [];
      for (const written of blocks.slice(0, done)) {
        await write(written, "before").catch(() =>
          made.push(...written.places.map((i) => edits[i])),
        );
      }
      const state =
        made.length > 0
          ? `Only ${count(made.length, "cell")} could be changed.`
          : "Nothing was changed.";
      return { message: `${state} Writing failed: ${messageOf(error)}`, made };
    }
  }
  return null;
}
