/** Excel's tables, and the cells that a reference such as Runs[@b] stands for. */
import {
  type Area,
  boundsOf,
  columnsOf,
  isSameName,
  meets,
  overlapOf,
  rowsEnd,
  rowsOf,
} from "./area";
import type { TableReference } from "./tokens";

export interface Table {
  name: string;
  /** With its header and total rows. */
  area: Area;
  body: Area;
  headers: string[];
}

/** Its body, given how many header and total rows it has. */
export const bodyOf = (area: Area, above: number, below: number): Area =>
  rowsOf(area, above, area.rows - above - below);

/** The table of that name, or one that overlaps that area. */
export const findTable = (tables: Table[], where: string | Area): Table | null =>
  tables.find(({ name, area }) =>
    typeof where === "string" ? isSameName(name, where) : meets(area, where),
  ) ?? null;

/** The place of each of the reference's columns in the table, or −1. */
export const columnsNamed = ({ headers }: Table, { columns = [] }: TableReference): number[] =>
  columns.map((column) => headers.findIndex((header) => isSameName(header, column)));

function sectionOf({ area, body }: Table, section: string, home: Area): Area | null {
  if (section === "all") return area;
  if (section === "data") return body;
  if (section === "this row") return overlapOf(body, rowsOf(body, home.row - body.row, 1));
  const rows =
    section === "headers"
      ? rowsOf(area, 0, body.row - area.row)
      : rowsOf(area, rowsEnd(body) - area.row);
  return rows.rows > 0 ? rows : null;
}

/**
 * Null where the table has no such cells.
 * @param home The cell that holds the formula.
 */
export function tablePart(table: Table, reference: TableReference, home: Area): Area | null {
  const sections = reference.sections?.length ? reference.sections : ["data"];
  const parts = sections.flatMap((section) => sectionOf(table, section, home) ?? []);
  const at = columnsNamed(table, reference);
  if (parts.length === 0 || at.includes(-1)) return null;
  const [rows, first] = [boundsOf(parts), Math.min(...at)];
  return at.length > 0 ? columnsOf(rows, first, Math.max(...at) - first + 1) : rows;
}
