/** Lines up a function's arguments as rows, one equation each. */
import type { Roots, Row } from "../core/types";
import { isEquationText } from "./text/equation-text";
import { type Grid, gridOf, isOmitted, sizeOf } from "./grid";
import { Problem } from "./problem";
import { contentOf, readCell, readEquation } from "./read-cell";

/** The arguments as the host sends them. */
export interface Arguments {
  a: unknown;
  b?: unknown;
  c?: unknown;
  x1?: unknown;
  x2?: unknown;
}

/** Where one coefficient or root is: a column of a grid, or a pair of columns. */
interface Origin {
  name: string;
  grid: Grid;
  column: number;
  isPair: boolean;
}

/** How the coefficients were given: as three arguments, or in `a` alone in one of three ways. */
export type ArgumentLayout = "arguments" | "block" | "column" | "text";

const NAMES = ["a", "b", "c"];
const FOR_A_GRID = " To read a grid of values off one curve, use QUADROOT.INVERT.";

function wrongShape(name: string, grid: Grid, need: string, advice: string): Problem {
  return new Problem("#VALUE!", `${name} is ${sizeOf(grid)}, but ${need}.${advice}`);
}

function sourceOf(name: string, value: unknown): Origin | Problem {
  const grid = gridOf(value);
  const width = grid[0].length;
  if (width === 1 || width === 2) return { name, grid, column: 0, isPair: width === 2 };
  // Two rows, once transposed, would pass for complex pairs.
  const advice = grid.length === 1 ? ` Try TRANSPOSE around ${name}.` : FOR_A_GRID;
  return wrongShape(name, grid, "must be one column, or two for real and imaginary parts", advice);
}

/** Both sources, neither if both arguments are omitted, or a problem if only one is. */
function bothOrNeither(args: Arguments, names: (keyof Arguments)[]): (Origin | Problem)[] {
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

function holdsEquation(cell: unknown): boolean {
  const content = contentOf(cell, "a");
  return typeof content === "string" && isEquationText(content);
}

/** Whether a column is one of equations. Blanks and errors may be where equations will come. */
function isTextColumn(grid: Grid): boolean {
  if (grid.length === 3) return grid.some(([cell]) => holdsEquation(cell));
  let hasNumber = false;
  for (const cells of grid) {
    const content = contentOf(cells[0], "a");
    if (typeof content === "string") return true;
    hasNumber ||= typeof content === "number" && content !== 0;
  }
  return !hasNumber;
}

function layoutOf({ a, b, c }: Arguments): ArgumentLayout {
  if (!isBlank(b) || !isBlank(c)) return "arguments";
  const grid = gridOf(a);
  const width = grid[0].length;
  if (width === 3 || width === 6) return "block";
  // Beside numbers, blank cells are b = c = 0. Beside equations they can only be omitted arguments.
  if (!isOmitted(b) || !isOmitted(c)) {
    const isText =
      holdsEquation(grid[0][0]) && grid.every(([cell]) => !cell || holdsEquation(cell));
    return width === 1 && isText ? "text" : "arguments";
  }
  if (width !== 1) return "arguments";
  return isTextColumn(grid) ? "text" : grid.length === 3 ? "column" : "arguments";
}

function coefficientSources(args: Arguments, layout: ArgumentLayout): (Origin | Problem)[] {
  const grid = gridOf(args.a);
  if (layout === "column") return NAMES.map((name, i) => sourceOf(name, [grid[i]]));
  if (layout === "text") return NAMES.map(() => sourceOf("a", grid));
  if (layout === "block") {
    const span = grid[0].length / 3;
    return NAMES.map((name, i) => ({ name, grid, column: i * span, isPair: span === 2 }));
  }
  const rest = bothOrNeither(args, ["b", "c"]);
  if (rest.length > 0) return [sourceOf("a", args.a), ...rest];
  const need =
    "without b and c it must be 3 columns (a, b, c), 6 (three pairs), 3 cells down a column, or a column of equations as text";
  const isRowOfText = grid.length === 1 && holdsEquation(grid[0][0]);
  const isGrid = grid.length > 1 && grid[0].length > 1;
  return [
    wrongShape(
      "a",
      grid,
      need,
      isRowOfText ? " Try TRANSPOSE around a." : isGrid ? FOR_A_GRID : "",
    ),
  ];
}

function readText({ grid }: Origin, index: number, row: Row): Problem | null {
  const equation = readEquation(grid[grid.length === 1 ? 0 : index][0], "a");
  if (equation instanceof Problem) return equation;
  if (equation) row.set([equation.a, 0, equation.b, 0, equation.c, 0]);
  else row.fill(0);
  return null;
}

function readSource(source: Origin, index: number, out: Float64Array, at: number): Problem | null {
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
    private readonly sources: Origin[],
    readonly height: number,
    readonly layout: ArgumentLayout,
  ) {}

  /** The rows of the arguments, or the reason why their shapes do not fit. */
  static from(args: Arguments): Equations | Problem {
    const layout = layoutOf(args);
    const sources: Origin[] = [];
    for (const source of [
      ...coefficientSources(args, layout),
      ...bothOrNeither(args, ["x1", "x2"]),
    ]) {
      if (source instanceof Problem) return source;
      sources.push(source);
    }
    const first = sources.find(({ grid }) => grid.length > 1) ?? sources[0];
    const height = first.grid.length;
    const odd = sources.find(({ grid }) => grid.length > 1 && grid.length !== height);
    if (!odd) return new Equations(sources, height, layout);
    const sizes = `${odd.name} has ${odd.grid.length} rows, but ${first.name} has ${height}`;
    return new Problem("#VALUE!", `${sizes}. Give each the same number of rows, or just one.`);
  }

  get hasRoots(): boolean {
    return this.sources.length > 3;
  }

  /** Fills `row` with the coefficients at `index`, or gives the first problem among them. */
  readRow(index: number, row: Row): Problem | null {
    if (this.layout === "text") return readText(this.sources[0], index, row);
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
