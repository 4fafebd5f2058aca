/** A column of equations as text. Unless it was selected, labels such as "R-1" must not pass for one. */
import type { Grid } from "../../cells/grid";
import { parseEquation } from "../../cells/text/equation-text";
import { transposed } from "../area";
import { Unusable } from "../source";
import type { Span } from "../words/headings";
import { isComment, isData, isEmpty, isEquation, isLabel } from "../words/labels";
import type { Layout } from "./layout";

/** A title, an instruction and a heading may stand over the equations. */
const TITLE_LINES = 3;

const ASSIGNMENT = /^\s*[abc]\s*=\s*[-+−]?[\d.,][\d.,eE+-]*\s*$/i;

/** "T = 300", "K = T-273" and "R² = 0.99" note a quantity, and ask for no root. */
const NOTE = /^\s*\p{L}[\p{L}\d_ ]*=/u;
const LINE = /^\s*y\s*=.*x/;
const STATISTIC = /^\s*[Rrχσ](²|\^?2)\s*=/;

/** Whether it is meant as an equation beyond doubt, though it may be one that cannot be read. */
const isAttempt = (cell: unknown): cell is string =>
  isEquation(cell) && /[=²^]/.test(String(cell)) && /[\d²]/.test(String(cell));

function isPolynomial(cell: unknown): boolean {
  if (!isEquation(cell) || STATISTIC.test(cell as string)) return false;
  const text = cell as string;
  const parsed = parseEquation(text);
  if (typeof parsed === "string") return false;
  // "A2-1" is a code, and not a square.
  const isWrittenSo = /[=²^]|\*\*|\p{Ll}2/u.test(text);
  return parsed.a === 0 ? text.includes("=") && (LINE.test(text) || !NOTE.test(text)) : isWrittenSo;
}

/** How many polynomials a column has, or 0 unless they are most of it. */
function weightOf(cells: unknown[]): number {
  const filled = cells.filter((cell) => !isEmpty(cell) && !isComment(cell));
  const found = filled.filter(isPolynomial);
  const polynomials = found.length;
  // One straight line is a chart's label.
  const isTrend =
    polynomials === 1 && LINE.test(found[0] as string) && !/[²^]|x2/.test(found[0] as string);
  if (polynomials === 0 || isTrend) return 0;
  const titles = Math.min(TITLE_LINES, filled.findIndex(isAttempt));
  const others = filled.slice(titles).filter((cell) => !isAttempt(cell) && !isPolynomial(cell));
  return polynomials > others.length ? polynomials : 0;
}

/** The equations of one column, from the first that passes the test. */
function layoutFrom(grid: Grid, column: number, test: (cell: unknown) => boolean): Layout {
  const cells = grid.map((line) => line[column]);
  const first = cells.findIndex(test);
  const isHeaded = first > 0 && isLabel(cells[first - 1]) && !isComment(cells[first - 1]);
  const header = isHeaded ? first - 1 : null;
  return { spans: [[column, 1]], header, headings: header === null ? [] : grid[header], first };
}

/** A column that the person selected or named, in which anything like an equation is one. */
export function chosenText(grid: Grid, column: number): Layout | null {
  const cells = grid.map((line) => line[column]);
  const equations = cells.filter(isEquation).length;
  const isText = equations > 0 && equations >= cells.filter(isData).length;
  return isText ? layoutFrom(grid, column, isEquation) : null;
}

/** One cell that was clicked, such as a chart's label pasted above a column of numbers. */
export function clickedText(grid: Grid, row: number, column: number): Layout | null {
  if (!isAttempt(grid[row]?.[column])) return null;
  const spans: Span[] = [[column, 1]];
  return { spans, header: null, headings: [], first: row, end: row + 1 };
}

/** The likeliest column of equations among `columns`, which no one has pointed out. */
export function foundText(grid: Grid, columns: number[]): Layout | null {
  const lines = transposed(grid);
  const weights = columns.map((column) => weightOf(lines[column]));
  if (!weights.some(Boolean)) return null;
  const column = columns[weights.indexOf(Math.max(...weights))];
  return layoutFrom(grid, column, (cell) => isAttempt(cell) || isPolynomial(cell));
}

/** Throws Unusable at a = 1, b = −5 and c = 6 as three texts, which would be read as three equations. */
export function refuseAssignments(grid: Grid, columns: number[]): void {
  const cells = grid.flatMap((line) => columns.map((column) => line[column]));
  if (cells.filter((cell) => typeof cell === "string" && ASSIGNMENT.test(cell)).length < 3) return;
  throw new Unusable('"a = 1" is a name and a number in one cell. Put them in two, side by side.');
}
