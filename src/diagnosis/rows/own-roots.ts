/** A source of equations, with whatever roots the sheet has for them. */
import { type Area, overlapOf } from "../../sheet/area";
import { type Heading, headingFor } from "../../sheet/roots/statement";
import { AskWhichColumns, type Source } from "../../sheet/source";
import type { Book } from "../../sheet/workbook";
import type { JudgedCell } from "../audit/report";
import type { Examiner } from "../formulas/examiner";
import { candidatesOf, type RootColumn } from "./candidates";
import { pairedUp, rootColumnsOf } from "./root-columns";

export interface JudgedSource extends Source {
  /** What the headings of `own` say, in the same order. */
  headings?: Heading[][];
  /** Columns that are headed as roots, but whose QUADROOT formulas give something else. */
  unchecked?: Area[];
  /** The columns and cells around a, b and c that were looked at, and found to hold no roots. */
  passedOver?: Area[];
  /** Of those, the steps on the way to a root. */
  steps?: Area[];
  /** Looks into the formulas of `own`. */
  examiner?: Examiner;
  /** For a source of one cell that the audit has judged. */
  finding?: JudgedCell;
}

/** Up to this many lines are read with their neighbours alone, and more in large blocks. */
const FEW_LINES = 200;

/** It is large, so it is fetched only for a sheet that may have roots. */
async function examinerFor(book: Book, { height }: Source): Promise<Examiner> {
  const { Examiner } = await import(/* webpackChunkName: "audit" */ "../formulas/examiner");
  return new Examiner(book, height <= FEW_LINES);
}

/** Headings that wait for their roots leave nothing to judge. */
async function filledGroups(book: Book, groups: RootColumn[][]): Promise<RootColumn[][]> {
  const isFilled = async ({ area, formulas }: RootColumn): Promise<boolean> =>
    formulas.length > 0 || !!(await book.usedPart(area));
  const filled = await Promise.all(groups.map((group) => Promise.all(group.map(isFilled))));
  return groups.filter((_, i) => filled[i].includes(true));
}

/** Throws Unusable if the equations were in doubt, and no root bears them out. */
export async function withOwnRoots(
  book: Book,
  source: Source,
  shared?: Examiner,
): Promise<JudgedSource> {
  if (!source.surroundings) {
    return source.own.length > 0
      ? { ...source, examiner: shared ?? (await examinerFor(book, source)) }
      : source;
  }
  const candidates = await candidatesOf(book, source);
  const examiner =
    candidates.length > 0 ? (shared ?? (await examinerFor(book, source))) : undefined;
  const {
    roots = [],
    others = [],
    steps = [],
  } = examiner ? await rootColumnsOf(book, source, candidates, examiner) : {};
  const { doubt } = source.surroundings;
  if (doubt && !roots.some(({ isProved }) => isProved)) throw new AskWhichColumns(doubt);
  const groups = await filledGroups(book, pairedUp(roots));
  return {
    ...source,
    own: groups.map((group) =>
      group.map(({ area, heading }) => ({
        input: area,
        name: typeof heading === "string" ? heading : "",
      })),
    ),
    headings: groups.map((group) =>
      group.map(({ heading, isChosen }) => headingFor(heading, isChosen)),
    ),
    unchecked: others,
    steps,
    passedOver: candidates
      .map(({ area }) => area)
      .filter((area) => !roots.some((it) => overlapOf(it.area, area))),
    examiner,
  };
}
