/** A mistake that the search has named, as one copy of the formula has it. */
import { lossOf } from "../../algebra/roots/digit-loss";
import { shapeOf } from "../../algebra/roots/root-shape";
import { isSolution } from "../../algebra/roots/trials";
import { complexOf, valueOf } from "../../algebra/terms/calculate";
import { unlessUnfollowed } from "../../algebra/unfollowed";
import { A, B, C, type Complex, complexAt } from "../../core/types";
import type { Cause, Judgement } from "../cell-verdict";
import type { Claim, Equation } from "../claim";
import { nearerRoot } from "../compare";
import { slipFix } from "../fixes/choose-fix";
import { mendingBy, withOtherRoot } from "../slips/by-trial";
import type { Mending } from "../slips/repair";
import { coefficientsIn, type Subject } from "../slips/subject";
import { DIFFERENT, isAlike } from "./blame";

export interface Mistake {
  cause: Cause & { kind: "slip" };
  /** The root that the mended formula gives. */
  root: Complex;
  /** Whether the mistake changes today's value. If not, `loss` is what else may have. */
  differs: boolean;
  loss?: Cause;
  findFix: Judgement["findFix"];
}

/** Opens the claim's formula up. A fix does so anew, so that a long report holds no terms. */
export type Opener = () => Subject & { isArray: boolean };

/** The formula with its slips mended, and with its sign changed if it takes the same root as its partner. */
function mendingOf(subject: Subject, { intent, isRepeat }: Claim): Mending | null {
  const mending = mendingBy(subject, intent!.steps ?? []);
  return mending && isRepeat ? withOtherRoot(mending, subject) : mending;
}

export function fixerOf(open: Opener, claim: Claim): Judgement["findFix"] {
  const { reread, isGuess, isSoundOtherwise } = claim.intent!;
  return (isStableWanted) => {
    const subject = open();
    const mending = !subject.isArray && mendingOf(subject, claim);
    // The edits were found on another copy, so they are put to the test again before a cell is changed.
    const isSound = mending && isSolution(mending.term, coefficientsIn(subject.statement));
    const fix = isSound && slipFix(claim.formula!, subject.term, mending.term, isStableWanted);
    return fix ? { ...fix, isOptional: !!reread || isGuess || isSoundOtherwise } : null;
  };
}

/** Null if the mistake has no name. */
export function mistakeIn(open: Opener, claim: Claim, { row, roots }: Equation): Mistake | null {
  const { steps, reread, branch } = claim.intent!;
  const subject = steps && unlessUnfollowed(open);
  const mending = subject && mendingOf(subject, claim);
  const slips = mending && unlessUnfollowed(() => mending.slips.map((slip) => slip()));
  if (!slips) return null;

  const [written, meant] = [subject.term.value, mending.term.value];
  const value = complexOf(meant);
  const isOpen = value && !branch && !Number.isNaN(roots[0]);
  const shown = written === undefined ? valueOf(claim.cells[0]) : written;
  const differs = meant === undefined || !isAlike(shown, meant, DIFFERENT);
  const shape = !differs && shapeOf(mending.term);
  const [a, b, c] = reread?.([row[A], row[B], row[C]]) ?? [];
  return {
    cause: { kind: "slip", slips, solved: reread && Float64Array.of(a!, 0, b!, 0, c!, 0) },
    root: complexAt(roots, isOpen ? nearerRoot(value, roots) : claim.at),
    differs,
    loss: shape ? { kind: "loss", loss: lossOf(shape).cause } : undefined,
    findFix: fixerOf(open, claim),
  };
}
