/** Makes the fixes that the person agreed to, and has the audit judge what came of them. */
import { sentences } from "../../../cells/phrases";
import { auditCells, type JudgedCell } from "../../../diagnosis/audit";
import { needsLook } from "../../../diagnosis/audit/report";
import { keyOfCell } from "../../../sheet/area";
import { isFault, type Workbook } from "../../../sheet/workbook";
import { leftAlone, type Outcome, readBack, type Tally } from "./outcome-words";
import { type Proposal, proposeFixes } from "./propose";
import { type Edit, formulasIn, valuesIn, writeAll } from "./scattered-cells";
import { bareTrail, type Trail, trailOf } from "./trail";

export interface FixOutcome extends Outcome {
  /** What `undoFixes` takes, if any cell was written. */
  trail?: Trail;
  /** Whether the changed cells still hold what the message speaks of. */
  isCurrent?: () => Promise<boolean>;
}

/** An edit, with the verdict on its cell just before. */
interface Target extends Edit {
  old: JudgedCell | null;
  needsAddIn: boolean;
}

const NONE: Tally = { right: 0, arithmetic: 0, faulty: 0, unchecked: 0 };

/** Those of the agreed edits that would be proposed again: an input or a helper may have been edited. */
async function stillWanted(workbook: Workbook, agreed: Proposal[]): Promise<Target[]> {
  const edits = agreed.flatMap((proposal) => proposal.edits);
  const cells = edits.map(({ cell }) => cell);
  const judged = await auditCells(workbook, cells);
  const known = new Map(edits.map((edit, i) => [keyOfCell(edit.cell), { edit, old: judged[i] }]));
  const isAgreed = ({ cell, before, after }: Edit): boolean => {
    const edit = known.get(keyOfCell(cell))?.edit;
    return edit?.before === before && edit.after === after;
  };
  const asked = new Set(agreed.flatMap((it) => it.judged).map(({ cell }) => keyOfCell(cell)));
  const again = judged.filter(
    (it): it is JudgedCell => it !== null && asked.has(keyOfCell(it.cell)),
  );
  return (await proposeFixes(workbook, again))
    .filter(({ refusal, column, edits }) => !refusal && (!column || edits.every(isAgreed)))
    .flatMap(({ edits, needsAddIn }) =>
      edits
        .filter(isAgreed)
        .map((edit) => ({ ...edit, needsAddIn, old: known.get(keyOfCell(edit.cell))!.old })),
    );
}

function resultOf({ old }: Target, now: JudgedCell | null, value: unknown): keyof Tally {
  const rightFor = ({ against }: JudgedCell): keyof Tally =>
    against === "formula" ? "arithmetic" : "right";
  if (now) return needsLook(now) ? "faulty" : rightFor(now);
  // With no stated equation the audit passes over a QUADROOT formula.
  // That must then give the very root that the audit had worked out.
  if (old?.root.im !== 0) return "unchecked";
  return value === old.root.re ? rightFor(old) : isFault(value) ? "faulty" : "unchecked";
}

async function checked(workbook: Workbook, targets: Target[], edits: Edit[]): Promise<FixOutcome> {
  const cells = edits.map(({ cell }) => cell);
  const values = await valuesIn(workbook, cells, (i) => targets[i].needsAddIn);
  const written = await formulasIn(workbook, cells);
  const judged = await auditCells(workbook, cells);
  const tally: Tally = { ...NONE };
  targets.forEach((target, i) => tally[resultOf(target, judged[i], values[i])]++);
  // Excel may change the case and the spaces of a formula that it is given.
  const made = edits.map((edit, i) => ({ ...edit, after: written[i] ?? edit.after }));
  const contents = JSON.stringify([values, written]);
  return {
    ...readBack(tally),
    trail: await trailOf(workbook, made),
    isCurrent: async () =>
      contents ===
      JSON.stringify([await valuesIn(workbook, cells), await formulasIn(workbook, cells)]),
  };
}

export async function applyFixes(workbook: Workbook, proposals: Proposal[]): Promise<FixOutcome> {
  const agreed = proposals.filter(({ refusal }) => !refusal);
  const targets = await stillWanted(workbook, agreed);
  const skipped = agreed.reduce((sum, { edits }) => sum + edits.length, 0) - targets.length;
  const note = leftAlone(skipped, "the audit");
  if (targets.length === 0) {
    const message = sentences("Nothing was changed.", note || "There is no fix to make.");
    return { message, tone: "caution" };
  }

  const edits = targets.map(({ cell, before, after, isOfColumn }) => ({
    cell,
    before,
    after,
    isOfColumn,
  }));
  const failure = await writeAll(workbook, edits);
  if (failure) {
    const trail = failure.made.length > 0 ? bareTrail(failure.made) : undefined;
    return { message: failure.message, tone: "caution", trail };
  }
  const outcome = await checked(workbook, targets, edits).catch((error: Error): FixOutcome => ({
    message: `${readBack({ ...NONE, unchecked: edits.length }).message} ${error.message}`,
    tone: "caution",
    trail: bareTrail(edits),
  }));
  return {
    ...outcome,
    message: sentences(outcome.message, note),
    tone: note ? "caution" : outcome.tone,
  };
}
