/**
 * A Book that answers at once. What it lacks it notes, and `settle` fetches all of that together
 * and tries again, because every call to Excel is a slow round trip.
 */
import {
  type Area,
  cellAt,
  cellOf,
  isSameName,
  keyOfCell,
  mapArea,
  overlapOf,
  wholeSheet,
} from "../../sheet/area";
import { findTable, type Table } from "../../sheet/tables";
import type { Book } from "../../sheet/workbook";
import { keyOf, type Template, templateOf } from "./template";

/** At 100 bytes a formula, a block stays under the 5 MB that Excel for the web sends at a time. */
const BLOCK_CELLS = 32_768;
const BLOCK_COLUMNS = 32;
const BLOCK_ROWS = 4096;

/** Enough for the neighbours of one cell. */
const NEARBY = { rows: 64, columns: BLOCK_COLUMNS };

/** Up to this many blocks are read without asking whether they are empty. */
const FEW_BLOCKS = 4;

interface Block {
  area: Area;
  values?: unknown[][];
  formulas?: (string | null)[][];
  /** Row by row, as far as they were asked for. */
  templates?: (Template | undefined)[];
}

/** A sheet, cut into blocks of one size that start at the corner of `used`. */
interface Grid {
  sheet: string;
  used: Area;
  rows: number;
  columns: number;
  blocks: Map<number, Block>;
  /** The template last met in each column, which the next formula is likely to be a copy of. */
  latest: Template[];
}

export class Reader {
  private readonly answers = new Map<string, unknown>();
  private readonly wanted = new Map<string, () => Promise<unknown>>();
  private readonly templates = new Map<string, Template>();
  private readonly tables: Table[] = [];
  private lastGrid?: Grid;
  private fetching?: Promise<void>;

  /** @param isForFewCells Reads small blocks, and does not ask how far a sheet is used. */
  constructor(
    readonly book: Book,
    private readonly isForFewCells = false,
  ) {}

  /** Whether some answer given since the last fetch was only a stand-in. */
  get isWaiting(): boolean {
    return this.wanted.size > 0;
  }

  /** The result of the work, once it lacks nothing. */
  async settle<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      // Work that runs meanwhile waits for the same fetch, and does not ask again.
      while (this.isWaiting) await (this.fetching ??= this.fetch());
      const result = work();
      if (!this.isWaiting) return result;
    }
  }

  private async fetch(): Promise<void> {
    const wanted = [...this.wanted];
    try {
      await Promise.all(wanted.map(async ([key, ask]) => this.answers.set(key, await ask())));
    } finally {
      for (const [key] of wanted) this.wanted.delete(key);
      this.fetching = undefined;
    }
  }

  /** What `ask` gives, which is asked only once for a key. Undefined until it is fetched. */
  need<Answer>(key: string, ask: () => Promise<Answer>): Answer | undefined {
    if (this.answers.has(key)) return this.answers.get(key) as Answer;
    this.wanted.set(key, ask);
    return undefined;
  }

  /** A sheet's name as the book spells it. Undefined for one that is not there. */
  sheetNamed(name: string): string | undefined {
    const sheets = this.need("sheets", () => this.book.sheets());
    return sheets?.find((sheet) => isSameName(sheet, name));
  }

  /** Null for an empty sheet. */
  private grid(sheet: string): Grid | null | undefined {
    if (this.lastGrid?.sheet === sheet) return this.lastGrid;
    const grid = this.need(sheet + "!", async (): Promise<Grid | null> => {
      const whole = wholeSheet(sheet);
      const used = this.isForFewCells ? whole : await this.book.usedPart(whole);
      if (!used) return null;
      const columns = Math.min(BLOCK_COLUMNS, used.columns);
      const rows = Math.min(BLOCK_ROWS, Math.floor(BLOCK_CELLS / columns));
      const size = this.isForFewCells ? NEARBY : { rows, columns };
      return { sheet, used, ...size, blocks: new Map(), latest: [] };
    });
    return grid && (this.lastGrid = grid);
  }

  /** The block that a cell is in, once that kind of its content is fetched. */
  private block(cell: Area, kind: "formulas" | "values"): Block | undefined {
    const grid = this.grid(cell.sheet);
    if (!grid) return undefined;
    const { used, rows, columns } = grid;
    const down = cell.row - used.row;
    const across = cell.column - used.column;
    if (down < 0 || across < 0 || down >= used.rows || across >= used.columns) return undefined;
    const top = down - (down % rows);
    const left = across - (across % columns);
    const index = (top / rows) * used.columns + left;
    if (!grid.blocks.has(index)) {
      const area = overlapOf({ ...cellOf(used, top, left), rows, columns }, used)!;
      grid.blocks.set(index, {
        area,
        values: undefined,
        formulas: undefined,
        templates: undefined,
      });
    }
    const block = grid.blocks.get(index)!;
    if (block[kind]) return block;
    this.need(`${kind} ${index} ${cell.sheet}`, async () => {
      if (kind === "values") block.values = await this.book.read(block.area);
      else block.formulas = await this.book.formulas(block.area);
    });
    return undefined;
  }

  /** The sheet's blocks, in order. A stray cell in a far corner does not add a million blank ones. */
  async blocksOf(sheet: string): Promise<Area[]> {
    const grid = await this.settle(() => this.grid(sheet));
    return grid ? this.blocksIn(grid, grid.used) : [];
  }

  private async blocksIn(grid: Grid, area: Area): Promise<Area[]> {
    const down = Math.ceil(area.rows / grid.rows);
    const across = Math.ceil(area.columns / grid.columns);
    if (down * across === 1) return [area];
    const mayBeEmpty = down * across > FEW_BLOCKS && area !== grid.used;
    if (mayBeEmpty && !(await this.book.usedPart(area))) return [];
    const rows = (down >> 1) * grid.rows;
    const columns = rows > 0 ? 0 : (across >> 1) * grid.columns;
    const first = { ...area, rows: rows || area.rows, columns: columns || area.columns };
    const rest = overlapOf({ ...area, row: area.row + rows, column: area.column + columns }, area)!;
    return [...(await this.blocksIn(grid, first)), ...(await this.blocksIn(grid, rest))];
  }

  value(cell: Area): unknown {
    const block = this.block(cell, "values");
    return block?.values![cell.row - block.area.row][cell.column - block.area.column] ?? null;
  }

  formula(cell: Area): string | null {
    const block = this.block(cell, "formulas");
    return block?.formulas![cell.row - block.area.row][cell.column - block.area.column] ?? null;
  }

  template(cell: Area): Template | null {
    const block = this.block(cell, "formulas");
    if (!block) return null;
    const { row, column, rows, columns } = block.area;
    const formula = block.formulas![cell.row - row][cell.column - column];
    if (!formula) return null;
    block.templates ??= new Array<Template | undefined>(rows * columns);
    const at = (cell.row - row) * columns + cell.column - column;
    return (block.templates[at] ??= this.parse(formula, cellOf(cell)));
  }

  private parse(formula: string, cell: Area): Template {
    const { latest } = this.grid(cell.sheet)!;
    const likely = latest[cell.column] as Template | undefined;
    if (likely?.textAt(cell) === formula) return likely;
    const key = keyOf(formula, cell);
    if (!this.templates.has(key)) this.templates.set(key, templateOf(formula, cell));
    return (latest[cell.column] = this.templates.get(key)!);
  }

  /** The book, answering from the blocks where it can. */
  get cached(): Book {
    const gridOf = <Cell>(area: Area, at: (cell: Area) => Cell): Promise<Cell[][]> =>
      this.settle(() => mapArea(area, (row, column) => at(cellAt(area.sheet, { row, column }))));
    return Object.assign(Object.create(this.book) as Book, {
      read: (area: Area) => gridOf(area, (cell) => this.value(cell)),
      formulas: (area: Area) => gridOf(area, (cell) => this.formula(cell)),
    });
  }

  /** What a defined name stands for. */
  definition(name: string, home: Area): Template | null | undefined {
    return this.need(`name ${name.toLowerCase()} ${home.sheet}`, async () => {
      const formula = await this.book.definedName(name, home.sheet);
      return formula === null ? null : templateOf(formula, home);
    });
  }

  spill(cell: Area): Area | null {
    return this.need(`spill ${keyOfCell(cell)}`, () => this.book.spillOf(cell)) ?? null;
  }

  /** The table of that name, or the one that a cell is in. */
  table(where: string | Area): Table | null | undefined {
    const known = findTable(this.tables, where);
    if (known) return known;
    // One at a time, or each row of a table would ask for it.
    if (typeof where !== "string" && this.isWaiting) return undefined;
    return this.need(`table ${JSON.stringify(where)}`, async () => {
      const table = await this.book.table(where);
      if (table) this.tables.push(table);
      return table;
    });
  }
}
