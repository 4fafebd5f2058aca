/** Whether a root can be worked out at all, and whether anyone would want to hear if it cannot. */
import { discriminantOf } from "../../algebra/roots/radical-path";
import type { Shape } from "../../algebra/roots/root-shape";
import { coreOf, isRounding, partsOf, type Term } from "../../algebra/terms/term";
import { type Truth, truthOf } from "../../algebra/roots/true-value";
import { isBadInput, Unfollowed } from "../../algebra/unfollowed";

export const cellsOfRoot = ({ path, top }: Shape): Term[] =>
  [...partsOf(path[top])].filter(({ cell }) => cell);

function checkFollowed({ path, top, doubt }: Shape): void {
  const under = coreOf(discriminantOf(path));
  if (under.isComputed) {
    throw new Unfollowed("unknown discriminant");
  }
  if ([under, ...path.slice(top)].some(isRounding)) throw new Unfollowed("rounded step");
  if (doubt === "mismatched") {
    throw new Unfollowed("no square");
  }
}

/** Null for a row that is not in use, or that a guard has dealt with. */
export function truthIfAny({ detour, value }: Term, shape: Shape): Truth | null {
  const inputs = cellsOfRoot(shape).filter(({ means, shown }) => !means || shown === "");
  const blanks = inputs.filter((input) => (input.value ?? "") === "").length;
  if (blanks > 0 && blanks === inputs.length) return null;
  try {
    checkFollowed(shape);
    const truth = truthOf(shape);
    // The logarithm of the negative root, say: the root is not at fault.
    return Number.isFinite(truth.expected.re + truth.expected.im) ? truth : null;
  } catch (error) {
    const isUnused = isBadInput(error) && blanks > 0;
    const isGuarded = detour && detour.op !== "IFERROR" && value !== undefined;
    if (error instanceof Unfollowed && (isUnused || isGuarded)) return null;
    throw error;
  }
}
