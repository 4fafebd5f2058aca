/** Where cells can be added to a sheet without being hidden, or changing anything. */
import { isRange } from "@borgar/fx";
import {
  type Area,
  columnIndex,
  columnsEnd,
  isSameName,
  overlapOf,
  SHEET_COLUMNS,
} from "../../sheet/area";
import { rangeArea } from "../../sheet/formula";
import { tokensOf } from "../../sheet/tokens";
import type { SavedBook } from "../saved";
import { Draft } from "./edit/draft";
import { settingsOf } from "./edit/cells/sections";
import { tabsOf } from "./package";
import { attributesIn, elementIn, elementsIn, type Found } from "./xml";
import { partsOfZip } from "./zip";

/** A cell of the default size, 64 by 20 pixels, in the units of a drawing. */
const CELL = { x: 64 * 9525, y: 20 * 9525 };

/** The cells under a chart or a picture. Where it gives only its size, they are estimated. */
function coveredBy({ inner }: Found, sheet: string): Area {
  const children = elementsIn(inner);
  const child = (name: string): Found | undefined => children.find((it) => it.name === name);
  const corner = (found?: Found): number[] | undefined =>
    found && ["row", "col"].map((name) => Number(elementIn(found.inner, name)?.inner));
  const inCells = (found?: Found): number[] => {
    const { x, y, cx = x, cy = y } = found ? attributesIn(found) : { x: 0, y: 0, cx: 0, cy: 0 };
    return [Math.floor(Number(cy) / CELL.y), Math.floor(Number(cx) / CELL.x)];
  };
  const [row, column] = corner(child("from")) ?? inCells(child("pos"));
  const [down, across] = inCells(child("ext"));
  const [bottom, right] = corner(child("to")) ?? [row + down + 1, column + across + 1];
  return { sheet, row, column, rows: bottom - row + 1, columns: right - column + 1 };
}

/** Merged cells, links, drawings and pivot tables. */
function takenInPackage(packed: Uint8Array, sheet: string): Area[] {
  const draft = new Draft(partsOfZip(packed));
  const part = tabsOf(draft.parts).find(({ name }) => name === sheet)?.part?.name;
  if (!part) return [];
  const inParts = (type: string, names: string): Found[] =>
    draft.linked(part, type).flatMap((name) => elementsIn(draft.text(name), names));
  const placed = [
    ...elementsIn(settingsOf(draft, part), "mergeCell|hyperlink"),
    ...inParts("pivotTable", "location"),
  ];
  return [
    ...placed.flatMap((found) => rangeArea(attributesIn(found).ref ?? "", sheet) ?? []),
    ...inParts("drawing", "(?:twoCell|oneCell|absolute)Anchor").map((it) => coveredBy(it, sheet)),
  ];
}

/** The areas of a sheet, from a column on, that formulas and names refer to. */
function referredTo({ sheets, names }: SavedBook, { sheet, column }: Area): Area[] {
  const areas = new Map<string, Area>();
  // Looking for a column's letters is many times quicker than reading the formula.
  const mayReach = (formula: string): boolean =>
    /\d:\$?\d/.test(formula) ||
    !!formula.match(/\b[A-Z]{1,3}(?![A-Z(])/gi)?.some((it) => columnIndex(it) >= column);
  const take = (formula: string, home: string): void => {
    if ((home !== sheet && !formula.includes("!")) || !mayReach(formula)) return;
    for (const token of tokensOf(formula)) {
      const area = isRange(token) && rangeArea(token.value, home);
      const isHere = area && isSameName(area.sheet, sheet);
      if (isHere && columnsEnd(area) > column) areas.set(token.value, area);
    }
  };
  for (const { formula } of names) take(formula, "");
  for (const { name, formulas } of sheets) for (const { formula } of formulas) take(formula, name);
  return [...areas.values()];
}

/**
 * The first column, from that of `wanted`, where such an area is clear of everything but values.
 * What reaches to the sheet's edge, as SUM(2:2) does, cannot be avoided, and it is then not clear.
 */
export function freeColumn(book: SavedBook, wanted: Area): { column: number; isClear: boolean } {
  const { sheet } = wanted;
  const { formulas } = book.sheets.find(({ name }) => name === sheet)!;
  const taken = [
    ...formulas.flatMap(({ spill }) => spill ?? []),
    ...book.tables.flatMap(({ area }) => (area.sheet === sheet ? area : [])),
    ...(book.packed ? takenInPackage(book.packed, sheet) : []),
    ...referredTo(book, wanted),
  ];
  const area = { ...wanted };
  for (const other of taken.sort((x, y) => x.column - y.column)) {
    const leavesRoom = columnsEnd(other) + area.columns <= SHEET_COLUMNS;
    if (leavesRoom && overlapOf(area, other)) area.column = columnsEnd(other);
  }
  return { column: area.column, isClear: !taken.some((other) => overlapOf(area, other)) };
}
