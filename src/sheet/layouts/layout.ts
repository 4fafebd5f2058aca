/** A layout says which columns of a grid hold the equations, where they start, and on what evidence. */
import { range } from "../collections";
import type { Span } from "../words/headings";

/** Positions count from the grid's corner. If `isAcross`, "row" and "column" have changed places. */
export interface Layout {
  isAcross?: boolean;
  /** a, b and c; or one span that holds them all, as text. */
  spans: Span[];
  header: number | null;
  /** Of every column; empty if there are none. */
  headings: unknown[];
  /** The first row of equations, and the row after the last if they end within the grid. */
  first: number;
  end?: number;
  /** The columns that belong to this table, where it has neighbours. */
  extent?: Span;
  /** Whether neither the sheet nor the person has said that these are a, b and c. */
  isAssumed?: boolean;
  /** What else is assumed, though they are named so. */
  assumption?: string;
  /** A sentence to add to the description. */
  note?: string;
  /** Why these are no equations, unless a formula beside them proves to be their root. */
  doubt?: string;
  /** A way of reading that may not be what was meant. */
  caveat?: string;
}

export const cellsIn = <Cell>(cells: Cell[], spans: Span[]): Cell[] =>
  spans.flatMap(([first, width]) => cells.slice(first, first + width));

export const columnsIn = (spans: Span[]): number[] => spans.flatMap((span) => range(...span));

/** One equation as three cells down a column. */
export function columnLayout(row: number, column: number): Layout {
  const spans = range(row, 3).map((at): Span => [at, 1]);
  return { isAcross: true, spans, header: null, headings: [], first: column, end: column + 1 };
}
