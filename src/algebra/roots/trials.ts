/**
 * Tells what a formula computes from a, b and c, by working it for trial values of them. No
 * spelling matters: one that gives a root at every trial solves the equation.
 */
import { numberOf } from "../terms/calculate";
import { replaced } from "../terms/operations";
import { literal, shownBy, type Term } from "../terms/term";

/** Which of a, b and c a part of a formula is: 0, 1 or 2, or else −1. */
export type Coefficients = (part: Term) => number;

type Trial = [a: number, b: number, c: number];

/** Unrelated digits, real roots well apart, and each sign of each coefficient and of each root. */
const TRIALS: Trial[] = [
  [1.37, -7.19, 2.83],
  [2.21, 5.93, -3.47],
  [-1.63, 8.11, -2.39],
  [0.71, 6.53, 4.27],
  [-3.07, -2.51, 5.69],
  [1.91, -3.29, -7.43],
  // Below 1, multiplying makes smaller, so a branch that always lost in a MAX or a MIN may win.
  [0.13, 0.83, 0.57],
  [-0.17, 0.61, -0.23],
  [0.19, -0.77, -0.31],
  [-0.11, -0.93, -0.41],
];

/** Far above what doubles lose on such numbers, and far below any chance likeness. */
const SAME = 1e-9;

const isSame = (x: number, y: number): boolean => Math.abs(x - y) <= SAME * Math.abs(y);

/** (−b + √D) / 2a, then (−b − √D) / 2a. */
const rootsOf = ([a, b, c]: Trial): number[] =>
  [1, -1].map((sign) => (-b + sign * Math.sqrt(b * b - 4 * a * c)) / (2 * a));

/** With no rounding. NaN for an error or a message, and undefined if it cannot be told. */
function valueAt(term: Term, which: Coefficients, trial: Trial): number | undefined {
  const swap = (part: Term): Term | undefined => {
    if (which(part) >= 0) return literal(trial[which(part)]);
    const shown = shownBy(part);
    return shown && replaced(shown, swap);
  };
  const { value } = replaced(term, swap);
  return typeof value === "boolean" || value === "" ? NaN : numberOf(value);
}

/** What a formula gives at each trial: the + root, the − root, no number, or some other number. */
export type Outcomes = ("+" | "-" | "none" | "other")[];

/**
 * Null if the formula cannot be worked here.
 * @param last An outcome after which no more trials are made.
 */
export function outcomesOf(term: Term, which: Coefficients, last?: "other"): Outcomes | null {
  const outcomes: Outcomes = [];
  for (const trial of TRIALS) {
    const x = valueAt(term, which, trial);
    if (x === undefined) return null;
    const at = rootsOf(trial).findIndex((root) => isSame(x, root));
    outcomes.push(Number.isNaN(x) ? "none" : at < 0 ? "other" : at === 0 ? "+" : "-");
    if (outcomes.at(-1) === last) break;
  }
  return outcomes;
}

export const rootCount = (outcomes: Outcomes | null): number =>
  outcomes?.filter((it) => it === "+" || it === "-").length ?? 0;

/** Whether it gives a root wherever it gives a number. A guard may hold some roots back. */
export const solves = (outcomes: Outcomes | null): outcomes is Outcomes =>
  rootCount(outcomes) > 0 && !outcomes!.includes("other");

export const isSolution = (term: Term, which: Coefficients): boolean =>
  solves(outcomesOf(term, which, "other"));

/** Whether it may solve the equation, by the first two trials alone. Most guesses fail there. */
export const maySolve = (term: Term, which: Coefficients): boolean =>
  TRIALS.slice(0, 2).some((trial) => {
    const x = valueAt(term, which, trial);
    return x !== undefined && rootsOf(trial).some((root) => isSame(x, root));
  });

/** The one number that `measure` gives at every trial with a value, for one root or the other. */
function constantOf(
  term: Term,
  which: Coefficients,
  measure: (x: number, trial: Trial) => number[],
): number | undefined {
  const [first, ...others] = TRIALS.flatMap((trial) => {
    const x = valueAt(term, which, trial);
    return x === undefined || Number.isNaN(x) ? [] : [measure(x, trial)];
  });
  if (others.length === 0) return undefined;
  return first.find((k) => others.every((ks) => ks.some((other) => isSame(other, k))));
}

/** The k, if the formula is k times a root. */
export const factorOf = (term: Term, which: Coefficients): number | undefined =>
  constantOf(term, which, (x, trial) => rootsOf(trial).map((root) => x / root));

/** The y, if the formula solves ax² + bx + c = y for a fixed y. */
export function levelOf(term: Term, which: Coefficients): number | undefined {
  return constantOf(term, which, (x, [a, b, c]) => [(a * x + b) * x + c]);
}

/** What a formula must be given for a, b and c, if it takes them in another way. */
export type Rereading = (trial: Trial) => Trial;

/** Whether the formula solves the equation that a, b and c state when they are taken that way. */
export function solvesReread(term: Term, which: Coefficients, reread: Rereading): boolean {
  const values = TRIALS.map((trial) => ({
    x: valueAt(term, which, reread(trial)),
    roots: rootsOf(trial),
  })).filter(({ x }) => !Number.isNaN(x));
  return values.length > 0 && values.every(({ x, roots }) => roots.some((it) => isSame(x!, it)));
}
