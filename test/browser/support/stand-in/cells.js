/** What the workbook holds. */
const { parseA1Ref, toCol } = require("@borgar/fx");

const [ROWS, COLUMNS] = [1048576, 16384];

const book = {
  /** Each { Name, cells, names, widths, formats, merges, isProtected?, filter? }. */
  sheets: [],
  /** Each { Name, area, filter? }. */
  tables: [],
  names: new Map(),
  active: null,
  selection: [],
};

const same = (x, y) => x.toLowerCase() === y.toLowerCase();
const sheetNamed = (name) => book.sheets.find(({ Name }) => same(Name, name));
const tableNamed = (name) => book.tables.find(({ Name }) => same(Name, name));
const errorOf = (code) => ({ type: "CustomFunctionError", code });

function addSheet(Name) {
  const [cells, names, widths, formats] = [new Map(), new Map(), new Map(), new Map()];
  book.sheets.push({ Name, cells, names, widths, formats, merges: [] });
  return book.sheets.at(-1);
}

/** A rectangle. A cell is { value, formula?, spill?, parent?, fixed? }, and a blank is undefined. */
class Area {
  constructor(sheet, row, column, rows = 1, columns = 1) {
    this.sheet = sheet;
    this.row = row;
    this.column = column;
    this.rows = rows;
    this.columns = columns;
  }

  /** From an address such as A1, B:C or Data!$A$1:$C$9. Null if there is no such sheet. */
  static parse(address, home = book.active) {
    const { context, range } = parseA1Ref(address);
    const sheet = context.length > 0 ? sheetNamed(context[0]) : home;
    const [row, column] = [range.top ?? 0, range.left ?? 0];
    const [bottom, right] = [range.bottom ?? ROWS - 1, range.right ?? COLUMNS - 1];
    return sheet ? new Area(sheet, row, column, bottom - row + 1, right - column + 1) : null;
  }

  get key() {
    return this.row * COLUMNS + this.column;
  }
  /** Of the first cell. */
  get address() {
    return `${toCol(this.column)}${this.row + 1}`;
  }
  /** The first cell. */
  get cell() {
    return this.sheet.cells.get(this.key);
  }
  set cell(cell) {
    if (cell) this.sheet.cells.set(this.key, cell);
    else this.sheet.cells.delete(this.key);
  }
  at(down, across, rows, columns) {
    return new Area(this.sheet, this.row + down, this.column + across, rows, columns);
  }
  /** The grid of take(area of one cell, down, across). */
  map(take) {
    const grid = [];
    for (let down = 0; down < this.rows; down++) {
      const cells = (grid[down] = []);
      for (let across = 0; across < this.columns; across++)
        cells[across] = take(this.at(down, across), down, across);
    }
    return grid;
  }
  overlaps(other) {
    return (
      this.sheet === other.sheet &&
      this.row < other.row + other.rows &&
      other.row < this.row + this.rows &&
      this.column < other.column + other.columns &&
      other.column < this.column + this.columns
    );
  }
  used() {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const key of this.sheet.cells.keys()) {
      const [row, column] = [Math.floor(key / COLUMNS), key % COLUMNS];
      if (!this.overlaps(new Area(this.sheet, row, column))) continue;
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    }
    return bottom < 0 ? null : new Area(this.sheet, top, left, bottom - top + 1, right - left + 1);
  }
}

const tablesOver = (area) => book.tables.filter((table) => table.area.overlaps(area));
const bodyOf = ({ area }) => area.at(1, 0, area.rows - 1, area.columns);
const headersOf = ({ area }) => area.at(0, 0, 1, area.columns).map((at) => at.cell?.value)[0];

book.active = addSheet("Sheet1");
book.selection = [Area.parse("A1")];

module.exports = {
  addSheet,
  Area,
  bodyOf,
  book,
  errorOf,
  headersOf,
  ROWS,
  same,
  sheetNamed,
  tableNamed,
  tablesOver,
};
