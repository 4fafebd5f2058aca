/** Sheets that state their equations in several layouts, and what each front says of them. */
import { assessments } from "../../src/diagnosis/rows/assess";
import { findSource } from "../../src/diagnosis/rows/find-source";
import { addressOf, columnName, wholeSheet } from "../../src/sheet/area";
import { headlineOfReport, toneOfReport } from "../../src/wording/audit-words";
import { auditOf } from "./audits";
import { calculating } from "./calculating";
import { surveyOf } from "./surveys";

/** Each gives the address of the cell in a line, by the place of its heading. */
export const LAYOUTS = {
  down: (line, place) => `${columnName(place)}${line + 2}`,
  across: (line, place) => `${columnName(line + 1)}${place + 1}`,
  offset: (line, place) => `${columnName(place + 2)}${line + 5}`,
};

/**
 * In a formula, {a} is the cell under that heading in the same line, {a+} that in the next line,
 * and {a$} that of the first line.
 * @param columns By heading: a formula, or a list with an entry for each line.
 */
export async function statedSheet(layout, rows, columns, labels = [..."abc"]) {
  const at = LAYOUTS[layout];
  const headings = [..."abc", ...Object.keys(columns)];
  const filled = (entry, line) =>
    typeof entry !== "string"
      ? entry
      : entry.replace(/\{(\w+)([+$]?)\}/g, (_, heading, mark) => {
          const place = headings.indexOf(heading);
          return mark === "$"
            ? at(0, place).replace(/[A-Z]+/, "$$$&$$")
            : at(line + Number(mark === "+"), place);
        });
  const cells = {};
  [...labels, ...Object.keys(columns)].forEach((heading, place) => {
    cells[at(-1, place)] = [[heading]];
    rows.forEach((row, line) => {
      const column = columns[heading];
      const entry = place < 3 ? row[place] : Array.isArray(column) ? column[line] : column;
      cells[at(line, place)] = [[filled(entry, line)]];
    });
  });
  const cell = (heading, line) => at(line, headings.indexOf(heading));
  return { book: await calculating(cells), cell };
}

const byCell = (claims) =>
  Object.fromEntries(claims.map(({ cell, verdict }) => [addressOf(cell), verdict]));

/** The verdicts by address, as the audit, a click in the Rows tab and `solve` give them. */
export async function frontsOf(book, clicked) {
  const report = await auditOf(book);
  const rows = await surveyOf(book, clicked);
  const solved = [];
  const source = await findSource(book, [wholeSheet("Sheet1")], { isSearch: true });
  for await (const block of assessments(book, source)) solved.push(...block.rows.filter(Boolean));
  const listed = [...report.cells, ...report.notChecked];
  return {
    report,
    rows,
    solved,
    headline: headlineOfReport(report),
    isGreen: toneOfReport(report) === "good" || rows.summary.tone === "good",
    judged: (address) => listed.find(({ cell }) => addressOf(cell) === address),
    verdicts: {
      audit: byCell(listed),
      rows: byCell(rows.rows.flatMap(({ claims }) => claims)),
      solve: byCell(solved.flatMap(({ claims }) => claims)),
    },
  };
}
