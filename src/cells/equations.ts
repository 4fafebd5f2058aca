/** Lines up a function's arguments as rows, one equation each. */
import type { Roots, Row } from "../core/types";
import { Problem } from "./problem";
import { readCell } from "./read-cell";

/** The arguments as the host sends them: a range is an array of rows, and an omitted one is null. */
export interface Arguments {
  a: unknown;
  b?: unknown;
  c?: unknown;
  x1?: unknown;
  x2?: unknown;
}

type Grid = unknown[][];

/** Where one coefficient or root is: a column of a grid, or a pair of columns. */
interface Source {
  name: string;
  grid: Grid;
  column: number;
  isPair: boolean;
}

const isOmitted = (value: unknown): boolean => value === null || value === undefined;
const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

function gridOf(value: unknown): Grid {
  if (!Array.isArray(value)) return [[value]];
  return Array.isArray(value[0]) ? (value as Grid) : [value];
}

function wrongWidth(name: string, grid: Grid, widths: number[], need: string): Problem {
  const size = `${count(grid.length, "row")} by ${count(grid[0].length, "column")}`;
  const advice = widths.includes(grid.length) ? ` Try TRANSPOSE around ${name}.` : "";
  return new Problem("#VALUE!", `${name} is ${size}, but ${need}.${advice}`);
}

function sourceOf(name: string, value: unknown): Source | Problem {
  const grid = gridOf(value);
  const width = grid[0].length;
  if (width === 1 || width === 2) return { name, grid, column: 0, isPair: width === 2 };
  return wrongWidth(name, grid, [1, 2], "must be one column, or two for real and imaginary parts");
}

/** Both sources, neither if both arguments are omitted, or a problem if only one is. */
function bothOrNeither(args: Arguments, names: (keyof Arguments)[]): (Source | Problem)[] {
  const missing = names.filter((name) => isOmitted(args[name]));
  if (missing.length === 0) return names.map((name) => sourceOf(name, args[name]));
  if (missing.length === 2) return [];
  const message = `${missing[0]} is missing. Give both ${names.join(" and ")}, or neither.`;
  return [new Problem("#VALUE!", message)];
}

/** Whether a value is one blank cell, which a host might also send for an omitted range. */
function isBlank(value: unknown): boolean {
  const grid = gridOf(value);
  return grid.length === 1 && grid[0].length === 1 && isOmitted(grid[0][0]);
}

function coefficientSources(args: Arguments): (Source | Problem)[] {
  const grid = gridOf(args.a);
  const width = grid[0].length;
  if ((width === 3 || width === 6) && isBlank(args.b) && isBlank(args.c)) {
    const span = width / 3;
    return ["a", "b", "c"].map((name, i) => ({ name, grid, column: i * span, isPair: span === 2 }));
  }
  const rest = bothOrNeither(args, ["b", "c"]);
  if (rest.length > 0) return [sourceOf("a", args.a), ...rest];
  const need = "without b and c it must have 3 columns (a, b, c) or 6 (three pairs)";
  return [wrongWidth("a", grid, [3, 6], need)];
}

function readSource(source: Source, index: number, out: Float64Array, at: number): Problem | null {
  const { name, grid, column, isPair } = source;
  const cells = grid[grid.length === 1 ? 0 : index];
  const re = cells[column];
  const im = isPair ? cells[column + 1] : 0;
  // Plain numbers are nearly all there is, and they are read without a call.
  if (typeof re === "number" && typeof im === "number" && 0 * re * im === 0) {
    out[at] = re;
    out[at + 1] = im;
    return null;
  }
  const problem = readCell(re, name, isPair, out, at);
  return problem ?? (isPair ? readCell(im, name, true, out, at + 1) : null);
}

export class Equations {
  private constructor(
    private readonly sources: Source[],
    readonly height: number,
  ) {}

  /** The rows of the arguments, or the reason why their shapes do not fit. */
  static from(args: Arguments): Equations | Problem {
    const sources: Source[] = [];
    for (const source of [...coefficientSources(args), ...bothOrNeither(args, ["x1", "x2"])]) {
      if (source instanceof Problem) return source;
      sources.push(source);
    }
    const first = sources.find(({ grid }) => grid.length > 1) ?? sources[0];
    const height = first.grid.length;
    const odd = sources.find(({ grid }) => grid.length > 1 && grid.length !== height);
    if (!odd) return new Equations(sources, height);
    const sizes = `${odd.name} has ${odd.grid.length} rows, but ${first.name} has ${height}`;
    return new Problem("#VALUE!", `${sizes}. Give each the same number of rows, or just one.`);
  }

  get hasRoots(): boolean {
    return this.sources.length > 3;
  }

  /** Fills `row` with the coefficients at `index`, or gives the first problem among them. */
  readRow(index: number, row: Row): Problem | null {
    for (let i = 0; i < 3; i++) {
      const problem = readSource(this.sources[i], index, row, 2 * i);
      if (problem) return problem;
    }
    return null;
  }

  /** The same for x1 and x2, where the arguments have them. */
  readRoots(index: number, roots: Roots): Problem | null {
    const [, , , x1, x2] = this.sources;
    return readSource(x1, index, roots, 0) ?? readSource(x2, index, roots, 2);
  }
}

/** Whether all three coefficients are blank or 0, as in a range that runs past its data. */
export function isBlankRow(row: Row): boolean {
  return !(row[0] || row[1] || row[2] || row[3] || row[4] || row[5]);
}
