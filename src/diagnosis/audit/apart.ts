/** Judges a formula that is in no stated block. It may yet work from the a, b and c of one. */
import type { Reader } from "../../algebra/formulas/block-reader";
import type { Row } from "../../core/types";
import { type Area, cellOf, meets } from "../../sheet/area";
import { commonest } from "../../sheet/collections";
import type { Held } from "../../sheet/read-lines";
import { labelOf } from "../../sheet/roots/nearby-cells";
import { headingFor } from "../../sheet/roots/statement";
import { inputAreas, type Source } from "../../sheet/source";
import { rootNamed } from "../../sheet/words/headings";
import { isLabel } from "../../sheet/words/labels";
import type { Judgement } from "../cell-verdict";
import { equationIn, type Written } from "../claim";
import { claimsOf } from "../claims";
import type { Examiner } from "../formulas/examiner";
import { writtenAt } from "../rows/line-claims";
import type { JudgedSource } from "../rows/own-roots";
import { needsLook } from "./report";

/** A cell's verdict, with the stated equation if it is held to one. */
export type JudgedHeld = [Judgement, Held, Row?];

/** Where a root's partner may be, by its own label: next to it, or past that label. */
const AROUND = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [0, 2],
  [0, -2],
];

export const heldAt = (reader: Reader, cell: Area, home?: Area): Held => ({
  cells: [reader.value(cell)],
  formula: reader.formula(home ?? cell),
  cell,
  home,
});

const labelAt = (reader: Reader, cell: Area): unknown =>
  labelOf((down, across) => reader.value(cellOf(cell, down, across)));

/** The cell, with the neighbour that is labelled as the other root, the first root first. */
function withPartner(reader: Reader, held: Held): Held[] {
  const order = rootNamed(labelAt(reader, held.cell!));
  const partner = AROUND.map(([down, across]) => cellOf(held.cell!, down, across)).find(
    (cell) =>
      order && !isLabel(reader.value(cell)) && rootNamed(labelAt(reader, cell)) === 3 - order,
  );
  if (!partner) return [held];
  return order === 1 ? [held, heldAt(reader, partner)] : [heldAt(reader, partner), held];
}

/** The line of a source from which the cells take two coefficients or more, and the most. */
function lineUsed(source: Source, cells: Area[]): number | undefined {
  const along = source.isAcross ? "column" : "row";
  const lines = inputAreas(source).flatMap((area) =>
    cells.filter((it) => meets(area, it)).map((it) => it[along] - area[along]),
  );
  const uses = commonest(lines, (line) => line);
  return uses.length >= 2 ? uses[0] : undefined;
}

/** Null if the formula is not meant for that line. */
function heldTo(source: JudgedSource, index: number, held: Held): JudgedHeld[] | null {
  const { reader } = source.examiner!;
  const writtenIn = (it: Held): Written =>
    writtenAt(source, index, it, headingFor(labelAt(reader, it.cell!)));
  const { intent, statement } = writtenIn(held);
  const isMeant =
    intent.kind === "solves"
      ? !intent.isLink
      : intent.kind === "mistaken" && (statement!.heading.names === "root" || !intent.mayBeStep);
  const equation = isMeant && equationIn(statement!.cells.map((cell) => reader.value(cell)));
  if (!equation) return null;
  const group = withPartner(reader, held);
  const written = group.map((it) => (it.formula === null ? undefined : writtenIn(it)));
  return claimsOf(group, equation, written, source.examiner).map((claim) => [
    claim,
    claim,
    equation.row,
  ]);
}

/** The verdict on the formula, and on its partner if it has one. None if it is no root. */
export function judgeApart(examiner: Examiner, stated: JudgedSource[], held: Held): JudgedHeld[] {
  const own = examiner.alone(held);
  const home = held.home ?? held.cell!;
  const cells = stated.length > 0 && examiner.hasRadical(home) && examiner.outline(home)?.cells;
  const isIn = (areas: Area[] = []): boolean => areas.some((it) => meets(it, home));
  for (const source of cells ? stated : []) {
    // A step solves an equation of its own, which is worth a word only if it is at fault.
    if (isIn(source.steps) && own && !needsLook(own)) return [];
    if (isIn(source.passedOver)) continue;
    const index = lineUsed(source, (cells as Area[]).slice(1));
    const outcomes = index !== undefined && heldTo({ ...source, examiner }, index, held);
    if (outcomes) return outcomes;
  }
  return own ? [[own, held]] : [];
}
