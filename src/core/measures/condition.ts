/**
 * The relative condition number (|a||x|² + |b||x| + |c|) / (|x||2ax + b|).
 *
 * Since |c| = |a||x1||x2| it is (|b| + |a|(|x1| + |x2|)) / √|d| for either root, and by the
 * parallelogram law 2|a|²(|x1| + |x2|)² = |b|² + |d| + 4|ac|. So the roots are not needed, and the
 * number exists even where they overflow.
 */
import { accurateModulus } from "../arithmetic/ball";
import { norm, ratio, scaledSqrt } from "../arithmetic/integer";
import { decimalsOf } from "../equation/decimals";
import { enclose, type EnclosedEquation } from "../equation/enclosed";
import { exactly, type ExactEquation } from "../equation/exact";
import { B, C, isZeroAt, type Row } from "../types";

/** NaN where the balls are too wide to tell. */
function enclosedCondition({ a, b, c, d }: EnclosedEquation): number {
  const dSize = accurateModulus(d);
  if (dSize === 0) return Infinity;
  const r = accurateModulus(b) / Math.sqrt(dSize);
  const t = (4 * accurateModulus(a) * accurateModulus(c)) / dSize;
  const condition = r + Math.sqrt((r * r + 1 + t) / 2);
  return condition < Infinity ? condition : NaN;
}

function exactCondition({ a, b, c, d }: ExactEquation): number {
  // Each size carries 2⁶⁴, so each of the three square roots carries 2⁹⁶.
  const bSquare = norm(b) << 64n;
  const dSize = scaledSqrt(norm(d));
  const sumSquare = (bSquare + dSize + 4n * a * scaledSqrt(norm(c))) / 2n;
  return ratio(scaledSqrt(bSquare) + scaledSqrt(sumSquare), scaledSqrt(dSize));
}

/** The condition numbers of x1 and x2, as typed: infinite at a double root. Needs a ≠ 0. */
export function conditionOf(row: Row): [number, number] {
  if (isZeroAt(row, C)) return isZeroAt(row, B) ? [Infinity, Infinity] : [2, 0];
  const decimals = decimalsOf(row, "typed");
  const condition =
    enclosedCondition(enclose(row, decimals)) || exactCondition(exactly(row, decimals));
  return [condition, condition];
}
