/** The method `textbook`: (−b ± √(b² − 4ac)) / 2a as written, faults and all. */
import ComplexJs from "complex.js";
import { principalRoot } from "../arithmetic/scaled";
import { A, B, C, complexAt, isReal, type Roots, type Row } from "../types";

function realRoots(row: Row, out: Roots): boolean {
  const a = row[A];
  const b = row[B];
  const d = b * b - 4 * a * row[C];
  const re = d < 0 ? 0 : Math.sqrt(d);
  const im = d < 0 ? Math.sqrt(-d) : 0;
  out[0] = (-b + re) / (2 * a);
  out[1] = im / (2 * a);
  out[2] = (-b - re) / (2 * a);
  out[3] = -out[1];
  return Number.isFinite(d);
}

function complexRoots(row: Row, out: Roots): boolean {
  const [a, b, c] = [A, B, C].map((at) => new ComplexJs(complexAt(row, at)));
  const d = b.mul(b).sub(a.mul(4).mul(c));
  if (!d.isFinite()) return false;
  const s = principalRoot(d);
  const [x1, x2] = [s, s.neg()].map((root) => root.sub(b).div(a.mul(2)));
  out.set([x1.re, x1.im, x2.re, x2.im]);
  return true;
}

/** Needs a ≠ 0. The roots are in no order, and NaN where the discriminant overflows. */
export function textbookRoots(row: Row, out: Roots): void {
  if (!(isReal(row) ? realRoots(row, out) : complexRoots(row, out))) out.fill(NaN);
}
