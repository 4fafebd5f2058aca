/** Exact arithmetic on BigInt, and the way from doubles to integers and back. */
import { gapExponent, ldexp } from "./float";

export interface Gaussian {
  re: bigint;
  im: bigint;
}

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const sign = (n: bigint): number => (n > 0n ? 1 : n < 0n ? -1 : 0);
export const norm = (z: Gaussian): bigint => z.re * z.re + z.im * z.im;
export const conjugate = (z: Gaussian): Gaussian => ({ re: z.re, im: -z.im });

export function times(x: Gaussian, y: Gaussian): Gaussian {
  return { re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re };
}

/** x + k·y. */
export function plus(x: Gaussian, k: bigint, y: Gaussian): Gaussian {
  return { re: x.re + k * y.re, im: x.im + k * y.im };
}

export function pairUp(parts: bigint[]): Gaussian[] {
  return Array.from({ length: parts.length / 2 }, (_, i) => ({
    re: parts[2 * i],
    im: parts[2 * i + 1],
  }));
}

/** The doubles, each times one common power of two that makes them all whole. */
export function commonIntegers(values: Iterable<number>): bigint[] {
  const doubles = [...values];
  const lowest = Math.min(...doubles.filter((x) => x !== 0).map(gapExponent));
  return doubles.map((x) => {
    if (x === 0) return 0n;
    const gap = gapExponent(x);
    return BigInt(ldexp(x, -gap)) << BigInt(gap - lowest);
  });
}

/** The number of binary digits of n ≥ 0. */
function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** ⌊√n⌋ for n ≥ 0. */
export function floorSqrt(n: bigint, bits = bitLength(n)): bigint {
  if (bits <= 50) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // The root of the top half has half the digits right. One Newton step from there lands
  // on the answer or just above it.
  const half = (bits >> 2) - 1;
  const start = floorSqrt(n >> BigInt(2 * half), bits - 2 * half) << BigInt(half);
  let root = (start + n / start) >> 1n;
  while (root * root > n) root--;
  return root;
}

/** 2⁶⁴·√n, rounded down: good to 2⁻⁶⁴ of itself for any whole n > 0. */
export function scaledSqrt(n: bigint): bigint {
  return floorSqrt(n << 128n);
}

/** A real number known by its floor, and by whether it lies above that. */
export interface Floor {
  floor: bigint;
  inexact: boolean;
}

export function negate({ floor, inexact }: Floor): Floor {
  return { floor: inexact ? -floor - 1n : -floor, inexact };
}

/**
 * The double nearest to x / (divisor·2^shift), ties to even, for divisor > 0. NaN if the floor
 * holds too few digits to tell, which cannot happen once shift > 1074.
 */
export function roundQuotient(x: Floor, divisor: bigint, shift: number): number {
  if (x.floor < 0n) return 0 - roundQuotient(negate(x), divisor, shift);
  const quotient = x.floor / divisor;
  const inexact = x.inexact || quotient * divisor !== x.floor;
  const surplus = Math.max(bitLength(quotient) - 53, shift - 1074);
  if (surplus < 1) return inexact ? NaN : ldexp(Number(quotient), -shift);

  const kept = quotient >> BigInt(surplus);
  const rest = quotient - (kept << BigInt(surplus));
  const half = 1n << BigInt(surplus - 1);
  const up = rest > half || (rest === half && (inexact || (kept & 1n) === 1n));
  return ldexp(Number(up ? kept + 1n : kept), surplus - shift);
}

/** The double nearest to n / d, for d ≥ 0. 0/0 is 0, and anything else over 0 is infinite. */
export function ratio(n: bigint, d: bigint): number {
  if (n === 0n) return 0;
  if (d === 0n) return sign(n) * Infinity;
  const shift = Math.max(0, 56 + bitLength(d) - bitLength(abs(n)));
  return roundQuotient({ floor: n << BigInt(shift), inexact: false }, d, shift);
}
