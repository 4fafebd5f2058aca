/** The tone and the words that each verdict has, wherever it is shown. */
import type { RowVerdict } from "../diagnosis/rows/row-verdicts";

export type Tone = "good" | "caution" | "bad" | "neutral";

export interface Message {
  tone: Tone;
  title: string;
  text: string;
}

/** The tone, then what one row and what several rows do. */
const VERDICTS = {
  slip: ["bad", "has a slip in its formula", "have a slip in their formula"],
  wrong: ["bad", "has a wrong root", "have a wrong root"],
  unreadable: ["bad", "cannot be read", "cannot be read"],
  error: ["bad", "shows an error", "show an error"],
  "out of date": ["bad", "is out of date", "are out of date"],
  "too large": ["bad", "has a root too large for Excel", "have a root too large for Excel"],
  busy: ["caution", "is still being calculated", "are still being calculated"],
  "digits lost": ["caution", "has lost digits", "have lost digits"],
  missing: ["caution", "lacks a root", "lack a root"],
  "not checked": ["caution", "has a root that was not checked", "have a root that was not checked"],
  borderline: ["caution", "may be real or complex", "may be real or complex"],
  "no answer": ["caution", "gets no answer", "get no answer"],
  outside: ["caution", "is outside the standards", "are outside the standards"],
  "too small": ["caution", "has a root too small for Excel", "have a root too small for Excel"],
  blank: ["caution", "is a blank taken as 0", "are blanks taken as 0"],
  "two answers": ["caution", "has two answers", "have two answers"],
  sensitive: ["caution", "has roots very close together", "have roots very close together"],
  "no root": ["neutral", "has no x in it", "have no x in them"],
  "no real root": ["neutral", "has no real root", "have no real root"],
  solved: ["neutral", "is solved", "are solved"],
  right: ["good", "is right", "are right"],
} as const satisfies Record<RowVerdict, [Tone, string, string]>;

export const toneOf = (verdict: RowVerdict): Tone => VERDICTS[verdict][0];

/** Completes "2 rows …". */
export const predicateOf = (verdict: RowVerdict, rows: number): string =>
  VERDICTS[verdict][rows === 1 ? 1 : 2];
