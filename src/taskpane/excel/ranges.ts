/** Between QuadRoot's areas and Excel's ranges. */
import { type Area, halvesOf, isOneCell } from "../../sheet/area";
import { isTooLarge, run } from "./run";

export const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];
export const POSITIONS = POSITION.map((property) => `items/${property}`);

export const hasApi = (version: string): boolean =>
  Office.context.requirements.isSetSupported("ExcelApi", version);

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  const sheet = context.workbook.worksheets.getItem(area.sheet);
  return sheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns);
}

export function areaOf(range: Excel.Range, sheet: string): Area {
  const { rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns } = range;
  return { sheet, row, column, rows, columns };
}

/** Where the range is that `find` derives from an area, unless it is a null object. */
export function locate(
  area: Area,
  find: (range: Excel.Range) => Excel.Range,
): Promise<Area | null> {
  return run(async (context) => {
    const range = find(rangeOf(context, area)).load(POSITION);
    await context.sync();
    return range.isNullObject ? null : areaOf(range, area.sheet);
  });
}

export function load(area: Area, properties: string[]): Promise<Excel.Range> {
  return run(async (context) => {
    const range = rangeOf(context, area).load(properties);
    await context.sync();
    return range;
  });
}

type Grids<Property extends string> = Record<Property, unknown[][]>;

/** Properties that have a value for each cell. What is too much for one answer is read in halves. */
export async function gridsOf<
  Property extends "values" | "valueTypes" | "formulas" | "numberFormat",
>(area: Area, properties: Property[]): Promise<Grids<Property>> {
  try {
    return await load(area, properties);
  } catch (error) {
    if (!isTooLarge(error) || isOneCell(area)) throw error;
  }
  const [start, end] = halvesOf(area);
  const [first, second] = [await gridsOf(start, properties), await gridsOf(end, properties)];
  const joined = (x: unknown[][], y: unknown[][]): unknown[][] =>
    area.rows > 1 ? x.concat(y) : [x[0].concat(y[0])];
  return Object.fromEntries(
    properties.map((name) => [name, joined(first[name], second[name])]),
  ) as Grids<Property>;
}
