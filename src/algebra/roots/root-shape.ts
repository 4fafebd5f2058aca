/** Finds the root of a quadratic in a formula, and tells it from what leads up to it and follows it. */
import { isDistanceLessRadius, likenessOf } from "./look-alikes";
import { coefficientsOf, type RootParts, partsOfSum } from "./coefficients";
import {
  discriminantOf,
  isOwn,
  type Path,
  pathsIn,
  scalingsAbove,
  type Sum,
  sumsOn,
} from "./radical-path";
import {
  constant,
  factorCount,
  factorsOf,
  inverse,
  isSpelling,
  isUnit,
  over,
  printOfProduct,
  type Product,
  scaled,
  times,
} from "../terms/product";
import { coreOf, isArithmetic, isClose, partsOf, type Term } from "../terms/term";

export interface Shape {
  path: Path;
  /** Where on the path the root is. Anything before that is done to it: a unit, a logarithm. */
  top: number;
  /** Null where a, b and c cannot be named. */
  parts: RootParts | null;
  /** Why it may not be a root of its own after all. */
  doubt?: "rescaled" | "loose" | "mismatched";
}

export type NamedShape = Shape & { parts: RootParts };

/** The fewer factors a and c have, the likelier that they are the writer's own. */
export function costOf(parts: RootParts): number {
  const [a, , c] = coefficientsOf(parts);
  return factorCount(a) + factorCount(c) + (Math.abs(c.k) === 1 ? 0 : 0.5);
}

/** The factors of a helper cell for 4ac or ac. */
function opened(rest: Product): Product {
  const isHelper = factorCount(rest) === 1 && rest.up[0]?.means;
  return isHelper ? scaled(factorsOf(coreOf(rest.up[0])), rest.k) : rest;
}

/** −b ± √(b² − 4ac) with nothing done to it, which is only a step on the way. */
function isNumerator({ scale, rest }: RootParts): boolean {
  if (!isUnit(scale)) return false;
  const { k, up } = opened(rest);
  return Math.abs(k) === 4 && up.filter(({ isConstant }) => !isConstant).length > 1;
}

/** Climbs from the sum through what multiplies and divides it, to where it is best seen as a root. */
function completed(path: Path, at: number, given: RootParts): NamedShape {
  const steps = scalingsAbove(path, at);
  const inner = opened(given.rest);
  const hasA = (factor: Product): boolean => factorCount(times(inner, factor)) < factorCount(inner);
  const isOpened =
    inner !== given.rest &&
    [given.scale, ...steps.map((it) => (it.isInverse ? inverse(it.factor) : it.factor))].some(hasA);
  const sum = isOpened ? { ...given, rest: inner } : given;

  let best: NamedShape = { path, top: at, parts: sum };
  let [outer, isInverse] = [sum.scale, false];
  for (const step of steps) {
    outer = times(step.factor, step.isInverse ? inverse(outer) : outer);
    isInverse = isInverse !== !!step.isInverse;
    // 1 / (n + √(n² + rest)) is (n − √(n² + rest)) / −rest.
    const parts = isInverse
      ? { ...sum, scale: over(outer, scaled(sum.rest, -1)), sign: scaled(sum.sign, -1), isInverse }
      : { ...sum, scale: outer };
    const gain = costOf(best.parts) - costOf(parts);
    const isFirst = best.top === at && isUnit(sum.scale);
    const shape = { path, top: step.at, parts };
    if (isFirst && (gain > 0 || isNumerator(sum))) best = shape;
    else if (path.slice(step.at, best.top).every(({ cell }) => !cell)) {
      const isDivided = isFirst && path[step.at].op === "/" && Math.abs(sum.n.k) >= 1;
      if (gain >= 0 || isDivided) best = { ...best, ...shape };
    } else if (gain >= 0 && factorCount(step.factor) > 0 && isWhole(path, step.at)) {
      // Another cell has a root already. From q, this makes q/a or c/q; from x₁, it makes c/(a·x₁).
      if (isInverse || isFirst) best = shape;
      else if (factorCount(best.parts.scale) === 0) best = { ...shape, doubt: "rescaled" };
    }
  }
  return best;
}

/** Whether the term at that place is all that the formula gives. */
const isWhole = (path: Path, at: number): boolean =>
  path.slice(0, at).every(({ means, op }) => means || op === "ROUND");

/** The root on this path with its a, b and c, whether it is in the cell itself or in a helper. */
export function namedShape(path: Path): NamedShape | null {
  const discriminant = discriminantOf(path);
  const size = ({ parts }: NamedShape): number => Math.abs(printOfProduct(parts.scale));
  let first: NamedShape | null = null;
  for (const sum of sumsOn(path)) {
    const parts = partsOfSum(sum, discriminant);
    if (!parts) continue;
    const shape = completed(path, sum.at, parts);
    // −b/a − x₁ is the other root of the same equation.
    if (first && isClose(size(first), size(shape))) return shape;
    first ??= shape;
  }
  return first;
}

/** A root in the cell's own formula whose a, b and c cannot be named. */
function unnamedShape(path: Path): Shape | null {
  const shapeAt = (sum: Sum): Shape | null => {
    const steps = scalingsAbove(path, sum.at);
    const end = steps.findIndex((step) => step.isInverse);
    const direct = end < 0 ? steps : steps.slice(0, end);
    const likeness = likenessOf(sum, direct[0]?.factor ?? constant(1), discriminantOf(path));
    const doubt = likeness === "root" ? undefined : likeness;
    return doubt === null ? null : { path, top: direct.pop()?.at ?? sum.at, parts: null, doubt };
  };
  const sums = sumsOn(path);
  const shape = sums
    .filter(({ at }) => isOwn(path, at))
    .map(shapeAt)
    .find(Boolean);
  return shape && !sums.some((sum) => !isOwn(path, sum.at) && shapeAt(sum)) ? shape : null;
}

/** Whether the formula goes on to combine the root with itself, as a check of the residual does. */
function isReused({ path, top }: Shape): boolean {
  const { print } = path[path.length - 1];
  const hasIt = (arg: Term): boolean => [...partsOf(arg)].some((part) => part.print === print);
  return path
    .slice(0, top)
    .some((term) => isArithmetic(term) && term.args.filter(hasIt).length > 1);
}

/** Whether the formula gives the root, and does nothing more to it. */
export const isWholeFormula = ({ path, top }: Shape): boolean =>
  path.slice(0, top).every(({ means }) => means);

export const isOwnRoot = (shape: Shape): boolean =>
  isOwn(shape.path, shape.top) &&
  !(shape.parts && isNumerator(shape.parts)) &&
  !isReused(shape) &&
  !isDistanceLessRadius(shape.path, shape.top);

/** The root that the cell's own formula finishes, if there is one. */
export function shapeOf(term: Term): Shape | null {
  const unnamed: Path[] = [];
  for (const path of pathsIn(term)) {
    const shape = namedShape(path);
    if (shape && isOwnRoot(shape)) return shape;
    if (!shape) unnamed.push(path);
  }
  return unnamed.map(unnamedShape).find((shape) => shape && isOwnRoot(shape)) ?? null;
}

/** The root as the formula spells it: the whole of IMDIV(…), and not the division that this means. */
export function siteOf({ path, top }: Shape): Term {
  while (top > 0 && isSpelling(path[top - 1])) top--;
  return path[top];
}
