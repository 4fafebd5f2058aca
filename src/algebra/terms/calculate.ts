/** Excel's operators and common functions in doubles, as the sheet itself works them. */
import { parseText } from "../../cells/text/parse-text";
import type { Complex } from "../../core/types";
import { isFault } from "../../sheet/workbook";

/** Null is a blank and NaN an error. Undefined is a value that cannot be told here. */
export type Value = number | string | boolean | null | undefined;

const sum = (...xs: number[]): number => xs.reduce((x, y) => x + y, 0);
const product = (...xs: number[]): number => xs.reduce((x, y) => x * y, 1);

/** Excel rounds the 15 digits that it shows, so that 2.675 goes up. */
const rounder =
  (toWhole: (size: number) => number) =>
  (x: number, places = 0): number => {
    const scale = 10 ** Math.trunc(places);
    return (Math.sign(x) * toWhole(Number((Math.abs(x) * scale).toPrecision(15)))) / scale;
  };

/** These pass over the text and blanks of a range. */
const OF_MANY: Record<string, (...xs: number[]) => number> = {
  SUM: sum,
  PRODUCT: product,
  SUMSQ: (...xs) => sum(...xs.map((x) => x * x)),
  AVERAGE: (...xs) => sum(...xs) / xs.length,
  MAX: Math.max,
  MIN: Math.min,
};

const OF_NUMBERS: Record<string, (...xs: number[]) => number> = {
  ...OF_MANY,
  ...Object.fromEntries(
    "abs sign sqrt exp log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
      .split(" ")
      .map((name) => [name.toUpperCase(), (x: number) => Math[name as "abs"](x)]),
  ),
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "^": Math.pow,
  neg: (x) => -x,
  PI: () => Math.PI,
  LN: Math.log,
  LOG: (x, base = 10) => Math.log10(x) / Math.log10(base),
  ATAN2: (x, y) => Math.atan2(y, x),
  RADIANS: (x) => (x * Math.PI) / 180,
  DEGREES: (x) => (x * 180) / Math.PI,
  ROUND: rounder(Math.round),
  ROUNDUP: rounder(Math.ceil),
  ROUNDDOWN: rounder(Math.floor),
  TRUNC: rounder(Math.floor),
  INT: Math.floor,
  CEILING: (x, step = 1) => Math.ceil(x / step) * step,
  FLOOR: (x, step = 1) => Math.floor(x / step) * step,
  VALUE: (x) => x,
  IMREAL: (x) => x,
  NA: () => NaN,
  AND: (...xs) => Number(xs.every(Boolean)),
  OR: (...xs) => Number(xs.some(Boolean)),
  NOT: (x) => Number(!x),
};

export const isError = (value: Value): boolean => Number.isNaN(value);
const isNumber = (value: Value): value is number => typeof value === "number" && !isError(value);

/** Numbers come before text, and text before TRUE and FALSE. A blank is 0 or empty text. */
function order(x: Value, y: Value): number {
  const [p, q] = [x ?? (typeof y === "string" ? "" : 0), y ?? (typeof x === "string" ? "" : 0)];
  if (typeof p === "number" && typeof q === "number") return Math.sign(p - q);
  if (isError(p) || isError(q)) return NaN;
  if (typeof p !== typeof q) return typeof p === "number" || typeof q === "boolean" ? -1 : 1;
  return String(p).toLowerCase().localeCompare(String(q).toLowerCase());
}

/** The orders for which each comparison is true. */
export const COMPARISONS: Record<string, number[]> = {
  "<": [-1],
  "<=": [-1, 0],
  "=": [0],
  ">=": [0, 1],
  ">": [1],
  "<>": [-1, 1],
};

const OF_VALUES: Record<string, (...values: Value[]) => Value> = {
  ISERROR: isError,
  ISERR: isError,
  ISNUMBER: isNumber,
  ISTEXT: (value) => typeof value === "string",
  ISBLANK: (value) => value === null,
  COUNT: (...values) => values.filter(isNumber).length,
  COUNTA: (...values) => values.filter((value) => value !== null).length,
  TRUE: () => true,
  FALSE: () => false,
};

const OF_CELLS =
  /^(IF(S|ERROR|NA)?|CHOOSE|IM(SUM|SUB|PRODUCT|DIV|POWER|SQRT)|IMAGINARY|POWER|COMPLEX|INDEX)$/;

/** Whether the function is followed here. Any other may be a name for a LAMBDA. */
export const isFollowed = (name: string): boolean =>
  name in OF_NUMBERS || name in OF_VALUES || OF_CELLS.test(name);

export const skipsText = (name: string): boolean => name in OF_MANY;

/** Whether the function is worked here, and can take a range. */
export const takesRanges = (name: string): boolean =>
  skipsText(name) || /^(COUNTA?|INDEX)$/.test(name);

/** What a Book gives for a cell, as a Value. */
export function valueOf(held: unknown): Value {
  if (isFault(held)) return NaN;
  return typeof held === "object" && held ? undefined : (held as Value);
}

/** The number that a value is, or that its text spells. */
export function complexOf(value: unknown): Complex | null {
  if (typeof value === "number") return isError(value) ? null : { re: value, im: 0 };
  const parsed = typeof value === "string" && value.trim() && parseText(value);
  return parsed && typeof parsed !== "string" ? { re: parsed.re, im: parsed.im } : null;
}

/** The value as arithmetic takes it. Undefined if it is complex text. */
export function numberOf(value: Value): number | undefined {
  if (typeof value !== "string") return value === undefined ? value : Number(value);
  const { re = NaN, im } = complexOf(value) ?? {};
  return im ? undefined : re;
}

export function calculate(name: string, values: Value[]): Value {
  if (values.includes(undefined)) return undefined;
  if (name in OF_NUMBERS) {
    const numbers = values.map(numberOf);
    if (numbers.includes(undefined)) return undefined;
    const result = numbers.some(isError) ? NaN : OF_NUMBERS[name](...(numbers as number[]));
    return Number.isFinite(result) ? result : NaN;
  }
  if (name in COMPARISONS) {
    const sign = order(values[0], values[1]);
    return isError(sign) ? NaN : COMPARISONS[name].includes(sign);
  }
  return OF_VALUES[name]?.(...values);
}
