/** A formula as one cell has it, with its helper cells and names opened up. */
import type { Area } from "../../sheet/area";
import { reachable } from "../../sheet/collections";
import { isError, type Value } from "./calculate";

export interface Term {
  /** An operator, "neg", a function's name in capitals, "literal" or "ref". */
  op: string;
  args: Term[];
  /** What doubles make of it. */
  value: Value;
  /**
   * Its value when each input is given an arbitrary number between 1 and 2. Terms that are
   * algebraically equal have the same print however they are written, and others all but never do.
   */
  print: number;
  /** What it stands for: a helper cell's formula, the branch of a guard, x^y for POWER(x,y). */
  means?: Term;
  hasRadical: boolean;
  /** Whether it is made of literals alone. */
  isConstant: boolean;
  /** Whether the value of some part cannot be told. */
  isUnknown: boolean;
  /** A guard in it that does not take the branch that was followed. */
  detour?: Term;
  /** The text of a literal or a reference, or null where only what it means can be written. */
  spell?: () => string | null;
  cell?: Area;
  /** What the cell shows. */
  shown?: Value;
  /** Whether the cell has a formula. */
  isComputed?: boolean;
  /** The cells of a small range. */
  items?: Term[];
  /** For a variable of a LET, the name that declares it. */
  binding?: Term;
}

/** Prints are doubles, so equal terms may differ by rounding. */
export const isClose = (x: number, y: number): boolean => Math.abs(x - y) < 1e-11 * Math.abs(x);

/** An arbitrary print for a name or an address. */
export function printOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return 1 + (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

/** A term that is not looked into. */
export function leaf(op: string, value: Value, print: number, spell: Term["spell"]): Term {
  const isUnknown = value === undefined;
  return { op, args: [], value, print, spell, hasRadical: false, isConstant: false, isUnknown };
}

export function literal(value: Value, text?: string): Term {
  const spell = (): string => text ?? String(value).toUpperCase();
  const print = typeof value === "number" && !isError(value) ? value : printOf(spell());
  const term = leaf("literal", value, print, spell);
  term.isConstant = true;
  return term;
}

export function standingFor(op: string, args: Term[], means: Term): Term {
  const { value, print, hasRadical, isConstant, isUnknown, detour } = means;
  return { op, args, value, print, means, hasRadical, isConstant, isUnknown, detour };
}

/** A reference or a name. It is no constant, since a person may change what it holds. */
export function reference(means: Term, spell: Term["spell"]): Term {
  return Object.assign(standingFor("ref", [], means), { isConstant: false, spell });
}

/** Higher powers are not worked exactly, lest their digits run into the thousands. */
const HIGHEST_POWER = 12;

/** Whether it is + − × ÷ or a small whole power, which can be worked exactly. */
export function isArithmetic({ op, args }: Pick<Term, "op" | "args">): boolean {
  if (op !== "^") return op === "neg" || (op.length === 1 && "+-*/".includes(op));
  const { isConstant, print } = args[1];
  return isConstant && Number.isInteger(print) && Math.abs(print) <= HIGHEST_POWER;
}

export const isLiteral = ({ op, value }: Term, wanted = value): boolean =>
  op === "literal" && value === wanted;

export const isSum = ({ op }: Term): boolean => op === "+" || op === "-";

export const isRounding = ({ op }: Term): boolean => /^(ROUND|TRUNC)/.test(op);

/** The number that a step only rounds or puts into words, as ROUND, TEXT and "x = "& do. */
export function shownBy(term: Term): Term | undefined {
  if (isRounding(term) || term.op === "TEXT") return term.args[0];
  const isWords = ({ op, value }: Term): boolean => op === "literal" && typeof value === "string";
  return term.op === "&" && term.args.some(isWords)
    ? term.args.find((arg) => !isWords(arg))
    : undefined;
}

export const isRadical = ({ op }: Pick<Term, "op">): boolean => op === "SQRT" || op === "IMSQRT";

export function operate(op: string, x: number, y: number): number {
  if (op === "neg") return -x;
  return op === "+" ? x + y : op === "-" ? x - y : op === "*" ? x * y : op === "/" ? x / y : x ** y;
}

/** What the term comes to, past every reference, guard and other spelling. */
export function coreOf(term: Term): Term {
  return term.means ? coreOf(term.means) : term;
}

/** The term and all that its value is made of, each once. */
export function partsOf(term: Term): Set<Term> {
  return reachable([term], ({ means, args }) => (means ? [means] : args));
}
