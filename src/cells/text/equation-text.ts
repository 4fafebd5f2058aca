/** Reads an equation from text, as a chart's trendline label or a person writes it. */
import type { Curve } from "../../core/curve";
import { curveNameIn, isWord, keyOf, withPowersMarked } from "./equation-names";
import { isAmbiguous, numeralOf, type Refusal } from "./numeral";
import { parseText } from "./parse-text";
import { IMPLIED, NOT_AN_EQUATION, SECOND_UNKNOWN, type WrittenTerm, TermReader } from "./terms";
import { tidy } from "./tidy";

/** The signs are those of the left side, or of the right if only that has the unknown. */
export interface ParsedEquation extends Curve {
  /**
   * The significant digits written for a, b and c: Infinity for an implied 1 or an absent term,
   * 0 for 0.000, and the fewest where like terms were added.
   */
  digits: [number, number, number];
}

export const LONE_NUMBER: Refusal = "is a lone number, not an equation: it has no unknown.";
const TWO_EQUALS: Refusal = "has more than one equals sign.";
const NOTE: Refusal =
  "looks like a note or a quantity. If it is a curve, write its number with *, as in Area = 3*Amt.";
const SQUARE_OR_NAME: Refusal =
  "has a 2 that may be a square or part of a name. Write ^2, or call the unknown x.";

/** What no sum of terms has, most telling first. */
const CAUSES: [RegExp, Refusal][] = [
  [/^=/, "is a formula stored as text."],
  [/[()[\]{}]/, "has brackets. Multiply them out, as in x^2 - 5x + 6 = 0."],
  [/[/÷¼-¾⅐-⅞]/, "has a fraction in it. Write it as a decimal, as in 0.5x^2."],
  [/[<>≤≥≠]/, "is an inequality. Write it with =."],
];

/** What follows the = of Grey = input, or of Mass = 5 kg. */
const LIKE_A_NOTE = /^(?!.*\bx\b)(?:\p{L}+|-?[\d.,]+ \p{L}+(?:\^?2|²)?)$/u;

/** As in 1 = Male. */
const LIKE_A_LEGEND = /^-?[\d.,]+ ?= ?\p{L}{2,}$/u;

/** The line under a chart's label. A copy may have lost the line break. */
const R_SQUARED = /[,;]? ?\(?R(?:²|\^?2) ?= ?(?:-?[\d.,]+(?:E[+-]?\d+)?%?|#N\/A)\)?$/i;

/** A try at a number, such as 3+4I or 1+2+i, which is not to pass for an equation in i. */
const LIKE_A_NUMBER = /^(?:[^\p{L}=²^]|[eij])*$/iu;

/** Without an =, these make a heading or a quantity: x2, 5 V, or no number at all. */
const LIKE_A_LABEL = /^\p{L}\d*$|^-?[\d.,]+ \p{L}$|^[^\d²*+-]*$/u;

/** So does a word, as in QC-1 or 10mL, unless a number multiplies it, or it is squared in a sum. */
const LIKE_ARITHMETIC = /\d ?\* ?\p{L}|\p{L}(?:\^2|²) ?[+-] ?\d|[+-] ?[\d.,]*\p{L}+(?:\^2|²)/u;

const singleSpaced = (text: string): string => tidy(text).normalize().replace(/\s+/g, " ");

function isSomethingElse(plain: string): boolean {
  if (plain.includes("=")) return false;
  if (/\p{L}{3}/u.test(plain)) return !LIKE_ARITHMETIC.test(plain);
  return LIKE_A_NUMBER.test(plain) || LIKE_A_LABEL.test(plain);
}

/**
 * Whether the text is meant as an equation, be it a good one or not. It has an unknown, and two
 * sides or two terms. So "x^3=1" is, but a heading ("Equation", "x^2", "a =") or "3+4i" is not.
 */
export function isEquationText(text: string): boolean {
  const plain = singleSpaced(text);
  return /[^=] ?[=+-] ?[^ ]/.test(plain) && /\p{L}/u.test(plain) && !isSomethingElse(plain);
}

function withoutRSquared(text: string): string {
  const at = text.search(R_SQUARED);
  const label = text.slice(0, Math.max(at, 0));
  // Otherwise R may be the unknown, as in 3R + R² = 4.
  return label.includes("=") || (/x/.test(label) && text[at] === " ") ? label : text;
}

/** Whether some number has a comma that can only mark decimals, which settles the others. */
function hasDecimalComma(text: string): boolean {
  if (!text.includes(",")) return false;
  const numbers = text.match(/[\d.,]+/g) ?? [];
  return numbers.some((digits) => /^[\d.]+,\d+$/.test(digits) && !isAmbiguous(digits));
}

/** Why the terms are not in one unknown, if they are not. */
function unknownRefusal(text: string, terms: WrittenTerm[], argument?: string): Refusal | null {
  const unknowns = new Set(terms.map(({ unknown }) => unknown).filter(Boolean));
  if (unknowns.size === 0) return LONE_NUMBER;
  if (argument) unknowns.add(keyOf(argument));
  if (unknowns.size > 1) return SECOND_UNKNOWN;
  const [unknown] = unknowns;
  if (!isWord(unknown)) return null;
  if (!text.includes("=") && !LIKE_ARITHMETIC.test(text)) return NOT_AN_EQUATION;
  if (LIKE_A_LEGEND.test(text)) return NOTE;
  return /\D2$/.test(unknown) && terms.every(({ power }) => power < 2) ? SQUARE_OR_NAME : null;
}

/** The terms of the text, all brought to one side. */
function termsOf(text: string, isCommaDecimal: boolean): WrittenTerm[] | Refusal {
  const name = curveNameIn(text);
  // The 0 of = 0 is not a term that has digits.
  const body = text.slice(name?.length).replace(/^0 ?=|= ?0$/, "");
  if (name && !name.isUsual && LIKE_A_NOTE.test(body)) return NOTE;
  const cause = CAUSES.find(([pattern]) => pattern.test(body));
  if (cause) return cause[1];
  const sides = body.split("=", 3);
  if (sides.length > (body === text ? 2 : 1)) return TWO_EQUALS;

  const [left, right = []] = sides.map((side) =>
    new TermReader(side.trim(), isCommaDecimal).terms(),
  );
  if (typeof left === "string") return left;
  if (typeof right === "string") return right;
  const refusal = unknownRefusal(text, [...left, ...right], name?.argument);
  if (refusal) return refusal;
  // In y = y² − 2, y is the unknown and names no curve.
  if (name?.isUsual && !name.argument && left.some(({ unknown }) => unknown === "y")) {
    right.push({ isNegative: false, size: IMPLIED, unknown: "y", power: 1 });
  }

  const [kept, moved] = left.some(({ unknown }) => unknown) ? [left, right] : [right, left];
  for (const term of moved) term.isNegative = !term.isNegative;
  return kept.concat(moved);
}

/** Adds like terms as decimals, and rounds once. */
function sumOf(terms: WrittenTerm[]): number | Refusal {
  if (terms.length === 1) return (terms[0].isNegative ? -1 : 1) * terms[0].size.value + 0;
  // Largest exponent first, so that a number of very many digits lengthens the sum only at the end.
  const addends = terms
    .filter(({ size }) => size.value !== 0)
    .sort((x, y) => y.size.exponent - x.size.exponent);
  let sum = 0n;
  let place = addends[0]?.size.exponent ?? 0;
  for (const { isNegative, size } of addends) {
    if (size.exponent < place) sum *= 10n ** BigInt(place - size.exponent);
    sum += isNegative ? -BigInt(size.digits) : BigInt(size.digits);
    place = size.exponent;
  }
  const numeral = numeralOf(String(sum), place);
  return typeof numeral === "string" ? numeral : numeral.value;
}

function digitsOf(terms: WrittenTerm[]): number {
  const written = terms.map(({ size }) =>
    size === IMPLIED ? Infinity : size.digits.replace(/^0+/, "").length,
  );
  return written.reduce((fewest, digits) => Math.min(fewest, digits), Infinity);
}

/** The coefficients of the equation that the text spells, or the reason why there is none. */
export function parseEquation(text: string): ParsedEquation | Refusal {
  const whole = singleSpaced(text).replace(/ ?[.,;]$/, "");
  if (isSomethingElse(whole)) {
    return whole === "" || typeof parseText(whole) === "string" ? NOT_AN_EQUATION : LONE_NUMBER;
  }
  const terms = termsOf(withPowersMarked(withoutRSquared(whole)), hasDecimalComma(whole));
  if (typeof terms === "string") return terms;
  const alike = [2, 1, 0].map((power) => terms.filter((term) => term.power === power));
  const sums = alike.map(sumOf);
  const [a, b, c] = sums as number[];
  const digits = alike.map(digitsOf) as ParsedEquation["digits"];
  return sums.find((sum) => typeof sum === "string") ?? { a, b, c, digits };
}
