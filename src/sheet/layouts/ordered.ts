/** The layout of columns that no heading names: they are a, b and c by their order. */
import { count } from "../../cells/phrases";
import type { Grid } from "../../cells/grid";
import { AskAboutPairs, AskWhichColumns, Unusable } from "../source";
import { isIndexHeading, rootNamed, saysImaginary, type Span } from "../words/headings";
import {
  isComment,
  isData,
  isEmpty,
  isHeadingLine,
  isLabel,
  isNumber,
  isTotal,
} from "../words/labels";
import { columnLayout, type Layout } from "./layout";

type Start = Pick<Layout, "header" | "headings" | "first">;

/** Columns fill the same rows if this share of the rows has them all: a reading may be missing. */
const SAME_ROWS = 0.9;

const NO_HEADINGS = "no headings a, b and c";

/** The first row of data, and the headings over it. Titles may hold a number or two. */
export function dataStart(grid: Grid, columns: number[]): Start {
  const lines = grid.map((cells) => columns.map((column) => cells[column]));
  const sizes = lines.map((cells, i) =>
    isComment(grid[i][0], true) ? 0 : cells.filter(isData).length,
  );
  const widest = Math.max(...sizes);
  const isStart = (cells: unknown[], i: number): boolean =>
    sizes[i] > 0 && (2 * sizes[i] >= widest || !cells.some(isLabel)) && !isHeadingLine(cells);
  const first = lines.findIndex(isStart);
  if (first < 0) throw new Unusable("There are no numbers in these cells.");
  const above = lines.slice(0, first).flatMap((cells, i) => (isHeadingLine(cells) ? [i] : []));
  const header =
    above.find((row, i) => above.length - i <= 2 && first - row <= 2) ?? above.at(-1) ?? null;
  return { header, headings: header === null ? [] : grid[header], first };
}

function sixColumns(columns: number[], start: Start, pairs: boolean | undefined): Layout {
  const { headings } = start;
  const isSaid = [1, 3, 5].every((i) => saysImaginary(headings[columns[i]]));
  if (isSaid || pairs) {
    return { ...start, spans: [0, 2, 4].map((i) => [columns[i], 2]), isAssumed: !pairs };
  }
  if (headings.length > 0) {
    throw new AskWhichColumns(
      "There are six columns, but their headings do not say which are a, b and c.",
    );
  }
  if (pairs === undefined) throw new AskAboutPairs("There are six columns, and no headings.");
  return { ...start, spans: columns.slice(0, 3).map((column) => [column, 1]) };
}

/** Why three columns are not one table. They are if adjacent, or else if they fill the same rows. */
function doubtAbout(body: Grid, columns: number[]): string | undefined {
  const lines = body.map((cells) => columns.map((column) => cells[column]));
  const rows = lines.filter((cells) => cells.some(isData));
  const data = rows.flat().filter(isData);
  if (2 * data.filter(isNumber).length < data.length) {
    return `Most of these cells cannot be read as numbers, and there are ${NO_HEADINGS}.`;
  }
  const sizes = rows.map((cells) => cells.filter((cell) => !isEmpty(cell)).length);
  const share = (least: number): number => sizes.filter((n) => n >= least).length / rows.length;
  const isOneTable =
    columns[2] - columns[0] === 2 ? share(3) > 0 || share(2) >= 0.5 : share(3) >= SAME_ROWS;
  return isOneTable
    ? undefined
    : `The three columns of numbers do not fill the same rows, and there are ${NO_HEADINGS}.`;
}

/** Whether the data are three numbers down a column and no more. With labels, they are a list. */
function isOneColumn(body: Grid, column: number): boolean {
  const three = body.slice(0, 3).map((cells) => cells[column]);
  const filled = body.flat().filter((cell) => !isEmpty(cell));
  return filled.length === 3 && three.filter(isNumber).length === 3;
}

/**
 * Columns that are a, b and c by their order.
 * @param isChosen Whether the person chose these columns, and did not merely click among them.
 */
export function orderedLayout(
  grid: Grid,
  among: number[],
  isChosen: boolean,
  pairs: boolean | undefined,
): Layout {
  const start = dataStart(grid, among);
  const { headings, first } = start;
  const body = grid.slice(first).filter((cells) => !cells.some(isTotal));
  const holds = (test: (cell: unknown) => boolean, column: number): number =>
    body.filter((cells) => test(cells[column])).length;
  const isRoot = (column: number): boolean =>
    rootNamed(headings[saysImaginary(headings[column]) ? column - 1 : column]) !== null;
  const hasNumbers = (column: number): boolean =>
    holds(isData, column) >= Math.max(1, holds(isLabel, column));
  const numbers = among.filter((column) => hasNumbers(column) && !isRoot(column));

  if (numbers.length === 1 && isOneColumn(body, numbers[0])) {
    return { ...columnLayout(first, numbers[0]), isAssumed: true };
  }
  // Among three or six columns an empty one is zeros, unless it only keeps headed ones apart.
  const isZeros = (column: number): boolean =>
    holds(isEmpty, column) === body.length &&
    (isChosen || headings.length === 0 || !isEmpty(headings[column]));
  const isAll =
    (among.length === 3 || (among.length === 6 && among.some(isZeros))) &&
    among.every(
      (column) => (isChosen ? hasNumbers(column) : numbers.includes(column)) || isZeros(column),
    );
  const columns = isAll ? among : numbers.filter((column) => !isIndexHeading(headings[column]));
  const isStated = isChosen && columns.length === among.length;

  if (columns.length === 6 && columns[5] - columns[0] === 5) {
    const layout = sixColumns(columns, start, pairs);
    return isStated ? { ...layout, isAssumed: false } : layout;
  }
  const problem = `There ${columns.length === 1 ? "is" : "are"} ${count(columns.length, "column")} of numbers, and ${NO_HEADINGS}.`;
  if (columns.length < 3) throw new Unusable(problem);
  const spans = columns.slice(0, 3).map((column): Span => [column, 1]);
  if (columns.length > 3) return { ...start, spans, isAssumed: true, doubt: problem };
  if (isStated) return { ...start, spans };
  return { ...start, spans, isAssumed: true, doubt: doubtAbout(body, columns) };
}
