/** The second try: any row, in ball arithmetic. It also settles exact zeros and ties. */
import {
  addProduct,
  Ball,
  ComplexBall,
  divide,
  dot,
  isZero,
  multiplyComplex,
  nearest,
  ONE,
  scale,
  signOf,
  squareRoot,
  ZERO,
} from "../arithmetic/ball";
import type { EnclosedEquation } from "../equation/enclosed";
import type { Roots } from "../types";

const HALF = new Ball(0.5);
const s = new ComplexBall();
const q = new ComplexBall();
const numerator = new ComplexBall();
const divisor = new Ball();
const work = new Ball();

/** s = one of the square roots of d, with each part free of cancellation. */
function takeSquareRoot(d: ComplexBall): void {
  const side = d.re.hi < 0 ? -1 : 1;
  const larger = side > 0 ? s.re : s.im;
  const smaller = side > 0 ? s.im : s.re;
  if (isZero(d.im)) {
    scale(work, side, d.re);
    squareRoot(larger, work);
    smaller.set(0);
    return;
  }
  dot(work, d.re, d.re, 1, d.im, d.im);
  squareRoot(work, work);
  addProduct(work, work, side, d.re, ONE);
  addProduct(work, ZERO, 1, work, HALF);
  squareRoot(larger, work);
  scale(work, 2, larger);
  divide(smaller, d.im, work);
}

/** Rounds z / divisor into out[at] and out[at + 1]. */
function roundOver(z: ComplexBall, out: Roots, at: number): boolean {
  divide(work, z.re, divisor);
  out[at] = nearest(work);
  divide(work, z.im, divisor);
  out[at + 1] = nearest(work);
  return !Number.isNaN(out[at] + out[at + 1]);
}

/** Rounds k·c/z into the second root. */
function roundSecond(k: number, c: ComplexBall, z: ComplexBall, out: Roots): boolean {
  if (isZero(z.im)) {
    scale(divisor, 1, z.re);
    scale(numerator.re, k, c.re);
    scale(numerator.im, k, c.im);
  } else {
    dot(divisor, z.re, z.re, 1, z.im, z.im);
    multiplyComplex(numerator, c, z, true);
    scale(numerator.re, k, numerator.re);
    scale(numerator.im, k, numerator.im);
  }
  return roundOver(numerator, out, 2);
}

/**
 * Writes the correctly rounded roots and returns true, or returns false if it cannot prove them.
 * Needs a or b to be other than 0.
 */
export function certifiedRoots({ a, b, c, d }: EnclosedEquation, out: Roots): boolean {
  if (isZero(a.re)) {
    out[0] = out[1] = NaN;
    return roundSecond(-1, c, b, out);
  }
  takeSquareRoot(d);

  // x1 = −(b + side·s)/2a has the larger modulus when side·s points along b. On a tie it is the
  // root that s moves to the right, or else upwards.
  dot(work, b.re, s.re, 1, b.im, s.im);
  let side = signOf(work);
  if (side === 0) side = -signOf(a.re) * (isZero(s.re) ? signOf(s.im) || 1 : signOf(s.re));
  if (Number.isNaN(side)) return false;
  addProduct(q.re, b.re, side, s.re, ONE);
  addProduct(q.im, b.im, side, s.im, ONE);
  if (isZero(q.re) && isZero(q.im)) {
    out.fill(0);
    return true;
  }
  scale(divisor, -2, a.re);
  return roundOver(q, out, 0) && roundSecond(-2, c, q, out);
}
