/** What the cells hold for a row's backward error, stability, count, condition and standard form. */
import {
  type BackwardError,
  backwardErrorOf,
  type Measure,
  type Verdict,
  verdictOf,
} from "../core/measures/backward";
import { caseOf } from "../core/measures/case";
import { conditionOf } from "../core/measures/condition";
import { countOf } from "../core/measures/count";
import { hasStandardForm, paperSteps } from "../core/methods/paper";
import { A, B, C, isZeroAt, type Method, type Roots, type Row } from "../core/types";
import { Problem, type Result } from "./problem";
import { findHeldRoots, flush, rootProblem, TOO_LARGE } from "./root-cells";

const NOT_QUADRATIC = new Problem("#N/A", "a is 0, so the equation is not quadratic.");
const NOT_SCALED = new Problem("#N/A", "b or c is 0. The paper solves such rows without scaling.");
const OVER_ZERO = new Problem("#DIV/0!", "A coefficient that is 0 would have to change.");
const DOUBLE_ROOT = new Problem("#DIV/0!", "A double root has no finite condition number.");

export const held = (x: number): Result => (Number.isFinite(x) ? flush(x) : TOO_LARGE);
const ownRoots: Roots = new Float64Array(4);

/** The backward errors of the roots given, or of what a method puts in the cells. */
export function measureRoots(row: Row, roots: Roots | Method): BackwardError | Problem {
  if (isZeroAt(row, A)) return NOT_QUADRATIC;
  if (typeof roots !== "string") return backwardErrorOf(row, roots);
  findHeldRoots(row, roots, ownRoots);
  const problem = rootProblem(row, ownRoots, 0) ?? rootProblem(row, ownRoots, 2);
  return problem ?? backwardErrorOf(row, ownRoots);
}

export function backwardErrorCell(
  row: Row,
  error: BackwardError | Problem,
  measure: Measure,
): Result {
  if (error instanceof Problem) return error;
  if (error[measure] < Infinity) return flush(error[measure]);
  const bOverZero =
    error.b === Infinity && isZeroAt(row, B) && ["elementwise", "b"].includes(measure);
  const cOverZero =
    error.c === Infinity && isZeroAt(row, C) && !["normwise", "b"].includes(measure);
  return bOverZero || cOverZero ? OVER_ZERO : TOO_LARGE;
}

export function stabilityCell(error: BackwardError | Problem): Verdict | Problem {
  return error instanceof Problem ? error : verdictOf(error);
}

export function countCell(row: Row, method: Method): Result {
  return held(countOf(row, method));
}

export function conditionCells(row: Row): Result[] | Problem {
  if (isZeroAt(row, A)) return NOT_QUADRATIC;
  const conditions = conditionOf(row);
  if (conditions[0] < Infinity) return conditions;
  return isZeroAt(row, C) || caseOf(row) === "double root" ? DOUBLE_ROOT : TOO_LARGE;
}

export function scaledCells(row: Row): Result[] | Problem {
  if (isZeroAt(row, A)) return NOT_QUADRATIC;
  if (!hasStandardForm(row)) return NOT_SCALED;
  const { alpha, beta, e } = paperSteps(row);
  return [alpha.re, alpha.im, beta, e.re, e.im].map(held);
}
