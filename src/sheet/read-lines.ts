/** Reads what the sheet holds for each equation of a source, a block at a time. */
import { Equations, isBlankRow } from "../cells/equations";
import type { Grid } from "../cells/grid";
import { Problem } from "../cells/problem";
import { readEquation } from "../cells/read-cell";
import type { Row } from "../core/types";
import { type Area, blocksOf, cellOf, overlapOf, rowsEnd, transposed } from "./area";
import { type Reading, readingsOf } from "./calibration/readings";
import { isEmpty, isLabel } from "./words/labels";
import { LineKinds } from "./words/line-kinds";
import { type Input, isArea, linesOf, nameOf, type Source } from "./source";
import { type Book, isUnread } from "./workbook";

/** One of the sheet's own roots: one cell or a pair, and the formula that it comes from. */
export interface Held {
  cells: unknown[];
  formula: string | null;
  /** The first of those cells, unless they are values that a formula was given. */
  cell?: Area;
  /** The cell of the array formula that fills it, if one does. */
  home?: Area;
}

export interface Line extends Reading {
  /** For INVERT it is left at 0. */
  row: Row;
  /** Why the coefficients, or y, could not be read. */
  problem?: Problem;
  /** Those written for a, b and c, in an equation as text. */
  digits?: number[];
  /** What the sheet calls the line, such as a pupil's name. */
  label?: string;
  /** By group, as in the source. */
  held?: Held[][];
  /** The cells of the formula's result. */
  shown?: unknown[];
}

/** An input of one row stands for every row. */
const lineOf = <Cell>(grid: Cell[][], at: number): Cell[] => grid[grid.length === 1 ? 0 : at];

async function readPart(
  book: Book,
  source: Source,
  input: Input,
  skip: number,
  rows: number,
): Promise<Grid> {
  if (!isArea(input)) return input.length === 1 ? input : input.slice(skip, skip + rows);
  const grid = await book.read(linesOf(source, input, skip, rows));
  return source.isAcross ? transposed(grid) : grid;
}

type Filler = Pick<Held, "formula" | "home">;

/** The formula behind the first cell of each line. Spills are followed until a typed value is met. */
async function fillersOf(book: Book, source: Source, area: Area, values: Grid): Promise<Filler[]> {
  const grid = await book.formulas(area);
  if (source.isAcross) return grid[0].map((formula) => ({ formula }));
  const fillers = grid.map((cells): Filler => ({ formula: cells[0] }));
  for (let at = 0; at < area.rows; at++) {
    if (fillers[at].formula !== null || isEmpty(values[at][0])) continue;
    const parent = await book.formulaAt(cellOf(area, at));
    const spill = parent && (await book.spillOf(parent.cell));
    const part = spill && overlapOf(spill, area);
    if (!part) break;
    const filler = { formula: parent.formula, home: parent.cell };
    fillers.fill(filler, part.row - area.row, rowsEnd(part) - area.row);
  }
  return fillers;
}

async function readHeld(
  book: Book,
  source: Source,
  input: Input,
  skip: number,
  rows: number,
): Promise<(at: number) => Held> {
  const values = await readPart(book, source, input, skip, rows);
  if (!isArea(input)) return (at) => ({ cells: lineOf(values, at), formula: null });
  const area = linesOf(source, input, skip, rows);
  const fillers = await fillersOf(book, source, area, values);
  return (line) => {
    const at = values.length === 1 ? 0 : line;
    const { formula, home } = fillers[at];
    const cell = source.isAcross ? cellOf(area, 0, at) : cellOf(area, at);
    return { cells: values[at], formula, cell, home };
  };
}

function textLine(cell: unknown): Line {
  const equation = readEquation(cell, "The cell");
  if (equation instanceof Problem) return { row: new Float64Array(6), problem: equation };
  const { a = 0, b = 0, c = 0, digits } = equation ?? {};
  return { row: Float64Array.of(a, 0, b, 0, c, 0), digits };
}

function numberLine(equations: Equations, at: number): Line {
  const row = new Float64Array(6);
  return { row, problem: equations.readRow(equations.height === 1 ? 0 : at, row) ?? undefined };
}

/** A file may know more about an error than its code, such as that a formula has no saved value. */
function withCause(problem: Problem, cells: unknown[]): Problem {
  const cause = cells.find(isUnread)?.message;
  const [, name] = /^(.*) is (?:the|an) error/.exec(problem.reason) ?? [];
  return cause && name ? new Problem(problem.code, `${name} cannot be read. ${cause}`) : problem;
}

/** Lines are made a few at a time, so that they are done with before the garbage collector would move them. */
const BATCH = 250;

function* inBatches(
  count: number,
  lineAt: (at: number) => Line | null,
): Generator<(Line | null)[]> {
  for (let first = 0; first < count; first += BATCH) {
    const lines: (Line | null)[] = [];
    for (let at = first; at < Math.min(count, first + BATCH); at++) lines.push(lineAt(at));
    yield lines;
  }
}

async function* equationLines(book: Book, source: Source): AsyncGenerator<(Line | null)[]> {
  const { inputs, own, call, surroundings } = source;
  const kinds = surroundings && new LineKinds(surroundings.headings);
  for (const [skip, rows] of blocksOf(source.height)) {
    const read = (input: Input): Promise<Grid> => readPart(book, source, input, skip, rows);
    const [grids, margins, helds, shown] = await Promise.all([
      Promise.all(Object.values(inputs).map(read)),
      Promise.all((surroundings?.margins ?? []).map(read)),
      Promise.all(
        own.map((group) =>
          Promise.all(group.map(({ input }) => readHeld(book, source, input, skip, rows))),
        ),
      ),
      call?.result && read(call.result),
    ]);
    const [a, b, c] = grids;
    const equations = b && (Equations.from({ a, b, c }) as Equations);
    yield* inBatches(rows, (at) => {
      const line = equations ? numberLine(equations, at) : textLine(lineOf(a, at)[0]);
      const isBlank = !line.problem && isBlankRow(line.row);
      if (kinds) {
        const cells = isBlank || line.problem ? grids.flatMap((grid) => lineOf(grid, at)) : null;
        const margin = margins.map((grid) => lineOf(grid, at)[0]);
        const where = (): string =>
          nameOf(source, skip + at).full.replace(/^./, (it) => it.toLowerCase());
        if (kinds.isLeftOut(cells, margin, where)) return null;
        if (isLabel(margin[0])) line.label = margin[0] as string;
        line.problem = kinds.foreign ?? (line.problem && withCause(line.problem, cells!));
      }
      // A function takes a row of zeros for a blank one. In a block, someone wrote them.
      if (isBlank && !kinds) return null;
      if (helds.length > 0) line.held = helds.map((group) => group.map((held) => held(at)));
      if (shown) line.shown = lineOf(shown, at);
      return line;
    });
  }
}

async function* readingLines(book: Book, source: Source): AsyncGenerator<(Line | null)[]> {
  const { calibration, call, height } = source;
  for await (const readings of readingsOf(book, calibration!, height, call!.result)) {
    yield* inBatches(
      readings.length,
      (at) => readings[at] && { ...readings[at], row: new Float64Array(6) },
    );
  }
}

/** Batches of lines, in order. One that is blank, or is not an equation, is null. */
export function readLines(book: Book, source: Source): AsyncGenerator<(Line | null)[]> {
  return source.calibration ? readingLines(book, source) : equationLines(book, source);
}
