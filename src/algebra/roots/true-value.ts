/** What a cell should hold, and the equation that it solves. */
import { findRoots } from "../../core/roots";
import { type Complex, complexAt, type Row } from "../../core/types";
import { relativeError } from "../../cells/relative-error";
import { calculate, numberOf } from "../terms/calculate";
import { Exact, rowOf } from "./exact-surds";
import { substitute } from "../terms/operations";
import { ownCoefficients } from "./coefficients";
import { discriminantOf, type Path } from "./radical-path";
import { factorCount, type Product, termOfProduct } from "../terms/product";
import type { Shape } from "./root-shape";
import { coreOf, isArithmetic, literal, partsOf, shownBy, type Term } from "../terms/term";
import { Unfollowed, unlessUnfollowed } from "../unfollowed";

export interface Truth {
  shape: Shape;
  exact: Exact;
  /** The root itself. */
  root: Complex;
  /** The root with whatever the formula then does to it, but for a last rounding. */
  expected: Complex;
  /** The decimal places of that rounding. */
  places: number | null;
}

const real = (re: number): Complex => ({ re, im: 0 });

/** The decimal places to which the formula rounds as its last step, if it does. */
export function placesOf(term: Term): number | null {
  const core = coreOf(term);
  const { op, args } = core;
  if (op === "&") return shownBy(core) ? placesOf(shownBy(core)!) : null;
  if (op === "TEXT")
    return /^[#0]+(?:\.([0#]*))?$/.exec(String(args[1]?.value))?.slice(1).join("").length ?? null;
  const places = op === "ROUND" && args.length === 2 ? numberOf(args[1].value) : undefined;
  return Number.isFinite(places) ? Math.trunc(places!) : null;
}

/** Does in doubles what the path does to its term at `from`, but for a last ROUND. NaN where that has no value. */
function wrapped(path: Path, from: number, inner: Complex): Complex {
  let value = inner;
  for (let at = from - 1; at >= 0; at--) {
    const { op, args, means } = path[at];
    if (means) continue;
    if (op === "IMREAL" || op === "IMAGINARY") value = real(op === "IMREAL" ? value.re : value.im);
    else if (value.im === 0) {
      if (op === "ROUND" && path[at] === coreOf(path[0]) && placesOf(path[0]) !== null) break;
      const values = args.map((arg) => (arg === path[at + 1] ? value.re : arg.value));
      const result = calculate(op, values);
      // TRUE or FALSE is a check on the root, and no root.
      if (typeof result === "boolean") return real(NaN);
      if (typeof result !== "number") throw new Unfollowed("unknown use", op);
      value = real(result);
    }
  }
  return value;
}

export function truthOf(shape: Shape): Truth {
  const { path, top, parts } = shape;
  const exact = new Exact(path[path.length - 1], discriminantOf(path), parts?.sign.up);
  let body = top;
  while (body > 0 && (path[body - 1].means || isArithmetic(path[body - 1]))) body--;
  const root = exact.value(path[top]);
  if (!Number.isFinite(root.re + root.im)) throw new Unfollowed("large numbers");
  const isBare = path.slice(body, top).every(({ means }) => means);
  const expected = wrapped(path, body, isBare ? root : exact.value(path[body]));
  return { shape, exact, root, expected, places: placesOf(path[0]) };
}

/** The term with each helper cell in it taken at the value that it shows. */
function asShown(term: Term): Term {
  const cells = [...partsOf(term)].filter(({ cell, means }) => cell && means);
  return cells.length > 0
    ? substitute(term, new Map(cells.map((it) => [it, literal(it.shown)])))
    : term;
}

/** The sheet's own a, b and c. Null where they cannot be named, or are no doubles. */
export function ownRow({ shape: { parts }, exact }: Truth): Row | null {
  if (!parts) return null;
  const valueOf = (product: Product): Complex => {
    const [{ cell, shown } = literal(null)] = product.up;
    const isCell = cell && typeof shown === "number" && factorCount(product) === 1;
    return isCell ? real(product.k * shown) : exact.value(asShown(termOfProduct(product)));
  };
  const row = unlessUnfollowed(() => rowOf(ownCoefficients(parts).map(valueOf)));
  return row?.every(Number.isFinite) && (row[0] !== 0 || row[1] !== 0) ? row : null;
}

/** The root of the row that is nearer to the truth's, and what the cell should hold by that. */
export function truthByRow(truth: Truth, row: Row): Truth {
  const roots = new Float64Array(4);
  findRoots(row, "typed", roots);
  const [x1, x2] = [complexAt(roots, 0), complexAt(roots, 2)];
  const root = relativeError(x1, truth.root) <= relativeError(x2, truth.root) ? x1 : x2;
  return { ...truth, root, expected: wrapped(truth.shape.path, truth.shape.top, root) };
}
