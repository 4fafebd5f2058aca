/** The layout of columns that the person names: by their headings, or else by their letters. */
import { listOf, quotedList } from "../../cells/phrases";
import type { Grid } from "../../cells/grid";
import { type Area, columnIndex, columnName, transposed } from "../area";
import { type FindOptions, Unusable } from "../source";
import { headingOf, headingsOf } from "../words/heading-name";
import type { Span } from "../words/headings";
import { isData, isEmpty, isLabel, isUnitsLine } from "../words/labels";
import { cellsIn, type Layout } from "./layout";
import { dataStart } from "./ordered";
import { chosenText } from "./text";

/** Where the named columns are, and the line that has their headings if they were named by those. */
interface Found {
  columns: number[];
  header?: number;
  isAcross?: boolean;
  caveat?: string;
}

type Spelling = (text: string) => string;

const exactly: Spelling = (text) => text.trim().replace(/\s+/g, " ").normalize();
const inAnyCase: Spelling = (text) => exactly(text).toLowerCase();
const withoutUnits: Spelling = (text) => headingOf(text).name.toLowerCase() || text;

/** The places in a line of each name. */
function placesOf(names: string[], cells: unknown[], spelt: Spelling): number[][] {
  const texts = cells.map((cell) => (typeof cell === "string" ? spelt(cell) : null));
  return names.map((name) => texts.flatMap((text, at) => (text === spelt(name) ? [at] : [])));
}

/** Headings along a row, or else labels down a column. */
function byHeadings(grid: Grid, names: string[], spelt: Spelling): Found | undefined {
  for (const [lines, isAcross] of [
    [grid, false],
    [transposed(grid), true],
  ] as const) {
    for (const [header, cells] of lines.entries()) {
      const places = placesOf(names, cells, spelt);
      if (places.some(({ length }) => length === 0)) continue;
      // Down a column, letters that repeat are grades or options.
      const repeated = names.find((_, i) => places[i].length > 1);
      if (repeated && isAcross) continue;
      if (repeated) throw new Unusable(`More than one column is headed "${repeated}".`);
      return { columns: places.flat(), header, isAcross };
    }
  }
  return undefined;
}

function byLetters(grid: Grid, area: Area, names: string[], letters: RegExp): Found | undefined {
  const columns = names.map((name) => (letters.test(name) ? columnIndex(name) - area.column : -1));
  return columns.every((at) => at >= 0 && at < grid[0].length) ? { columns } : undefined;
}

function notFound(grid: Grid, area: Area, names: string[]): Unusable {
  const hits = (cells: unknown[]): number => placesOf(names, cells, withoutUnits).flat().length;
  const score = (cells: unknown[]): number => 100 * hits(cells) + cells.filter(isLabel).length;
  const likeliest = grid.reduce((best, cells) => (score(cells) > score(best) ? cells : best));
  const places = placesOf(names, likeliest, withoutUnits);
  const missing = names.filter((_, i) => places[i].length === 0);
  const headings = likeliest.filter(isLabel) as string[];
  const listed = headings.length > 1 && headings.length <= 20;
  const [first, last] = [0, grid[0].length - 1].map((at) => columnName(area.column + at));
  return new Unusable(
    `No column is headed ${quotedList(missing)}. Give ${listed ? `headings, of ${quotedList(headings)}` : "headings"}, or else only letters, from ${first} to ${last}.`,
  );
}

/** Capitals may be either, so where it matters it says which they were taken for. */
function find(grid: Grid, area: Area, names: string[]): Found {
  const exact = byHeadings(grid, names, exactly);
  if (exact && !exact.isAcross) return exact;
  const loose = (): Found | undefined =>
    byHeadings(grid, names, inAnyCase) ?? byHeadings(grid, names, withoutUnits);
  const caveat = `${listOf(names)} are taken as the letters of columns, and not as headings.`;
  const capitals = byLetters(grid, area, names, /^[A-Z]{1,3}$/);
  if (capitals) {
    const isOther = (exact ?? loose() ?? capitals).columns.join() !== capitals.columns.join();
    return { ...capitals, caveat: isOther ? caveat : undefined };
  }
  const small = byLetters(grid, area, names, /^[a-z]{1,3}$/i);
  const found = exact ?? loose() ?? (small && { ...small, caveat });
  if (!found) throw notFound(grid, area, names);
  return found;
}

/** A column has its imaginary part with it where the next heading says so, or on request. */
function spansOf(columns: number[], headings: unknown[], pairs?: boolean): Span[] {
  const isTaken = (at: number): boolean => columns.includes(at);
  if (columns.length === 6) {
    if ([0, 2, 4].some((i) => columns[i + 1] !== columns[i] + 1)) {
      throw new Unusable("Each imaginary part must be in the column right after its real part.");
    }
    return [0, 2, 4].map((i) => [columns[i], 2]);
  }
  if (pairs && columns.some((at) => isTaken(at + 1))) {
    throw new Unusable(
      "As pairs, each of a, b and c needs the next column for its imaginary part.",
    );
  }
  const names = headingsOf(headings);
  const isPaired = (at: number): boolean =>
    names[at + 1]?.part === "im" && names[at + 1].name === names[at].name && !isTaken(at + 1);
  return columns.map((at) => [at, (pairs ?? isPaired(at)) ? 2 : 1]);
}

function layoutOf(grid: Grid, { columns, header, isAcross }: Found, pairs?: boolean): Layout {
  if (header === undefined) {
    const start = dataStart(grid, columns);
    return { ...start, spans: spansOf(columns, start.headings, pairs) };
  }
  const lines = isAcross ? transposed(grid) : grid;
  const headings = lines[header];
  const spans = spansOf(columns, headings, pairs);
  const own = lines.map((cells) => cellsIn(cells, spans));
  if (!isAcross) {
    const first = header + (isUnitsLine(own[header + 1] ?? []) ? 2 : 1);
    return { spans, header, headings, first };
  }
  const first = own.findIndex((cells, at) => at > header && cells.some(isData));
  if (first < 0) throw new Unusable("There are labels, but no numbers go with them.");
  const end = own.findIndex((cells, at) => at > first && !cells.some(isData));
  return { isAcross, spans, header, headings, first, end: end < 0 ? undefined : end };
}

/** @param area Where the grid is, which gives its columns their letters. */
export function chosenLayout(grid: Grid, area: Area, options: FindOptions): Layout {
  const given = options.columns!;
  if (![1, 3, 6].includes(given.length) || given.some(isEmpty)) {
    throw new Unusable("Name three columns, as a, b and c; or one, of equations as text.");
  }
  const found: Found = given.every((it) => typeof it === "number")
    ? { columns: given.map((column) => column - area.column) }
    : find(grid, area, given.map(String));
  if (new Set(found.columns).size < given.length) {
    throw new Unusable("a, b and c must be different columns.");
  }
  const layout =
    given.length === 1 ? chosenText(grid, found.columns[0]) : layoutOf(grid, found, options.pairs);
  if (!layout)
    throw new Unusable("That column holds no equations as text. For numbers, name three.");
  return { ...layout, caveat: found.caveat };
}
