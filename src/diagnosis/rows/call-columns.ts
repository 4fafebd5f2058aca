/** Tells whether a column beside a, b and c holds QUADROOT's roots of those very coefficients. */
import { type Area, cellOf, isSameName } from "../../sheet/area";
import { writtenInputs } from "../../sheet/call-inputs";
import { callAt } from "../../sheet/find-rows";
import {
  columnsCovered,
  inputAreas,
  isArea,
  linesOf,
  type Source,
  turned,
} from "../../sheet/source";
import type { Book } from "../../sheet/workbook";
import type { Candidate, RootColumn } from "./candidates";

/** "other" if its call gives anything else. Null if it has none, or more than the call. */
export async function callColumns(
  book: Book,
  source: Source,
  candidate: Candidate,
): Promise<RootColumn[] | "other" | null> {
  const {
    area,
    order,
    formulas: [first],
    isApart,
  } = candidate;
  // A cell with no formula of its own may be filled by a spill.
  if (first ? !/QUADROOT/i.test(first[1]) : order === null) return null;
  const cell = cellOf(linesOf(source, area, first?.[0] ?? 0));
  const found = await callAt(book, cell);
  if (!found) return null;
  const { call, cell: home } = found;
  if (!/^(X1|X2|ROOTS?)$/.test(call.name)) return "other";
  const { a, b, c } = (await writtenInputs(book, call, home)).inputs;
  const areas = [a, b, c].flatMap((input) => (input && isArea(input) ? [input] : []));
  const own = inputAreas(source);
  const line = turned(source, isApart ? own[0] : home).row;
  const covered = (all: Area[]): string => columnsCovered(source, all).join();
  const isBeside = (input: Area): boolean =>
    isSameName(input.sheet, home.sheet) && turned(source, input).row === line;
  if (!areas.every(isBeside) || covered(areas) !== covered(own)) return "other";
  if (!call.isBare) return null;
  if (call.name === "ROOT") return [{ ...candidate, isProved: true }];
  // The rest of a spill is taken with its first column.
  if (source.isAcross || home.column !== cell.column) return [];
  const pair = (skip: number, order: number): RootColumn => ({
    ...candidate,
    area: { ...area, column: area.column + skip, columns: 2 },
    order,
    isProved: true,
  });
  return call.name === "ROOTS" ? [pair(0, 1), pair(2, 2)] : [pair(0, call.name === "X1" ? 1 : 2)];
}
