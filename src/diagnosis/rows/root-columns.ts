/** Finds, among the cells beside a, b and c, those that hold the sheet's own roots. */
import { complexAt } from "../../core/types";
import { type Area, boundsOf, cellOf, isSameCell } from "../../sheet/area";
import { coefficientCells, headingFor } from "../../sheet/roots/statement";
import { rootIn } from "../../sheet/roots/typed-root";
import { type Beside, linesOf, type Source, turned } from "../../sheet/source";
import { saysImaginary } from "../../sheet/words/headings";
import type { Book } from "../../sheet/workbook";
import { equationIn, isRootOf } from "../claim";
import { compare } from "../compare";
import type { Examiner } from "../formulas/examiner";
import type { Intent } from "../formulas/intent";
import { callColumns } from "./call-columns";
import { type Candidate, type RootColumn, SAMPLE } from "./candidates";

/** A lone column "r2" of numbers just below 1 is a fit's R². */
async function isRSquared(
  book: Book,
  source: Source,
  { area, heading, isChosen }: Beside,
): Promise<boolean> {
  const hasFirst = source.surroundings!.beside.some((it) =>
    /^\s*r_?1\s*$/i.test(String(it.heading)),
  );
  if (isChosen || hasFirst || !/^\s*r_?2\s*$/i.test(String(heading))) return false;
  const cells = await book.read(linesOf(source, area, 0, Math.min(source.height, SAMPLE.formulas)));
  return cells.flat().every((cell) => Number(cell) >= 0.5 && Number(cell) <= 1);
}

/** Whether a cell's value is a root of its line; or its formula's, with any plain slip undone. */
function givesRoot(
  examiner: Examiner,
  source: Source,
  { area }: Candidate,
  index: number,
): boolean {
  const { reader } = examiner;
  const equation = equationIn(coefficientCells(source, index)?.map((it) => reader.value(it)) ?? []);
  if (!equation) return false;
  const cell = cellOf(linesOf(source, area, index));
  if (reader.formula(cell) !== null) {
    const judged = examiner.alone({ cell });
    return !!judged && isRootOf(equation.roots, judged.root);
  }
  const value = rootIn([reader.value(cell)]);
  return [0, 2].some(
    (at) => compare(value, complexAt(equation.roots, at), "typed").verdict === "right",
  );
}

/** What a column's hand-written formulas show it to be. */
interface Evidence {
  /** Whether most of them are meant to give a root of their own line. */
  isMeant: boolean;
  isProved: boolean;
  intents: Intent[];
  /** The cells that the first of them reaches. */
  uses: Area[];
}

function evidenceOf(examiner: Examiner, source: Source, candidate: Candidate): Evidence {
  const heading = headingFor(candidate.isDoubtful ? null : candidate.heading, candidate.isChosen);
  const isGuessed = !!(source.assumption ?? source.surroundings!.doubt);
  const cells = candidate.formulas.map(([index]) => cellOf(linesOf(source, candidate.area, index)));
  const intents = candidate.formulas.map(([index], i) =>
    examiner.intentOf({ cell: cells[i] }, examiner.statementAt(source, index, heading)),
  );
  const proofs = intents.map(({ kind, isLink }, i) => {
    if (kind === "solves") return !isLink;
    const mayShowIt = kind !== "mistaken" || isGuessed;
    return mayShowIt && givesRoot(examiner, source, candidate, candidate.formulas[i][0]);
  });
  const isTried = ({ kind, mayBeStep }: Intent): boolean =>
    kind === "mistaken" && !isGuessed && !(mayBeStep && heading.names === "step");
  const meant = intents.filter((intent, i) => proofs[i] || isTried(intent));
  return {
    isMeant: 2 * meant.length >= Math.max(1, intents.length),
    isProved: proofs.includes(true),
    intents,
    uses: (cells.length > 0 && examiner.outline(cells[0])?.cells.slice(1)) || [],
  };
}

const areFirstAndSecond = (x: Candidate, y: Candidate): boolean => x.order! * y.order! === 2;

/** The candidates that hold roots by their headings or their hand-written formulas, and the steps to those. */
function holdersAmong(
  examiner: Examiner,
  source: Source,
  candidates: Candidate[],
): { roots: RootColumn[]; steps: Area[] } {
  const evidence = candidates.map((it) => evidenceOf(examiner, source, it));
  const usersOf = ({ area, formulas: [[index]] }: Candidate): Intent[] => {
    const cell = cellOf(linesOf(source, area, index));
    const users = evidence.filter(({ uses }) => uses.some((it) => isSameCell(it, cell)));
    return users.map(({ intents }) => intents[0]);
  };
  /** What is no root itself is a step, if a sound root is made of it, or if it lacks only a divisor and is used. */
  const isStep = (candidate: Candidate, [own]: Intent[]): boolean =>
    (own?.kind === "mistaken" || own?.kind === "other") &&
    usersOf(candidate).some(
      ({ kind, inherits }) => own.mayBeStep || (kind === "solves" && !inherits),
    );
  const isBorneOut = (candidate: Candidate, i: number): boolean =>
    evidence[i].isMeant ||
    (candidate.formulas.length === 0 && givesRoot(examiner, source, candidate, 0));

  const steps = candidates.filter((it, i) => !it.order && isStep(it, evidence[i].intents));
  const roots = candidates.flatMap((candidate, i): RootColumn[] => {
    const { isMeant, isProved } = evidence[i];
    const { order, isApart, isDoubtful } = candidate;
    if (steps.includes(candidate)) return [];
    // A name that may mean anything needs a root to bear it out, in its own cell or in its partner's.
    const isPartner = (it: Candidate): boolean =>
      it === candidate || (areFirstAndSecond(candidate, it) && !it.isApart === !isApart);
    const isNamed =
      order !== null &&
      (!(isApart ?? isDoubtful) || candidates.some((it, k) => isPartner(it) && isBorneOut(it, k)));
    return isNamed || isMeant ? [{ ...candidate, isProved }] : [];
  });
  return { roots, steps: steps.map(({ area }) => area) };
}

/** A column of roots takes in the next, if that is headed as its imaginary part. */
function withImaginary(source: Source, root: RootColumn): RootColumn {
  const { column, columns } = turned(source, root.area);
  if (root.isApart || columns > 1) return root;
  const next = source.surroundings!.beside.find(
    ({ area, heading }) => saysImaginary(heading) && turned(source, area).column === column + 1,
  );
  return next ? { ...root, area: boundsOf([root.area, next.area]) } : root;
}

/** The columns of roots, and those whose QUADROOT formulas only seem to be. */
export async function rootColumnsOf(
  book: Book,
  source: Source,
  candidates: Candidate[],
  examiner: Examiner,
): Promise<{ roots: RootColumn[]; others: Area[]; steps: Area[] }> {
  const roots: RootColumn[] = [];
  const others: Area[] = [];
  const rest: Candidate[] = [];
  const calls = await Promise.all(candidates.map((it) => callColumns(book, source, it)));
  for (const [i, candidate] of candidates.entries()) {
    const call = calls[i];
    if (call === "other") {
      if (candidate.order !== null && !candidate.isApart) others.push(candidate.area);
    } else if (call) roots.push(...call);
    else if (!(await isRSquared(book, source, candidate))) rest.push(candidate);
  }
  const held = await examiner.reader.settle(() => holdersAmong(examiner, source, rest));
  roots.push(...held.roots);
  const place = ({ area }: RootColumn): Area => turned(source, area);
  roots.sort((x, y) => place(x).column - place(y).column || place(x).row - place(y).row);
  return { roots: roots.map((it) => withImaginary(source, it)), others, steps: held.steps };
}

/** Puts each first root with the next second one; and two that the person chose, or that have one formula. */
export function pairedUp(columns: RootColumn[]): RootColumn[][] {
  const chosen = columns.filter(({ isChosen, order }) => isChosen && !order);
  const formulaOf = ({ formulas }: RootColumn): string | undefined => formulas[0]?.[1];
  const arePartners = (x: RootColumn, y: RootColumn): boolean => {
    if (x.order || y.order) return areFirstAndSecond(x, y);
    if (chosen.length === 2 && chosen.includes(x) && chosen.includes(y)) return true;
    return !!formulaOf(x) && formulaOf(x) === formulaOf(y);
  };
  const groups: RootColumn[][] = [];
  for (const column of columns) {
    const partner = groups.find((group) => group.length === 1 && arePartners(group[0], column));
    if (partner) partner.push(column);
    else groups.push([column]);
  }
  return groups;
}
