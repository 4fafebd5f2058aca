import { signOf } from "../arithmetic/ball";
import { sign } from "../arithmetic/integer";
import { decimalsOf } from "../equation/decimals";
import { enclose, type EnclosedEquation } from "../equation/enclosed";
import { exactly, type ExactEquation } from "../equation/exact";
import { A, B, C, isZeroAt, type Reading, type Row } from "../types";

/** In the order in which they are tried. */
export const CASES = [
  "no root",
  "linear",
  "c = 0",
  "b = 0",
  "double root",
  "opposite signs",
  "same sign",
  "conjugate pair",
  "complex",
] as const;
export type Case = (typeof CASES)[number];

/** Decides from the signs of Im(b/a), c/a and the discriminant. Null if one that matters is NaN. */
function fromSigns(bIm: number, cRe: number, cIm: number, dRe: number, dIm: number): Case | null {
  if (dRe === 0 && dIm === 0) return "double root";
  if (!dRe && !dIm) return null;
  if (bIm || cIm) return "complex";
  if (Number.isNaN(bIm + cIm + cRe + dRe)) return null;
  return cRe < 0 ? "opposite signs" : dRe > 0 ? "same sign" : "conjugate pair";
}

function enclosedCase({ a, b, c, d }: EnclosedEquation): Case | null {
  const cRe = signOf(c.re) * signOf(a.re);
  return fromSigns(signOf(b.im), cRe, signOf(c.im), signOf(d.re), signOf(d.im));
}

function exactCase({ b, c, d }: ExactEquation): Case {
  return fromSigns(sign(b.im), sign(c.re), sign(c.im), sign(d.re), sign(d.im))!;
}

/** The first case that fits, decided exactly. */
export function caseOf(row: Row, reading: Reading = "typed"): Case {
  if (isZeroAt(row, A)) return isZeroAt(row, B) ? "no root" : "linear";
  if (isZeroAt(row, C)) return "c = 0";
  if (isZeroAt(row, B)) return "b = 0";
  const decimals = decimalsOf(row, reading);
  return enclosedCase(enclose(row, decimals)) ?? exactCase(exactly(row, decimals));
}
