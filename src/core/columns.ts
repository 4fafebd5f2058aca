import { methodOf, type Options } from "./input";
import { findRoots } from "./roots";

/** Complex numbers as two arrays of equal length. */
export interface ComplexColumn {
  re: Float64Array;
  im: Float64Array;
}

/** Real numbers, or complex ones. */
export type Column = Float64Array | ComplexColumn;

export interface ColumnSolution {
  x1: ComplexColumn;
  x2: ComplexColumn;
}

export interface ColumnOptions extends Options {
  /** Arrays to write the roots into, in place of new ones. */
  out?: ColumnSolution;
}

function checked(name: string, array: Float64Array | undefined, length?: number): Float64Array {
  if (typeof array !== "object" || typeof array?.length !== "number") {
    throw new TypeError(`${name} must be a Float64Array, or { re, im } of two.`);
  }
  if (length !== undefined && array.length !== length) {
    throw new RangeError(`${name} has ${array.length} rows, but a has ${length}.`);
  }
  return array;
}

function arraysOf(name: string, column: Column, length?: number): [Float64Array, Float64Array?] {
  const { re, im } = (column ?? {}) as Partial<ComplexColumn>;
  if (re === undefined) return [checked(name, column as Float64Array, length)];
  return [checked(name, re, length), checked(name, im, re.length)];
}

const row = new Float64Array(6);
const roots = new Float64Array(4);

function rejectRow(index: number): void {
  const at = row.findIndex((part) => !Number.isFinite(part));
  throw new RangeError(`${"abc"[at >> 1]}[${index}] must be finite, but holds ${row[at]}.`);
}

/**
 * Solves one equation for each index, as `solve` would. A root that does not exist is NaN.
 * @throws If the lengths differ or a coefficient is not finite; the message gives its index.
 */
export function solveColumns(
  a: Column,
  b: Column,
  c: Column,
  options?: ColumnOptions,
): ColumnSolution {
  const method = methodOf(options);
  const [aRe, aIm] = arraysOf("a", a);
  const { length } = aRe;
  const [bRe, bIm] = arraysOf("b", b, length);
  const [cRe, cIm] = arraysOf("c", c, length);
  const blank = (): ComplexColumn => ({
    re: new Float64Array(length),
    im: new Float64Array(length),
  });
  const out = options?.out ?? { x1: blank(), x2: blank() };
  const [x1Re, x1Im, x2Re, x2Im] = [out.x1?.re, out.x1?.im, out.x2?.re, out.x2?.im].map((array) =>
    checked("out", array, length),
  );

  for (let i = 0; i < length; i++) {
    row[0] = aRe[i];
    row[1] = aIm ? aIm[i] : 0;
    row[2] = bRe[i];
    row[3] = bIm ? bIm[i] : 0;
    row[4] = cRe[i];
    row[5] = cIm ? cIm[i] : 0;
    // 0·x is NaN unless x is finite.
    if (0 * row[0] * row[1] * row[2] * row[3] * row[4] * row[5] !== 0) rejectRow(i);
    findRoots(row, method, roots);
    x1Re[i] = roots[0];
    x1Im[i] = roots[1];
    x2Re[i] = roots[2];
    x2Im[i] = roots[3];
  }
  return out;
}
