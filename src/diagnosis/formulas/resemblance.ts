/** Whether a formula that does not solve the stated equation looks as if it was meant to. */
import { discriminantOf, type Path, pathsIn, sumsOn } from "../../algebra/roots/radical-path";
import { factorOf, isSolution, levelOf, solvesReread } from "../../algebra/roots/trials";
import { liveBranches } from "../../algebra/terms/branches";
import { factorCount } from "../../algebra/terms/product";
import { coreOf, isClose, type Term } from "../../algebra/terms/term";
import type { Statement } from "../../sheet/roots/statement";
import {
  coefficientOf,
  coefficientsAmong,
  coefficientsIn,
  isStrayIn,
  otherInputs,
  partsDownTo,
  type Subject,
  writtenParts,
} from "../slips/subject";

/** A root is off by one of these factors through a slip, and by any other through a unit. */
const SLIPPED_FACTORS = [0.25, 0.5, 1, 2, 4];

/** The parts of the formula that are finished roots. */
export function rootsIn({ term, statement }: Subject): Term[] {
  const which = coefficientsIn(statement);
  return writtenParts(term, statement).filter((it) => it.hasRadical && isSolution(it, which));
}

/** Which of a, b and c a formula uses, outside these parts of it. */
function coefficientsUsed(term: Term, statement: Statement, outside: Term[] = []): Set<number> {
  const parts = partsDownTo(
    term,
    (part) => outside.includes(part) || coefficientOf(part, statement) >= 0,
  );
  return coefficientsAmong(parts, statement);
}

/** Whether it solves for a level other than 0, or takes a root and does something of its own with it. */
export function meansOtherwise(subject: Subject): boolean {
  const { term, statement } = subject;
  const { names, hasUnit } = statement.heading;
  const which = coefficientsIn(statement);
  if (levelOf(term, which) !== undefined) return true;
  if (names === "root" && !hasUnit) return false;
  const roots = rootsIn(subject);
  const factor = Math.abs(factorOf(term, which) ?? 1);
  const isMeant =
    hasUnit ||
    roots.length > 0 ||
    Math.abs(Math.log10(factor) - Math.round(Math.log10(factor))) < 1e-6;
  if (isMeant && SLIPPED_FACTORS.every((k) => Math.abs(factor / k - 1) > 1e-6)) return true;
  // A sound branch beside another try at the root is no use of it.
  const tries = liveBranches(term).filter(
    (it) => it.hasRadical || coefficientsUsed(it, statement).size === 3,
  );
  if (roots.length === 0 || tries.length > 1) return false;
  // A heading of its own explains any use of a root, but not a coefficient from another line.
  const isStrayed = partsDownTo(term, ({ cell }) => !!cell).some(isStrayIn(statement));
  const isExplained = names === "step" || (names === "other" && !isStrayed);
  if (isExplained || otherInputs(term, statement).length > 0) return true;
  // Under x, a factor such as 2 is a slip in the divisor, and c/a or b/a with the other root is Vieta's rule.
  const cells = roots.filter(({ cell }) => cell);
  if (cells.length === 0) return names === "none" || !/^([*/]|neg)$/.test(coreOf(term).op);
  const used = coefficientsUsed(term, statement, cells);
  return !(used.has(0) && used.size === 2);
}

/** Whether it solves x² + bx + c = 0, whatever a is. The a that it is given is one that a guard lets by. */
const leavesOutA = ({ term, statement }: Subject): boolean =>
  solvesReread(term, coefficientsIn(statement), ([a, b, c]) => [1 / Math.E, b / a, c / a]);

/** ±b and a square root of a, b and c, added. */
function hasSchoolSum(path: Path, { term, statement }: Subject): boolean {
  const [addend, other] = sumsOn(path)[0].addends;
  const isB =
    !other &&
    factorCount(addend) === 1 &&
    addend.up.some((it) => coefficientOf(it, statement) === 1);
  return (
    isB &&
    coefficientsUsed(term, statement).size === 3 &&
    coefficientsUsed(discriminantOf(path), statement).size >= 2
  );
}

/**
 * For a formula of a, b and c alone that no small edit mends. Under a root's heading it is enough to add
 * something to a square root, to divide by 2a, or to work from the other root. Under x or nothing it takes the
 * school formula's sum. A perimeter, Heron's area and a count of the roots do none of these.
 */
export function resemblesRoot(subject: Subject): boolean {
  const { term, statement, termAt } = subject;
  const { names } = statement.heading;
  const paths = pathsIn(term, true).filter(
    (path) => sumsOn(path).length > 0 && path.every((it) => coefficientOf(it, statement) < 0),
  );
  if (names !== "step" && leavesOutA(subject)) return true;
  if (names === "x" || names === "none") return paths.some((path) => hasSchoolSum(path, subject));
  if (names !== "root") return false;
  const roots = rootsIn(subject).filter(({ cell }) => cell);
  if (roots.length > 0) return coefficientsUsed(term, statement, roots).size > 0;
  const { op, args } = coreOf(term);
  return (
    paths.length > 0 || (op === "/" && isClose(args[1].print, 2 * termAt(statement.cells[0]).print))
  );
}
