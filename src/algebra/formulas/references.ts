/** What a reference stands for in one copy of a formula, and how another cell would spell it. */
import { parseA1Ref, type ReferenceA1, stringifyA1Ref } from "@borgar/fx";
import { type Area, overlapOf } from "../../sheet/area";
import { rangeArea } from "../../sheet/formula";
import { tablePart } from "../../sheet/tables";
import { tableReference } from "../../sheet/tokens";
import type { Reader } from "./block-reader";
import type { ReferenceTree, Template } from "./template";

/** A copy of a formula. */
export interface Copy {
  template: Template;
  cell: Area;
}

const parsed = new WeakMap<ReferenceTree, unknown>();

function once<Result>(tree: ReferenceTree, parse: (text: string) => Result): Result {
  if (!parsed.has(tree)) parsed.set(tree, parse(tree.value));
  return parsed.get(tree) as Result;
}

const addressIn = (text: string): ReferenceA1 | null =>
  rangeArea(text, "") && (parseA1Ref(text) as ReferenceA1);

const edge = (
  at: number | null = null,
  isFixed: boolean | null = false,
  step: number,
): number | null => (at === null || isFixed ? at : at + step);

/** The address as this copy has it. Null if it is in another workbook or spans sheets. */
function moved(tree: ReferenceTree, { template, cell }: Copy): ReferenceA1 | null {
  const reference = once(tree, addressIn);
  if (!reference) return null;
  const down = cell.row - template.origin.row;
  const across = cell.column - template.origin.column;
  const { top, left, bottom, right, $top, $left, $bottom, $right, trim } = reference.range;
  const range = {
    top: edge(top, $top, down),
    left: edge(left, $left, across),
    bottom: edge(bottom, $bottom, down),
    right: edge(right, $right, across),
    $top,
    $left,
    $bottom,
    $right,
    trim,
  };
  return { context: reference.context, range };
}

function tableArea(reader: Reader, tree: ReferenceTree, home: Area): Area | null {
  const reference = once(tree, tableReference);
  const table = reference && !reference.context?.length && reader.table(reference.table || home);
  return table ? tablePart(table, reference, home) : null;
}

/** The cells of an address or of a table's column. */
export function areaAt(reader: Reader, tree: ReferenceTree, copy: Copy): Area | null {
  if (tree.kind === "table") return tableArea(reader, tree, copy.cell);
  const reference = moved(tree, copy);
  if (!reference) return null;
  const named = reference.context?.[0];
  const sheet = named ? reader.sheetNamed(named) : copy.cell.sheet;
  if (!sheet) return null;
  if (tree.kind === "beam") return { ...rangeArea(stringifyA1Ref(reference), sheet)!, sheet };
  const { top, left, bottom, right } = reference.range;
  return { sheet, row: top!, column: left!, rows: bottom! - top! + 1, columns: right! - left! + 1 };
}

/** What a name stands for. Its references do not move. */
export function definitionAt(reader: Reader, text: string, home: Area): Copy | null {
  const [name, sheet] = text.includes("!") ? splitName(reader, text) : [text, home.sheet];
  const template = sheet ? reader.definition(name, { ...home, sheet }) : null;
  return template ? { template: { ...template, origin: home }, cell: home } : null;
}

/** The areas that a formula and its names refer to, and whether any of their texts has a square root. */
export function reachOf(reader: Reader, copy: Copy): { areas: Area[]; mentionsRadical: boolean } {
  const copies = [copy];
  const areas: Area[] = [];
  let mentionsRadical = false;
  for (const next of copies) {
    const { references, names } = next.template;
    mentionsRadical ||= next.template.mentionsRadical;
    for (const tree of references) {
      const area = areaAt(reader, tree, next);
      if (area) areas.push(area);
    }
    for (const name of names) {
      const definition = definitionAt(reader, name, copy.cell);
      const isNew = definition && copies.every((it) => it.template.id !== definition.template.id);
      if (isNew) copies.push(definition);
    }
  }
  return { areas, mentionsRadical };
}

function splitName(reader: Reader, text: string): [string, string | undefined] {
  const { context = [], name = "" } = parseA1Ref(text) as { context?: string[]; name?: string };
  return [name, context.length === 1 ? reader.sheetNamed(context[0]) : undefined];
}

/** An address for the cell, as a formula on that sheet would have it. */
export function addressFrom(sheet: string, { row, column, ...cell }: Area): string {
  const range = { top: row, left: column, bottom: row, right: column };
  return stringifyA1Ref({ context: cell.sheet === sheet ? [] : [cell.sheet], range });
}

/** The reference as a formula in `user` would have it, or null if it would mean another thing there. */
export function spelling(
  reader: Reader,
  tree: ReferenceTree,
  copy: Copy,
  user: Area,
): string | null {
  const { cell } = copy;
  const isSameSheet = cell.sheet === user.sheet;
  if (tree.kind === "name") return isSameSheet ? tree.value : null;
  if (tree.kind === "table") {
    const table = once(tree, tableReference)?.table ? null : reader.table(cell);
    const isBeside = isSameSheet && cell.row === user.row;
    return isBeside && (!table || overlapOf(table.area, user)) ? tree.value : null;
  }
  const reference = moved(tree, copy);
  if (!reference) return tree.value;
  if (!isSameSheet && !reference.context?.length) reference.context = [cell.sheet];
  return stringifyA1Ref(reference);
}
