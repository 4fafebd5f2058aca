/**
 * The one judge of a cell that is meant to hold a root. The Rows tab, the audit and `solve` all
 * take their verdicts from here.
 *
 * Where the sheet states the equation, the cell's value is compared with its true root, which
 * catches any mistake. The formula is looked at only to tell whether it means that equation at all,
 * and to name the cause of a miss.
 */
import { type Complex, complexAt } from "../core/types";
import { deniesRoot, isFraction, speaksOfOneRoot } from "../sheet/roots/typed-root";
import { isEmpty } from "../sheet/words/labels";
import { isFault, isUnread } from "../sheet/workbook";
import { type Cause, isFaulty, type Judgement, notChecked } from "./cell-verdict";
import { type Claim, type Equation, isRootOf, isSingle } from "./claim";
import { compare, isFinite, RIGHT_DIGITS } from "./compare";
import type { Examiner } from "./formulas/examiner";

/** Why nothing can be said of what a cell shows, if that is so. */
function obstacleIn({ cells, formula }: Claim, root: Complex): Cause | null {
  const shown = cells.find(isFault) ?? cells[0];
  if (isUnread(shown) || (shown === null && formula !== null)) {
    return { kind: "unread", message: shown?.message };
  }
  if (isFault(shown)) return shown.code === "#REF!" ? { kind: "lost reference" } : null;
  if (isEmpty(shown)) return null;
  // √2, "2 or 3" and TRUE may all be meant as answers.
  const isWords = typeof shown === "string" && (deniesRoot(shown) || !/\p{N}/u.test(shown));
  if (!isWords) return { kind: "no number" };
  return formula === null && root.im === 0 && !deniesRoot(shown) ? { kind: "no number" } : null;
}

/** By what the cell shows, and nothing else. */
function byValue(claim: Claim, root: Complex, examiner?: Examiner): Judgement {
  const { value, cells, formula, intent } = claim;
  const obstacle = !value && obstacleIn(claim, root);
  if (obstacle) return notChecked("sheet", obstacle, root);
  if (Math.abs(root.re + root.im) === Infinity && !value) {
    return notChecked("sheet", { kind: "obstacle", obstacle: "large numbers" }, root);
  }
  const isTyped = formula === null ? !isFraction(cells[0]) : typeof cells[0] === "string";
  const { verdict, digits, isRounded } = isFinite(root)
    ? compare(value, root, intent?.places ?? (isTyped ? "typed" : null))
    : ({ verdict: value ? "wrong" : "no real root", digits: 0, isRounded: false } as const);
  if (isFaulty(verdict) && formula === null && examiner?.isDate(claim)) {
    return notChecked("sheet", { kind: "date" }, root);
  }
  const isMissing = verdict === "wrong" && formula === null && !value && cells.every(isEmpty);
  return { verdict: isMissing ? "missing" : verdict, against: "sheet", root, digits, isRounded };
}

/** A sound formula misses only by rounding, by its guard, or by not being calculated. */
function explained(
  plain: Judgement,
  own: Judgement | null,
  claim: Claim,
  equation: Equation,
): Judgement {
  const cause = own?.cause;
  if (own && own.verdict !== "not checked" && isRootOf(equation.roots, own.root)) {
    // Coefficients that formulas made may be read exactly.
    if (own.verdict === "right") return { ...own, against: "sheet" };
    if (own.verdict !== "no real root") return { ...plain, cause, findFix: own.findFix };
  }
  // For complex roots a guard may show their real part, or 0.
  const { value } = claim;
  if (own?.verdict === "no real root" && plain.root.im !== 0 && value?.im === 0) {
    const isRealPart =
      compare(value, { re: plain.root.re, im: 0 }, claim.intent!.places).verdict === "right";
    if (isRealPart && claim.cells.length === 1)
      return { ...plain, verdict: "no real root", digits: 0 };
    if (value.re === 0) return notChecked("sheet", { kind: "own choice" }, plain.root);
  }
  if (cause?.kind === "obstacle" && /stale|forced real/.test(cause.obstacle)) {
    return { ...plain, verdict: "wrong", cause };
  }
  if (cause?.kind === "obstacle" && /rounded step|zero divisor/.test(cause.obstacle)) {
    return { ...plain, cause };
  }
  const [shown] = claim.cells;
  const { roots } = equation;
  const isChoice =
    claim.intent!.isSelective ||
    (typeof shown === "string" &&
      isSingle(roots) &&
      (Number.isNaN(roots[0]) || speaksOfOneRoot(shown)));
  return isChoice && !own ? notChecked("sheet", { kind: "own choice" }, plain.root) : plain;
}

/** A formula that is known to be at fault is wrong, or has a warning where today's inputs hide that. */
function blamed(plain: Judgement, cause: Cause, findFix?: Judgement["findFix"]): Judgement {
  return isFaulty(plain.verdict)
    ? { ...plain, verdict: "wrong", cause, findFix }
    : { ...plain, warning: cause, findFix };
}

/** The formula is meant for this equation, and does not solve it. */
function mistaken(
  plain: Judgement,
  claim: Claim,
  equation: Equation,
  examiner: Examiner,
): Judgement {
  const mistake = examiner.mistakeIn(claim, equation);
  if (!mistake) {
    const isByChance = plain.verdict === "right" && plain.digits < RIGHT_DIGITS;
    return blamed(isByChance ? { ...plain, verdict: "wrong", isRounded: false } : plain, {
      kind: "other equation",
    });
  }
  const { cause, findFix, root, differs, loss } = mistake;
  const isUncalculated = plain.cause?.kind === "unread";
  if (differs && (isFaulty(plain.verdict) || isUncalculated)) {
    const { digits } = compare(claim.value, root, null);
    const verdict = cause.solved ? "wrong" : "slip";
    return { verdict, against: "sheet", root, digits, isRounded: false, cause, findFix };
  }
  // Dropping an input is a guess, which a right value does not bear out.
  if (claim.intent!.isGuess && !isFaulty(plain.verdict)) return plain;
  return { ...plain, cause: isFaulty(plain.verdict) ? loss : plain.cause, warning: cause, findFix };
}

/** Against the equation that the formula itself solves, which checks only its arithmetic. */
function byFormula(
  plain: Judgement,
  claim: Claim,
  equation: Equation,
  examiner: Examiner,
): Judgement {
  const own = examiner.alone(claim);
  if (own)
    return {
      ...own,
      isAside: own.verdict !== "not checked" && !isRootOf(equation.roots, own.root),
    };
  if (!isFaulty(plain.verdict)) return plain;
  return notChecked(
    "sheet",
    { kind: equation.isAssumed ? "assumed" : "other meaning" },
    plain.root,
  );
}

/** @param examiner Needed where the claim has an intent. */
export function judge(claim: Claim, equation: Equation, examiner?: Examiner): Judgement {
  const { intent } = claim;
  const plain = byValue(claim, complexAt(equation.roots, claim.at), examiner);
  if (plain.cause?.kind === "lost reference") return plain;
  if (intent && equation.isAssumed) return byFormula(plain, claim, equation, examiner!);
  if (equation.isAssumed && isFaulty(plain.verdict)) {
    return notChecked("sheet", { kind: "assumed" }, plain.root);
  }
  if (intent?.kind === "other") {
    return plain.digits >= RIGHT_DIGITS ? plain : byFormula(plain, claim, equation, examiner!);
  }
  if (intent?.kind === "mistaken") return mistaken(plain, claim, equation, examiner!);
  if (intent?.inherits) return blamed(plain, { kind: "inherited" });
  if (claim.isRepeat)
    return blamed(plain, { kind: "repeat" }, intent?.branch && examiner!.repeatFixer(claim));
  if (!intent || !isFaulty(plain.verdict)) return plain;
  return explained(plain, examiner!.alone(claim), claim, equation);
}
