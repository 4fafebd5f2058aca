/** What is true of a reading that INVERT takes off a curve. */
import type { Inversion } from "../../cells/invert/inverter";
import { flush } from "../../cells/root-cells";
import type { Curve } from "../../core/curve";
import { decimalsOf } from "../../core/equation/decimals";
import { putInOrder } from "../../core/methods/order";
import type { Row } from "../../core/types";
import { decimalOf, nearestTo, sumOf } from "./decimal";
import { type Facts, factsOf } from "./facts";

/** a·x² + b·x + (c − y) = 0. */
function rowOf({ a, b, c }: Curve, y: number): Row {
  const isTyped = decimalsOf(Float64Array.of(a, b, c, y, 0, 0), "typed") !== null;
  const rest = isTyped ? nearestTo(sumOf(decimalOf(c), decimalOf(-y))) : c - y;
  const most = Number.MAX_VALUE;
  return Float64Array.of(a, 0, b, 0, Math.max(-most, Math.min(most, rest)), 0);
}

/** The row has c − y rounded, and INVERT has not, so its roots have the last word. */
export function readingFacts(curve: Curve, y: number, { x, other }: Inversion): Facts {
  const row = rowOf(curve, y);
  if (Number.isNaN(x)) return { ...factsOf(row, "typed"), isBorderline: false };
  if (curve.a === 0) return factsOf(row, "typed", Float64Array.of(NaN, NaN, flush(x), 0));

  const roots = Float64Array.of(flush(x), 0, flush(other), 0);
  putInOrder(roots);
  const facts = { ...factsOf(row, "typed", roots), isBorderline: false };
  if (x === other) return { ...facts, case: "double root", isSensitive: false };
  const isRoundedAway = facts.case === "conjugate pair" || facts.case === "double root";
  return isRoundedAway ? { ...facts, case: "same sign" } : facts;
}
