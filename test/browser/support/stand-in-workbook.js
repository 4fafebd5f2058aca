/**
 * The little of Excel's object model that the pane uses, as Microsoft's reference describes it.
 * Names are those on the wire. It runs in the page; stand-in-host.js connects it to office.js.
 */
(() => {
  const { host } = window;
  const fail = (code) => {
    throw Object.assign(new Error(`stand-in ${code}`), { code });
  };
  const excelError = (code) => ({ type: "CustomFunctionError", code });
  const grid = (rows, columns, at) =>
    Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => at(r, c)));

  /** Each sheet maps row·16384 + column to { value, formula?, parent?, spill? }. */
  const sheets = new Map([["Sheet1", new Map()]]);
  const keyOf = (row, column) => row * 16384 + column;
  const tables = [];
  const names = new Map();
  let activeSheet = "Sheet1";
  let selection = [];

  function parse(address, sheet = activeSheet) {
    const [, c1, r1, c2 = c1, r2 = r1] = /^([A-Z]+)(\d*)(?::([A-Z]+)(\d*))?$/.exec(address);
    const index = (letters) =>
      [...letters].reduce((n, letter) => 26 * n + parseInt(letter, 36) - 9, 0) - 1;
    const top = (r1 || 1) - 1;
    return new Range(sheet, top, index(c1), (r2 || 1048576) - top, index(c2) - index(c1) + 1);
  }

  /** Enough of Excel's formulas for those that the pane writes, by way of JavaScript. */
  async function evaluate(formula, sheet) {
    const library = {
      R: (address) => parse(address, sheet).each((cell) => cell?.value ?? (host.isWeb ? null : 0)),
      Q: async (name, args) => {
        const [rows] = await host.callAll([[name, ...args]]);
        const cells = rows.map((row) =>
          row.map((cell) => (cell.code ? excelError(cell.code) : cell)),
        );
        return host.distort?.(cells) ?? cells;
      },
      INDEX: (rows, row, column) => rows[row - 1][column - 1],
      SQRT: Math.sqrt,
      IMREAL: ([[text]]) => parseFloat(text),
    };
    const script = formula
      .slice(1)
      .replace(/(?<![.\w])[A-Z]+\d+(:[A-Z]+\d+)?/g, 'R("$&")')
      .replace(/QUADROOT\.(\w+)\(((?:[^()]|\([^()]*\))*)\)/g, '(await Q("$1",[$2]))')
      .replace(/\^/g, "**");
    const run = new Function(...Object.keys(library), `return (async () => ${script})()`);
    const value = await run(...Object.values(library)).catch(() => excelError("#NAME?"));
    if (Number.isNaN(value)) return [[excelError("#VALUE!")]];
    return Array.isArray(value) ? value : [[value === Infinity ? excelError("#DIV/0!") : value]];
  }

  function enter(sheet, row, column, entry) {
    const cells = sheets.get(sheet);
    if (entry === null) return;
    if (typeof entry !== "string" || !/^[=+-]/.test(entry)) {
      cells.set(keyOf(row, column), {
        value: typeof entry === "string" ? entry.replace(/^'/, "") : entry,
      });
      return;
    }
    const cell = { formula: entry, value: excelError("#BUSY!") };
    cells.set(keyOf(row, column), cell);
    // Cells that the functions read are ready a moment before the functions run.
    setTimeout(
      async () => {
        const rows = await evaluate(entry, sheet);
        const parent = new Range(sheet, row, column, 1, 1);
        rows.forEach((values, r) =>
          values.forEach((value, c) => cells.set(keyOf(row + r, column + c), { value, parent })),
        );
        const spill = new Range(sheet, row, column, rows.length, rows[0].length);
        cells.set(keyOf(row, column), { ...cell, value: rows[0][0], spill });
      },
      entry.includes("QUADROOT") ? 20 : 0,
    );
  }

  const TYPES = {
    number: "Double",
    string: "String",
    boolean: "Boolean",
    object: "Error",
    undefined: "Empty",
  };

  class Range {
    constructor(sheet, RowIndex, ColumnIndex, RowCount, ColumnCount) {
      Object.assign(this, { sheet, RowIndex, ColumnIndex, RowCount, ColumnCount });
    }
    each(take) {
      const cells = sheets.get(this.sheet);
      return grid(this.RowCount, this.ColumnCount, (r, c) =>
        take(cells.get(keyOf(this.RowIndex + r, this.ColumnIndex + c))),
      );
    }
    overlaps(other) {
      const meet = (index, count) =>
        this[index] < other[index] + other[count] && other[index] < this[index] + this[count];
      return (
        this.sheet === other.sheet &&
        meet("RowIndex", "RowCount") &&
        meet("ColumnIndex", "ColumnCount")
      );
    }
    get Worksheet() {
      return worksheet(this.sheet);
    }
    get Format() {
      return { Font: {} };
    }
    get Values() {
      if (host.failReads) fail(host.failReads);
      host.tallestRead = Math.max(host.tallestRead ?? 0, this.RowCount);
      host.reads = (host.reads ?? 0) + 1;
      return this.each((cell) => cell?.value.code ?? cell?.value ?? "");
    }
    get ValueTypes() {
      return this.each((cell) => TYPES[typeof cell?.value]);
    }
    get Formulas() {
      return this.each(
        (cell) => cell?.formula ?? (cell?.parent ? "" : (cell?.value.code ?? cell?.value ?? "")),
      );
    }
    set Formulas(entries) {
      if (host.isProtected) fail("AccessDenied");
      if (
        entries.length !== this.RowCount ||
        entries.some((row) => row.length !== this.ColumnCount)
      )
        fail("InvalidArgument");
      entries.forEach((row, r) =>
        row.forEach((entry, c) =>
          enter(this.sheet, this.RowIndex + r, this.ColumnIndex + c, entry),
        ),
      );
    }
    GetUsedRangeOrNullObject = () => {
      let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
      for (const key of sheets.get(this.sheet).keys()) {
        const [row, column] = [Math.floor(key / 16384), key % 16384];
        const [down, across] = [row - this.RowIndex, column - this.ColumnIndex];
        if (down < 0 || across < 0 || down >= this.RowCount || across >= this.ColumnCount) continue;
        [top, left, bottom, right] = [
          Math.min(top, row),
          Math.min(left, column),
          Math.max(bottom, row),
          Math.max(right, column),
        ];
      }
      return bottom < 0
        ? null
        : new Range(this.sheet, top, left, bottom - top + 1, right - left + 1);
    };
    GetSpillParentOrNullObject = () => this.each((cell) => cell?.parent ?? null)[0][0];
    GetSpillingToRangeOrNullObject = () => this.each((cell) => cell?.spill ?? null)[0][0];
    GetTables = () => ({ items: tables.filter((table) => table.GetRange().overlaps(this)) });
    Select = () => {
      selection = [this];
      host.announceSelection();
    };
  }

  function worksheet(Name) {
    if (!sheets.has(Name)) fail("ItemNotFound");
    return {
      Name,
      Names: { GetItemOrNullObject: () => null },
      GetRangeByIndexes: (...position) => new Range(Name, ...position),
      GetUsedRangeOrNullObject: () => parse("A:XFD", Name).GetUsedRangeOrNullObject(),
      Activate: () => void (activeSheet = Name),
    };
  }

  function addTable(Name, address) {
    const whole = parse(address);
    const { sheet, RowIndex, ColumnIndex, RowCount } = whole;
    tables.push({
      Name,
      Worksheet: worksheet(sheet),
      GetRange: () => whole,
      GetDataBodyRange: () =>
        new Range(sheet, RowIndex + 1, ColumnIndex, RowCount - 1, whole.ColumnCount),
      Columns: {
        get items() {
          return whole.each((cell) => ({ Name: cell?.value }))[0];
        },
        Add(_index, _values, header) {
          enter(sheet, RowIndex, ColumnIndex + whole.ColumnCount++, header);
          return {};
        },
      },
    });
  }

  const tableNamed = (name) => tables.find((table) => table.Name === name) ?? null;
  host.workbook = {
    Application: { DecimalSeparator: host.decimalSeparator ?? "." },
    Tables: { GetItem: tableNamed, GetItemOrNullObject: tableNamed },
    Names: {
      GetItemOrNullObject: (Name) =>
        names.has(Name) ? { Name, GetRangeOrNullObject: () => names.get(Name) } : null,
    },
    Worksheets: {
      get items() {
        return [...sheets.keys()].map(worksheet);
      },
      GetItem: worksheet,
      Add(name) {
        if (sheets.has(name)) fail("ItemAlreadyExists");
        sheets.set(name, new Map());
        return worksheet(name);
      },
    },
    GetSelectedRanges: () =>
      host.failSelection
        ? fail(host.failSelection)
        : { Worksheet: worksheet(activeSheet), Areas: { items: selection } },
  };

  selection = [parse("A1")];
  Object.assign(host, {
    addTable,
    addName: (name, address) => void names.set(name, parse(address)),
    fill(address, rows) {
      const { RowIndex, ColumnIndex } = parse(address);
      rows.forEach((row, r) =>
        row.forEach((entry, c) => enter(activeSheet, RowIndex + r, ColumnIndex + c, entry)),
      );
    },
    select(addresses, isAnnounced = true) {
      selection = addresses.split(",").map((address) => parse(address));
      if (isAnnounced) host.announceSelection();
    },
    selected: () =>
      selection.map((range) => [
        range.RowIndex,
        range.ColumnIndex,
        range.RowCount,
        range.ColumnCount,
      ]),
    values: (address) => parse(address).each((cell) => cell?.value.code ?? cell?.value ?? ""),
    formulas: (address) => parse(address).Formulas,
    sheetNames: () => [...sheets.keys()],
  });
})();
