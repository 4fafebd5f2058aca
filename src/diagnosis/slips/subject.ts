/** A formula beside stated coefficients, taken apart as it is written. */
import type { Coefficients } from "../../algebra/roots/trials";
import { isTest } from "../../algebra/terms/branches";
import type { Term } from "../../algebra/terms/term";
import type { Area } from "../../sheet/area";
import { reachable } from "../../sheet/collections";
import { coefficientAt, type Statement, strayAt } from "../../sheet/roots/statement";

export interface Subject {
  term: Term;
  statement: Statement;
  /** Gives the term for any cell. */
  termAt: (cell: Area) => Term;
}

export const coefficientsIn =
  (statement: Statement): Coefficients =>
  ({ cell }) =>
    cell ? coefficientAt(statement, cell) : -1;

/** Makes the test for a, b or c of another line. */
export const isStrayIn =
  (statement: Statement) =>
  ({ cell }: Term): boolean =>
    !!cell && strayAt(statement, cell) >= 0;

/** The formula's parts as they are written, in helper cells too, down to those that are to stay whole. */
export function partsDownTo(term: Term, isWhole: (part: Term) => boolean): Term[] {
  const inside = (part: Term): Term[] =>
    part.args.length > 0 ? part.args : (part.items ?? [part.means ?? part]);
  return [...reachable([term], (part) => (isWhole(part) ? [] : inside(part)))];
}

/** Down to a, b and c. */
export function writtenParts(term: Term, statement: Statement): Term[] {
  const which = coefficientsIn(statement);
  return partsDownTo(term, (part) => which(part) >= 0);
}

/** 0, 1 or 2 for a, b or c, of its own line or of another; or else −1. */
export const coefficientOf = ({ cell }: Term, statement: Statement): number =>
  cell ? Math.max(coefficientAt(statement, cell), strayAt(statement, cell)) : -1;

/** Which of a, b and c are among the parts. */
export const coefficientsAmong = (parts: Term[], statement: Statement): Set<number> =>
  new Set(parts.map((part) => coefficientOf(part, statement)).filter((at) => at >= 0));

/** The cells and names that a formula takes as given, other than a, b and c. */
export function otherInputs(term: Term, statement: Statement): Term[] {
  return writtenParts(term, statement).filter((part) => {
    const { op, means, items, value } = part;
    return op === "ref" && !means && !items && value !== null && coefficientOf(part, statement) < 0;
  });
}

/** Whether a guard looks at the root itself, as IF(x>0,x,"") does. */
export const testsRoot = (term: Term, statement: Statement): boolean =>
  writtenParts(term, statement).some((part) => isTest(part) && part.hasRadical);

/** The terms for a, b and c. The formula's own spelling of one, such as $A2 or [@a], is kept. */
export function ownTerms(parts: Term[], { statement, termAt }: Subject): Term[] {
  const which = coefficientsIn(statement);
  return statement.cells.map((cell, i) => parts.find((it) => which(it) === i) ?? termAt(cell));
}
