/**
 * Finds the formula that was meant, where the sheet states a, b and c: the smallest edit after which
 * it gives their roots. Since the edit is put to the test, no kind of slip has to be sure of itself.
 */
import { pathsIn } from "../../algebra/roots/radical-path";
import { isSolution, maySolve, outcomesOf, rootCount, solves } from "../../algebra/roots/trials";
import { isMessageGuard, isTest } from "../../algebra/terms/branches";
import { coreOf, isRadical, partsOf, type Term } from "../../algebra/terms/term";
import { repairsOn } from "./by-shape";
import { looseDivisor } from "./kinds/loose-divisor";
import { loosePower } from "./kinds/loose-power";
import { strayReferences } from "./kinds/stray-reference";
import { wrongCells } from "./kinds/wrong-cells";
import { missingDivisor, spareStep } from "./kinds/wrong-ending";
import { wrongOperator } from "./kinds/wrong-operator";
import { wrongLargePieces, wrongPieces } from "./kinds/wrong-piece";
import { wrongTests } from "./kinds/wrong-test";
import { type Mending, type Repair, repaired } from "./repair";
import {
  coefficientsIn,
  ownTerms,
  partsDownTo,
  type Subject,
  testsRoot,
  writtenParts,
} from "./subject";

/** Which edits were made, each by its place among those on offer. A copy of the formula has the same. */
export type Steps = number[];

const MOST_SLIPS = 3;
const MOST_PARTS = 120;
/** How many half-mended formulas have every piece tried in them, and how many are looked at at all. */
const MOST_PIECED = 6;
const MOST_TRIES = 30;

type Edit = [repairs: Repair[], isPiece: boolean];

/** The edits on offer, which are the same whatever the inputs. First come the slips of brackets and references, which may be stacked blindly. */
function* editsOf(term: Term, subject: Subject): Generator<Edit> {
  const { statement, termAt } = subject;
  const which = coefficientsIn(statement);
  // A root that another cell has right is not where the slip is.
  const isSoundRoot = (part: Term): boolean =>
    !!part.cell && part.hasRadical && !isRadical(coreOf(part)) && isSolution(part, which);
  // A guard's test is not edited blindly: an edit there could only switch a branch off.
  const outer = partsDownTo(term, (part) => which(part) >= 0 || isSoundRoot(part) || isTest(part));
  const parts = outer.filter((part) => !isTest(part));
  const strays = strayReferences(writtenParts(term, statement), statement, termAt);
  if (strays.length > 0) yield [strays, false];
  for (const repair of wrongTests(term, subject)) yield [[repair], false];
  for (const repair of [...parts.flatMap(looseDivisor), ...parts.flatMap(loosePower)])
    yield [[repair], false];
  const sound = new Set(parts.filter(isSoundRoot).flatMap((root) => [...partsOf(root)]));
  for (const repair of pathsIn(term, true)
    .slice(0, 4)
    .flatMap((path) => repairsOn(path, false))) {
    if (!sound.has(repair.wrong)) yield [[repair], false];
  }
  if (parts.length > MOST_PARTS) return;

  const own = ownTerms(parts, subject);
  for (const repair of [...parts.flatMap(spareStep), ...parts.flatMap(wrongOperator)])
    yield [[repair], true];
  // But one that chooses between the root and a message may be the wrong way round.
  const guards = parts.filter(isMessageGuard);
  for (const repair of guards.flatMap(({ args }) => wrongOperator(args[0]))) yield [[repair], true];
  for (const repair of wrongPieces(parts, own)) yield [[repair], true];
  for (const repair of wrongLargePieces(parts, own)) yield [[repair], true];
  for (const repair of parts.flatMap((part) => missingDivisor(part, own[0])))
    yield [[repair], true];
  const inputs = parts.filter((it) => it.cell && (!it.means || which(it) >= 0));
  const named = partsDownTo(term, ({ cell }) => !!cell).filter(({ cell }) => cell);
  for (const repairs of [inputs, named].flatMap((cells) => wrongCells(cells, own)))
    yield [repairs, true];
}

function edited(mending: Mending, subject: Subject, step: number): Mending | null {
  for (const [repairs] of editsOf(mending.term, subject)) {
    if (step-- === 0) return repaired(mending, ...repairs);
  }
  return null;
}

/** The mending that a search found, for any copy of the formula. */
export const mendingBy = (subject: Subject, steps: Steps): Mending | null =>
  steps.reduce<Mending | null>((mending, step) => mending && edited(mending, subject, step), {
    term: subject.term,
    slips: [],
  });

/** @param isAllowed Whether a mended formula may be taken for what was meant. */
export function stepsToRoot(subject: Subject, isAllowed: (term: Term) => boolean): Steps | null {
  const { statement } = subject;
  const which = coefficientsIn(statement);
  const mayHoldBack = testsRoot(subject.term, statement);
  const tries = [
    { term: subject.term, steps: [] as Steps, roots: rootCount(outcomesOf(subject.term, which)) },
  ];
  for (const [done, { term, steps, roots }] of tries.entries()) {
    let step = -1;
    for (const [repairs, isPiece] of editsOf(term, subject)) {
      if (isPiece && done >= MOST_PIECED) break;
      step++;
      const { term: mended } = repaired({ term, slips: [] }, ...repairs);
      if (isPiece && !maySolve(mended, which)) continue;
      const outcomes = outcomesOf(mended, which);
      const next = { term: mended, steps: [...steps, step], roots: rootCount(outcomes) };
      const isSolved = solves(outcomes) && (mayHoldBack || !outcomes.includes("none"));
      if (isSolved && next.roots >= roots && isAllowed(mended)) return next.steps;
      if (isSolved || next.steps.length === MOST_SLIPS || tries.length >= MOST_TRIES) continue;
      // An edit that mends one branch of a guard is followed up first.
      if (next.roots > roots && outcomes!.includes("other")) tries.splice(done + 1, 0, next);
      else if (!isPiece) tries.push(next);
    }
  }
  return null;
}

/** The mending, with the sign changed that makes it give the other root. */
export function withOtherRoot(mending: Mending, { statement }: Subject): Mending | null {
  const which = coefficientsIn(statement);
  const wanted = outcomesOf(mending.term, which)?.map((it) =>
    it === "+" ? "-" : it === "-" ? "+" : it,
  );
  const edits = writtenParts(mending.term, statement)
    .flatMap(wrongOperator)
    .map((repair) => repaired(mending, repair));
  return edits.find(({ term }) => String(outcomesOf(term, which)) === String(wanted)) ?? null;
}
