/** A row's case and stability, in words. */
import { count, listOf } from "../cells/phrases";
import { STABILITY_LIMIT, type Verdict } from "../core/measures/backward";
import type { Case } from "../core/measures/case";
import { errorFloorOf } from "../core/measures/floor";
import { A, B, isReal } from "../core/types";
import { type Assessment, type RootsFit, ownFitOf } from "../diagnosis/rows/assess";
import { isFaulty } from "../diagnosis/cell-verdict";
import { claimName } from "./claim-words";
import { digitsFrom } from "../diagnosis/digits";
import { roughly } from "./format";

const CASE_REASONS: Record<Case, string> = {
  "no root": "a and b are both 0, so x has dropped out of the equation.",
  linear: "a is 0, so there is no x² term, and the one root is −c/b.",
  "c = 0": "With no constant term, the roots are −b/a and 0.",
  "b = 0": "With no x term, the roots are the two square roots of −c/a.",
  "double root": "b² equals 4ac exactly, so the two roots are the same.",
  "opposite signs": "c/a, the product of the roots, is negative, so one is above 0 and one below.",
  "same sign":
    "c/a is positive and (b/a)² exceeds 4c/a, so both roots are real, and on the same side of 0.",
  "conjugate pair": "(b/a)² is less than 4c/a, so the roots are complex, and mirror each other.",
  complex: "b/a or c/a is not real, so the roots need not be real or mirror each other.",
};

/** Where b² and 4ac differ only by rounding, the case is a fact about the last digit. */
export function caseText({ facts, source }: Assessment): string {
  if (facts!.isBorderline) return "That is so only by the last digit: b² and 4ac all but agree.";
  const level = source.calibration ? " Here c stands for the curve's c less y." : "";
  return CASE_REASONS[facts!.case] + level;
}

/** For each kind of stability: a word or two, its full name, and what it asks of two roots. */
export const STABILITY_WORDS = {
  EBS: {
    word: "stable",
    name: "Element-wise backward stable",
    test: "the roots are exact for an equation whose b and c each match yours to 14 digits.",
  },
  EMS: {
    word: "nearly stable",
    name: "Element-wise mixed stable",
    test: "once moved in about their 15th digit, the roots are exact for an equation that matches yours to 14 digits.",
  },
  NBS: {
    word: "weakly stable",
    name: "Norm-wise backward stable",
    test: "what the roots miss in b and c is tiny beside the largest coefficient, if not beside a small one.",
  },
} as const;

const wordFor = (stability: Verdict): string =>
  stability === "unstable" ? stability : STABILITY_WORDS[stability].word;

/** A heading and a sentence, which explains EBS, EMS or NBS as it names it. */
export function stabilityText(fit: RootsFit & { subject: string }): [string, string] {
  const { stability, subject } = fit;
  if (stability === "unstable") return [`${subject} are unstable.`, fitText(fit, "they")];
  const { word, name, test } = STABILITY_WORDS[stability];
  return [`${subject} are ${word}.`, `That is ${stability}, ${name.toLowerCase()}: ${test}`];
}

/** The fit of the roots in front of the reader, and what to call those roots. */
export function shownFit(it: Assessment): (RootsFit & { subject: string }) | undefined {
  const { fit, source } = it;
  const ownFit = ownFitOf(it);
  if (ownFit) {
    const names = ownFit.claims.map((claim, i) =>
      claimName(it, claim).replace(/^The/, i ? "the" : "$&"),
    );
    return { ...ownFit, subject: listOf(names) };
  }
  const isInexact = source.method === "paper" || source.method === "textbook";
  return fit && { ...fit, subject: isInexact ? `The "${source.method}" roots` : "X1 and X2" };
}

/** A word for the list. There is none where it would be about other roots than a faulty cell's. */
export function stabilityWord(it: Assessment): string | undefined {
  const own = it.claims.filter(({ own }) => own);
  if (own.some(({ isRounded }) => isRounded)) return "rounded";
  const ownFit = ownFitOf(it);
  if (!ownFit && own.some(({ verdict }) => isFaulty(verdict))) return undefined;
  const stability = (ownFit ?? it.fit)?.stability;
  return stability && wordFor(stability);
}

function givenBack(name: string, error: number): string {
  if (error === 0) return `${name} exactly`;
  return digitsFrom(error) > 0
    ? `${name} to ${count(digitsFrom(error), "digit")}`
    : `no digit of ${name}`;
}

export function fitText({ error }: RootsFit, subject: string): string {
  return `Multiplied out as a(x − x₁)(x − x₂), ${subject.replace(/^The/, "the")} give back ${givenBack("b", error.b)}, and ${givenBack("c", error.c)}.`;
}

/** Roots nearly cancel where their sum is under this share of their sizes. */
const CANCELLING = 1 / 8;

/** Why EBS is lost, where the roots nearly cancel. */
export function cancellationText({ facts }: Assessment, { stability }: RootsFit): string | null {
  const { row, trueRoots } = facts!;
  const size = (parts: Float64Array, at: number): number => Math.hypot(parts[at], parts[at + 1]);
  const sum = size(row, B) / size(row, A);
  if (stability !== "EMS" || !(sum < CANCELLING * size(trueRoots, 0))) return null;
  const cause =
    "The roots nearly cancel: their sum, −b/a, is far smaller than they are, so rounding them takes its last digits.";
  const floor = isReal(row) && trueRoots[1] === 0 ? errorFloorOf(row, trueRoots) : 0;
  return floor > STABILITY_LIMIT
    ? `${cause} No two numbers near them that Excel can hold bring the error in b below about ${roughly(floor)}.`
    : cause;
}
