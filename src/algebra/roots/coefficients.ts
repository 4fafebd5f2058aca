/** Takes a sum with a square root apart into what stands for a, b and c. */
import type { Sum } from "./radical-path";
import {
  addendsOf,
  factorCount,
  gather,
  inverse,
  over,
  printOfProduct,
  type Product,
  scaled,
  times,
} from "../terms/product";
import { coreOf, isClose, isSum, type Term } from "../terms/term";

/** A root as scale·(n + sign·√(n² + rest)). */
export interface RootParts {
  scale: Product;
  n: Product;
  rest: Product;
  /** ±1, times any factors such as SIGN(b). */
  sign: Product;
  /** Whether the formula has it as a quotient, with n − sign·√… below the line. */
  isInverse: boolean;
}

/** The a, b and c that the parts stand for, but for a common factor. */
export function coefficientsOf({ scale, n, rest }: RootParts): [Product, Product, Product] {
  return [scaled(inverse(scale), 0.5), scaled(n, -1), scaled(times(rest, scale), -0.5)];
}

/** The coefficients as a person would name them: no fractions, and no minus sign on a. */
export function ownCoefficients(parts: RootParts): Product[] {
  const [a, b, c] = [0, 1].reduce<Product[]>(
    (all, i) => all.map((it) => times(it, { k: 1, up: all[i].down, down: [] })),
    coefficientsOf(parts),
  );
  // The factor of 2 is taken out of a and c where they share it, and otherwise out of b.
  const isHalvedB = Math.abs(a.k) === Math.abs(c.k) && factorCount(c) > 0;
  const size = isHalvedB ? a.k : factorCount(b) > 0 ? b.k : 1;
  return [a, b, c].map((product) => scaled(product, Math.sign(a.k) / Math.abs(size)));
}

const MOST_ADDENDS = 8;
const MOST_OPENINGS = 5;

/** Multiplies out one sum, or looks into a reference that stands alone. */
function opened(product: Product): Product[] {
  const { up } = product;
  const at =
    factorCount(product) === 1 && up[0]?.means ? 0 : up.findIndex((it) => isSum(coreOf(it)));
  if (at < 0) return [product];
  const others = { ...product, up: up.filter((_, i) => i !== at) };
  return addendsOf(coreOf(up[at])).map((addend) => times(others, addend));
}

/** Some but not all of the numbers, as bits, that add up to the total: one alone if it can be. Else 0. */
function subsetFor(total: number, numbers: number[]): number {
  const single = numbers.findIndex((x) => isClose(total, x));
  if (single >= 0) return numbers.length > 1 ? 1 << single : 0;
  const sums = [0];
  for (const x of numbers) {
    for (let i = 0, known = sums.length; i < known; i++) sums.push(sums[i] + x);
  }
  const subset = sums.findIndex((sum) => isClose(total, sum));
  return subset > 0 && subset < sums.length - 1 ? subset : 0;
}

/** What is left of the discriminant once some of its terms have made up `square`. */
function restOf(discriminant: Term, square: number): Product | null {
  let addends = addendsOf(discriminant);
  for (let round = 0; round < MOST_OPENINGS && addends.length <= MOST_ADDENDS; round++) {
    const found = subsetFor(square, addends.map(printOfProduct));
    if (found) return gather(addends.filter((_, i) => !((found >> i) & 1)));
    const next = addends.flatMap(opened);
    if (next.every((product, i) => product === addends[i])) break;
    addends = next;
  }
  return null;
}

/** The sum's parts, if the square of what is added to the square root is under it. */
export function partsOfSum({ addends, factor }: Sum, discriminant: Term): RootParts | null {
  const total = addends.reduce((sum, addend) => sum + printOfProduct(addend), 0);
  const signs = factor.up.filter(({ op, value }) => op === "SIGN" || value === 1 || value === -1);
  for (const up of signs.length > 0 ? [[], signs] : [[]]) {
    const sign = { k: Math.sign(factor.k), up, down: [] };
    const scale = over(factor, sign);
    const rest = restOf(discriminant, (total / printOfProduct(scale)) ** 2);
    if (!rest) continue;
    const n = gather(addends.map((addend) => over(addend, scale)));
    return { scale, n, rest, sign, isInverse: false };
  }
  return null;
}
