/** Chooses the sheets to solve. */
import { count, sentences } from "../../cells/phrases";
import { assessments } from "../../diagnosis/rows/assess";
import { findSource } from "../../diagnosis/rows/find-source";
import { bookOf } from "../../files/book";
import type { Delimited, SavedBook, SavedSheet } from "../../files/saved";
import { settledValues } from "../../files/text/numbers";
import { SHEET_ROWS, wholeSheet } from "../../sheet/area";
import { AskAboutPairs, type FindOptions, type Source, Unusable } from "../../sheet/source";
import type { Book } from "../../sheet/workbook";
import { Refusal, warn } from "../terminal";

/** A sheet, and where its equations are. */
export interface Solvable {
  book: Book;
  sheet: SavedSheet;
  source: Source;
  delimited?: Delimited;
  /** What messages call it: the file, with the sheet if it has several. */
  label: string;
}

const NONE = "There are no equations.";
const NAME_THEM =
  "Head three columns a, b and c, or name them with --columns, by their headings or their letters.";

/** A refusal gives the reasons of this many sheets. */
const MOST_REASONS = 3;

/** Why a sheet is not solved, and what would change that. */
interface Unsolved {
  reason: string;
  advice: string;
}

function adviceFor(error: Unusable, { columns }: FindOptions): string {
  if (!(error instanceof AskAboutPairs)) return columns ? "" : NAME_THEM;
  const real = error.isHeaded
    ? "--columns with the three headings"
    : "--columns with three letters";
  return `Give --pairs if they are real and imaginary parts, or else ${real}.`;
}

/** The sheet's equations, or why it has none. */
async function sourceIn(
  book: Book,
  sheet: SavedSheet,
  options: FindOptions,
): Promise<Source | Unsolved> {
  // A text file may be longer than a sheet.
  const all = { ...wholeSheet(sheet.name), rows: Math.max(SHEET_ROWS, sheet.values.length) };
  if (!(await book.usedPart(all))) return { reason: "It is empty.", advice: "" };
  try {
    const source = await findSource(book, [all], options);
    for await (const { rows } of assessments(book, source)) if (rows.some(Boolean)) return source;
    throw new Unusable(NONE);
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    return { reason: error.message || NONE, advice: adviceFor(error, options) };
  }
}

function refusalOf(unsolved: Unsolved[]): Refusal {
  const told = unsolved.slice(0, MOST_REASONS);
  const more = unsolved.length - told.length;
  const text = sentences(
    ...told.map(({ reason }) => reason),
    more > 0 &&
      `Nor can ${count(more, "other sheet")} be solved; --sheet gives the reason for one.`,
    ...new Set(unsolved.map(({ advice }) => advice)),
  );
  return new Refusal(text);
}

function sheetsNamed({ sheets, delimited }: SavedBook, path: string, name?: string): SavedSheet[] {
  if (name === undefined) return sheets;
  const loosely = (text: string): string => text.trim().toLowerCase().normalize();
  const sheet =
    sheets.find((it) => it.name === name) ??
    sheets.find((it) => loosely(it.name) === loosely(name));
  if (sheet) return [sheet];
  const names = sheets.map((it) => `"${it.name}"`).join(", ");
  const instead = delimited ? "A text file has no sheets." : `It has ${names}.`;
  throw new Refusal(`${path}: There is no sheet named "${name}". ${instead}`);
}

/** A workbook too may have 1.234 among 0,5, where its numbers were pasted as text. */
function withHabits(saved: SavedBook, path: string): SavedBook {
  const sheets = saved.sheets.map((sheet) => {
    const { values, assumed } = settledValues(sheet.values);
    for (const sentence of assumed) warn(`${path}, sheet "${sheet.name}": ${sentence}`);
    return { ...sheet, values };
  });
  return { ...saved, sheets };
}

const hasNumbers = ({ values, formulas }: SavedSheet): boolean =>
  formulas.length > 0 || values.some((cells) => cells.some((cell) => typeof cell === "number"));

/** A sheet that states its equations comes first; then one that can be seen; then one with headings. */
const rankOf = ({ sheet, source }: Solvable): number =>
  (source.assumption ? 4 : 0) +
  (sheet.isHidden ? 2 : 0) +
  (source.surroundings?.headings.length ? 0 : 1);

/** At least one, and the likeliest first. Any other sheet that has numbers is named, with the reason. */
export async function solvableSheets(
  saved: SavedBook,
  path: string,
  { sheet: name, method, pairs, columns }: FindOptions & { sheet?: string },
): Promise<Solvable[]> {
  const book = bookOf(saved.delimited ? saved : withHabits(saved, path));
  const solvable: Solvable[] = [];
  const unsolved: Unsolved[] = [];
  const sheets = sheetsNamed(saved, path, name);
  for (const sheet of sheets) {
    const label = saved.sheets.length > 1 ? `${path}, sheet "${sheet.name}"` : path;
    const found = await sourceIn(book, sheet, { method, pairs, columns });
    if ("inputs" in found) {
      solvable.push({ book, sheet, source: found, label, delimited: saved.delimited });
    } else if (sheets.length === 1 || hasNumbers(sheet)) {
      unsolved.push({ ...found, reason: `${label}: ${found.reason}` });
    }
  }
  if (solvable.length === 0) {
    throw refusalOf(
      unsolved.length > 0 ? unsolved : [{ reason: `${path}: ${NONE}`, advice: NAME_THEM }],
    );
  }
  for (const { reason, advice } of unsolved) warn(`Not solved: ${reason} ${advice}`.trim());
  return solvable.sort((x, y) => rankOf(x) - rankOf(y));
}
