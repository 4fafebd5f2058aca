/**
 * The first try for complex coefficients: roots in ordinary arithmetic, then one Newton step on a
 * residual in double-double. The step checks itself, so nothing rests on the first estimate.
 * Below, ‖z‖ is |Re z| + |Im z|, p is the polynomial, and S = ‖a‖‖x‖² + ‖b‖‖x‖ + ‖c‖.
 */
import { productError, sumError } from "../arithmetic/float";
import { A, B, C, type Roots, type Row } from "../types";

/** With coefficients within 2^±120, nothing overflows, and underflow costs under 2⁻⁴⁰⁰‖x‖. */
const SMALLEST = 2 ** -120;
const LARGEST = 2 ** 120;

/** S may be this many times |p′(x)|‖x‖, and the step this share of ‖x‖. */
const CONDITION_LIMIT = 2 ** 10;
const STEP_LIMIT = 2 ** -42;

/**
 * A bound on the error of x + step, as a share of ‖x‖. The residual is off by under 64u²S, which
 * costs 2⁻⁹⁰. The slope and the division are off by under 2⁻³⁸ of the step, which costs 2⁻⁸⁰.
 * With η = |a·step/p′| ≤ 2⁻³², a root lies within 4η|step| ≤ 2⁻⁷² of Newton's point.
 */
const ERROR_BOUND = 2 ** -70;

/** Rounded roots whose squared moduli differ by this factor are in the order of the true ones. */
const CLEARLY_LARGER = 1 + 2 ** -40;

const sizeAt = (z: Float64Array, at: number): number => Math.abs(z[at]) + Math.abs(z[at + 1]);
const normAt = (z: Float64Array, at: number): number => z[at] * z[at] + z[at + 1] * z[at + 1];

function isOrdinary(row: Row, at: number): boolean {
  const size = sizeAt(row, at);
  return size > SMALLEST && size < LARGEST;
}

/** x1 = q/a and x2 = c/q, where q = h ± √(h² − ac) with h = −b/2, and the sum does not cancel. */
function estimate(row: Row, out: Roots): void {
  const aRe = row[A];
  const aIm = row[A + 1];
  const hRe = -0.5 * row[B];
  const hIm = -0.5 * row[B + 1];
  const cRe = row[C];
  const cIm = row[C + 1];
  const dRe = hRe * hRe - hIm * hIm - (aRe * cRe - aIm * cIm);
  const dIm = 2 * hRe * hIm - (aRe * cIm + aIm * cRe);
  const larger = Math.sqrt((Math.sqrt(dRe * dRe + dIm * dIm) + Math.abs(dRe)) / 2);
  const smaller = dIm / (2 * larger);
  const sRe = dRe < 0 ? smaller : larger;
  const sIm = dRe < 0 ? larger : smaller;
  const side = hRe * sRe + hIm * sIm < 0 ? -1 : 1;
  const qRe = hRe + side * sRe;
  const qIm = hIm + side * sIm;
  const overA = 1 / normAt(row, A);
  const overQ = 1 / (qRe * qRe + qIm * qIm);
  out[0] = (qRe * aRe + qIm * aIm) * overA;
  out[1] = (qIm * aRe - qRe * aIm) * overA;
  out[2] = (cRe * qRe + cIm * qIm) * overQ;
  out[3] = (cIm * qRe - cRe * qIm) * overQ;
}

/** The value so far in Horner's rule: its real and imaginary parts, then what each leaves out. */
const value = new Float64Array(4);

/** value = value·x + the coefficient at `term`. */
function hornerStep(row: Row, term: number, roots: Roots, at: number): void {
  const re = value[0];
  const im = value[1];
  const reLow = value[2];
  const imLow = value[3];
  // The imaginary part of v·x is the real part of v·(−ix).
  for (let part = 0; part < 2; part++) {
    const x = roots[at + part];
    const y = part === 0 ? -roots[at + 1] : roots[at];
    const first = re * x;
    const second = im * y;
    const product = first + second;
    value[part] = product + row[term + part];
    value[part + 2] =
      productError(re, x, first) +
      productError(im, y, second) +
      sumError(first, second, product) +
      sumError(product, row[term + part], value[part]) +
      (reLow * x + imLow * y);
  }
}

/** Replaces the estimate at `at` by the correctly rounded root beside it, if it can prove one. */
function refine(row: Row, roots: Roots, at: number): boolean {
  value[0] = row[A];
  value[1] = row[A + 1];
  value[2] = value[3] = 0;
  hornerStep(row, B, roots, at);
  const slopeRe = 2 * value[0] - row[B];
  const slopeIm = 2 * value[1] - row[B + 1];
  hornerStep(row, C, roots, at);
  const pRe = value[0] + value[2];
  const pIm = value[1] + value[3];

  const slopeNorm = slopeRe * slopeRe + slopeIm * slopeIm;
  const stepRe = -(pRe * slopeRe + pIm * slopeIm) / slopeNorm;
  const stepIm = -(pIm * slopeRe - pRe * slopeIm) / slopeNorm;
  const size = sizeAt(roots, at);
  const terms = (sizeAt(row, A) * size + sizeAt(row, B)) * size + sizeAt(row, C);
  const bound = ERROR_BOUND * size;
  const re = roots[at] + (stepRe + bound);
  const im = roots[at + 1] + (stepIm + bound);
  const isProved =
    terms <= CONDITION_LIMIT * Math.sqrt(slopeNorm) * size &&
    Math.abs(stepRe) + Math.abs(stepIm) <= STEP_LIMIT * size &&
    re === roots[at] + (stepRe - bound) &&
    im === roots[at + 1] + (stepIm - bound);
  roots[at] = re;
  roots[at + 1] = im;
  return isProved;
}

/** Writes the correctly rounded roots and returns true, or returns false if it cannot prove them. */
export function quickComplexRoots(row: Row, out: Roots): boolean {
  if (!(isOrdinary(row, A) && isOrdinary(row, B) && isOrdinary(row, C))) return false;
  estimate(row, out);
  return (
    refine(row, out, 0) && refine(row, out, 2) && normAt(out, 0) > CLEARLY_LARGER * normAt(out, 2)
  );
}
