/** Splits delimited text into fields, by Papa Parse, a piece at a time. */
import Papa from "papaparse";
import { LONGEST_TEXT } from "../saved";

/** Small, so that its fields are collected while they are young. */
const PIECE = 2 ** 13;

/** The # before a line of headings is no column of its own. */
const SPACED_FIELD = /"([^"]*(?:""[^"]*)*)"(?!\S)|(?:^[#%] +)?[^ \t]+/g;

function spacedFields(line: string): string[] {
  return Array.from(line.matchAll(SPACED_FIELD), (it) => it[1]?.replaceAll('""', '"') ?? it[0]);
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/**
 * Gives the rows of each piece, and where in the text it ends. A stray quotation mark spoils only
 * its own line, which is split as if it had none; Papa Parse would take the next lines into it.
 */
export function* piecesOf(text: string, delimiter: string): Generator<[string[][], number]> {
  // Text of one column may still be quoted, and has no NUL.
  const config = { delimiter: delimiter || "\0", newline: "\n" } as const;
  let size = PIECE;
  for (let start = 0; start < text.length;) {
    let end = lineEnd(text, start + size);
    const piece = text.slice(start, end);
    size = Math.min(2 * size + 1, PIECE);
    if (delimiter === " " || piece === "") {
      yield [piece.split("\n").map(spacedFields), end];
      start = end + 1;
      continue;
    }
    const { data, errors } = Papa.parse<string[]>(piece, config);
    const [error] = errors;
    if (!error) {
      yield [data, end];
    } else if (error.row) {
      // The row at fault starts the next piece.
      end = start + Papa.parse(piece, { ...config, preview: error.row }).meta.cursor - 1;
      yield [data.slice(0, error.row), end];
      size = 0;
    } else if (error.code === "MissingQuotes" && end < text.length && piece.length < LONGEST_TEXT) {
      // The quotation may yet be closed, as long as a cell could hold its text.
      size = 2 * piece.length;
      continue;
    } else {
      end = lineEnd(text, start);
      yield [[text.slice(start, end).split(config.delimiter)], end];
      size = 0;
    }
    start = end + 1;
  }
}

export function* rowsIn(text: string, delimiter: string): Generator<string[], undefined> {
  for (const [rows] of piecesOf(text, delimiter)) yield* rows;
}
