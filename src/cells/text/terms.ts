/** Reads one side of an equation as a list of terms, in linear time. */
import { isRunTogether, keyOf, WORD } from "./equation-names";
import { isAmbiguous, type Numeral, readNumeral, type Refusal } from "./numeral";
import { lowered } from "./tidy";

export interface WrittenTerm {
  isNegative: boolean;
  size: Numeral;
  /** A letter or a word, in lower case; empty in a constant. */
  unknown: string;
  power: number;
}

/** The size of a term that has no number written. */
export const IMPLIED: Numeral = { digits: "1", exponent: 0, value: 1 };

export const NOT_AN_EQUATION: Refusal = "is text that is not an equation such as x^2 - 5x + 6 = 0.";
export const SECOND_UNKNOWN: Refusal =
  "has a second letter or word. Use one unknown and numbers for the rest, as in y = 2x^2 + 3x.";
const HIGHER_POWER: Refusal = "has a power higher than 2, so it is not a quadratic.";
const ODD_POWER: Refusal = "has a power that is negative or not whole, so it is not a quadratic.";
const MISSING_TERM: Refusal = "has a sign or an = with no term beside it.";
const LETTER_E: Refusal =
  "has an e that is not part of a number such as 3E-05, so it is not a quadratic.";

/** Google Sheets writes a negative term as + -3x. */
const SIGN = /(?:\+ ?(?=-)|- ?(?=-))?[+-] ?/y;
const NUMBER = /([\d.,](?:[\d.,']| (?=\d))*)((?:e[+-]?\d+)?%?) ?/iy;
/** A copied chart label loses its superscript, so x2 is x². */
const POWER = String.raw` ?(?:\^|\*\*) ?([+-]?[\d.,]+)|(\d[\d.,]*)| ?([⁺⁻]?[⁰¹²³⁴-⁹]+)`;
const UNKNOWN = new RegExp(`(${WORD}|[\\p{Ll}\\p{Lu}])(?:${POWER})? ?`, "uy");
const TIMES = /[*×·] ?/y;

export class TermReader {
  private at = 0;

  /**
   * @param text Tidy, with single spaces.
   * @param isCommaDecimal Whether 1,234 is known to be a decimal.
   */
  constructor(
    private readonly text: string,
    private readonly isCommaDecimal: boolean,
  ) {}

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Whether a number came next, and is now the term's size. */
  private takeSize(term: WrittenTerm): boolean | Refusal {
    const [, digits, rest] = this.take(NUMBER) ?? [];
    if (!digits) return false;
    // As in 2.5e0.3x, which is the label of an exponential trendline.
    if (/[.,]/.test(this.text.charAt(this.at)) && rest) return LETTER_E;
    const isDecimal = this.isCommaDecimal && isAmbiguous(digits);
    const size = readNumeral((isDecimal ? digits.replace(",", ".") : digits) + rest);
    if (typeof size === "string") return size;
    term.size = size;
    return true;
  }

  /** Whether a power of an unknown came next, and is now a factor of the term. */
  private takeUnknown(term: WrittenTerm): boolean | Refusal {
    const [, written, marked, bare, raised] = this.take(UNKNOWN) ?? [];
    if (!written) return false;
    const unknown = keyOf(written);
    if (unknown === "e") return LETTER_E;
    if (isRunTogether(written) || (term.unknown && term.unknown !== unknown)) return SECOND_UNKNOWN;
    const power = marked ?? bare ?? lowered(raised ?? "¹");
    if (!/^\+?\d+$/.test(power)) return ODD_POWER;
    if (Number(bare) < 2) return NOT_AN_EQUATION;
    term.unknown = unknown;
    term.power += Number(power);
    return term.power > 2 ? HIGHER_POWER : true;
  }

  /** A number, a power of the unknown, or a product such as 2x, 2*x*x or x^2*3. */
  private takeTerm(): WrittenTerm | Refusal {
    const sign = this.take(SIGN)?.[0] ?? "";
    const isNegative = sign.split("-").length === 2;
    const term: WrittenTerm = { isNegative, size: IMPLIED, unknown: "", power: 0 };
    do {
      const size = term.size === IMPLIED && this.takeSize(term);
      if (typeof size === "string") return size;
      const unknown = this.takeUnknown(term);
      if (typeof unknown === "string") return unknown;
      if (!size && !unknown) return this.at === this.text.length ? MISSING_TERM : NOT_AN_EQUATION;
    } while (this.take(TIMES));
    if (/^$|[+-]/.test(this.text.charAt(this.at))) return term;
    const next = this.takeUnknown(term);
    return typeof next === "string" ? next : NOT_AN_EQUATION;
  }

  terms(): WrittenTerm[] | Refusal {
    const terms: WrittenTerm[] = [];
    do {
      const term = this.takeTerm();
      if (typeof term === "string") return term;
      terms.push(term);
    } while (this.at < this.text.length);
    return terms;
  }
}
