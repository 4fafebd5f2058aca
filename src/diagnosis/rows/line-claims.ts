/** Puts the sheet's own roots in one line before the judge. */
import { isBlankRow } from "../../cells/equations";
import { heldRoots } from "../../cells/root-cells";
import type { Roots } from "../../core/types";
import type { Held, Line } from "../../sheet/read-lines";
import { type Heading, headingFor } from "../../sheet/roots/statement";
import type { OwnRoot } from "../../sheet/source";
import { UNKNOWN_INTENT, type Written } from "../claim";
import { isFaulty } from "../cell-verdict";
import { claimsOf, type JudgedClaim } from "../claims";
import { type Basis, basisOf } from "../equation/facts";
import { type Failure, failureIn, methodIn } from "./call-results";
import type { JudgedSource } from "./own-roots";

/** A claim in the sheet's own roots, or without `own`, in what an inexact method gives. */
export type RowClaim = JudgedClaim & { own?: OwnRoot };

/** A QUADROOT formula's error, and the cell that shows it. */
export type OwnFailure = Failure & { own?: OwnRoot; held?: Held };

export function writtenAt(
  source: JudgedSource,
  index: number,
  place: Pick<Held, "cell" | "home">,
  heading: Heading = headingFor(null, true),
): Written {
  // A formula is not held to an equation that is only assumed, so what it means by that is no matter.
  if (source.assumption) return { intent: UNKNOWN_INTENT, statement: null };
  const statement = source.examiner!.statementAt(source, index, heading);
  return { intent: source.examiner!.intentOf(place, statement), statement };
}

const isHandWritten = ({ formula }: Held): boolean =>
  formula !== null && !formula.startsWith("=QUADROOT.");

/**
 * The answer counts only once the source's examiner lacks nothing: see `settled`.
 * @param known The line's true roots, if they are at hand.
 */
export function lineClaims(
  source: JudgedSource,
  index: number,
  { row, held = [] }: Line,
  known?: { basis: Basis; trueRoots: Roots },
): { claims: RowClaim[]; failures: OwnFailure[] } {
  const [claims, failures] = [[] as RowClaim[], [] as OwnFailure[]];
  if (isBlankRow(row)) return { claims, failures };
  for (const [g, group] of held.entries()) {
    const basis = basisOf(methodIn(group[0]) ?? methodIn(group.at(-1)!) ?? known?.basis);
    const roots = known?.basis === basis ? known.trueRoots : heldRoots(row, basis);
    const written = group.map((it, i) =>
      source.examiner && isHandWritten(it)
        ? writtenAt(source, index, it, source.headings?.[g][i])
        : undefined,
    );
    const failed = group.map((it) => failureIn(it, row));
    const equation = { row, roots, isAssumed: !!source.assumption };
    for (const claim of claimsOf(group, equation, written, source.examiner) as RowClaim[]) {
      claim.own = source.own[g][claim.position];
      const method = isFaulty(claim.verdict) && methodIn(claim);
      if (method && method !== basis) claim.cause ??= { kind: "method", method };
      if (!failed[claim.position]) claims.push(claim);
    }
    failed.forEach(
      (it, i) => it && failures.push({ ...it, own: source.own[g][i], held: group[i] }),
    );
  }
  return { claims, failures };
}

/** The result of work on a source's line. It is a promise only where cells must first be fetched. */
export function settled<Result>(
  { examiner }: Pick<JudgedSource, "examiner">,
  work: () => Result,
): Result | Promise<Result> {
  const result = work();
  return examiner?.reader.isWaiting ? examiner.reader.settle(work) : result;
}
