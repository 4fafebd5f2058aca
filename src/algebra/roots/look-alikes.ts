/**
 * Where a, b and c cannot be named, tells a root from a look-alike. Any arithmetic around a square
 * root solves some quadratic, but a mean plus a margin was never meant to.
 */
import { reachable } from "../../sheet/collections";
import { numberOf } from "../terms/calculate";
import { discriminantOf, type Path, type Sum, sumsOn } from "./radical-path";
import {
  addendsOf,
  factorCount,
  gather,
  isUnit,
  over,
  type Product,
  termOfProduct,
  times,
} from "../terms/product";
import { coreOf, isArithmetic, isClose, operate, type Term } from "../terms/term";

const MOST_INPUTS = 16;

/** Far beyond any literal, and small enough for its eighth power to be a double. */
const FAR = 1e35;

const termsOf = ({ up, down }: Product): Term[] => [...up, ...down];

/** The prints of the cells, names and functions that arithmetic is done on. */
function inputsOf(terms: Term[]): Set<number> {
  const parts = reachable(terms, (part) =>
    isArithmetic(part) ? part.args : part.means ? [part.means] : [],
  );
  const inputs = [...parts].filter((part) => !isArithmetic(part) && !part.isConstant);
  return new Set(inputs.map(({ print }) => print));
}

/** Gives a term's print when that of one input is multiplied. */
function probe(input: number, by: number): (term: Term) => number {
  const known = new Map<Term, number>();
  const printOf = (term: Term): number => {
    if (term.print === input) return input * by;
    if (term.means && !term.means.isConstant) return printOf(term.means);
    if (!isArithmetic(term)) return term.print;
    const [x, y = x] = term.args;
    if (!known.has(term)) known.set(term, operate(term.op, printOf(x), printOf(y)));
    return known.get(term)!;
  };
  return printOf;
}

/**
 * In a root P + Q·√D, the product of the roots P² − Q²D is simpler than either of its terms: as
 * some input grows or shrinks, the two become equal. So it is with principal stresses,
 * eigenvalues and Wilson's interval, and not with a mean and its margin.
 */
function sharesLeadingTerm({ addends, factor }: Sum, discriminant: Term): boolean {
  const inside = inputsOf([discriminant]);
  const inputs = [...inputsOf([...addends, factor].flatMap(termsOf))].filter((it) =>
    inside.has(it),
  );
  return inputs.slice(0, MOST_INPUTS).some((input) =>
    [FAR, 1 / FAR].some((by) => {
      const printOf = probe(input, by);
      const all = (terms: Term[]): number => terms.reduce((x, term) => x * printOf(term), 1);
      const size = ({ k, up, down }: Product): number => (k * all(up)) / all(down);
      const p = addends.reduce((sum, addend) => sum + size(addend), 0);
      return isClose((p / size(factor)) ** 2, printOf(discriminant));
    }),
  );
}

const isSquare = ({ up }: Product): boolean =>
  up.length > 0 && up.every((x) => up.filter((y) => isClose(x.print, y.print)).length % 2 === 0);

/** A sum or difference of squares is a side of a triangle. */
const isDistance = (addends: Product[]): boolean => addends.length > 1 && addends.every(isSquare);

/** Whether the term at `top` is √(x² + y²) − r and no more. That solves a quadratic, as no one meant it to. */
export function isDistanceLessRadius(path: Path, top: number): boolean {
  const sum = sumsOn(path).find(({ at }) => at === top);
  if (!sum || !isUnit(sum.factor) || sum.factor.k < 0) return false;
  const inner = addendsOf(coreOf(discriminantOf(path)));
  return sum.addends.every(({ k }) => k < 0) && isDistance(inner) && inner.every(({ k }) => k > 0);
}

const subtracts = ({ k, up }: Product): boolean => k < 0 || up.some((it) => coreOf(it).op === "-");

const isFixed = (product: Product): boolean =>
  termsOf(product).every(({ isConstant }) => isConstant);
const valueOf = (product: Product): number => numberOf(termOfProduct(product).value) ?? NaN;

/**
 * "root" if it surely is one. "loose" if it is only laid out as one, as where D or its constants
 * were worked out elsewhere. "mismatched" if it has −4ac and /2, but no b². Null for a look-alike.
 * @param outer What the sum is then multiplied by.
 */
export function likenessOf(
  sum: Sum,
  outer: Product,
  discriminant: Term,
): "root" | "loose" | "mismatched" | null {
  if (sharesLeadingTerm(sum, discriminant)) return "root";
  const { addends, factor } = sum;
  const inner = addendsOf(coreOf(discriminant));
  if (isDistance(inner) || addends.flatMap(termsOf).some(({ hasRadical }) => hasRadical))
    return null;

  const n = gather(addends.map((addend) => over(addend, factor)));
  const scale = times(factor, outer);
  const isOverAll =
    isUnit(factor) ||
    addends.every(
      (it) =>
        factorCount(over(it, factor)) <= factorCount(it) && Math.abs(it.k) <= Math.abs(factor.k),
    );
  const isDivided =
    isOverAll &&
    scale.up.length === 0 &&
    n.down.length === 0 &&
    (scale.down.length > 0 || Math.abs(scale.k) < 1);
  const isHalved = isDivided && Math.abs(scale.k) === 0.5 && Math.abs(n.k) === 1;
  if (isHalved && inner.some(({ k, up }) => Math.abs(k) === 4 && up.length > 1)) {
    const square = valueOf(n) ** 2;
    return inner.some((addend) => !(Math.abs(valueOf(addend) / square - 1) > 1e-3))
      ? "root"
      : "mismatched";
  }
  const isNegated = addends[0].k < 0;
  if (isHalved && (scale.down.length > 0 || isNegated || discriminant.isConstant))
    return isNegated ? "root" : "loose";
  // (x − √…) / x is a relative difference.
  if (isDivided && factorCount(times(n, scale)) === 0 && !isFixed(n)) return null;
  if (isDivided && inner.length === 2) return isFixed(n) ? "root" : "loose";
  if (isFixed(n) && isFixed(scale)) {
    // A curve's inverse with its constants multiplied out, or the like of (1 + √5) / 2.
    const isCurve = inner.length === 2 && inner.filter(isFixed).length === 1;
    if (isCurve || (isDivided && discriminant.isConstant)) return "loose";
  }
  // −p/2 ± √D, and the vertex form h ± √((y − k) / a). A margin has a factor, and subtracts nothing.
  const isPQ = addends.length === 1 && addends[0].k === -0.5;
  return isUnit(factor) && (isPQ || inner.some(subtracts)) ? "loose" : null;
}
