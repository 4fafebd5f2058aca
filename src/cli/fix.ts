/** `audit --fix`: writes a copy of a workbook with the fixes that need no add-in. */
import { basename } from "node:path";
import { count } from "../cells/phrases";
import { fixesOfAll, type JudgedCell, type Report } from "../diagnosis/audit";
import { readBook } from "../files/read";
import type { SavedBook } from "../files/saved";
import { withFormulas } from "../files/with-formulas";
import { addressOf, type Area } from "../sheet/area";
import { groupBy } from "../sheet/collections";
import { placeText } from "./audit-text";
import type { Progress } from "./terminal";
import { writeWorkbook } from "./write-workbook";

function fixLines(cells: JudgedCell[]): string[] {
  const [{ cell, formula, fix }] = cells;
  const where = cells.length > 1 ? `${addressOf(cell)} was` : "Was";
  return [
    "",
    `fixed: ${placeText(cells.map((it) => it.cell))}`,
    `  ${where}: ${formula}`,
    `  ${"Now".padStart(where.length)}: ${fix!.formula}`,
  ];
}

function whyLeft({ formula, fix }: JudgedCell): string {
  if (!formula) return "a typed value has no fix";
  if (!fix) return "no fix can be offered";
  return fix.isOptional ? "the sheet may mean what it has" : "the fix needs the add-in";
}

function outdatedLines(outdated: Area[]): string[] {
  if (outdated.length === 0) return [];
  const sorted = outdated.slice().sort((x, y) => x.row - y.row || x.column - y.column);
  const bySheet = groupBy(sorted, ({ sheet }) => sheet);
  return [
    "",
    `Left for Excel to calculate on opening: ${count(outdated.length, "formula")} that the fixes affect.`,
    ...[...bySheet.values()].map((cells) => `  ${placeText(cells)}`),
    "  Other programs may show the old values. In LibreOffice, press Ctrl+Shift+F9.",
  ];
}

/** The cells with a fault that Fix all passes over, by the reason. */
function passedLines({ findings }: Report, fixed: JudgedCell[]): string[] {
  const done = new Set(fixed.map(({ cell }) => cell));
  const left = findings.flatMap(({ cells }) => cells).filter(({ cell }) => !done.has(cell));
  const lines = [...groupBy(left, whyLeft)].map(
    ([why, cells]) => `Not fixed: ${count(cells.length, "cell")}, as ${why}.`,
  );
  return lines.length > 0 ? ["", ...lines] : [];
}

/** Gives the copy as it reads, and lines that say what was done. */
export async function writeFixed(
  out: string,
  original: SavedBook,
  report: Report,
  progress: Progress,
): Promise<{ copy: SavedBook; lines: string[] }> {
  const groups = fixesOfAll(report, { hasAddIn: false });
  const fixes = groups.flat().map(({ cell, fix }) => ({ ...fix!, cell }));
  const { book, outdated } = withFormulas(original, fixes);
  const bytes = await writeWorkbook(out, book, { original }, progress);
  const done = fixes.length > 0 ? `${count(fixes.length, "cell")} fixed` : "nothing fixed";
  return {
    copy: await readBook(bytes, basename(out)),
    lines: [
      `Wrote ${out}, with ${done}.`,
      ...groups.flatMap(fixLines),
      ...passedLines(report, groups.flat()),
      ...outdatedLines(outdated),
    ],
  };
}
