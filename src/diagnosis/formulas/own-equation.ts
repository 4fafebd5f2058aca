/**
 * The verdict on a formula by the equation that it solves itself, which checks only its arithmetic.
 * Here a false alarm costs more than a miss, so wherever there is doubt it is "not checked".
 */
import { lossOf } from "../../algebra/roots/digit-loss";
import { deniesDoubleRoot } from "../../algebra/roots/guard-tests";
import { failsIfComplex, quickRootOf } from "../../algebra/roots/quick-root";
import { discriminantOf } from "../../algebra/roots/radical-path";
import { isWholeFormula, type NamedShape, shapeOf } from "../../algebra/roots/root-shape";
import { truthByRow, ownRow, type Truth } from "../../algebra/roots/true-value";
import { liveBranches } from "../../algebra/terms/branches";
import { complexOf, numberOf, type Value, valueOf } from "../../algebra/terms/calculate";
import { isRounding, partsOf, type Term } from "../../algebra/terms/term";
import { Unfollowed } from "../../algebra/unfollowed";
import { relativeError } from "../../cells/relative-error";
import type { Row } from "../../core/types";
import type { Area } from "../../sheet/area";
import { isFault, isUnread } from "../../sheet/workbook";
import { type Cause, isFaulty, type Judgement } from "../cell-verdict";
import { compare, type Comparison } from "../compare";
import { type Fault, roundingFix, slipFix } from "../fixes/choose-fix";
import { mend } from "../slips/by-shape";
import { checkCurrent, DIFFERENT, isAlike, isToBlame } from "./blame";
import { cellsOfRoot, truthIfAny } from "./workable";

/** Coefficients that formulas made may also be read as their cells show them, as QUADROOT would. */
function kinder(truth: Truth, row: Row | null, shown: Value): [Truth, Comparison] {
  const judged = (by: Truth): Comparison => compare(complexOf(shown), by.expected, by.places);
  const first = judged(truth);
  if (!isFaulty(first.verdict) || !row || truth.expected !== truth.root) return [truth, first];
  const other = cellsOfRoot(truth.shape).some(({ means }) => means) && truthByRow(truth, row);
  return other && !isFaulty(judged(other).verdict) ? [other, judged(other)] : [truth, first];
}

/** Whether the formula as it stands has another value than the one that was meant. */
function differs(written: Term, meant: Term, { shape, exact }: Truth): boolean {
  if (written.value !== undefined && meant.value !== undefined)
    return !isAlike(written.value, meant.value, DIFFERENT);
  const { print } = shape.path[shape.path.length - 1];
  const hasSameRadical = [...partsOf(written)].some((part) => part.print === print);
  return !hasSameRadical || relativeError(exact.value(written), exact.value(meant)) > DIFFERENT;
}

/** Whether MAX(0,…) or ABS has made a number of a root that is complex. */
function isForcedReal({ shape: { path, top }, root }: Truth): boolean {
  const isNegative = numberOf(discriminantOf(path).value)! < 0;
  return root.im !== 0 && isNegative && !!complexOf(path[top].value);
}

/** Why a formula without a slip misses its root. Null if it is not the formula's fault. */
function faultIn(term: Term, truth: Truth, shown: Value, compared: Comparison): Fault | null {
  if (isForcedReal(truth)) throw new Unfollowed("forced real");
  // A factor of 0 leaves a real true value, but the square root fails all the same.
  if (!complexOf(shown) && truth.exact.d.re < 0n) return null;
  if (deniesDoubleRoot(term, truth, shown)) return "guard";
  return isToBlame(term, truth, shown, compared) ? "rounding" : null;
}

/** The fix is worked out anew when asked for, so that a long report does not hold every formula's terms. */
function fixer(formula: string, again: () => Term, fault: Fault | null): Judgement["findFix"] {
  return (isStableWanted) => {
    const written = again();
    const mending = mend(written);
    if (mending) return slipFix(formula, written, mending.term, isStableWanted);
    return roundingFix(formula, written, written, fault!);
  };
}

/**
 * Null if the formula is no root. Throws Unfollowed if it may be one, and cannot be judged.
 * @param again Gives the term once more. Null for an array formula, which has no fix.
 */
export function judgeAlone(
  written: Term,
  formula: string,
  value: unknown,
  again: (() => Term) | null,
): Judgement | null {
  const mending = mend(written);
  const term = mending?.term ?? written;
  const shape = shapeOf(term);
  const first = shape && truthIfAny(term, shape);
  if (!first) return null;
  const own = ownRow(first);
  const row = own ?? first.exact.monicRow(shape.path[shape.top]);
  if (!row.every(Number.isFinite)) throw new Unfollowed("large numbers");

  const shown = valueOf(value);
  const [truth, compared] = kinder(first, own, shown);
  const slip: Cause | undefined = mending
    ? { kind: "slip", slips: mending.slips.map((it) => it()) }
    : undefined;
  const judged = (more: Partial<Judgement>, fault: Fault | null = null): Judgement => ({
    ...compared,
    against: "formula",
    root: truth.expected,
    solved: { row, isMonic: !own, root: truth.root },
    findFix: again && (slip || fault) ? fixer(formula, again, fault) : undefined,
    ...more,
  });

  const isUncalculated = value === null || isUnread(value);
  const isMissed = isUncalculated || isFaulty(compared.verdict);
  if (isMissed && slip && differs(written, term, truth)) {
    return judged({ verdict: "slip", cause: slip });
  }
  if (isUncalculated) {
    const cause = { kind: "unread", message: value?.message } as const;
    return judged({ verdict: "not checked", cause, warning: slip });
  }
  if (compared.verdict === "no real root") checkCurrent(term, truth, shown, 0);
  if (!isMissed) return judged({ warning: slip });
  if (term.detour && truth.root.im !== 0) {
    // What a guard spells out as a complex number is not its way of saying that there is no root.
    if (complexOf(shown)?.im) throw new Unfollowed("unknown guard");
    return judged({ verdict: "no real root", warning: slip });
  }
  const fault = faultIn(term, truth, shown, compared);
  if (!fault) return null;
  const cause: Cause =
    fault === "guard"
      ? { kind: "denied double root" }
      : { kind: "loss", loss: lossOf(shape).cause };
  return judged({ cause, warning: slip }, fault);
}

/**
 * Judges a copy of a formula without opening it up, as `judgeAlone` would. Undefined if in doubt.
 * @param inputs Gives the values of the outline's cells.
 */
export type Precedent = (value: unknown, inputs: () => unknown[]) => Judgement | null | undefined;

const choosesAmongRoots = (term: Term): boolean =>
  [...partsOf(term)].some(
    (it) => liveBranches(it).filter((branch) => branch.hasRadical).length > 1,
  );

/** What one copy settles for all with its outline, whose cells are given. Null if nothing. */
export function precedentOf(term: Term, cells: Area[]): Precedent | null {
  if (mend(term)) return null;
  const shape = shapeOf(term);
  if (!shape) return choosesAmongRoots(term) ? null : () => null;
  const { path, parts, doubt } = shape;
  const isBare = isWholeFormula(shape) && !path.some(isRounding);
  const quickRoot = parts && !doubt && isBare && quickRootOf(shape as NamedShape, cells);
  if (!quickRoot) return null;
  const failsPlainly = failsIfComplex(term);

  return (value, inputs) => {
    const showsNone =
      typeof value === "string" ? !complexOf(value) : isFault(value) && !isUnread(value);
    const truth = (typeof value === "number" || (showsNone && failsPlainly)) && quickRoot(inputs());
    if (!truth) return undefined;
    const { root, row } = truth;
    const { verdict, digits } = compare(complexOf(value), root, null);
    if (isFaulty(verdict)) return undefined;
    const solved = { row, isMonic: false, root };
    return { verdict, digits, isRounded: false, against: "formula", root, solved };
  };
}
