/** Recovers the decimals that a person typed from the doubles that Excel stored. */
import { addProduct, Ball, divide, nearest, ONE, ZERO } from "../arithmetic/ball";
import { MIN_NORMAL, storedExponent } from "../arithmetic/float";
import type { Reading, Row } from "../types";

/** Part i of a row is digits[i]·10^exponents[i], times a power of ten that the row shares. */
export interface Decimals {
  /** Whole numbers of at most 15 digits. */
  readonly digits: Float64Array;
  /** None is negative. */
  readonly exponents: Int32Array;
}

const LARGEST_POWER = 308;

/** 10ⁿ is a double for n up to here. */
const LARGEST_EXACT_POWER = 22;

/** The double nearest to 10ⁿ, at index n + LARGEST_POWER. */
const NEAREST_POWERS = Float64Array.from({ length: 2 * LARGEST_POWER + 2 }, (_, i) =>
  Number(`1e${i - LARGEST_POWER}`),
);

const TEN = new Ball(10);
const powerBalls = [ONE];

/** 10ⁿ for n ≥ 0. */
function powerOfTen(n: number): Ball {
  while (powerBalls.length <= n) {
    const next = new Ball();
    addProduct(next, ZERO, 1, powerBalls[powerBalls.length - 1], TEN);
    powerBalls.push(next);
  }
  return powerBalls[n];
}

const digits = new Float64Array(6);
const exponents = new Int32Array(6);
const decimals: Decimals = { digits, exponents };
const candidate = new Ball();

/** As readPart, where the power of ten is not a double and one division cannot check the digits. */
function readFarPart(row: Row, i: number, exponent: number): boolean {
  const x = row[i];
  if (Math.abs(x) < MIN_NORMAL) return false;
  const power = powerOfTen(Math.abs(exponent));
  digits[i] = Math.round(exponent < 0 ? x * power.hi : x / power.hi);
  candidate.set(digits[i]);
  if (exponent < 0) divide(candidate, candidate, power);
  else addProduct(candidate, ZERO, 1, candidate, power);
  const back = nearest(candidate);
  if (back === x) return true;
  if (Math.abs(back) > 0) return false;

  // On a rounding midpoint, or at the ends of the range: ask the engine.
  const text = x.toExponential(14);
  digits[i] = Number(text.slice(0, text.indexOf("e")).replace(".", ""));
  return Number(text) === x;
}

/** Stores part i's digits and exponent, if some decimal of 15 digits rounds to it. */
function readPart(row: Row, i: number): boolean {
  const x = row[i];
  const size = Math.abs(x);
  if (size < 1e15 && Math.floor(x) === x) {
    digits[i] = x;
    exponents[i] = 0;
    return true;
  }
  // 78913/2¹⁸ is log₁₀2 closely enough that this is the decade of x, or the one below.
  let decade = (storedExponent(x) * 78913) >> 18;
  decade += Number(size >= NEAREST_POWERS[decade + 1 + LARGEST_POWER]);
  const places = 14 - decade;
  exponents[i] = 0 - places;
  if (places < 0 || places > LARGEST_EXACT_POWER) return readFarPart(row, i, 0 - places);

  // If x is such a decimal, x·power is within 10¹⁵·2u < ½ of its digits.
  const power = NEAREST_POWERS[places + LARGEST_POWER];
  const whole = Math.floor(x * power + 0.5);
  digits[i] = whole;
  return whole / power === x;
}

/** Drops trailing zeros and the shared power of ten, so that short decimals become small integers. */
function shorten(): void {
  let lowest = 2 * LARGEST_POWER;
  for (let i = 0; i < 6; i++) {
    if (digits[i] === 0) continue;
    for (let zeros = 8; zeros > 0 && exponents[i] !== 0; zeros >>= 1) {
      const shorter = digits[i] / NEAREST_POWERS[zeros + LARGEST_POWER];
      if (Math.floor(shorter) !== shorter) continue;
      digits[i] = shorter;
      exponents[i] += zeros;
    }
    lowest = Math.min(lowest, exponents[i]);
  }
  for (let i = 0; i < 6; i++) exponents[i] = digits[i] === 0 ? 0 : exponents[i] - lowest;
}

/**
 * The row as typed, or null where it is to be taken as stored: when that is the reading asked
 * for, or when some part is subnormal or needs more than 15 digits. The next call reuses the result.
 */
export function decimalsOf(row: Row, reading: Reading): Decimals | null {
  if (reading === "stored") return null;
  for (let i = 0; i < 6; i++) if (!readPart(row, i)) return null;
  shorten();
  return decimals;
}

/** Writes the decimals to `out` as integers, if each is small enough to be a double. */
export function toSmallIntegers(from: Decimals, out: Row): boolean {
  for (let i = 0; i < 6; i++) {
    if (from.exponents[i] > 15) return false;
    out[i] = from.digits[i] * NEAREST_POWERS[from.exponents[i] + LARGEST_POWER];
    if (Math.abs(out[i]) > Number.MAX_SAFE_INTEGER) return false;
  }
  return true;
}

/** out = part i of the decimals. */
export function encloseDecimal(out: Ball, from: Decimals, i: number): void {
  out.set(from.digits[i]);
  if (from.exponents[i] > 0) addProduct(out, ZERO, 1, out, powerOfTen(from.exponents[i]));
}

/** Writes each real part as a double and what it leaves out, if the two are within `error` of it. */
export function toHeadsAndTails(from: Decimals, heads: Row, tails: Row, error: number): boolean {
  for (let i = 0; i < 6; i += 2) {
    encloseDecimal(candidate, from, i);
    if (!(candidate.radius <= error * Math.abs(candidate.hi))) return false;
    heads[i] = candidate.hi;
    tails[i] = candidate.lo;
  }
  return true;
}
