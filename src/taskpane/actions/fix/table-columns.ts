/**
 * Excel may copy a formula that is written into a table over the whole column, and an add-in can
 * neither prevent that nor ask whether it will. Only a column of copies, changed whole, comes out
 * the same either way.
 */
import {
  type Area,
  blocksOf,
  cellOf,
  columnsOf,
  meets,
  rowsEnd,
  rowsOf,
} from "../../../sheet/area";
import { copierOf } from "../../../sheet/copies";
import type { Book } from "../../../sheet/workbook";
import { type Edit, blocksAround } from "./scattered-cells";

export interface TableColumn {
  /** Such as "column x1 of the table Runs". */
  name: string;
  /** Without its header and total. */
  area: Area;
}

/** @param strip Part of one column of the sheet, which may run through several tables. */
async function columnsAlong(book: Book, strip: Area): Promise<TableColumn[]> {
  const table = strip.rows > 0 && (await book.table(strip));
  if (!table) return [];
  const across = strip.column - table.body.column;
  return [
    ...(await columnsAlong(book, rowsOf(strip, 0, table.area.row - strip.row))),
    {
      name: `column ${table.headers[across]} of the table ${table.name}`,
      area: columnsOf(table.body, across, 1),
    },
    ...(await columnsAlong(book, rowsOf(strip, rowsEnd(table.area) - strip.row))),
  ];
}

/** Sorts things by the table column that their cell is in, if any. */
export async function byTableColumn<Item extends { cell: Area }>(
  book: Book,
  items: Item[],
): Promise<{ columns: { column: TableColumn; items: Item[] }[]; outside: Item[] }> {
  const columns = new Map<string, { column: TableColumn; items: Item[] }>();
  const inside = new Set<Item>();
  for (const { area, places } of blocksAround(items.map(({ cell }) => cell))) {
    for (const column of await columnsAlong(book, area)) {
      for (const item of places.map((place) => items[place])) {
        if (!meets(item.cell, column.area)) continue;
        inside.add(item);
        if (!columns.get(column.name)?.items.push(item))
          columns.set(column.name, { column, items: [item] });
      }
    }
  }
  return { columns: [...columns.values()], outside: items.filter((item) => !inside.has(item)) };
}

/** One edit made to every row of its column; or else the first cell that is no copy of the edited one. */
export async function downTheColumn(
  book: Book,
  { area }: TableColumn,
  model: Edit,
): Promise<{ edits: Edit[] } | { stray: Area }> {
  const [before, after] = [model.before, model.after].map((it) => copierOf(it, model.cell));
  const edits: Edit[] = [];
  for (const [skip, rows] of blocksOf(area.rows)) {
    for (const [down, [formula]] of (await book.formulas(rowsOf(area, skip, rows))).entries()) {
      const cell = cellOf(area, skip + down);
      if (formula === null || (formula !== before(cell) && cell.row !== model.cell.row))
        return { stray: cell };
      edits.push({ cell, before: formula, after: after(cell), isOfColumn: true });
    }
  }
  return { edits };
}
