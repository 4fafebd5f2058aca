/** Whether letters that spell a, b and c are meant as coefficients. They also name phases, options and grades. */
import { listOf } from "../../cells/phrases";
import { range } from "../collections";
import { headingOf } from "../words/heading-name";
import { endOf, isIndexHeading, rootNamed, startOf } from "../words/headings";
import { isLabel } from "../words/labels";
import { cellsIn } from "./layout";
import type { Named } from "./named";

/** How many lines above the labels may be their title. */
const TITLE_LINES = 3;

const OF_QUADRATICS = /quadratic|discrimin|parabola|\broots\b|4 ?\*?a\*?c|x(²|\^2)/i;
const CATEGORY =
  /^\s*(phase|option|choice|grade|group|class|category|plan|variant|alternative|zone|team|product|side|part|panel|replicate|lane|shift|site|rating)s?\s*(\(.*\)|:)?\s*$/i;

/** What a table says of its a, b and c. */
interface Words {
  /** The three as they are written, and without decoration. */
  labels: string[];
  names: string[];
  /** The other labels in line with them. */
  others: string[];
  /** The words before them, and if they run down a column, those among their values. */
  titles: string[];
  /** The words right above them. */
  over: string[];
  /** How many of d and e follow c. */
  following: number;
}

const textsIn = (cells: unknown[]): string[] => cells.filter(isLabel) as string[];

/** "R1" is as often a resistor, and a lone "Answer" the right option. */
function namesRoot(cell: unknown): boolean {
  const order = rootNamed(cell);
  return (
    order !== null && (order > 0 ? !/^r\d/i.test(headingOf(cell).name) : /root/i.test(String(cell)))
  );
}

function wordsAround(named: Named): Pick<Words, "others" | "titles" | "over"> {
  const { lines, labelLine, headings, spans, extent, isAcross, end } = named;
  const own = cellsIn(range(0, headings.length), spans);
  const others = range(...extent).flatMap((at) => (own.includes(at) ? [] : [headings[at]]));
  const start = startOf(spans);
  const before = lines.slice(Math.max(0, labelLine - TITLE_LINES), labelLine);
  if (!isAcross) {
    const over = (before.at(-1) ?? []).slice(start, endOf(spans));
    const titles = before.flatMap((cells) => cellsIn(cells, [extent]));
    return { others: textsIn(others), titles: textsIn(titles), over: textsIn(over) };
  }
  const beside = [...before, ...lines.slice(labelLine + 1, end! + 1)];
  const titles = beside.flatMap((cells) => cellsIn(cells, [extent]));
  const over = headings.slice(Math.max(extent[0], start - 1), start);
  return { others: textsIn(others), titles: textsIn(titles), over: textsIn(over) };
}

function lettersAfter({ headings, spans }: Named, names: string[]): number {
  if (!/^(abc|ABC)$/.test(names.join(""))) return 0;
  const next = headings.slice(endOf(spans), endOf(spans) + 2).map((cell) => headingOf(cell).name);
  const [d, e] = names[0] === "a" ? "de" : "DE";
  return next[0] !== d ? 0 : next[1] === e ? 2 : 1;
}

/** Whether the column after c holds b² − 4ac. */
function hasDiscriminant({ lines, first, spans }: Named): boolean {
  const [a, b, c, d] = [...spans.map(([at]) => at), endOf(spans)].map((at) => lines[first]?.[at]);
  const expected = Number(b) ** 2 - 4 * Number(a) * Number(c);
  return typeof d === "number" && Math.abs(d - expected) <= 1e-3 * Math.abs(expected);
}

/** Whether they run a, b, c, a, b, c down a column, as the replicates of samples do. */
function isCycling({ isAcross, headings, spans }: Named): boolean {
  const [[a], , [c]] = spans;
  return !!isAcross && (headings[c + 1] === headings[a] || headings[a - 1] === headings[c]);
}

/** Whether a description stands between each label and its value, as in a list. */
function isDescribed({ isAcross, lines, labelLine, first, spans }: Named): boolean {
  const between = lines.slice(labelLine + 1, first).flatMap((cells) => cellsIn(cells, spans));
  return !!isAcross && textsIn(between).filter((text) => /\p{L}{4}/u.test(text)).length >= 3;
}

const hasCapitals = ({ names }: Words): boolean => names.some((name) => /^[A-Z]\d?$/.test(name));

/** Whether the letters name the rows of a table, as in "Sample" over a, b, c, beside "Mass" and "Volume". */
function namesRows({ isAcross, lines, first, end, spans }: Named, { over }: Words): boolean {
  const headings = lines.slice(first, end).map((cells) => cells[startOf(spans) - 1]);
  return !!isAcross && over.some(isIndexHeading) && headings.length > 1 && headings.every(isLabel);
}

function isCubic({ names: [a], others, following }: Words): boolean {
  const rest = others.map((text) => headingOf(text).name.toLowerCase());
  return /^[a-z]2$/i.test(a)
    ? rest.includes(`${a[0].toLowerCase()}3`)
    : following > 0 && rest.some((name) => /^(x|root)3$/.test(name));
}

function isBorneOut(named: Named, { labels, others, titles, over, following }: Words): boolean {
  const isSaid = (text: string): boolean => /^\s*coef\S*\s*$/i.test(text);
  return (
    others.some(namesRoot) ||
    [...others, ...titles].some((text) => OF_QUADRATICS.test(text)) ||
    (following > 0
      ? hasDiscriminant(named)
      : labels.every((label) => /coef/i.test(label)) || (!!named.isAcross && over.some(isSaid)))
  );
}

function isList(named: Named, words: Words): boolean {
  const { labels, names, over, following } = words;
  const stems = new Set(labels.map((label) => /^(.+)\([abc]\)$/.exec(label)?.[1] ?? label));
  if (stems.size === 1) return !/\b(re|real)\b/i.test(labels[0]);
  if (names.some((name) => name.length > 1)) return false;
  const isCapital = hasCapitals(words);
  return (
    following > (isCapital ? 0 : 1) ||
    isCycling(named) ||
    over.some((text) => CATEGORY.test(text)) ||
    (isCapital && namesRows(named, words))
  );
}

function isWeak(named: Named, words: Words): boolean {
  const { labels, names, others, titles, following } = words;
  if (following > 0 || /^[kpx]2,[kpx]1/i.test(names.join())) return true;
  if (labels.every((label) => /^\w\s*[:=]$/.test(label))) return false;
  // "Gain (b)" may point to a footnote.
  const isMark = (label: string): boolean => /\([abc]\)$/.test(label) && !headingOf(label).part;
  const isNeutral = (text: string): boolean =>
    isIndexHeading(text) || /^(x|Δ|delta|value)$/i.test(text);
  const isAlone =
    labels.every((label, i) => label === names[i] || headingOf(label).part) &&
    [...others, ...(named.isAcross ? titles : [])].every(isNeutral);
  return (
    labels.every(isMark) ||
    isDescribed(named) ||
    namesRows(named, words) ||
    (hasCapitals(words) && !isAlone)
  );
}

/** The layout, marked as assumed where the letters may mean something else, and as doubtful where they seem to. */
export function weighed(named: Named): Named {
  const labels = named.spans.map(([at]) => String(named.headings[at]).trim());
  const names = labels.map((label) => headingOf(label).name);
  const words = { labels, names, ...wordsAround(named), following: lettersAfter(named, names) };
  const doubted = (doubt: string): Named => ({ ...named, isAssumed: true, doubt });
  if (isCubic(words)) {
    return doubted("The headings go on to a third power, so these are not quadratics.");
  }
  if (isBorneOut(named, words)) return named;
  if (isList(named, words)) {
    return doubted(`${listOf(labels)} seem to be items of a list, and not coefficients.`);
  }
  return isWeak(named, words) ? { ...named, isAssumed: true } : named;
}

const DISCRIMINANT = /(\^2|\*[$\w]+|,2\))\)*\s*[-+]\s*\(*[24]\s*\*/;
const ROOT_OVER = /[-+]\s*SQRT\(.*\)\s*\//i;

/** Whether a formula has a discriminant or the shape of a root, which bears out doubtful letters. */
export const looksQuadratic = (formula: string | null): boolean =>
  formula !== null && (DISCRIMINANT.test(formula) || ROOT_OVER.test(formula));
