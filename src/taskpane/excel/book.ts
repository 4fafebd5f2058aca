/** Reading Excel's cells. Spills are known from ExcelApi 1.12. */
import type { Area } from "../../sheet/area";
import type { Table } from "../../sheet/tables";
import type { Book } from "../../sheet/workbook";
import { areaOf, gridsOf, hasApi, locate, POSITION, rangeOf } from "./ranges";
import { run } from "./run";

function tableNameAt(area: Area): Promise<string | undefined> {
  return run(async (context) => {
    const tables = rangeOf(context, area).getTables(false).load("items/name");
    await context.sync();
    return tables.items[0]?.name;
  });
}

function tableNamed(name: string): Promise<Table | null> {
  return run(async (context) => {
    const table = context.workbook.tables.getItemOrNullObject(name).load("name");
    await context.sync();
    if (table.isNullObject) return null;
    const sheet = table.worksheet.load("name");
    const columns = table.columns.load("items/name");
    const whole = table.getRange().load(POSITION);
    const body = table.getDataBodyRange().load(POSITION);
    await context.sync();
    return {
      name: table.name,
      area: areaOf(whole, sheet.name),
      body: areaOf(body, sheet.name),
      headers: columns.items.map((column) => column.name),
    };
  });
}

async function formulasIn(area: Area): Promise<(string | null)[][]> {
  const { formulas, values } = await gridsOf(area, ["formulas", "values"]);
  // Text that only looks like a formula is its own value.
  return formulas.map((cells, down) =>
    cells.map((text, across) =>
      typeof text === "string" && text[0] === "=" && text !== values[down][across] ? text : null,
    ),
  );
}

export const excelBook: Book = {
  sheets: () =>
    run(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return sheets.items.map((sheet) => sheet.name);
    }),

  usedPart: (area) => locate(area, (range) => range.getUsedRangeOrNullObject(true)),

  async read(area) {
    const { values, valueTypes } = await gridsOf(area, ["values", "valueTypes"]);
    const isError = (down: number, across: number): boolean =>
      valueTypes[down][across] === Excel.RangeValueType.error;
    return values.map((cells, down) =>
      cells.map((value, across) =>
        isError(down, across) ? { type: "Error", code: value } : value,
      ),
    );
  },

  formulas: formulasIn,

  formats: async (area) => (await gridsOf(area, ["numberFormat"])).numberFormat as string[][],

  async formulaAt(cell) {
    const parent = hasApi("1.12") && (await locate(cell, (at) => at.getSpillParentOrNullObject()));
    const [[formula]] = await formulasIn(parent || cell);
    return formula === null ? null : { formula, cell: parent || cell };
  },

  spillOf: async (cell) =>
    hasApi("1.12") ? locate(cell, (at) => at.getSpillingToRangeOrNullObject()) : null,

  definedName: (name, sheet) =>
    run(async (context) => {
      const home = context.workbook.worksheets.getItemOrNullObject(sheet).load("name");
      await context.sync();
      if (home.isNullObject) return null;
      const items = [home.names, context.workbook.names].map((names) =>
        names.getItemOrNullObject(name).load("formula"),
      );
      await context.sync();
      return (items.find((item) => !item.isNullObject)?.formula as string | undefined) ?? null;
    }),

  async table(where) {
    const name = typeof where === "string" ? where : await tableNameAt(where);
    return name === undefined ? null : tableNamed(name);
  },
};
