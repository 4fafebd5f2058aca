/** What is true of an equation, whatever the sheet shows beside it. */
import { heldRoots } from "../../cells/root-cells";
import { decimalsOf } from "../../core/equation/decimals";
import { exactly } from "../../core/equation/exact";
import { type Case, caseOf } from "../../core/measures/case";
import { conditionOf } from "../../core/measures/condition";
import { isNearlyDouble } from "../../core/methods/computed";
import { exactZeros } from "../../core/rounded/exact";
import {
  A,
  isReal,
  isZeroAt,
  type Method,
  readingOf,
  type Roots,
  type Row,
} from "../../core/types";

/** The methods whose roots count as the true ones. */
export type Basis = "typed" | "stored" | "computed";

export const basisOf = (method: string | undefined): Basis =>
  method === "stored" || method === "computed" ? method : "typed";

export interface Facts {
  row: Row;
  basis: Basis;
  /** Correctly rounded, as cells hold them. */
  trueRoots: Roots;
  case: Case;
  /** Whether two different roots are so close that they lose three digits or more. */
  isSensitive: boolean;
  /** Whether b² and 4ac differ, but by no more than the rounding of real coefficients. */
  isBorderline: boolean;
  /** The parts of trueRoots that are 0 only because they are too small for a cell. */
  underflows: number[];
}

/** At this condition number three digits are lost, and the roots are within 0.4% of each other. */
const SENSITIVE_CONDITION = 1000;

/** Between 1/ORDINARY and ORDINARY, no part of a root comes anywhere near 1E-308. */
const ORDINARY = 1e30;
const NONE: number[] = [];

function underflowsOf(row: Row, method: Method, held: Roots): number[] {
  const isOrdinary = row.every(
    (x) => x === 0 || (Math.abs(x) < ORDINARY && Math.abs(x) * ORDINARY > 1),
  );
  if (isOrdinary || Number.isNaN(held[2])) return NONE;
  const isZero = exactZeros(exactly(row, decimalsOf(row, readingOf(method))));
  return [0, 1, 2, 3].filter((i) => held[i] === 0 && !isZero[i]);
}

/** @param trueRoots Given if they have been found already. */
export function factsOf(row: Row, basis: Basis, trueRoots = heldRoots(row, basis)): Facts {
  const kind = caseOf(row, readingOf(basis));
  const mayBeClose =
    !isZeroAt(row, A) && kind !== "b = 0" && kind !== "c = 0" && kind !== "opposite signs";
  const isClose =
    mayBeClose && kind !== "double root" && conditionOf(row)[0] >= SENSITIVE_CONDITION;
  const isInBand = isClose && isNearlyDouble(row);
  const isMerged = isInBand && basis === "computed";
  return {
    row,
    basis,
    trueRoots,
    case: kind,
    isSensitive: isClose && !isMerged,
    isBorderline: isInBand && isReal(row),
    underflows: isMerged ? NONE : underflowsOf(row, basis, trueRoots),
  };
}
