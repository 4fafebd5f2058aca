/** What a formula beside stated coefficients means to do: solve their equation, or something else. */
import { isWholeFormula, shapeOf } from "../../algebra/roots/root-shape";
import {
  isSolution,
  type Outcomes,
  outcomesOf,
  type Rereading,
  rootCount,
  solves,
  solvesReread,
} from "../../algebra/roots/trials";
import { placesOf } from "../../algebra/roots/true-value";
import { make, replaced } from "../../algebra/terms/operations";
import {
  coreOf,
  isRadical,
  literal,
  partsOf,
  reference,
  type Term,
} from "../../algebra/terms/term";
import { holdsRoot } from "../../sheet/roots/statement";
import { mend } from "../slips/by-shape";
import { mendingBy, type Steps, stepsToRoot } from "../slips/by-trial";
import { wrongTests } from "../slips/kinds/wrong-test";
import {
  coefficientOf,
  coefficientsIn,
  isStrayIn,
  otherInputs,
  type Subject,
  testsRoot,
  writtenParts,
} from "../slips/subject";
import { meansOtherwise, resemblesRoot, rootsIn } from "./resemblance";

/** It is the same for every copy of a formula that has the same outline. */
export interface Intent {
  /**
   * "solves": it gives a root for any a, b and c. "mistaken": it is meant to, and does not. "other":
   * it plainly means something else. "unknown": it cannot be worked here, or does not use a, b and c.
   */
  kind: "solves" | "mistaken" | "other" | "unknown";
  /** The decimal places that it rounds to. */
  places: number | null;
  /** The sign before its square root, once mended, if it always takes the same root. */
  branch?: "+" | "-";
  /** Which root it gives at each trial. Two formulas that share this are the same root. */
  outcomes?: string;
  /** Whether it holds back some real roots, as IF(x>0,x,"") does. */
  isSelective?: boolean;
  /** Whether it only passes on a root from another cell. */
  isLink?: boolean;
  /** Whether it is as described only once a root that it takes from another cell is mended. */
  inherits?: boolean;
  /** The edits that mend a mistaken formula, if some do. */
  steps?: Steps;
  /** Whether those edits drop an input, which may have been meant. */
  isGuess?: boolean;
  /** Whether it is a sound root of another equation, under a heading that may mean that one. */
  isSoundOtherwise?: boolean;
  /** How it takes a, b and c, if it solves an equation that the sheet may mean by them. */
  reread?: Rereading;
  /** Whether it lacks only a divisor, as a numerator in a cell of its own does. */
  mayBeStep?: boolean;
}

/**
 * Some sheets mean ax² + bx − c or ax² − bx + c by their a, b and c, or have them in another order.
 * Each of these, done twice, gives them back.
 */
const REREADINGS: Rereading[] = [
  ([a, b, c]) => [a, b, 0 - c],
  ([a, b, c]) => [a, 0 - b, c],
  ([a, b, c]) => [b, a, c],
  ([a, b, c]) => [a, c, b],
];

function branchOf(outcomes: Outcomes): Pick<Intent, "branch" | "outcomes"> {
  const [branch, other] = (["+", "-"] as const).filter((sign) => outcomes.includes(sign));
  return { branch: other ? undefined : branch, outcomes: other ? String(outcomes) : branch };
}

const sizeOf = (parts: Term[]): number => parts.reduce((sum, { args }) => sum + args.length, 0);

function mistake(subject: Subject): Partial<Intent> | null {
  const { term, statement, termAt } = subject;
  const which = coefficientsIn(statement);
  const parts = writtenParts(term, statement);
  const others = otherInputs(term, statement);
  const drops = (mended: Term): boolean => {
    const kept = writtenParts(mended, statement);
    return others.some(({ print }) => !kept.some((it) => it.print === print));
  };
  // An edit must not rest on what another input happens to hold, unless that is a sign or 0.
  const varied = (mended: Term): Term =>
    replaced(mended, (part) => {
      const { value } = part;
      const isFree = typeof value === "number" && Math.abs(value) !== 1 && others.includes(part);
      return isFree ? literal(value * Math.SQRT2) : undefined;
    });
  const isAllowed = (mended: Term): boolean => {
    const kept = writtenParts(mended, statement);
    // A blank coefficient that the formula does without was left blank for that reason.
    const isNewBlank = (part: Term): boolean =>
      which(part) >= 0 && part.value === null && !parts.some((it) => which(it) === which(part));
    // Under a root's heading, a cell that stands in the place of a coefficient is no other input.
    const mayDrop = statement.heading.names === "root" && sizeOf(kept) >= sizeOf(parts);
    if (mended.cell || kept.some(isNewBlank) || kept.some(isStrayIn(statement))) return false;
    return (mayDrop || !drops(mended)) && isSolution(varied(mended), which);
  };
  const steps = stepsToRoot(subject, isAllowed);
  if (!steps) return null;
  const mended = mendingBy(subject, steps)!.term;
  const a = termAt(statement.cells[0]);
  const isRootOver = (k: number): boolean => {
    const divided = make("/", term, make("*", literal(k), a));
    if (isSolution(divided, which)) return true;
    const fewer = steps.length > 1 && stepsToRoot({ ...subject, term: divided }, isAllowed);
    return !!fewer && fewer.length < steps.length;
  };
  const isStrayed = parts.some(isStrayIn(statement));
  const shape = statement.heading.names === "other" && shapeOf(term);
  return {
    ...branchOf(outcomesOf(mended, which)!),
    steps,
    isGuess: drops(mended),
    isSoundOtherwise:
      !!shape &&
      !!shape.parts &&
      isWholeFormula(shape) &&
      !isStrayed &&
      rootCount(outcomesOf(term, which)) === 0,
    reread: REREADINGS.find((reread) => solvesReread(term, which, reread)),
    mayBeStep: [0.5, 1, 2].flatMap((k) => [k, -k]).some(isRootOver),
  };
}

/** Whether the inputs are only those that a, b and c are themselves worked out from. */
function feedCoefficients(inputs: Term[], { statement, termAt }: Subject): boolean {
  const feeders = statement.cells.flatMap((cell) => [...partsOf(termAt(cell))]);
  return inputs.every(({ print }) => feeders.some((it) => it.print === print));
}

function ownIntentOf(subject: Subject): Intent {
  const { term, statement } = subject;
  const parts = writtenParts(term, statement);
  const others = otherInputs(term, statement);
  const own = parts.filter((it) => coefficientOf(it, statement) >= 0);
  const as = (kind: Intent["kind"], more?: Partial<Intent>): Intent => ({
    kind,
    places: placesOf(term),
    ...more,
  });
  const outcomes = outcomesOf(term, coefficientsIn(statement));
  if (solves(outcomes)) {
    const inGuard = wrongTests(term, subject).length > 0 && mistake(subject);
    if (inGuard) return as("mistaken", inGuard);
    const isLink = rootsIn(subject).some(({ cell }) => cell) && !shapeOf(term);
    const isSelective = outcomes.includes("none") && testsRoot(term, statement);
    return as("solves", { ...branchOf(outcomes), isSelective, isLink });
  }
  // A total or a mean of the column is no root, and nor is what is looked up.
  const isTotal = parts.some(
    ({ items }) => items && (own.length === 0 || items.some(({ hasRadical }) => hasRadical)),
  );
  if (isTotal || (own.length === 0 && others.some(({ value }) => value === undefined)))
    return as("other");
  if (others.length > 0 && feedCoefficients(others, subject)) return as("unknown");
  if (own.length === 0 && !(others.length > 0 && shapeOf(term))) return as("unknown");
  if (!outcomes) return as(others.length > 0 ? "other" : "unknown");
  if (meansOtherwise(subject)) return as("other");

  // With no square root and no heading to say so, it takes b twice to look like a try at a root.
  const isHeaded = statement.heading.names === "root";
  const found =
    (isHeaded || (own.length > 0 && term.hasRadical) || own.length >= 4) && mistake(subject);
  if (found) return as("mistaken", found);
  return as(others.length === 0 && resemblesRoot(subject) ? "mistaken" : "other");
}

/** The formula with the roots mended that it takes from other cells. Their mistakes are theirs to answer for. */
function withSoundRoots(subject: Subject): Term {
  const which = coefficientsIn(subject.statement);
  return replaced(subject.term, (part) => {
    if (!part.cell || !part.hasRadical) return undefined;
    if (which(part) >= 0 || isRadical(coreOf(part))) return part;
    const helper = { ...subject, term: part.means! };
    const isSound = isSolution(part, which);
    const found = !isSound && mistake(helper);
    // A step such as the stable method's q is the root of an equation of its own, unless it is headed as a root.
    const mending =
      found && (!found.mayBeStep || holdsRoot(subject.statement, part.cell))
        ? mendingBy(helper, found.steps!)
        : !isSound && mend(helper.term);
    return mending ? { ...part, ...reference(mending.term, part.spell) } : part;
  });
}

export function intentOf(subject: Subject): Intent {
  const isSound = isSolution(subject.term, coefficientsIn(subject.statement));
  const term = isSound ? subject.term : withSoundRoots(subject);
  if (term === subject.term) return ownIntentOf(subject);
  return { ...ownIntentOf({ ...subject, term }), inherits: true, steps: undefined };
}
