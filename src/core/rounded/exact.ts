/** The last resort: correctly rounded roots from integer square roots. It always answers. */
import {
  conjugate,
  type Floor,
  floorSqrt,
  type Gaussian,
  negate,
  norm,
  ratio,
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

function tryPlaces({ a, b, d }: ExactEquation, places: number, out: Roots): boolean {
  const s = principalRoot(d, places);
  const part = (base: bigint, { floor, inexact }: Floor): number =>
    roundQuotient({ floor: floor - (base << BigInt(places)), inexact }, 2n * a, places);
  // (−b + √d)/2a comes first unless √d points along b. It also wins a tie, √d being principal.
  const at = alignment(b, d) > 0 ? 2 : 0;
  out[at] = part(b.re, s[0]);
  out[at + 1] = part(b.im, s[1]);
  out[2 - at] = part(b.re, negate(s[0]));
  out[3 - at] = part(b.im, negate(s[1]));
  return !out.some(Number.isNaN);
}

/** Needs a or b to be other than 0. */
export function exactRoots(equation: ExactEquation, out: Roots): void {
  const { a, b, c } = equation;
  if (a === 0n) {
    const top = times(c, conjugate(b));
    out.set([NaN, NaN, ratio(-top.re, norm(b)), ratio(-top.im, norm(b))]);
  } else if (!tryPlaces(equation, USUAL_PLACES, out)) {
    tryPlaces(equation, ALL_PLACES, out);
  }
}
