/** Other ways to write a root. Each gives the same one of the two roots, whatever the inputs. */
import { liveBranches } from "../../algebra/terms/branches";
import { COMPARISONS } from "../../algebra/terms/calculate";
import { signsPassing } from "../../algebra/roots/guard-tests";
import { combine, make } from "../../algebra/terms/operations";
import { ownCoefficients } from "../../algebra/roots/coefficients";
import { discriminantOf } from "../../algebra/roots/radical-path";
import { inverse, type Product, scaled, termOfProduct, times } from "../../algebra/terms/product";
import { type NamedShape, type Shape, siteOf } from "../../algebra/roots/root-shape";
import { literal, type Term } from "../../algebra/terms/term";
import { reachable } from "../../sheet/collections";

const [ZERO, ONE, TWO] = [0, 1, 2].map((n) => literal(n));

const isComplex = ({ path }: Shape): boolean => path[path.length - 1].op === "IMSQRT";

/** Whether a guard inside the root chooses among numbers, more than `rooted` of them with a square root. */
export function isForked({ path, top }: Shape, rooted: number): boolean {
  return path.slice(top).some((term) => {
    const branches = liveBranches(term);
    return branches.length > 1 && branches.filter(({ hasRadical }) => hasRadical).length > rooted;
  });
}

/** The test that a product is above 0, or its answer if that never changes. */
function isPositive({ k, up, down }: Product): Term | boolean {
  const [above, below] = [up, down].map((terms) =>
    terms.filter(({ op, value }) => op !== "literal" || typeof value !== "number"),
  );
  const size = termOfProduct(
    above.length > 0 ? { k: 1, up: above, down: below } : { k: 1, up: below, down: [] },
  );
  return size.isConstant ? size.print * k > 0 : make(k > 0 ? ">" : "<", size, ZERO);
}

const choice = (test: Term | boolean, yes: Term, no: Term): Term =>
  typeof test === "boolean" ? (test ? yes : no) : make("IF", test, yes, no);

/** Where n and the square root would cancel, the same root by their sum, which does not. */
export function stable(shape: NamedShape): Term {
  const { path, parts } = shape;
  const { scale, n, rest, sign, isInverse } = parts;
  let at = path.length - 1;
  while (path[at - 1].means) at--;
  const radical = termOfProduct({ k: 1, up: [...sign.up, path[at]], down: [] });
  const written = isInverse ? -sign.k : sign.k;
  const sum = combine(written > 0 ? "-" : "+", termOfProduct(n), radical);
  const other = !isInverse
    ? combine("/", termOfProduct(scaled(times(rest, scale), -1)), sum)
    : scale.up.length > 0
      ? combine("*", termOfProduct(scale), sum)
      : combine("/", sum, termOfProduct(inverse(scale)));

  let cancels = isPositive(times(n, { ...sign, k: -written }));
  // Where a negative discriminant is taken as 0, the two forms differ.
  const discriminant = discriminantOf(path);
  if (discriminant !== path[path.length - 1].args[0] || isForked(shape, 0)) {
    const isReal = make(">", discriminant, ZERO);
    cancels = typeof cancels === "boolean" ? cancels && isReal : make("AND", cancels, isReal);
  }
  return choice(cancels, other, siteOf(shape));
}

/** SIGN(b), but 1 where b is 0. */
export const unsigned = ({ args }: Term): Term =>
  make("IF", make("<", args[0], ZERO), literal(-1), ONE);

export function withAddIn(shape: NamedShape): Term {
  const { scale, n, sign } = shape.parts;
  const [a, b, c] = ownCoefficients(shape.parts).map(termOfProduct);
  const isLarger = isPositive(times(scale, sign));
  const call = (which: Term): Term => make("QUADROOT.ROOT", a, b, c, which);
  if (!isComplex(shape))
    return call(choice(isLarger, literal("max", '"max"'), literal("min", '"min"')));
  // X1 is the root further from 0, and of two as far the larger, or the one above the real axis.
  const areApart = make(
    "AND",
    make("=", make("QUADROOT.COUNT", a, b, c), TWO),
    make("<>", b, ZERO),
  );
  const isFurther = isPositive(times(n, sign));
  return call(make("IF", areApart, choice(isFurther, ONE, TWO), choice(isLarger, ONE, TWO)));
}

/** The tests of the discriminant in the cell's own formula, with the signs of it that pass them. */
function ownTests(term: Term, shape: NamedShape): [Term, number[]][] {
  return [...reachable([term], ({ args }) => args)].flatMap((test): [Term, number[]][] => {
    const signs = signsPassing(test, discriminantOf(shape.path));
    return signs ? [[test, signs]] : [];
  });
}

const WIDENED: Record<string, string> = { ">": ">=", ">=": ">", "<": "<=", "<=": "<" };

/** Each test that treats a double root as it does complex ones, with its = added or taken away. */
export const widenedTests = (term: Term, shape: NamedShape): [Term, Term][] =>
  ownTests(term, shape)
    .filter(([{ op }]) => op in WIDENED)
    .map(([test]) => [test, make(WIDENED[test.op], ...test.args)]);

/**
 * For each of the formula's tests of the discriminant, one that asks QUADROOT how many roots there
 * are, since doubles get that wrong too.
 * @param isWidened Has a double root pass wherever two roots would.
 */
export function exactTests(term: Term, shape: NamedShape, isWidened: boolean): [Term, Term][] {
  const count = make("QUADROOT.COUNT", ...ownCoefficients(shape.parts).map(termOfProduct));
  return ownTests(term, shape).map(([test, signs]) => {
    const wanted = String(!isWidened ? signs : signs.includes(1) ? [0, 1] : [-1]);
    const op = Object.keys(COMPARISONS).find((it) => String(COMPARISONS[it]) === wanted)!;
    return [test, make(op, count, ONE)];
  });
}
