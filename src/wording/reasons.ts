/** Why a cell has its verdict, in a sentence or two. */
import type { Loss } from "../algebra/roots/digit-loss";
import type { Obstacle } from "../algebra/unfollowed";
import { count, sentences } from "../cells/phrases";
import type { Complex } from "../core/types";
import type { Cause, Judgement, Slip } from "../diagnosis/cell-verdict";
import { addressOf } from "../sheet/area";
import { rootIn } from "../sheet/roots/typed-root";
import { inBrief, polynomialText } from "./format";

/** A judgement, with what the cell holds and the equation that it was judged by. */
type Judged = Omit<Judgement, "findFix"> & {
  cells: unknown[];
  formula: string | null;
  row?: Float64Array;
};

const LOSSES: Record<Loss["cause"], string> = {
  sign: "SIGN(0) is 0 and drops the square root",
  overflow: "A term under the square root overflows",
  underflow: "A term under the square root underflows",
  cancellation: "The square root nearly cancels the term beside it",
  "double root": "Near a double root the terms under the square root cancel",
  added: "The root nearly cancels the term that it is added to",
  inputs: "Its coefficients lose digits as they are worked out",
};

const OBSTACLES: Record<Obstacle, string> = {
  unparsed: "Its formula cannot be read.",
  "endless names": "Its names refer to one another without end.",
  "too long": "Its formula, with its helpers, is too long or too deeply nested.",
  "far radical": "Its square root is too many cells away.",
  "unknown part": "It uses a function, a range or another workbook that cannot be followed.",
  "unknown discriminant": "What is under its square root cannot be followed back to a, b and c.",
  "unknown use": "It passes the root to #, which cannot be followed.",
  "unknown guard": "Its guard cannot be followed.",
  "rounded step": "It rounds a step on the way to the root.",
  "no square": "It looks like the school formula, but has no b² under its square root.",
  "doubtful root": "Its terms nearly cancel, but it may not be meant as a root.",
  "forced real": "The roots are complex, but it keeps its discriminant from being negative.",
  "long numbers": "Its numbers grow too long to be worked exactly.",
  "large numbers": "Its root or its numbers are too large for a cell.",
  "bad input": "One of its inputs is text or an error.",
  "zero divisor": "It divides by 0, as where a is 0.",
  stale: "It does not show what its formula gives. It may need to be recalculated.",
  unwritable: "It cannot be written out.",
};

const PLAIN_CAUSES = {
  "other equation": "Its formula does not solve the equation that the sheet states.",
  "other meaning": "Its formula seems to mean something other than a root of this equation.",
  repeat: "It gives the same root as the cell before it, so the other root is missing.",
  "denied double root":
    "Its guard takes a discriminant of 0 for no root, but that is a double root.",
  copy: "Its formula has a slip that shows only in its copies.",
  inherited: "It takes a faulty value from another cell, which is the one to mend.",
  "own choice": "Its guard shows something else in place of the root.",
  "lost reference": "It refers to a cell that is gone: #REF!.",
  "no number": "It cannot be read as one number.",
  date: "It is a date. Excel makes one of a typed fraction such as 1/2: type =1/2.",
  assumed: "It is no root of the equation that was assumed, which may not be the one meant.",
};

const slipText = ({ fault, meant, helper }: Slip): string =>
  `${helper ? `In ${addressOf(helper)}: ` : ""}${fault}. It should be ${meant}.`;

function shortfall({ digits, cells }: Judged): string {
  if (!rootIn(cells)) return "it finds no root where there is a real one";
  return `${["no digit is", "only 1 digit is"][digits] ?? `only ${digits} digits are`} right`;
}

export function causeText(cause: Cause, judged: Judged): string {
  if (cause.kind === "loss") return `${LOSSES[cause.loss]}, so ${shortfall(judged)}.`;
  if (cause.kind === "method")
    return `It asks for the inexact method "${cause.method}", so ${shortfall(judged)}.`;
  if (cause.kind === "unread") return cause.message ?? "It has no saved value.";
  if (cause.kind === "obstacle") {
    const user = cause.detail === "&" ? "a text" : cause.detail;
    return OBSTACLES[cause.obstacle].replace("#", () => user!);
  }
  if (cause.kind !== "slip") return PLAIN_CAUSES[cause.kind];
  const slips = [...new Set(cause.slips.map(slipText))].join(" ");
  if (!cause.solved || !judged.row || judged.warning) return slips;
  const [solved, stated] = [cause.solved, judged.row].map(polynomialText);
  return `It solves ${solved} = 0, but the sheet states ${stated} = 0. ${slips}`;
}

export function warningText(judged: Judged): string | undefined {
  const { warning } = judged;
  if (warning?.kind === "repeat") return "With other inputs it would repeat the root before it.";
  if (warning?.kind === "copy") return PLAIN_CAUSES.copy;
  const isHidden = judged.verdict !== "not checked";
  return warning && sentences(causeText(warning, judged), isHidden && "Today's inputs hide that.");
}

/** False if there are none. */
export const hiddenSlipsText = (n: number, noun: string): string | false =>
  n > 0 && `${count(n, noun)} ${n > 1 ? "have" : "has"} a slip that today's inputs hide.`;

export const ARITHMETIC_ONLY =
  "Only its arithmetic is checked, against the equation that its own formula solves.";

function complexPair({ re, im }: Complex): string {
  const imaginary = `± ${inBrief({ re: 0, im: Math.abs(im) })}`;
  return re === 0 ? imaginary : `${inBrief({ re, im: 0 })} ${imaginary}`;
}

/** What the value says by itself. */
function valueText(judged: Judged): string {
  const { verdict, digits, isRounded, root, formula } = judged;
  if (Number.isNaN(root.re)) return "a and b are both 0, so there is no root.";
  if (verdict === "no real root") return `The roots are complex: ${complexPair(root)}.`;
  if (verdict === "missing") return "The root is real, and no other cell of the row has it.";
  if (isRounded) return `It is the true value, rounded to ${count(shownDigits(judged), "digit")}.`;
  if (verdict === "right") return `${digits} digits are right.`;
  if (!rootIn(judged.cells)) return "It shows no root, although there is a real one.";
  return `${formula ? "It is no root of the equation:" : "It is typed in, and"} ${shortfall(judged)}.`;
}

/** The significant digits of a rounded value. */
export function shownDigits({ cells }: Pick<Judged, "cells">): number {
  const { re, im } = rootIn(cells)!;
  const digitsOf = (x: number): number =>
    Number(x.toPrecision(15))
      .toExponential()
      .replace(/e.*|\D/g, "").length;
  return Math.max(digitsOf(re), digitsOf(im));
}

export function reasonOf(judged: Judged): string {
  const { cause, against, verdict } = judged;
  const isVouched = verdict === "right" || verdict === "no real root";
  return sentences(
    cause ? causeText(cause, judged) : valueText(judged),
    warningText(judged),
    against === "formula" && isVouched && ARITHMETIC_ONLY,
  );
}
