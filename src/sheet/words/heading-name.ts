/** Takes a heading apart: "Coefficient a (m/s²) =" has the name "a", and "Im x₁" is a part of "x1". */

export type Part = "re" | "im" | null;

export interface HeadingName {
  name: string;
  part: Part;
}

const PART_WORD = /(?<![\p{L}\d])(re|real|im|imag|imaginary)(?![\p{L}\d])(?: part)?(?: of)?/iu;
const DECORATION =
  /\b(coefficients?|coeffs?|coefs?|values?|terms?|param(eter)?|enter|input|of|the|for)\b\.?/gi;
/** "Coefficient" and "value of" in other languages. */
const FOREIGN_DECORATION =
  /(?:koeffi[cz]ient|coeff?icient[ei]|коэффициент|valor de|valeur de|wert)(?!\p{L})|[系係]数/giu;
const PLAIN_FORMS: Record<string, string> = {
  ...{ "⁰": "^0", "¹": "^1", "²": "^2", "³": "^3", "**": "^" },
  ...{ "₀": "0", "₁": "1", "₂": "2", "₃": "3", "₊": "+", "₋": "-", "−": "-" },
};

/** No heading is longer, and a title need not be taken apart. */
export const LONGEST_HEADING = 60;

/** "a) least width" and "(a)" are items of a list, and "[A]" is a concentration. */
const LIST_MARK = /^\s*[([]?\p{L}[)\]]/u;

/** What follows the name in "a = K-1". But "a = 1" is a value, which heads nothing. */
const DEFINITION = /=(?!\s*[-+]?[\d.,]+\s*$).*/s;

const NAMELESS: HeadingName = { name: "", part: null };

function takenApart(cell: string): HeadingName {
  if (LIST_MARK.test(cell)) return NAMELESS;
  const text = cell
    .replace(/_|\.(?=\p{L})/gu, " ")
    .replace(/[⁰¹²³₀₁₂₃₊₋−]|\*\*/g, (form) => PLAIN_FORMS[form])
    .replace(DEFINITION, "");
  const word = PART_WORD.exec(text)?.[1].slice(0, 2).toLowerCase();
  // "real root 1" is a root, and not a part of one.
  const part = /^\s*real (root|solution)/i.test(text) ? null : ((word ?? null) as Part);
  const bare = text
    .replace(PART_WORD, " ")
    .replace(FOREIGN_DECORATION, " ")
    .replace(DECORATION, " ")
    .replace(/^\s*#/, "")
    .trim();
  // "Mass (a)" is a, but neither "Current (A)" nor "f(a)" is.
  const [, letter] = /(?:\S{4}|\S )\(([abc])\)[\s:]*$/.exec(bare) ?? [];
  const name = (/^[([]/.test(bare) ? bare.slice(1) : bare).replace(/[([].*|[)\]].*|, .*/s, "");
  return { name: letter ?? name.replace(/[\s:*·"']/g, ""), part };
}

/** The same few headings are asked about again and again. */
const known = new Map<string, HeadingName>();
const MOST_KNOWN = 10_000;

export function headingOf(cell: unknown): HeadingName {
  if (cell === 1) return { name: "1", part: null };
  if (typeof cell !== "string" || cell.length > LONGEST_HEADING) return NAMELESS;
  if (!known.has(cell)) {
    if (known.size === MOST_KNOWN) known.clear();
    known.set(cell, takenApart(cell));
  }
  return known.get(cell)!;
}

const SHORT_IMAGINARY = /^(?:([abc]|x[12])(?:[ij]|im|imag)|(?:[ij]|im|imag)([abc]|x[12]))$/i;
const SHORT_REAL = /^(?:([abc]|x[12])(?:r|re|real)|(?:r|re|real)([abc]|x[12]))$/i;

const nameIn = (short: RegExp, name: string): string | undefined =>
  short.exec(name)?.slice(1).join("");

/**
 * Reads "ai", "aIm" or a bare "i" as an imaginary part, and "ar" as a real one. "CI" and "Aim" are
 * other things, so it takes two such headings, or a small "ci" right after "c".
 */
function withShortParts(headings: HeadingName[]): HeadingName[] {
  const reals = headings.map(({ name }) => nameIn(SHORT_REAL, name) ?? name);
  const owners = headings.map(({ name }, at) => {
    const isBare = /^\+?[ij]$/.test(name) && /^[abc]$/i.test(reals[at - 1] ?? "");
    const owner = isBare ? reals[at - 1] : nameIn(SHORT_IMAGINARY, name);
    // "Ia" is the current in phase A.
    return owner && reals.includes(owner) && !/^[IJ].$/.test(name) ? owner : undefined;
  });
  const isPlain = (at: number): boolean => headings[at].name === `${reals[at - 1]}i`;
  const found = owners.flatMap((owner, at) => (owner ? [at] : []));
  if (found.length < 2 && !found.some(isPlain)) return headings;
  return headings.map((heading, at) => {
    if (owners[at]) return { name: owners[at], part: "im" };
    return owners.includes(reals[at]) ? { ...heading, name: reals[at] } : heading;
  });
}

/** A line of headings, read together. An "Im" with no name belongs to the heading before it. */
export function headingsOf(cells: unknown[]): HeadingName[] {
  return withShortParts(cells.map(headingOf)).map((heading, at, all) => {
    const isNameless = heading.part === "im" && heading.name === "" && at > 0;
    return isNameless ? { ...heading, name: all[at - 1].name } : heading;
  });
}
