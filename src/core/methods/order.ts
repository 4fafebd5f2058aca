import { addProduct, Ball, ComplexBall, dot, signOf } from "../arithmetic/ball";
import { commonIntegers, norm, pairUp, sign } from "../arithmetic/integer";
import { isFiniteAt, type Roots } from "../types";

const x1 = new ComplexBall();
const x2 = new ComplexBall();
const difference = new Ball();

/** A number with the sign of |x1| − |x2|, exactly. */
function compareModuli(roots: Roots): number {
  if (!isFiniteAt(roots, 0) || !isFiniteAt(roots, 2)) {
    return Number(isFiniteAt(roots, 2)) - Number(isFiniteAt(roots, 0));
  }
  if (Math.abs(roots[1]) === Math.abs(roots[3])) return Math.abs(roots[0]) - Math.abs(roots[2]);
  x1.load(roots, 0);
  x2.load(roots, 2);
  dot(difference, x1.re, x1.re, -1, x2.re, x2.re);
  addProduct(difference, difference, 1, x1.im, x1.im);
  addProduct(difference, difference, -1, x2.im, x2.im);
  if (!Number.isNaN(signOf(difference))) return signOf(difference);
  const [first, second] = pairUp(commonIntegers(roots));
  return sign(norm(first) - norm(second));
}

/** Puts computed roots in order: larger modulus, then larger real part, then larger imaginary part. */
export function putInOrder(roots: Roots): void {
  const swap = (compareModuli(roots) || roots[0] - roots[2] || roots[1] - roots[3]) < 0;
  for (let i = 0; i < 2; i++) {
    // Adding 0 turns −0 into 0.
    const first = roots[i] + 0;
    const second = roots[i + 2] + 0;
    roots[i] = swap ? second : first;
    roots[i + 2] = swap ? first : second;
  }
}
