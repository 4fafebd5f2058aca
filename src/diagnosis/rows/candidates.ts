/** The columns and cells around a, b and c that may hold the sheet's own roots. */
import { boundsOf, transposed } from "../../sheet/area";
import { nearbyCells } from "../../sheet/roots/nearby-cells";
import { mayNameOtherwise } from "../../sheet/roots/statement";
import { type Beside, linesOf, type Source, turned } from "../../sheet/source";
import { rootNamed } from "../../sheet/words/headings";
import type { Book } from "../../sheet/workbook";

/** A column is known by its first few formulas, which are looked for in this many lines. */
export const SAMPLE = { formulas: 5, lines: 200 };

export interface Candidate extends Beside {
  /** 1 or 2 where it is named as the first or the second root, 0 as just a root, or else null. */
  order: number | null;
  /** Whether that name may well mean something else here, so that only a formula can make it a root. */
  isDoubtful?: boolean;
  /** Its first formulas, by their lines. */
  formulas: [index: number, formula: string][];
  /** Whether it stands apart from the block, where it may belong to anything. */
  isApart?: boolean;
}

export interface RootColumn extends Candidate {
  /** Whether its formula shows it to be a root of these very coefficients. */
  isProved: boolean;
}

async function inBlock(book: Book, source: Source): Promise<Omit<Candidate, "order">[]> {
  const { beside } = source.surroundings!;
  if (beside.length === 0) return [];
  const bounds = boundsOf(beside.map(({ area }) => area));
  const lines = linesOf(source, bounds, 0, Math.min(source.height, SAMPLE.lines));
  const grid = await book.formulas(lines);
  const columns = source.isAcross ? grid : transposed(grid);
  return beside.map((it) => {
    const column = columns[turned(source, it.area).column - turned(source, bounds).column];
    const formulas = [...column.entries()].filter((entry): entry is [number, string] => !!entry[1]);
    return { ...it, formulas: formulas.slice(0, SAMPLE.formulas) };
  });
}

/** Those that have a formula, or are named as roots. */
export async function candidatesOf(book: Book, source: Source): Promise<Candidate[]> {
  const [columns, nearby] = await Promise.all([inBlock(book, source), nearbyCells(book, source)]);
  const apart = nearby.map(({ area, heading, formula }): Omit<Candidate, "order"> => {
    return { area, heading, formulas: formula === null ? [] : [[0, formula]], isApart: true };
  });
  const all = [...columns, ...apart];
  const headings = all.map(({ heading }) => heading);
  return all
    .map((it) => ({
      ...it,
      order: rootNamed(it.heading) ?? (it.isChosen ? 0 : null),
      isDoubtful: !it.isChosen && mayNameOtherwise(it.heading, headings),
    }))
    .filter(({ order, formulas }) => order !== null || formulas.length > 0);
}
