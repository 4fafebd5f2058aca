/** The verdict on a row, in words for someone with school algebra. */
import { count, listOf, sentences } from "../cells/phrases";
import { isBlankRow } from "../cells/equations";
import { Problem } from "../cells/problem";
import { heldRoots } from "../cells/root-cells";
import { countOf } from "../core/measures/count";
import { complexAt, isReal } from "../core/types";
import { addressOf } from "../sheet/area";
import { givesRoots } from "../sheet/call";
import { placeOf } from "../sheet/source";
import { isUnread } from "../sheet/workbook";
import type { Assessment } from "../diagnosis/rows/assess";
import type { RowClaim } from "../diagnosis/rows/line-claims";
import { isFaulty } from "../diagnosis/cell-verdict";
import { claimName, faultParts, ownName, shownText, whyOf, worstFirst } from "./claim-words";
import { brief, outsideText, sideText, spanText } from "./curve-words";
import { EXCEL_DIGITS } from "../diagnosis/digits";
import type { Facts } from "../diagnosis/equation/facts";
import { inFull } from "./format";
import { ARITHMETIC_ONLY, shownDigits, warningText } from "./reasons";
import type { RowVerdict } from "../diagnosis/rows/row-verdicts";
import { type Message, type Tone, toneOf } from "./verdict-words";

type Words = [title: string, ...text: (string | false | undefined)[]];
type Wording = (it: Assessment, facts: Facts) => Words;

const PART_NAMES = [
  "real part of X1",
  "imaginary part of X1",
  "real part of X2",
  "imaginary part of X2",
];

const placeName = ({ source, index }: Assessment): string => addressOf(placeOf(source, index));

function resultText({ result = [] }: Assessment): string {
  return result.map((cell) => (cell instanceof Problem ? cell.code : shownText(cell))).join(", ");
}

/** The claim that the headline is about, if it is about a faulty cell. */
export function leadingClaim({ verdict, claims }: Assessment): RowClaim | undefined {
  return isFaulty(verdict) ? worstFirst(claims)[0] : undefined;
}

const faultyCell: Wording = (it) => {
  const [claim, ...others] = worstFirst(it.claims).filter(({ verdict }) => isFaulty(verdict));
  const { digits, value, verdict, cause } = claim;
  // The cause of lost digits ends by counting them.
  const isCounted = cause?.kind === "loss" || cause?.kind === "method";
  const isNumeric =
    verdict === "digits lost" || (verdict === "wrong" && digits === 0 && cause?.kind !== "repeat");
  const extent =
    digits > 0
      ? `Only ${count(digits, "digit")} ${digits > 1 ? "are" : "is"} right.`
      : "No digit is right.";
  return [
    faultParts(it, claim).join(""),
    value && isNumeric && !isCounted && Number.isFinite(claim.root.re) ? extent : undefined,
    others.length > 0 && faultParts(it, others[0]).join(""),
  ];
};

const missing: Wording = (it) => {
  const [claim, other] = it.claims.filter(({ verdict }) => verdict === "missing");
  const title = other
    ? `${claimName(it, claim)} and ${claimName(it, other)} are blank.`
    : `${claimName(it, claim)} is blank; it should be ${inFull(claim.root)}.`;
  return [
    title,
    other && `The roots are ${inFull(claim.root)} and ${inFull(other.root)}.`,
    soundCells(it),
  ];
};

const unchecked: Wording = (it) => {
  const claim = it.claims.find(({ verdict, isAside }) => verdict === "not checked" || isAside)!;
  const name = claimName(it, claim);
  if (claim.isAside) {
    const text = `Its formula solves another one, and by that it is ${claim.verdict === "right" ? "right" : "not real"}.`;
    return [`${name} is not checked against this equation.`, text, soundCells(it)];
  }
  const [shown] = claim.cells;
  const shows = isUnread(shown) ? "" : ` shows ${shownText(shown)}, and`;
  return [`${name}${shows} is not checked.`, whyOf(it, claim), soundCells(it)];
};

function failureTitle(it: Assessment): string {
  const { code, isShown, own } = it.failure!;
  if (!isShown) return `QUADROOT.${it.source.call!.name} gives ${code} here.`;
  return `${own ? ownName(it, own) : placeName(it)} shows ${code}.`;
}

const failing: Wording = (it) => [failureTitle(it), it.failure!.cause];

/** How many roots there are, and of what kind. */
function kindOfRoots({ row, basis, case: kind }: Facts): string {
  if (kind === "linear") return "One root: with a = 0, this is a straight line.";
  if (!isReal(row)) return kind === "double root" ? "One double root." : "Two roots.";
  return ["Two complex roots, and no real one.", "One double root.", "Two real roots."][
    countOf(row, basis)
  ];
}

function exactness({ basis, isBorderline }: Facts): string {
  if (basis === "computed" && isBorderline) {
    return 'b² and 4ac differ by no more than rounding, so "computed" takes this as a double root.';
  }
  return `No number that Excel can hold is nearer to the true value${basis === "stored" ? ", for the coefficients as Excel stores them" : ""}.`;
}

/** What is known of the sheet's own cells, where none is faulty. */
function soundCells(it: Assessment): string | undefined {
  const names = it.claims
    .filter(({ own, verdict, isAside }) => own && verdict === "right" && !isAside)
    .map((claim) => claimName(it, claim));
  return names.length > 0
    ? `${listOf(names)} ${names.length > 1 ? "are" : "is"} right.`
    : undefined;
}

const right: Wording = (it, facts) => {
  const { claims, line, result } = it;
  const digits = Math.min(...claims.map((claim) => claim.digits));
  const rounded = claims.filter(({ isRounded }) => isRounded).map(shownDigits);
  const agreement =
    rounded.length > 0
      ? `That is, true as rounded, to ${count(Math.min(...rounded), "digit")}.`
      : `That is, true to at least ${count(digits, "digit")}.`;
  const sound = soundCells(it);
  if (sound) {
    return [
      sound,
      agreement,
      claims.some(({ against }) => against === "formula") && ARITHMETIC_ONLY,
    ];
  }
  if (line.known) {
    const title = `${placeName(it)} is right: ${brief("y", line.y!)} at ${brief("x", result![0] as number)}.`;
    return [title, sideText(line.known.inverter)];
  }
  const title = `${placeName(it)} ${result!.length > 1 ? "are" : "is"} right.`;
  return [title, claims.length > 0 ? agreement : exactness(facts)];
};

const solved: Wording = (it, facts) => {
  const { call } = it.source;
  const { known } = it.line;
  if (!call)
    return [kindOfRoots(facts), "These are QuadRoot's own. No root in the sheet was checked."];
  const gives = `QUADROOT.${call.name} gives ${resultText(it)} here.`;
  const limit =
    call.isBare && call.result
      ? !givesRoots(call.name) && "The roots below are QuadRoot's own."
      : "What the cell makes of that is not checked.";
  return known ? [gives, limit, sideText(known.inverter)] : [kindOfRoots(facts), gives, limit];
};

const borderline: Wording = (it, { row, trueRoots }) => {
  const merged = heldRoots(row, "computed");
  return [
    "Real or complex hangs on the last digit.",
    `b² and 4ac agree to about ${EXCEL_DIGITS} digits, so rounding may be all that makes these roots ${trueRoots[1] === 0 ? "two" : "complex"}.`,
    it.failure?.isShown && failureTitle(it),
    `If formulas made a, b or c, use the method "computed": it gives the double root ${inFull(complexAt(merged, 0))}.`,
  ];
};

const tooSmall: Wording = (_, { underflows, trueRoots }) => {
  const names = underflows.map((i) =>
    trueRoots[1] === 0 && trueRoots[3] === 0 && underflows.every((at) => at % 2 === 0)
      ? `X${i / 2 + 1}`
      : `the ${PART_NAMES[i]}`,
  );
  return [
    "Part of the answer is too small for Excel.",
    `Excel holds nothing nearer to 0 than 2.2E-308, so 0 stands for ${listOf(names)}.`,
  ];
};

const sensitive: Wording = (it) => [
  "The roots are very close together.",
  soundCells(it),
  it.source.calibration
    ? "Here the curve is almost level, so a small change in y moves x far."
    : "A small change in a, b or c moves them far, so take care if those are measured or rounded.",
];

const outside: Wording = (it) => {
  const { line, failure, inversion, source } = it;
  const isTheCell = source.call!.isBare && source.call!.result;
  const subject = isTheCell ? placeName(it) : "This reading";
  return [
    failure?.isShown
      ? failureTitle(it).replace(/\.$/, ": outside the standards.")
      : `${subject} is outside the standards.`,
    outsideText(line.known!.inverter, line.y!, inversion!),
  ];
};

const WORDINGS: Record<Exclude<RowVerdict, "unreadable">, Wording> = {
  slip: faultyCell,
  wrong: faultyCell,
  "digits lost": faultyCell,
  missing,
  "not checked": unchecked,
  error: failing,
  busy: failing,
  "no answer": failing,
  "out of date": (it) => [
    `${placeName(it)} is out of date.`,
    `It shows ${it.line.shown!.map(shownText).join(", ")}, but these numbers give ${resultText(it)}. Calculate the sheet again.`,
  ],
  "too large": () => [
    "A root is too large for Excel.",
    "It is beyond 1.8E+308, so a cell can only show #NUM! for it.",
  ],
  borderline,
  outside,
  "too small": tooSmall,
  blank: (it) => [
    it.failure ? failureTitle(it) : `${placeName(it)} is the x for a blank.`,
    "Its y is an empty cell, which this Excel hands to the function as 0.",
  ],
  "two answers": ({ line: { known } }) => [
    "Two values of x fit this reading.",
    `Both lie among the standards, ${spanText(known!.inverter.span!)}.`,
    sideText(known!.inverter),
  ],
  sensitive,
  "no root": (_, { row }) =>
    isBlankRow(row)
      ? ["There is nothing to solve.", "a, b and c are all 0, so any x will do."]
      : ["There is no root.", "a and b are both 0, so no x can make up for c."],
  "no real root": (it) => {
    const shows = it.claims
      .filter(({ verdict }) => verdict === "no real root")
      .map((claim) => `${claimName(it, claim)} shows ${shownText(claim.cells[0])}`);
    const isAll = it.facts!.trueRoots[1] !== 0 && it.facts!.trueRoots[3] !== 0;
    return [
      isAll ? "There is no real root." : "One root is not real.",
      `${listOf(shows)}.`,
      soundCells(it),
    ];
  },
  solved,
  right,
};

/** A row is not green while its formula has a slip, or was held only to itself. */
export function toneOfRow({ verdict, claims }: Assessment): Tone {
  const tone = toneOf(verdict);
  if (tone === "bad" || tone === "caution") return tone;
  if (claims.some(({ warning }) => warning)) return "caution";
  return claims.some(({ against }) => against === "formula") ? "neutral" : tone;
}

/** The headline of a row. Its tone is the one that the row has in the list. */
export function headlineOfRow(it: Assessment): Message {
  const { verdict, problem, facts } = it;
  const tone = toneOfRow(it);
  if (verdict !== "unreadable") {
    const [title, ...text] = WORDINGS[verdict](it, facts!);
    return { tone, title, text: sentences(...text) };
  }
  const isShown = it.source.call?.isBare && it.line.shown;
  const title = isShown
    ? `${placeName(it)} shows ${shownText(it.line.shown![0])}.`
    : "This cannot be read.";
  return { tone, title, text: problem!.message };
}

/** A line for a file's Note column; empty where the verdict says it all. */
export function noteOf(it: Assessment): string {
  const { problem, verdict, claims, facts } = it;
  if (problem) return problem.message;
  const warned = claims.find(({ warning }) => warning);
  const isPlain =
    (verdict === "right" && claims.every(({ against }) => against === "sheet")) ||
    (verdict === "solved" && facts!.case !== "linear");
  if (isPlain && !warned) return "";
  const { title, text } = headlineOfRow(it);
  const claim = leadingClaim(it);
  const why = claim ? whyOf(it, claim) : warned && warningText(warned);
  return verdict === "solved" ? title : sentences(title, text, why);
}
