/** Finds every place in a grid where a, b and c are named: along a row, down a column, or in line. */
import type { Grid } from "../../cells/grid";
import { transposed } from "../area";
import {
  endOf,
  isCubicHeading,
  joinedHeadings,
  mayNameA,
  namedColumns,
  rootNamed,
  type Span,
  startOf,
  strayRealParts,
} from "../words/headings";
import { isData, isEmpty, isLabel, isUnitsLine } from "../words/labels";
import { cellsIn, type Layout } from "./layout";

export interface Named extends Layout {
  /** The grid, turned if the layout runs across. */
  lines: Grid;
  /** The line that has the labels. */
  labelLine: number;
  extent: Span;
  /** Why it cannot be solved, if it is the one that is meant. */
  refusal?: string;
}

/** People leave a line or two empty inside a table. More than that ends it. */
export const LONGEST_GAP = 2;

/** Labels down a column are this many rows from first to last at most, with helpers between. */
const TALLEST_LABELS = 8;

/** Between a label and its value there may be an "=", a description, or merged cells. */
const FARTHEST_VALUE = 3;

const STRAY = "Each imaginary part must be in the column right after its real part.";
const CUBIC = "A heading names a power above 2, so these are not quadratics.";
const UNCERTAINTY = /±|\+\/?-|σ|\b(err(or)?|uncert\w*|std|s\.?[de]|tol(erance)?)\b/i;

/** Where the table that is next in the line starts, with the labels and roots that lead it. */
function boundary(
  lines: Grid,
  headings: unknown[],
  last: Span[],
  next: Span[],
  from: number,
): number {
  const isRoot = (cell: unknown): boolean => rootNamed(cell) !== null;
  const start = startOf(next);
  const blank = headings.slice(0, start).map(isEmpty).lastIndexOf(true);
  if (blank >= endOf(last) && headings.slice(from, blank).some(isRoot)) return blank + 1;
  const before = lines.map((cells) => cells[start - 1]);
  const hasLabels = before.some(isLabel) && !before.some(isData) && !isRoot(headings[start - 1]);
  return start > endOf(last) && hasLabels ? start - 1 : start;
}

/** The tables that one line names, each with its share of the columns. */
function tablesIn(lines: Grid, header: number, headings: unknown[]): Named[] {
  const named = namedColumns(headings);
  const stray = named.length === 0 && strayRealParts(headings);
  const tables = stray ? [stray] : named;
  const body = lines.slice(header);
  const starts = [0];
  for (let i = 1; i < tables.length; i++) {
    starts.push(boundary(body, headings, tables[i - 1], tables[i], starts[i - 1]));
  }
  return tables.map((spans, i) => {
    const extent: Span = [starts[i], (starts[i + 1] ?? headings.length) - starts[i]];
    const layout = { lines, labelLine: header, spans, header, headings, first: header + 1, extent };
    return { ...layout, refusal: stray ? STRAY : undefined };
  });
}

/** The line after the last equation, if lines such as "x1 =", 3 follow it. */
function rootsBeneath(lines: Grid, spans: Span[], first: number): number | undefined {
  // "r1" may number a row.
  const isRoot = (cell: unknown): boolean =>
    rootNamed(cell) !== null && !/^r\d/i.test(cell as string);
  const isOfRoots = (cells: unknown[]): boolean =>
    cellsIn(cells, spans).filter(isData).length < 2 &&
    cells.slice(Math.max(0, startOf(spans) - 1), endOf(spans)).some(isRoot);
  let end = lines.findIndex((cells, at) => at > first && isOfRoots(cells));
  if (end < 0) return undefined;
  while (end > first + 1 && !cellsIn(lines[end - 1], spans).some(isData)) end--;
  return end;
}

/** @param next The next line that names a, b and c, which is as far as this one need look. */
function headedIn(lines: Grid, header: number, next = lines.length): Named[] {
  const joined = joinedHeadings(lines[header], lines[header + 1]);
  return tablesIn(lines, header, joined ?? lines[header]).flatMap((table) => {
    const under = (row: number): unknown[] => cellsIn(lines[row] ?? [], table.spans);
    let first = header + (joined ? 2 : 1);
    if (isUnitsLine(under(first)) && !under(first).some(mayNameA)) first++;
    const below = lines.slice(first, next + 1).map((cells) => cellsIn(cells, table.spans));
    const filled = below.filter((cells) => !cells.every(isEmpty)).slice(0, 3);
    // A comment such as "# columns: a, b, c" may come before the headings themselves.
    const isEarly = filled.length > 0 && namedColumns(filled[0]).length > 0;
    const isOverWords = filled.length > 0 && !filled.flat().some(isData);
    return isEarly || isOverWords
      ? []
      : [{ ...table, first, end: rootsBeneath(lines.slice(0, next), table.spans, first) }];
  });
}

/** The rows around a, b and c, as far as a long gap. */
function rowsAround({ lines, header, spans, extent, end }: Named): Span {
  const isFilled = (at: number): boolean =>
    lines.slice(header!, end).some((cells) => !isEmpty(cells[at]));
  let [first, last] = [startOf(spans), endOf(spans) - 1];
  for (let at = first; at >= extent[0] && first - at <= LONGEST_GAP + 1; at--) {
    if (isFilled(at)) first = at;
  }
  for (let at = last; at < endOf([extent]) && at - last <= LONGEST_GAP + 1; at++) {
    if (isFilled(at)) last = at;
  }
  return [first, last - first + 1];
}

/** The values end at a column without any, or at one of units or uncertainties. */
function labelledIn(lines: Grid, header: number): Named[] {
  return tablesIn(lines, header, lines[header]).flatMap((table) => {
    const { spans } = table;
    const valuesIn = (cells: unknown[] = []): number => {
      const own = cellsIn(cells, spans);
      const title = cells[startOf(spans) - 1];
      // That "c" heads a table of its own.
      if (own.some((cell) => rootNamed(cell) !== null)) return 0;
      const isOther = isUnitsLine(own) || (isLabel(title) && UNCERTAINTY.test(title as string));
      return isOther && own.some((cell) => !isData(cell) || isLabel(title))
        ? 0
        : own.filter(isData).length;
    };
    const first = lines.findIndex((cells, at) => at > header && valuesIn(cells) > 0);
    const isNear = first > 0 && first - header <= FARTHEST_VALUE;
    if (!isNear || endOf(spans) - startOf(spans) > TALLEST_LABELS) return [];
    // These values have nearer labels.
    if (lines.slice(header + 1, first).some((it) => namedColumns(cellsIn(it, spans))[0])) return [];
    let end = first;
    // One empty column may stand between two equations.
    const isSpacer = (at: number): boolean =>
      !!lines[at]?.every(isEmpty) && valuesIn(lines[at + 1]) === 3 && !lines[at + 1].some(isLabel);
    while (valuesIn(lines[end]) > 0 || isSpacer(end)) end++;
    const across = { ...table, isAcross: true, first, end };
    return [{ ...across, extent: rowsAround(across) }];
  });
}

/** One equation written along a row as a = 1, b = −5, c = 6, and those like it beneath. Null for any other row. */
function inlineIn(lines: Grid, first: number): Named[] | null {
  const cells = lines[first];
  const labels = cells.map((cell) => (isLabel(cell) ? cell : null));
  const [names] = namedColumns(labels);
  // A bare "i" heads an imaginary part.
  const isValue = (cell: unknown): boolean => isData(cell) && !/^\+? ?[ij]$/.test(String(cell));
  if (!names?.every(([at]) => isValue(cells[at + 1]))) return null;
  const isAlike = (line?: unknown[]): boolean => names.every(([at]) => line?.[at] === cells[at]);
  if (isAlike(lines[first - 1])) return [];
  const end = lines.findIndex((line, at) => at > first && !isAlike(line));
  return [
    {
      ...{ lines, labelLine: first, header: null, first, end: end < 0 ? undefined : end },
      spans: names.map(([at]): Span => [at + 1, 1]),
      headings: cells.map((cell, at) => (isLabel(cell) ? null : (labels[at - 1] ?? null))),
      extent: [0, cells.length],
    },
  ];
}

function withRefusal(named: Named): Named {
  const isCubic = cellsIn(named.headings, [named.extent]).some(isCubicHeading);
  return isCubic ? { ...named, refusal: CUBIC } : named;
}

/** Those along a row come first, from the top; then those down a column, from the left. */
export function namedLayouts(grid: Grid): Named[] {
  const mayName = (cells: unknown[]): boolean =>
    cells.some(mayNameA) && cells.filter(isLabel).length > 1;
  const rows = grid.flatMap((cells, at) => (mayName(cells) ? [at] : []));
  const nextAfter = (row: number): number | undefined =>
    rows.find((at) => at > row && namedColumns(grid[at]).length > 0);
  const down = rows.flatMap((at) => inlineIn(grid, at) ?? headedIn(grid, at, nextAfter(at)));
  const turned = transposed(grid);
  const across = turned.flatMap((cells, at) => (mayName(cells) ? labelledIn(turned, at) : []));
  return [...down, ...across].map(withRefusal);
}
