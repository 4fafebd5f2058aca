/** The range of the roots, in words. */
import { A, B, C, isReal } from "../core/types";
import type { Assessment } from "../diagnosis/rows/assess";
import { decimalOf, nearestTo } from "../diagnosis/equation/decimal";
import { roughly } from "./format";
import { type Interval, rangesOf } from "../diagnosis/equation/ranges";

/** x cut to some digits, upwards or downwards. */
function cut(x: number, digits: number, direction: 1 | -1): number {
  const whole = decimalOf(x);
  const surplus = String(whole.digits).replace("-", "").length - digits;
  if (surplus <= 0) return x;
  const kept = whole.digits / 10n ** BigInt(surplus);
  const step = Math.sign(x) === direction ? BigInt(direction) : 0n;
  return nearestTo({ digits: kept + step, exponent: whole.exponent + surplus });
}

/** Rounded outwards, to the digits that show the first two of the interval's width. */
function intervalText([low, high]: Interval): string {
  const shared = Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low));
  const digits = Math.min(17, 3 + Math.max(0, Math.floor(shared) || 0));
  if (!Number.isFinite(low) || !Number.isFinite(high)) return "may be too large for Excel";
  const write = (x: number): string => (digits > 15 ? String(x).toUpperCase() : roughly(x, digits));
  if (low === high) return `is ${String(low).toUpperCase()}`;
  return `lies between ${write(cut(low, digits, -1))} and ${write(cut(high, digits, 1))}`;
}

/** The digits written, where the equation is text. A coefficient without any is exact. */
export function digitsWritten({ line }: Assessment): number[] | undefined {
  return (line.known?.inverter.curve.digits ?? line.digits)?.map((digits) => digits || Infinity);
}

export function hasRanges({ facts }: Assessment): boolean {
  return !!facts && isReal(facts.row) && facts.case !== "no root";
}

/** @param digits Those known of a, b and c. */
export function rangeSentences(it: Assessment, digits: number[]): string[] {
  const { row, trueRoots } = it.facts!;
  const inverter = it.line.known?.inverter;
  const curve = inverter?.curve ?? { a: row[A], b: row[B], c: row[C] };
  const ranges = rangesOf(curve, digits, it.line.y ?? 0);
  if (ranges.kind === "complex") {
    if (inverter) return ["No such curve reaches this y."];
    const [re, im] = [ranges.re, ranges.im].map(intervalText);
    return [
      "The roots are always complex.",
      `Their real part ${re}.`,
      `Their imaginary part, + or −, ${im}.`,
    ];
  }
  if (ranges.kind === "either") {
    const within = intervalText(ranges.roots);
    return inverter
      ? ["The curve may or may not reach this y.", `If it does, x ${within}.`]
      : ["The roots may be real or complex.", `If they are real, each ${within}.`];
  }
  const [larger, smaller] = ranges.roots.map(intervalText);
  if (!smaller) return [`x ${larger}.`];
  if (inverter) return [`x ${inverter.side > 0 ? larger : smaller}.`];
  const [x1, x2] = trueRoots[0] >= trueRoots[2] ? [larger, smaller] : [smaller, larger];
  return [`X1 ${x1}.`, `X2 ${x2}.`, "They are always real."];
}
