/** What the cells hold for a row's roots. */
import { MIN_NORMAL } from "../core/arithmetic/float";
import { isNearlyDouble } from "../core/methods/computed";
import { findRoots } from "../core/roots";
import { A, B, isFiniteAt, isZeroAt, type Method, type Roots, type Row } from "../core/types";
import { complexText } from "./text/complex-text";
import type { Which } from "./options";
import { Problem, type Result } from "./problem";

const NO_ROOT = new Problem("#N/A", "a and b are both 0, so there is no root.");
const ONLY_X2 = new Problem("#N/A", "a is 0, so the equation is linear. Its one root is X2.");
const NO_REAL_ROOT = new Problem("#N/A", "There is no real root.");
const NO_POSITIVE_ROOT = new Problem("#N/A", "There is no positive root.");
const TWO_POSITIVE = new Problem("#N/A", 'Both roots are positive. Choose with "first" or "max".');
export const TOO_LARGE = new Problem("#NUM!", "The result is too large for a cell.");

/** The same reasons, for a row in which the method `computed` does find the root. */
const UNLESS_COMPUTED = new Map(
  [NO_REAL_ROOT, NO_POSITIVE_ROOT, TWO_POSITIVE].map((problem): [Result, Problem] => [
    problem,
    new Problem(
      "#N/A",
      `${problem.reason} That may be only rounding: the method "computed" gives a root.`,
    ),
  ]),
);

/** Excel has no subnormal numbers. */
export function flush(x: number): number {
  return Math.abs(x) < MIN_NORMAL ? 0 : x;
}

/** Writes the roots as cells hold them. */
export function findHeldRoots(row: Row, method: Method, roots: Roots): void {
  findRoots(row, method, roots);
  for (let i = 0; i < 4; i++) roots[i] = flush(roots[i]);
}

/** The same, in an array of their own. */
export function heldRoots(row: Row, method: Method): Roots {
  const roots = new Float64Array(4);
  findHeldRoots(row, method, roots);
  return roots;
}

/** Why the root at `at` (0 for X1, 2 for X2) has no value, or null if it has one. */
export function rootProblem(row: Row, roots: Roots, at: number): Problem | null {
  if (isFiniteAt(roots, at)) return null;
  if (!isZeroAt(row, A)) return TOO_LARGE;
  return isZeroAt(row, B) ? NO_ROOT : at === 0 ? ONLY_X2 : TOO_LARGE;
}

const roots: Roots = new Float64Array(4);

function pairAt(row: Row, at: number): Result[] {
  const problem = rootProblem(row, roots, at);
  return problem ? [problem, problem] : [roots[at], roots[at + 1]];
}

export function x1Cells(row: Row, method: Method): Result[] {
  findHeldRoots(row, method, roots);
  return pairAt(row, 0);
}

export function x2Cells(row: Row, method: Method): Result[] {
  findHeldRoots(row, method, roots);
  return pairAt(row, 2);
}

export function rootsCells(row: Row, method: Method): Result[] {
  findHeldRoots(row, method, roots);
  if (isFiniteAt(roots, 0) && isFiniteAt(roots, 2)) return [roots[0], roots[1], roots[2], roots[3]];
  return [...pairAt(row, 0), ...pairAt(row, 2)];
}

function chooseReal(row: Row, which: Which): Result {
  if (Number.isNaN(roots[2])) return rootProblem(row, roots, 2)!;
  const real = [0, 2].filter((at) => roots[at + 1] === 0).map((at) => roots[at]);
  if (real.length === 0) return NO_REAL_ROOT;
  const largest = Math.max(...real);
  const smallest = Math.min(...real);
  if ((which === "positive" || which === "first") && largest <= 0) return NO_POSITIVE_ROOT;
  if (which === "positive" && smallest > 0 && smallest < largest) return TWO_POSITIVE;
  const chosen = which === "min" || (which === "first" && smallest > 0) ? smallest : largest;
  return Number.isFinite(chosen) ? chosen : TOO_LARGE;
}

/** The chosen real root, or why there is none and whether `computed` has one. */
function realRootCell(row: Row, method: Method, which: Which): Result {
  const result = chooseReal(row, which);
  if (typeof result === "number" || method === "computed") return result;
  const hint = UNLESS_COMPUTED.get(result);
  if (!hint || (method === "typed" && !isNearlyDouble(row))) return result;
  findHeldRoots(row, "computed", roots);
  return typeof chooseReal(row, which) === "number" ? hint : result;
}

/** One root in one cell: a number if it is real, else text. */
export function rootCell(row: Row, method: Method, which: Which, decimalSeparator: string): Result {
  findHeldRoots(row, method, roots);
  if (which !== "1" && which !== "2") return realRootCell(row, method, which);
  const at = which === "1" ? 0 : 2;
  const problem = rootProblem(row, roots, at);
  if (problem) return problem;
  return roots[at + 1] === 0 ? roots[at] : complexText(roots[at], roots[at + 1], decimalSeparator);
}
