/** The cells and ranges that one audited formula reaches, as terms. */
import {
  addressOf,
  type Area,
  cellOf,
  cellsOf,
  isSameCell,
  keyOfCell,
  overlapOf,
} from "../../sheet/area";
import { valueOf } from "../terms/calculate";
import { type RadicalSearch, LONGEST_CHAIN } from "./radical-search";
import type { Reader } from "./block-reader";
import { addressFrom, type Copy } from "./references";
import type { Template } from "./template";
import { leaf, printOf, reference, type Term } from "../terms/term";

/** How many cells back the parts of a discriminant are looked for. Those beyond are inputs. */
export const HELPER_DEPTH = 4;
export const LARGEST_RANGE = 32;

/** A formula on the way from the audited cell. */
export interface Place extends Copy {
  /** Which element of an array formula's result is meant, as [down, across]. */
  element: [number, number];
  /** The formulas of the cells and names from the audited cell to here. */
  trail: Template[];
  /** How many of those come after the last that leads to a square root. */
  beyond: number;
}

/** What a range is wanted for: the element's own cell, the one beside the formula, all, or none. */
export type Use = "one" | "beside" | "items" | "whole";

/** The cell so far into a range, if it has one. A single row or column stands for every other. */
export const cellWithin = (area: Area, down: number, across: number): Area | null =>
  overlapOf(cellOf(area, area.rows > 1 ? down : 0, area.columns > 1 ? across : 0), area);

export class Cells {
  /** Null while the cell is being opened. */
  private readonly terms = new Map<string, Term | null>();
  /** Where the audited formula's results are, if it has several. */
  spill: Area | null = null;

  /** @param open Gives the term for a helper cell's formula. */
  constructor(
    private readonly reader: Reader,
    private readonly search: RadicalSearch,
    private readonly audited: Area,
    private readonly open: (place: Place) => Term,
  ) {
    this.terms.set(keyOfCell(audited), null);
  }

  /** @param source The array formula that fills the cell, if it has none of its own. */
  cell(cell: Area, from: Pick<Place, "trail" | "beyond">, source = cell): Term {
    const key = keyOfCell(cell);
    const known = this.terms.get(key);
    if (known) return known;
    const template = this.reader.template(source);
    const held = this.reader.value(cell);
    const shown = !template && held === "" ? null : valueOf(held);
    const spell = (): string => addressFrom(this.audited.sheet, cell);
    const beyond = template && this.search.reaches(source) ? 0 : from.beyond + 1;
    let term = leaf("ref", shown, printOf(key), spell);
    Object.assign(term, { cell, shown, isComputed: !!template });
    // Where a circular reference comes round, the value of its last pass is an input.
    if (known === null) return term;
    const isNear = beyond <= HELPER_DEPTH && from.trail.length <= LONGEST_CHAIN;
    // A copy of a formula on the trail is an earlier step of a series, and no helper.
    if (template?.tree && isNear && !from.trail.includes(template)) {
      this.terms.set(key, null);
      const element: Place["element"] = [cell.row - source.row, cell.column - source.column];
      const inner = this.open({
        template,
        cell: source,
        element,
        trail: [...from.trail, template],
        beyond,
      });
      if (inner.hasRadical || !inner.isUnknown) term = reference(inner, spell);
      // =1/3 is an input too, and another cell that holds as much is not the same one.
      if (inner.isConstant) term.print = printOf(key);
    }
    Object.assign(term, { cell, shown, isComputed: !!template });
    this.terms.set(key, term);
    return term;
  }

  /** The term for a cell that the audited formula might refer to, and does not. */
  other(cell: Area): Term {
    return this.cell(cell, { trail: [], beyond: 0 });
  }

  /** The element of an array that a formula takes, or null if it gives only one result. */
  elementOf({ cell, element }: Place, rows: number): Place["element"] | null {
    // Asking is a round trip, and a formula that spills has filled the next cell.
    const next = rows > 1 ? cellOf(cell, 1) : cellOf(cell, 0, 1);
    if (this.reader.formula(next) !== null || this.reader.value(next) === null) return null;
    const spill = this.reader.spill(cell);
    if (isSameCell(cell, this.audited)) this.spill = spill;
    return spill && element;
  }

  area(area: Area, place: Place, use: Use): Term {
    const { sheet, rows, columns } = area;
    if (rows * columns === 1) return this.cell(area, place);
    const whole = leaf("ref", undefined, printOf(`${sheet}!${addressOf(area)}`), () => null);
    if (use === "items" && rows * columns <= LARGEST_RANGE) {
      whole.items = Array.from(cellsOf(area), (cell) =>
        this.cell(cell, {
          ...place,
          beyond: Infinity,
        }),
      );
    }
    if (use === "items" || use === "whole") return whole;
    const beside = [place.cell.row - area.row, place.cell.column - area.column];
    const [down, across] = (use === "one" && this.elementOf(place, rows)) || beside;
    const cell = cellWithin(area, down, across);
    if (!cell) return whole;
    const first = cellOf(area);
    const mayBeFilled = this.reader.formula(cell) === null && this.reader.formula(first) !== null;
    const filled = mayBeFilled && this.reader.spill(first);
    return this.cell(cell, place, filled && overlapOf(filled, cell) ? first : cell);
  }
}
