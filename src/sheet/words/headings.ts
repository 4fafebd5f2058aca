/** Reads what headings say: which columns are a, b and c, and which are roots. */
import { type HeadingName, headingOf, headingsOf, LONGEST_HEADING } from "./heading-name";
import { isEmpty } from "./labels";

/** The first of one column, or of two for real and imaginary parts. */
export type Span = [first: number, width: number];

export const startOf = (spans: Span[]): number => Math.min(...spans.map(([first]) => first));
export const endOf = (spans: Span[]): number =>
  Math.max(...spans.map(([first, width]) => first + width));

const LINEAR = /^(b?[xtzs](\^1)?|b|linear|lin)$/i;
const CONSTANT = /^([xtzs]\^?0|c|1|const\.?|constant|intercept|offset)$/i;

/** Ways of naming a, b and c, in the order in which they are tried. "A" may be an area beside "a". */
const NAMINGS: RegExp[][] = [
  [/^a$/, /^b$/, /^c$/],
  [/^A$/, /^B$/, /^C$/],
  [/^a$/i, /^b$/i, /^c$/i],
  [/^(a?[xtzs]\^2|quadratic|quad|squared?)$/i, LINEAR, CONSTANT],
  // Beside "x^2", "x2" is a root.
  [/^a?[xtzs]2$/i, LINEAR, CONSTANT],
  [/^a$/i, /^(b|bx|linear|lin)$/i, CONSTANT],
  ...["a", "b", "c", "k", "p", "x"].map((letter) =>
    [2, 1, 0].map((power) => new RegExp(`^${letter}${power}$`, "i")),
  ),
];

/** A cheap test that no label for a fails, however it is written. */
export function mayNameA(cell: unknown): boolean {
  if (typeof cell !== "string") return false;
  const { name, part } = headingOf(cell);
  const isA = /^(a(r|re|real)|(r|re|real)a)$/i.test(name) || NAMINGS.some(([a]) => a.test(name));
  return isA && part !== "im";
}

/** A heading that names a coefficient: 0 for a, 1 for b and 2 for c. */
interface Hit {
  coefficient: number;
  span: Span;
}

/** Null if an imaginary part is not right after its real one. */
function hitsOf(headings: HeadingName[], naming: RegExp[]): Hit[] | null {
  const hits: Hit[] = [];
  for (const [at, { name, part }] of headings.entries()) {
    const coefficient = name ? naming.findIndex((pattern) => pattern.test(name)) : -1;
    if (coefficient < 0) continue;
    const last = hits.at(-1);
    if (part !== "im") hits.push({ coefficient, span: [at, 1] });
    else if (last?.span[0] === at - 1 && last.coefficient === coefficient) last.span[1] = 2;
    else return null;
  }
  return hits;
}

/** The hits in threes. Among stray ones, only an a, b and c that stand together and apart count. */
function tablesOf(hits: Hit[]): Span[][] {
  const threeFrom = (first: number): Hit[] => hits.slice(first, first + 3);
  const isWhole = (three: Hit[]): boolean => new Set(three.map((it) => it.coefficient)).size === 3;
  const touches = (at: number): boolean =>
    at > 0 && at < hits.length && endOf([hits[at - 1].span]) === hits[at].span[0];
  const standsApart = (first: number): boolean =>
    threeFrom(first)
      .map(({ coefficient }) => coefficient)
      .join() === "0,1,2" && [0, 1, 2, 3].every((i) => touches(first + i) === (i === 1 || i === 2));

  const inTurn = hits.flatMap((_, at) => (at % 3 === 0 ? [threeFrom(at)] : []));
  const threes = inTurn.every(isWhole)
    ? inTurn
    : hits.flatMap((_, at) => (standsApart(at) ? [threeFrom(at)] : []));
  return threes.map((three) =>
    three.sort((x, y) => x.coefficient - y.coefficient).map(({ span }) => span),
  );
}

/** Where a, b and c are: once, or once for each of several tables side by side. */
export function namedColumns(cells: unknown[]): Span[][] {
  const headings = headingsOf(cells);
  const tables: Span[][] = [];
  // A table that is named in another way has a blank heading between itself and the others.
  const isApart = (spans: Span[]): boolean =>
    tables.every((other) => {
      const from = Math.min(endOf(spans), endOf(other));
      return cells.slice(from, Math.max(startOf(spans), startOf(other))).some(isEmpty);
    }) &&
    (tables.length === 0 || rootNamed(cells[spans[0][0]]) === null);
  for (const naming of NAMINGS) {
    tables.push(...tablesOf(hitsOf(headings, naming) ?? []).filter(isApart));
  }
  return tables.sort((x, y) => startOf(x) - startOf(y));
}

/** The real parts of a, b and c, in headings that do not put the imaginary ones right after them. */
export function strayRealParts(cells: unknown[]): Span[] | undefined {
  const headings = headingsOf(cells);
  if (headings.every(({ part }) => part !== "im")) return undefined;
  return namedColumns(headings.map(({ name, part }) => (part === "im" ? null : name)))[0];
}

/** Headings in two rows, as "a" over "Re" and "Im", made one. Null if the lower is not such a row. */
export function joinedHeadings(upper: unknown[], lower: unknown[] = []): unknown[] | null {
  const parts = lower.map(headingOf).map(({ name, part }) => (name === "" ? part : null));
  if (!parts.includes("im")) return null;
  return upper.map((cell, at) => {
    const name = isEmpty(cell) && parts[at] === "im" ? upper[at - 1] : cell;
    return parts[at] ? `${parts[at]} ${String(name)}` : cell;
  });
}

export function saysImaginary(cell: unknown): boolean {
  const { name, part } = headingOf(cell);
  return part === "im" || /^x[12]([ij]|im|imag)$/i.test(name);
}

export const isCubicHeading = (cell: unknown): boolean =>
  /^(a?[xtzs]\^[3-9]|cubic)$/i.test(headingOf(cell).name);

/** A column that only numbers or names the rows. */
export const isIndexHeading = (cell: unknown): boolean =>
  /^\s*(#|n[or°º]?\.?|id|idx|index|row|run|trial|test|sample|case|item|name|label)\s*(#|no\.?|id)?\s*$/i.test(
    String(cell),
  );

const ROOT = "(?:root|solution|soln?\\.?|zero|answer|ans\\.?)";
const ROOT_NAMES: [RegExp, number][] = [
  [new RegExp(`^((x|r|${ROOT})#?(1|\\+|plus|max)|(first|1st|larger|plus|\\+)${ROOT})$`, "i"), 1],
  [
    new RegExp(`^((x|r|${ROOT})#?(2|-|minus|min)|(second|2nd|other|smaller|minus|-)${ROOT})$`, "i"),
    2,
  ],
  [/^(positive|negative)?(root|solution|answer)$/i, 0],
];

/** "root(I)" is a square root, where "root (mm)" has a unit. */
const OF_SOMETHING = /root\(/i;

const CYRILLIC_X = /^х/iu;

/** Says whose root it is. Any other word, as in "x1 error", may make it something else. */
const WHOSE =
  /\b(\p{L}+['’]s|my|your|our|own|student|pupil|textbook|school|naive|stable|exact|true|expected|correct|calculated|computed|excel|manual|typed|final)\b/iu;

/** 1 or 2 where a heading names the first or the second root, 0 for just a root, or else null. */
export function rootNamed(cell: unknown): number | null {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADING) return null;
  const text = cell
    .replace(/ ?\(([12+−-])\)/, "$1")
    .replace(CYRILLIC_X, "x")
    .replace(/^x(['′’]{2}|["″])/i, "x2")
    .replace(/^x['′’]/i, "x1")
    .replace(WHOSE, " ");
  const { name, part } = headingOf(text);
  // "x max" is as likely the top of the parabola, or the end of a range.
  if (part === "im" || /^[xr](max|min)$/i.test(name) || OF_SOMETHING.test(text)) return null;
  const real = name.replace(/(?<=^x[12])(r|re|real)$/i, "");
  return ROOT_NAMES.find(([pattern]) => pattern.test(real))?.[1] ?? null;
}
