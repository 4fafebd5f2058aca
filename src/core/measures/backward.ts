/** How far the coefficients must move for given roots to be exact: δb = b + a(x1 + x2), δc = c − a·x1·x2. */
import { accurateModulus, addProduct, ComplexBall, multiplyComplex, ONE } from "../arithmetic/ball";
import { modulusOrNaN, UNIT_ROUNDOFF } from "../arithmetic/float";
import {
  commonIntegers,
  type Gaussian,
  norm,
  pairUp,
  plus,
  ratio,
  scaledSqrt,
  times,
} from "../arithmetic/integer";
import { A, B, C, type Roots, type Row } from "../types";

export const MEASURES = ["elementwise", "b", "c", "mixed", "normwise"] as const;
export type Measure = (typeof MEASURES)[number];

/** Each is good to 12 digits. 0/0 is 0, and anything else over 0 is Infinity. */
export type BackwardError = Record<Measure, number>;

export const VERDICTS = ["EBS", "EMS", "NBS", "unstable"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The largest error that still counts as "of the order of u". */
export const STABILITY_LIMIT = 16 * UNIT_ROUNDOFF;

function combine(b: number, c: number, mixedB: number, normwise: number): BackwardError {
  return { elementwise: Math.max(b, c), b, c, mixed: Math.max(mixedB, c), normwise };
}

const [a, b, c, x1, x2, combined, delta] = Array.from({ length: 7 }, () => new ComplexBall());

/** delta = start + k·a·combined. */
function takeResidual(start: ComplexBall, k: number): void {
  addProduct(delta.re, start.re, k, a.re, combined.re);
  addProduct(delta.re, delta.re, -k, a.im, combined.im);
  addProduct(delta.im, start.im, k, a.re, combined.im);
  addProduct(delta.im, delta.im, k, a.im, combined.re);
}

const over = (x: number, y: number): number => (x === 0 ? 0 : x / y);

/** Null where the balls are too wide to give 12 digits. */
function enclosedError(row: Row, roots: Roots): BackwardError | null {
  a.load(row, A);
  b.load(row, B);
  c.load(row, C);
  x1.load(roots, 0);
  x2.load(roots, 2);
  addProduct(combined.re, x1.re, 1, x2.re, ONE);
  addProduct(combined.im, x1.im, 1, x2.im, ONE);
  takeResidual(b, 1);
  const deltaB = accurateModulus(delta);
  multiplyComplex(combined, x1, x2, false);
  takeResidual(c, -1);
  const deltaC = accurateModulus(delta);

  const aSize = accurateModulus(a);
  const bSize = accurateModulus(b);
  const cSize = accurateModulus(c);
  const reach = bSize + aSize * (accurateModulus(x1) + accurateModulus(x2));
  const deltaNorm = modulusOrNaN(deltaB, deltaC);
  const rowNorm = modulusOrNaN(modulusOrNaN(aSize, bSize), cSize);
  if (!Number.isFinite(reach + deltaNorm + rowNorm)) return null;
  return combine(
    over(deltaB, bSize),
    over(deltaC, cSize),
    over(deltaB, reach),
    over(deltaNorm, rowNorm),
  );
}

function exactError(row: Row, roots: Roots): BackwardError {
  const [a, b, c] = pairUp(commonIntegers(row));
  // The 1 that rides along tells by how much the roots were scaled.
  const [x1, x2, { re: unit }] = pairUp(commonIntegers([...roots, 1, 0]));
  const deltaB = plus(times(a, plus(x1, 1n, x2)), unit, b);
  const deltaC = plus(times(a, times(x1, x2)), -unit * unit, c);
  const size = (z: Gaussian): bigint => scaledSqrt(norm(z));
  return combine(
    ratio(size(deltaB), unit * size(b)),
    ratio(size(deltaC), unit * unit * size(c)),
    ratio(size(deltaB), unit * size(b) + size(times(a, x1)) + size(times(a, x2))),
    ratio(
      scaledSqrt(unit * unit * norm(deltaB) + norm(deltaC)),
      unit * unit * scaledSqrt(norm(a) + norm(b) + norm(c)),
    ),
  );
}

/** Measured on the stored doubles. Needs finite roots. */
export function backwardErrorOf(row: Row, roots: Roots): BackwardError {
  return enclosedError(row, roots) ?? exactError(row, roots);
}

/** The strongest kind of stability that the errors show. */
export function verdictOf(error: BackwardError): Verdict {
  if (error.elementwise <= STABILITY_LIMIT) return "EBS";
  if (error.mixed <= STABILITY_LIMIT) return "EMS";
  return error.normwise <= STABILITY_LIMIT ? "NBS" : "unstable";
}
