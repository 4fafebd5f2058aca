/**
 * What the copies of a formula must share for one of them to speak for the rest: the formula, those
 * of its helper cells, which of the cells are the same, and the kind of value in each.
 */
import { type Area, cellsOf, isOneCell, isSameCell } from "../../sheet/area";
import type { Reader } from "./block-reader";
import { cellWithin, HELPER_DEPTH, LARGEST_RANGE } from "./helper-cells";
import { LONGEST_CHAIN, type RadicalSearch } from "./radical-search";
import { type Copy, reachOf } from "./references";
import type { Template } from "./template";

export interface Outline {
  key: string;
  /** The cells that the formula reaches. Those at one place in two equal outlines play one part. */
  cells: Area[];
}

/** Says what part a cell plays, if that is all that matters of it. */
export type Roles = (cell: Area) => string | null;

/** Beyond this, the outline would cost more than it saves. */
const MOST_CELLS = 200;

/** 0 and ±1 are told from other numbers, because they switch a term off or choose a sign. */
function kindOf(value: unknown): string {
  if (typeof value !== "number") return (value ?? "") === "" ? "_" : (typeof value)[0];
  return value === 0 ? "z" : value === 1 ? "p" : value === -1 ? "m" : "n";
}

/** A large range is followed only to the cell that is in line with the formula. */
function cellsReached(area: Area, home: Area): Area[] {
  if (area.rows * area.columns <= LARGEST_RANGE) return [...cellsOf(area)];
  const beside = cellWithin(area, home.row - area.row, home.column - area.column);
  return beside ? [beside] : [];
}

/** It opens every cell that an Expansion may. Null if they are too many. */
export function outlineOf(
  reader: Reader,
  search: RadicalSearch,
  home: Area,
  roleOf?: Roles,
): Outline | null {
  const cells: Area[] = [];
  const trail: Template[] = [];
  let key = "";

  function open(copy: Copy, beyond: number): void {
    key += `(${copy.template.id}`;
    trail.push(copy.template);
    for (const area of reachOf(reader, copy).areas) {
      if (isOneCell(area)) visit(area, beyond);
      else for (const cell of cellsReached(area, copy.cell)) visit(cell, beyond);
    }
    trail.pop();
    key += ")";
  }

  function visit(cell: Area, before: number): void {
    const seen = cells.findIndex((other) => isSameCell(other, cell));
    if (seen >= 0) return void (key += `=${seen}`);
    if (cells.push(cell) > MOST_CELLS) return;
    const role = roleOf?.(cell);
    if (role) return void (key += role);
    key += kindOf(reader.value(cell));
    const template = reader.template(cell);
    if (!template) return;
    const beyond = search.reaches(cell) ? 0 : before + 1;
    const isNear = beyond <= HELPER_DEPTH && trail.length <= LONGEST_CHAIN;
    if (isNear && !trail.includes(template)) open({ template, cell }, beyond);
    else key += "f";
  }

  const template = reader.template(home);
  if (!template) return null;
  cells.push(home);
  open({ template, cell: home }, 0);
  return cells.length > MOST_CELLS ? null : { key, cells };
}
