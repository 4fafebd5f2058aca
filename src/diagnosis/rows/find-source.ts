/** The equations that a selection stands for, with whatever roots the sheet has for them. */
import { listOf, sentences } from "../../cells/phrases";
import { addressOf, type Area, isOneCell, meets } from "../../sheet/area";
import { findRows } from "../../sheet/find-rows";
import {
  type FindOptions,
  FormulaFails,
  isArea,
  NotCalculated,
  type OwnRoot,
  rootAreas,
  Unusable,
} from "../../sheet/source";
import type { Book } from "../../sheet/workbook";
import type { JudgedCell } from "../audit/report";
import { assess, type Assessment } from "./assess";
import { writtenAt } from "./line-claims";
import { type JudgedSource, withOwnRoots } from "./own-roots";

function described(source: JudgedSource): JudgedSource {
  if (!source.surroundings) return source;
  const where = listOf(rootAreas(source).map(addressOf));
  const others = listOf(source.unchecked!.map(addressOf));
  const unchecked =
    others &&
    `Not checked: the formulas in ${others} give something other than these roots. Select one of them.`;
  return {
    ...source,
    description: `${source.description}${where && ` The sheet's roots are in ${where}.`}`,
    caveat: sentences(source.caveat, unchecked) || undefined,
  };
}

function sourceOf(finding: JudgedCell): JudgedSource {
  const { cell, cells, row, against, solved } = finding;
  const [a, b, c] = [0, 2, 4].map((at) => [[...row!.subarray(at, at + 2)]]);
  const description =
    against === "sheet"
      ? `The sheet states this equation for ${addressOf(cell)}.`
      : `The formula in ${addressOf(cell)} ${solved!.isMonic ? "amounts to solving" : "solves"} this equation.`;
  const own = [[{ input: { ...cell, columns: cells.length }, name: "" }]];
  return { inputs: { a, b, c }, height: 1, method: "typed", own, description, finding };
}

/** The row that a judged cell stands for, as the audit saw it. */
export const assessFinding = (finding: JudgedCell): Assessment =>
  assess(sourceOf(finding), 0, { row: finding.row! });

/** The audit is large, so it is fetched only for a formula. */
async function fromHandWritten(book: Book, cell: Area): Promise<JudgedSource | null> {
  const found = await book.formulaAt(cell);
  if (!found) return null;
  const { auditCell } = await import(/* webpackChunkName: "audit" */ "../audit/one-cell");
  const finding = await auditCell(book, cell, found.cell);
  return finding && sourceOf(finding);
}

/** Whether the cell is one of the source's roots, and means that equation. */
async function isSpokenFor(source: JudgedSource, cell: Area): Promise<boolean> {
  const holdsIt = ({ input }: OwnRoot): boolean => isArea(input) && meets(input, cell);
  const group = source.own.findIndex((roots) => roots.some(holdsIt));
  if (group < 0 || source.focus === undefined) return group >= 0;
  const heading = source.headings?.[group][source.own[group].findIndex(holdsIt)];
  const { intent } = await source.examiner!.reader.settle(() =>
    writtenAt(source, source.focus!, { cell }, heading),
  );
  return intent.kind !== "other";
}

/** Throws Unusable if the selection stands for no equations. */
export async function findSource(
  book: Book,
  selected: Area[],
  options: FindOptions = {},
): Promise<JudgedSource> {
  const cell = selected.length === 1 && isOneCell(selected[0]) ? selected[0] : null;
  let source: JudgedSource;
  try {
    source = described(await withOwnRoots(book, await findRows(book, selected, options)));
  } catch (error) {
    const isAboutCall = error instanceof FormulaFails || error instanceof NotCalculated;
    const found =
      cell && error instanceof Unusable && !isAboutCall && (await fromHandWritten(book, cell));
    if (found) return found;
    throw error;
  }
  if (!cell || source.call || (await isSpokenFor(source, cell))) return source;
  return (await fromHandWritten(book, cell)) ?? source;
}
