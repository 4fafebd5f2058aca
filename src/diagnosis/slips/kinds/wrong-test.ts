/** A guard whose test was meant to be that of the discriminant. The root beneath it may well be sound. */
import { signsPassing } from "../../../algebra/roots/guard-tests";
import { outcomesOf } from "../../../algebra/roots/trials";
import { isMessageGuard, isTest } from "../../../algebra/terms/branches";
import { substitute } from "../../../algebra/terms/operations";
import type { Term } from "../../../algebra/terms/term";
import { type Repair, repaired } from "../repair";
import {
  coefficientsAmong,
  coefficientsIn,
  ownTerms,
  partsDownTo,
  type Subject,
  writtenParts,
} from "../subject";
import { strayReferences } from "./stray-reference";
import { wrongOperator } from "./wrong-operator";
import { schoolDiscriminant, wrongPieces } from "./wrong-piece";

/** The comparisons by which a guard chooses between the root and a message. */
const testsIn = (parts: Term[]): Term[] =>
  parts
    .filter(isMessageGuard)
    .flatMap(({ args }) => partsDownTo(args[0], isTest))
    .filter((part) => isTest(part) && !part.hasRadical);

/** One small edit makes it that test, and the guard then holds back no real root. */
export function wrongTests(term: Term, subject: Subject): Repair[] {
  const { statement, termAt } = subject;
  const parts = writtenParts(term, statement);
  const tests = testsIn(parts);
  if (tests.length === 0) return [];
  const which = coefficientsIn(statement);
  const own = ownTerms(parts, subject);
  const discriminant = schoolDiscriminant(own);
  return tests.flatMap((wrong) => {
    const inside = writtenParts(wrong, statement);
    if (coefficientsAmong(inside, statement).size < 2 || signsPassing(wrong, discriminant))
      return [];
    const edits = [
      strayReferences(inside, statement, termAt),
      ...[...inside.flatMap(wrongOperator), ...wrongPieces(inside, own)].map((it) => [it]),
    ];
    for (const repairs of edits.filter(({ length }) => length > 0)) {
      const { term: meant } = repaired({ term: wrong, slips: [] }, ...repairs);
      // A test against a plain number, such as 4ac > 0, lacks nothing.
      const isKept = wrong.args.every((side, i) => !side.isConstant || side === meant.args[i]);
      if (!isKept || !signsPassing(meant, discriminant)) continue;
      const outcomes = outcomesOf(substitute(term, new Map([[wrong, meant]])), which);
      if (!outcomes?.includes("none")) return [{ wrong, meant, slip: repairs[0].slip }];
    }
    return [];
  });
}
