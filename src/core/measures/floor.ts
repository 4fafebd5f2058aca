import { gapExponent, ldexp } from "../arithmetic/float";
import { abs, commonIntegers, ratio } from "../arithmetic/integer";
import { A, B, type Roots, type Row } from "../types";

/** A double counts as near a root if it has this share of its size: some 8,000 doubles away. */
const NEAR = 1 - 2 ** -40;

/**
 * The least |δb|/|b| of any pair of doubles near the given real roots. Each such double is a
 * multiple of the gap between doubles at the smaller root, so their sum is too, and it misses
 * −b/a by at least the distance to that grid. Needs real coefficients, with a ≠ 0.
 */
export function errorFloorOf(row: Row, roots: Roots): number {
  const smaller = Math.min(Math.abs(roots[0]), Math.abs(roots[2]));
  const [a, b] = commonIntegers([row[A], row[B]]).map(abs);
  const [gap, unit] = commonIntegers([ldexp(1, gapExponent(smaller * NEAR)), 1]);
  const step = a * gap;
  const past = (b * unit) % step;
  return ratio(2n * past < step ? past : step - past, b * unit);
}
