/** The first try: real coefficients of ordinary size, in straight-line double-double arithmetic. */
import { productError, sumError } from "../arithmetic/float";
import { A, B, C, isReal, type Roots, type Row } from "../types";

/** With coefficients within 2^±300, nothing below overflows and every productError is exact. */
const SMALLEST = 2 ** -300;
const LARGEST = 2 ** 300;

/** The discriminant may cancel down to this share of h² + |ac|. */
const CANCELLATION_LIMIT = 2 ** -24;

/**
 * A bound on each root's relative error before its last rounding. The discriminant is off by
 * under 4u²(h² + |ac|), which the limit above makes 2⁻⁸⁰ of itself; the square root halves that.
 * The root, the sum (which never cancels) and the division add under 40u² < 2⁻¹⁰⁰.
 */
const ERROR_BOUND = 2 ** -80;

function isOrdinary(x: number): boolean {
  const size = Math.abs(x);
  return size > SMALLEST && size < LARGEST;
}

/** Writes the correctly rounded roots and returns true, or returns false if it cannot prove them. */
export function quickRoots(row: Row, out: Roots): boolean {
  const a = row[A];
  const h = -0.5 * row[B];
  const c = row[C];
  if (!(isReal(row) && isOrdinary(a) && isOrdinary(h) && isOrdinary(c))) return false;

  // d + dLow = h² − ac.
  const square = h * h;
  const product = a * c;
  const rough = square - product;
  const rest =
    sumError(square, -product, rough) + (productError(h, h, square) - productError(a, c, product));
  const d = rough + rest;
  const dLow = rest - (d - rough);
  const size = Math.abs(d);
  if (!(size > CANCELLATION_LIMIT * (square + Math.abs(product)))) return false;

  // q + qLow is √|d| for a conjugate pair, and h ± √d, away from 0, for real roots.
  const w = Math.sqrt(size);
  const wSquare = w * w;
  const wResidual = size - wSquare - productError(w, w, wSquare);
  let q = w;
  let qLow: number;
  if (d < 0) {
    qLow = (wResidual - dLow) / (2 * w);
  } else {
    const side = h / Math.abs(h); // no branch: the sign of b is as good as random
    q = h + side * w;
    qLow = sumError(h, side * w, q) + (side * (wResidual + dLow)) / (2 * w);
  }

  const x = q / a;
  const xBack = x * a;
  const xLow = (q - xBack - productError(x, a, xBack) + qLow) / a;
  const first = x + (xLow + ERROR_BOUND * x);
  if (first !== x + (xLow - ERROR_BOUND * x)) return false;
  if (d < 0) {
    out[0] = out[2] = h / a;
    out[1] = Math.abs(first);
    out[3] = -Math.abs(first);
    return true;
  }

  const y = c / q;
  const yBack = y * q;
  const yLow = (c - yBack - productError(y, q, yBack) - y * qLow) / q;
  out[0] = first;
  out[2] = y + (yLow + ERROR_BOUND * y);
  out[1] = out[3] = 0;
  return out[2] === y + (yLow - ERROR_BOUND * y);
}
