/** What the judge is given: a cell that is meant to hold a root, and the equation beside it. */
import { Equations, isBlankRow } from "../cells/equations";
import { Problem } from "../cells/problem";
import { relativeError } from "../cells/relative-error";
import { heldRoots } from "../cells/root-cells";
import { type Complex, complexAt, type Roots, type Row } from "../core/types";
import type { Held } from "../sheet/read-lines";
import type { Statement } from "../sheet/roots/statement";
import type { Intent } from "./formulas/intent";

export interface Equation {
  row: Row;
  roots: Roots;
  /** Whether a, b and c are only guessed, so that no miss can be held against a cell. */
  isAssumed?: boolean;
}

/** The equation whose a, b and c three cells hold. Null if they cannot be read, or are blank. */
export function equationIn([a, b, c]: unknown[]): Equation | null {
  const equations = Equations.from({ a, b, c });
  const row = new Float64Array(6);
  if (equations instanceof Problem || equations.readRow(0, row) || isBlankRow(row)) return null;
  return { row, roots: heldRoots(row, "typed") };
}

/** What is known of a cell's hand-written formula. */
export interface Written {
  intent: Intent;
  /** Null where a, b and c are not three cells. */
  statement: Statement | null;
}

export const UNKNOWN_INTENT: Intent = { kind: "unknown", places: null };

export interface Claim extends Held, Partial<Written> {
  /** Null for an error, or for text that is no number. */
  value: Complex | null;
  /** Which true root it stands for: 0 for X1, 2 for X2. */
  at: number;
  /** Whether it gives the same root as its partner, where it should have the other. */
  isRepeat?: boolean;
}

/** A formula's true value is meant for a root if it is this near. Coefficients may have been rounded. */
const SAME_ROOT = 1e-6;

export const isRootOf = (roots: Roots, x: Complex): boolean =>
  [0, 2].some((at) => relativeError(x, complexAt(roots, at)) < SAME_ROOT);

/** Whether there is only one root: a double one, or a straight line's. */
export const isSingle = (roots: Roots): boolean =>
  Number.isNaN(roots[0]) || (roots[0] === roots[2] && roots[1] === roots[3]);
