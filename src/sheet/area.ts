/** Rows and columns count from 0. */
export interface Position {
  row: number;
  column: number;
}

/** A rectangle of cells, from its first. */
export interface Area extends Position {
  sheet: string;
  rows: number;
  columns: number;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** Microsoft advises reading 5,000 to 20,000 rows at a time; six columns of these are far below 5 MB. */
const BLOCK_ROWS = 5000;

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** Of the letters that a name or an address starts with, in either case. */
export function columnIndex(name: string): number {
  let column = 0;
  for (let i = 0; name.charCodeAt(i) > 64; i++) column = column * 26 + (name.charCodeAt(i) & 31);
  return column - 1;
}

/** The address within its sheet, such as A2:C20. */
export function addressOf({ row, column, rows, columns }: Area): string {
  const first = `${columnName(column)}${row + 1}`;
  return rows * columns === 1 ? first : `${first}:${columnName(column + columns - 1)}${row + rows}`;
}

export function wholeSheet(sheet: string): Area {
  return { sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
}

export const rowsEnd = (area: Area): number => area.row + area.rows;
export const columnsEnd = (area: Area): number => area.column + area.columns;

export function cellAt(sheet: string, { row, column }: Position): Area {
  return { sheet, row, column, rows: 1, columns: 1 };
}

export function cellOf({ sheet, row, column }: Area, down = 0, across = 0): Area {
  return { sheet, row: row + down, column: column + across, rows: 1, columns: 1 };
}

/** `rows` of the area's rows, starting `skip` rows down. */
export function rowsOf(area: Area, skip: number, rows = area.rows - skip): Area {
  const { sheet, row, column, columns } = area;
  return { sheet, row: row + skip, column, rows, columns };
}

/** `columns` of the area's columns, starting `skip` columns in. */
export function columnsOf(area: Area, skip: number, columns = area.columns - skip): Area {
  const { sheet, row, column, rows } = area;
  return { sheet, row, column: column + skip, rows, columns };
}

/** The area with its rows and columns exchanged, for layouts that run across. */
export function flipped({ sheet, row, column, rows, columns }: Area): Area {
  return { sheet, row: column, column: row, rows: columns, columns: rows };
}

export function transposed<Cell>(grid: Cell[][]): Cell[][] {
  return (grid[0] ?? []).map((_, across) => grid.map((cells) => cells[across]));
}

export const isOneCell = (area: Area): boolean => area.rows === 1 && area.columns === 1;

export const keyOfCell = ({ row, column, sheet }: Area): string => `${row} ${column} ${sheet}`;

/** A number that no other cell of the sheet has. */
export const placeInSheet = (row: number, column: number): number => row * SHEET_COLUMNS + column;

/** Excel ignores case in the names of sheets, tables, columns and defined names. */
export const isSameName = (x: string, y = ""): boolean =>
  x === y || x.toLowerCase() === y.toLowerCase();

export const isSameCell = (x: Area, y: Area): boolean =>
  x.row === y.row && x.column === y.column && x.sheet === y.sheet;

/** The smallest area that holds all of these, which are on one sheet. */
export function boundsOf(areas: Area[]): Area {
  const row = Math.min(...areas.map((area) => area.row));
  const column = Math.min(...areas.map((area) => area.column));
  const rows = Math.max(...areas.map(rowsEnd)) - row;
  const columns = Math.max(...areas.map(columnsEnd)) - column;
  return { sheet: areas[0].sheet, row, column, rows, columns };
}

/** For two areas of one sheet. */
export function overlapOf(x: Area, y: Area): Area | null {
  const row = Math.max(x.row, y.row);
  const column = Math.max(x.column, y.column);
  const rows = Math.min(rowsEnd(x), rowsEnd(y)) - row;
  const columns = Math.min(columnsEnd(x), columnsEnd(y)) - column;
  return rows > 0 && columns > 0 ? { sheet: x.sheet, row, column, rows, columns } : null;
}

/** Whether they share a cell. */
export const meets = (x: Area, y: Area): boolean =>
  !!overlapOf(x, y) && isSameName(x.sheet, y.sheet);

/** Its upper and lower half; or those of its one row. */
export function halvesOf(area: Area): Area[] {
  const [cut, half] = area.rows > 1 ? [rowsOf, area.rows >> 1] : [columnsOf, area.columns >> 1];
  return [cut(area, 0, half), cut(area, half)];
}

/** [skip, rows] for each block in which to read or write this many rows. */
export function blocksOf(height: number, width = 1): [number, number][] {
  const size = Math.min(BLOCK_ROWS, Math.ceil((6 * BLOCK_ROWS) / width));
  return Array.from({ length: Math.ceil(height / size) }, (_, i) => [
    i * size,
    Math.min(size, height - i * size),
  ]);
}

/** Row by row. */
export function* cellsOf(area: Area): Generator<Area> {
  for (let down = 0; down < area.rows; down++) {
    for (let across = 0; across < area.columns; across++) yield cellOf(area, down, across);
  }
}

export function mapArea<Cell>(area: Area, at: (row: number, column: number) => Cell): Cell[][] {
  const grid = new Array<Cell[]>(area.rows);
  for (let down = 0; down < area.rows; down++) {
    const cells = (grid[down] = new Array<Cell>(area.columns));
    for (let i = 0; i < area.columns; i++) cells[i] = at(area.row + down, area.column + i);
  }
  return grid;
}
