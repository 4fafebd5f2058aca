/**
 * Ball arithmetic: about 106 bits, with a running bound on the error.
 *
 * Every operation returns a ball that contains the true result. The radius is 0 when nothing was
 * rounded, so exact zeros and ties can be recognised. Overflow ends in a NaN or an infinite
 * radius, which decides nothing, so inputs need no range check. Results are written into `out`,
 * which may be an operand: the hot path allocates nothing.
 */
import { modulusOrNaN, productError, sumError, UNIT_ROUNDOFF } from "./float";

/** Covers the dozen roundings made in computing a radius, and the `lo` left out of magnitudes. */
const SLACK = 1 + 2 ** -48;

/**
 * Underflow costs an operation a few times 2⁻¹⁰⁷⁴. SLACK covers that in a radius above this floor;
 * a smaller radius is raised by the floor unless the operation is known to be exact.
 */
const UNDERFLOW_FLOOR = 2 ** -960;

/** The real numbers within `radius` of hi + lo, where hi is the double nearest to hi + lo. */
export class Ball {
  hi = NaN;
  lo = NaN;
  radius = NaN;

  constructor(value = 0) {
    this.set(value);
  }

  set(value: number): void {
    this.hi = value;
    this.lo = 0;
    this.radius = 0;
  }
}

export class ComplexBall {
  readonly re = new Ball();
  readonly im = new Ball();

  /** Takes the exact value of the two doubles at `at`. */
  load(parts: Float64Array, at: number): void {
    this.re.set(parts[at]);
    this.im.set(parts[at + 1]);
  }
}

export const ZERO = new Ball(0);
export const ONE = new Ball(1);
const UNKNOWN = Object.assign(new Ball(NaN), { radius: NaN });

export function isZero(x: Ball): boolean {
  return x.hi === 0 && x.radius === 0;
}

/** Whether the ball is exactly the double `hi`. */
function isDouble(x: Ball): boolean {
  return x.lo === 0 && x.radius === 0;
}

/** −1, 0 or 1 where the whole ball has that sign; otherwise NaN. */
export function signOf(x: Ball): number {
  if (Math.abs(x.hi) > x.radius * SLACK) return x.hi > 0 ? 1 : -1;
  return isZero(x) ? 0 : NaN;
}

/** The double to which the whole ball rounds, or NaN if its ends round apart. Never −0. */
export function nearest(x: Ball): number {
  if (x.radius === 0) return x.hi + 0;
  // Widened so that rounding lo ± reach cannot move an end inwards.
  const reach = x.radius * SLACK + 2 * UNIT_ROUNDOFF * Math.abs(x.lo);
  return x.hi + (x.lo + reach) === x.hi + (x.lo - reach) ? x.hi : NaN;
}

/** |z|, where the ball fixes it to 2⁻⁴² (over 12 digits); otherwise NaN. */
export function accurateModulus(z: ComplexBall): number {
  const modulus = modulusOrNaN(z.re.hi, z.im.hi);
  return (z.re.radius + z.im.radius) * 2 ** 42 <= modulus && modulus < Infinity ? modulus : NaN;
}

export function copy(out: Ball, x: Ball): void {
  out.hi = x.hi;
  out.lo = x.lo;
  out.radius = x.radius;
}

/** out = k·x, for k = ±1, ±2 or ±4. */
export function scale(out: Ball, k: number, x: Ball): void {
  out.hi = k * x.hi;
  out.lo = k * x.lo;
  out.radius = Math.abs(out.hi) < Infinity ? Math.abs(k) * x.radius : NaN;
}

/** out = s + k·x·y, for k = ±1, ±2 or ±4. */
export function addProduct(out: Ball, s: Ball, k: number, x: Ball, y: Ball): void {
  if (isZero(x) || isZero(y)) return copy(out, s);
  const xHi = k * x.hi;
  const product = xHi * y.hi;
  const productLow = productError(xHi, y.hi, product);
  const cross1 = xHi * y.lo;
  const cross2 = k * x.lo * y.hi;
  const cross = cross1 + cross2;

  const high = s.hi + product;
  const carry = sumError(s.hi, product, high);
  const low1 = s.lo + productLow;
  const low2 = low1 + carry;
  const low = low2 + cross;

  // The three low sums lose exactly their sumError. The cross terms are rounded twice, and
  // x.lo·y.lo, which is at most u·|cross1|, is dropped: 3u in all.
  const lost =
    Math.abs(sumError(s.lo, productLow, low1)) +
    Math.abs(sumError(low1, carry, low2)) +
    Math.abs(sumError(low2, cross, low)) +
    3 * UNIT_ROUNDOFF * (Math.abs(cross1) + Math.abs(cross2));
  const inherited =
    s.radius + Math.abs(k) * x.radius * (Math.abs(y.hi) + y.radius) + Math.abs(xHi) * y.radius;
  let radius = (lost + inherited) * SLACK;
  if (radius < UNDERFLOW_FLOOR) {
    const exact = isDouble(x) && isDouble(y) && Math.abs(product) > UNDERFLOW_FLOOR;
    if (!exact) radius += UNDERFLOW_FLOOR;
  }

  out.hi = high + low;
  out.lo = sumError(high, low, out.hi);
  out.radius = radius + 0 * out.lo; // NaN if that last sum overflowed
}

/** out = x·y + k·z·w. Here `out` may not be z or w. */
export function dot(out: Ball, x: Ball, y: Ball, k: number, z: Ball, w: Ball): void {
  addProduct(out, ZERO, 1, x, y);
  addProduct(out, out, k, z, w);
}

/** out = x·y, or x·conj(y) if `conjugate`. Here `out` may not be an operand. */
export function multiplyComplex(
  out: ComplexBall,
  x: ComplexBall,
  y: ComplexBall,
  conjugate: boolean,
): void {
  dot(out.re, x.re, y.re, conjugate ? 1 : -1, x.im, y.im);
  dot(out.im, x.im, y.re, conjugate ? -1 : 1, x.re, y.im);
}

const estimate = new Ball();
const residual = new Ball();

/** out = x / y. */
export function divide(out: Ball, x: Ball, y: Ball): void {
  const least = Math.abs(y.hi) - y.radius * SLACK;
  if (!(least > y.radius && least < Infinity)) return copy(out, UNKNOWN);
  if (isZero(x)) return out.set(0);
  estimate.set(x.hi / y.hi);
  addProduct(residual, x, -1, estimate, y);
  if (isZero(residual)) return copy(out, estimate);

  // x/y = estimate + residual/y. Using only the two `hi` costs u each, and the division a third.
  const step = residual.hi / y.hi;
  const error = residual.radius / least + Math.abs(step) * (y.radius / least + 4 * UNIT_ROUNDOFF);
  out.hi = estimate.hi + step;
  out.lo = sumError(estimate.hi, step, out.hi);
  out.radius = error * SLACK + UNDERFLOW_FLOOR;
}

/** out = √x. Unknown unless x is certainly not negative. */
export function squareRoot(out: Ball, x: Ball): void {
  if (isZero(x)) return out.set(0);
  if (signOf(x) !== 1) return copy(out, UNKNOWN);
  const w = Math.sqrt(x.hi);
  estimate.set(w);
  addProduct(residual, x, -1, estimate, estimate);
  if (isZero(residual)) return copy(out, estimate);

  // With r the residual, √x = w + r/(w + √x), which is within (r/w)²/2w of w + r/2w.
  const step = residual.hi / (2 * w);
  const most = (Math.abs(residual.hi) + residual.radius) / w;
  const error = (residual.radius / w + most * (most / w)) / 2 + 3 * UNIT_ROUNDOFF * Math.abs(step);
  out.hi = w + step;
  out.lo = sumError(w, step, out.hi);
  out.radius = error * SLACK + UNDERFLOW_FLOOR;
}
