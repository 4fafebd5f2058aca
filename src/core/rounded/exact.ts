/** The last resort: correctly rounded roots from integer square roots. It always answers. */
import {
  conjugate,
  type Floor,
  floorSqrt,
  type Gaussian,
  negate,
  norm,
  roundQuotient,
  sign,
  times,
} from "../arithmetic/integer";
import type { ExactEquation } from "../equation/exact";
import type { Roots } from "../types";

/** Binary places that settle every part above 2⁻¹⁰⁶, at a tenth of the cost of ALL_PLACES. */
const USUAL_PLACES = 160;

/** One binary place beyond the smallest subnormal settles every rounding. */
const ALL_PLACES = 1075;

function rootOf({ floor, inexact }: Floor): Floor {
  const root = floorSqrt(floor);
  return { floor: root, inexact: inexact || root * root !== floor };
}

/** 2^places times each part of the principal √d, which are √((|d| ± Re d)/2). */
function principalRoot(d: Gaussian, places: number): [Floor, Floor] {
  // One place short, which does the halving.
  const shift = BigInt(2 * places - 1);
  const re = d.re << shift;
  const modulus =
    d.im === 0n
      ? { floor: re < 0n ? -re : re, inexact: false }
      : rootOf({ floor: norm(d) << (2n * shift), inexact: false });
  const im = rootOf({ ...modulus, floor: modulus.floor - re });
  return [rootOf({ ...modulus, floor: modulus.floor + re }), d.im < 0n ? negate(im) : im];
}

/** The sign of x + y, from the signs of x and y and, if they differ, the sign of x² − y². */
function signOfSum(x: number, y: number, compareSquares: () => number): number {
  return x * y >= 0 ? x || y : x * compareSquares();
}

/** The sign of Re b·p + Im b·q, where p + iq is the principal √d. */
function alignment(b: Gaussian, d: Gaussian): number {
  const p = d.im !== 0n || d.re > 0n ? 1 : 0;
  const q = sign(d.im) || (d.re < 0n ? 1 : 0);
  return signOfSum(sign(b.re) * p, sign(b.im) * q, () => {
    // Twice the difference of the two squares is m·|d| + n.
    const m = b.re * b.re - b.im * b.im;
    const n = norm(b) * d.re;
    return signOfSum(sign(m), sign(n), () => sign(m * m * norm(d) - n * n));
  });
}

/** The four parts of the roots, as 2^places times their numerators over one divisor. */
function fractions({ a, b, c, d }: ExactEquation, places: number): [Floor[], bigint] {
  const less = ({ floor, inexact }: Floor, n: bigint): Floor => ({
    floor: floor - (n << BigInt(places)),
    inexact,
  });
  if (a === 0n) {
    const { re, im } = times(c, conjugate(b));
    return [[0n, 0n, re, im].map((n) => less({ floor: 0n, inexact: false }, n)), norm(b)];
  }
  const [p, q] = principalRoot(d, places);
  const plus = [less(p, b.re), less(q, b.im)];
  const minus = [less(negate(p), b.re), less(negate(q), b.im)];
  // (−b + √d)/2a comes first unless √d points along b. It also wins a tie, √d being principal.
  return [alignment(b, d) > 0 ? [...minus, ...plus] : [...plus, ...minus], 2n * a];
}

/** Needs a or b to be other than 0. */
export function exactRoots(equation: ExactEquation, out: Roots): void {
  for (const places of [USUAL_PLACES, ALL_PLACES]) {
    const [numerators, divisor] = fractions(equation, places);
    out.set(numerators.map((numerator) => roundQuotient(numerator, divisor, places)));
    if (!out.some(Number.isNaN)) break;
  }
  if (equation.a === 0n) out.fill(NaN, 0, 2);
}

/** Which of the four parts are truly 0, and not merely too small for a double. */
export function exactZeros(equation: ExactEquation): boolean[] {
  return fractions(equation, 1)[0].map(({ floor, inexact }) => floor === 0n && !inexact);
}
