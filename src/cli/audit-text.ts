/** An audit's report, for a person and for a program. */
import { count } from "../cells/phrases";
import type { Finding, JudgedCell, Report } from "../diagnosis/audit";
import { isFinite } from "../diagnosis/compare";
import { addressOf, type Area } from "../sheet/area";
import { isFault } from "../sheet/workbook";
import {
  addressesOf,
  findingTitle,
  groupedByReason,
  headlineOfReport,
  isHiddenSlip,
} from "../wording/audit-words";
import { reasonOf } from "../wording/reasons";

/** Cells of one sheet, such as "Data!D2:D40 (39 cells)". */
export function placeText(cells: Area[]): string {
  const size = cells.length > 1 ? ` (${count(cells.length, "cell")})` : "";
  return `${cells[0].sheet}!${addressesOf(cells)}${size}`;
}

function fixText({ fix }: JudgedCell): string {
  if (!fix) return "none can be offered";
  const notes = [fix.needsAddIn && "needs the add-in", fix.isOptional && "not made by --fix"];
  return notes.some(Boolean)
    ? `${fix.formula}  (${notes.filter(Boolean).join("; ")})`
    : fix.formula;
}

function findingLines({ worst, cells }: Finding): string[] {
  const { verdict, formula } = worst;
  return [
    "",
    `${isHiddenSlip(worst) ? "warning" : verdict}: ${placeText(cells.map((it) => it.cell))}`,
    `  ${findingTitle(worst)}`,
    `  ${reasonOf(worst)}`,
    ...(formula ? [`  Now: ${formula}`, `  Fix: ${fixText(worst)}`] : []),
  ];
}

export function reportLines(report: Report): string[] {
  return [
    headlineOfReport(report),
    ...[...report.findings, ...report.warnings].flatMap(findingLines),
    ...groupedByReason(report.notChecked).flatMap(({ cells, reason }) => [
      "",
      `not checked: ${placeText(cells)}`,
      `  ${reason}`,
    ]),
  ];
}

/** One line for each group of cells that were not checked. */
export const notCheckedLines = ({ notChecked }: Report): string[] =>
  groupedByReason(notChecked).map(
    ({ cells, reason }) => `Not checked: ${placeText(cells)}. ${reason}`,
  );

/** The cells that --json prints: all that were judged, and any other whose true root is known. */
export function listedIn({ cells, notChecked }: Report): JudgedCell[] {
  return [...cells, ...notChecked.filter(({ root }) => isFinite(root))];
}

export function jsonOf(judged: JudgedCell): object {
  const { cell, verdict, against, value, root, digits, fix } = judged;
  return {
    sheet: cell.sheet,
    cell: addressOf(cell),
    verdict,
    against,
    value: isFault(value) ? value.code : value,
    root,
    digits,
    reason: reasonOf(judged),
    fix: fix?.formula,
  };
}
