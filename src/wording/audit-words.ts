/** An audit's report, in words. */
import { allOf, count, grouped, listOf, sentences } from "../cells/phrases";
import type { JudgedCell, Report } from "../diagnosis/audit/report";
import { CELL_VERDICTS, type CellVerdict, isFaulty } from "../diagnosis/cell-verdict";
import { EXCEL_DIGITS } from "../diagnosis/digits";
import { addressOf, type Area } from "../sheet/area";
import { groupBy } from "../sheet/collections";
import { rootIn } from "../sheet/roots/typed-root";
import { runsOf } from "../sheet/runs";
import { isUnread } from "../sheet/workbook";
import { shownText } from "./claim-words";
import { inBrief } from "./format";
import { hiddenSlipsText, reasonOf } from "./reasons";
import { type Tone, toneOf } from "./verdict-words";

/** The cells not checked, by sheet and reason. */
export function groupedByReason(notChecked: JudgedCell[]): { reason: string; cells: Area[] }[] {
  const groups = groupBy(notChecked, (it) => `${it.cell.sheet}!${reasonOf(it)}`);
  return [...groups.values()].map((all) => ({
    reason: reasonOf(all[0]),
    cells: all.map(({ cell }) => cell),
  }));
}

/** Whether the cell is listed only for what other inputs would show. */
export const isHiddenSlip = ({ verdict }: JudgedCell): boolean =>
  !isFaulty(verdict) && verdict !== "missing";

export const hiddenSlipTitle = (name: string): string => `${name} has a hidden slip.`;

/** What a cell shows and what it should, with enough digits to tell them apart. */
export function findingTitle(judged: JudgedCell): string {
  const { cell, value, cells, root, digits } = judged;
  if (isHiddenSlip(judged)) return hiddenSlipTitle(addressOf(cell));
  const length = Math.min(EXCEL_DIGITS, Math.max(6, digits + 3));
  const number = typeof value === "number" && rootIn(cells);
  const shows = number ? inBrief(number, length) : shownText(isUnread(value) ? null : value);
  const should = Number.isNaN(root.re) ? "no root" : inBrief(root, length);
  return `${addressOf(cell)} shows ${shows}, and should show ${should}.`;
}

/** Such as "D2:D40, D43 and 7 more". */
export function addressesOf(cells: Area[], most = 3): string {
  const runs = runsOf(cells);
  const more = runs.slice(most).reduce((sum, { rows, columns }) => sum + rows * columns, 0);
  return (
    runs.slice(0, most).map(addressOf).join(", ") + (more > 0 ? ` and ${grouped(more)} more` : "")
  );
}

/** For one cell, and for several. */
const STATES: Record<CellVerdict, [string, string]> = {
  slip: ["has a slip", "have a slip"],
  wrong: ["is wrong", "are wrong"],
  "digits lost": ["loses digits", "lose digits"],
  missing: ["is missing", "are missing"],
  "not checked": ["could not be checked", "could not be checked"],
  "no real root": ["is not real", "are not real"],
  right: ["is right", "are right"],
};

const stateOf = (verdict: CellVerdict, n: number): string => STATES[verdict][Number(n > 1)];

const arithmeticOnly = ({ cells }: Report): number =>
  cells.filter(({ against, verdict }) => against === "formula" && !isFaulty(verdict)).length;

const hiddenSlips = ({ cells }: Report): number => cells.filter(({ warning }) => warning).length;

/** Whether the audit ran to its end, held every root to a stated equation, and has no warning. */
function isWhole(report: Report): boolean {
  const { isCancelled, notChecked } = report;
  return !isCancelled && notChecked.length + arithmeticOnly(report) + hiddenSlips(report) === 0;
}

function tally(report: Report): string {
  const { cells, notChecked, formulas } = report;
  if (cells.length === 0) {
    if (notChecked.length > 0) return "No root could be judged.";
    return `No root of a quadratic was found, in ${count(formulas, "formula")} or beside a, b and c.`;
  }
  const counts = CELL_VERDICTS.map(
    (verdict) => [verdict, cells.filter((it) => it.verdict === verdict).length] as const,
  ).filter(([, n]) => n > 0);
  const isByHand = cells.every(({ formula }) => formula && !formula.includes("QUADROOT"));
  const roots = `${isByHand ? "hand-written " : ""}root${cells.length === 1 ? "" : "s"}`;
  if (counts.length === 1) {
    const lead = isWhole(report) ? allOf(cells.length) : grouped(cells.length);
    return `${lead} ${roots} ${stateOf(...counts[0])}.`;
  }
  const isCalm = !counts.some(([verdict]) => isFaulty(verdict) || verdict === "missing");
  const states = (isCalm ? counts.reverse() : counts).map(
    ([verdict, n]) => `${grouped(n)} ${stateOf(verdict, n)}`,
  );
  return `Of ${grouped(cells.length)} ${roots}, ${listOf(states)}.`;
}

function limitOf(report: Report): string | false {
  const n = arithmeticOnly(report);
  const subject = n === report.cells.length ? "Only" : `For ${grouped(n)} of them only`;
  const equation = `${n === 1 ? "its" : "their"} equation`;
  return n > 0 && `${subject} the arithmetic is checked, as the sheet does not state ${equation}.`;
}

/** A few sentences. "All" is said only when nothing was left out. */
export function headlineOfReport(report: Report): string {
  const { notChecked, isCancelled } = report;
  return sentences(
    isCancelled && "The audit was cancelled before its end.",
    tally(report),
    limitOf(report),
    hiddenSlipsText(hiddenSlips(report), "formula"),
    notChecked.length > 0 && `${count(notChecked.length, "cell")} could not be checked.`,
  );
}

/** Green means that nothing was left out. */
export function toneOfReport(report: Report): Tone {
  const { findings, warnings, notChecked, isCancelled, cells } = report;
  if (findings.length > 0) return toneOf(findings[0].worst.verdict);
  if (isCancelled || notChecked.length + warnings.length > 0) return "caution";
  return isWhole(report) && cells.some(({ verdict }) => verdict === "right") ? "good" : "neutral";
}
