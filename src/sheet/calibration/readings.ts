/** INVERT's readings, each with the curve that it is read off. */
import type { Grid } from "../../cells/grid";
import { type GivenCurve, rowCurve } from "../../cells/invert/curves";
import { Inverter } from "../../cells/invert/inverter";
import type { Near } from "../../cells/invert/near";
import { Problem } from "../../cells/problem";
import { readReal } from "../../cells/read-cell";
import { type Area, blocksOf, cellOf, rowsOf } from "../area";
import { isEmpty } from "../words/labels";
import type { Book } from "../workbook";
import { type Standard, standardsAt } from "./standards";

/** A curve as INVERT reads it, and the points that it was fitted to, where the sheet tells them. */
export interface KnownCurve {
  inverter: Inverter;
  standards: Standard[] | null;
}

/** What INVERT was given. */
export interface Calibration {
  y: Area | Grid;
  /** The cells of y are taken row by row. */
  width: number;
  /** One for all readings, or rows of a, b, c. */
  curves: { only: KnownCurve } | { rows: Area | Grid; near: Near; isRefusing: boolean };
}

export interface Reading {
  /** Null for a blank that the host has passed on as 0. */
  y?: number | null;
  known?: KnownCurve;
  /** Why y or its curve could not be read. */
  problem?: Problem;
  /** The cell of the formula's result. */
  shown?: unknown[];
}

const NO_CURVE = new Problem("#VALUE!", "The curve for this row is blank or 0, so y has no x.");

/** Finding a curve's standards takes several reads, so it is done for this many rows. */
const ROWS_WITH_STANDARDS = 50;

/** Where `near` gives no span, the standards themselves do. */
export function knownCurve(
  curve: GivenCurve,
  { near, isRefusing }: Pick<Inverter, "near" | "isRefusing">,
  standards: Standard[] | null,
): KnownCurve {
  const xs = standards?.map(({ x }) => x);
  const span = near.span ?? (xs && [Math.min(...xs), Math.max(...xs)]);
  return { inverter: new Inverter(curve, near, isRefusing, span), standards };
}

/** An input of one row stands for every row. */
async function readRows(book: Book, input: Area | Grid, skip: number, rows: number): Promise<Grid> {
  if (Array.isArray(input)) return input.length === 1 ? input : input.slice(skip, skip + rows);
  return book.read(input.rows === 1 ? input : rowsOf(input, skip, rows));
}

async function curvesOf(
  book: Book,
  { curves }: Calibration,
  skip: number,
  count: number,
): Promise<(KnownCurve | Problem | null)[]> {
  if ("only" in curves) return [curves.only];
  const { rows } = curves;
  const read = (await readRows(book, rows, skip, count)).map(rowCurve);
  return Promise.all(
    read.map(async (curve, i) => {
      if (!curve || curve instanceof Problem) return curve;
      const isSought = skip + i < ROWS_WITH_STANDARDS && !Array.isArray(rows);
      const standards = isSought ? await standardsAt(book, cellOf(rows, skip + i), curve) : null;
      return knownCurve(curve, curves, standards);
    }),
  );
}

function readingOf(cell: unknown, known: KnownCurve | Problem, shown?: unknown[]): Reading | null {
  const y = readReal(cell, "y");
  if (y === null && isEmpty(shown?.[0])) return null;
  if (y instanceof Problem) return { problem: y, shown };
  return known instanceof Problem ? { problem: known, shown } : { y, known, shown };
}

/**
 * The readings in order, a block at a time. A blank one is null.
 * @param cells How many to read.
 * @param result The formula's cells, if they line up with the readings.
 */
export async function* readingsOf(
  book: Book,
  calibration: Calibration,
  cells: number,
  result: Area | null,
): AsyncGenerator<(Reading | null)[]> {
  const isOneRow = (Array.isArray(calibration.y) ? calibration.y.length : calibration.y.rows) === 1;
  for (const [skip, count] of blocksOf(cells / calibration.width, calibration.width)) {
    const [ys, curves, shown] = await Promise.all([
      readRows(book, calibration.y, skip, count),
      curvesOf(book, calibration, skip, count),
      result && readRows(book, result, skip, count),
    ]);
    yield Array.from({ length: count }, (_, row) => {
      const known = curves[curves.length === 1 ? 0 : row];
      // Where one y is read off every curve, a blank curve is only the range running past its data.
      return ys[isOneRow ? 0 : row].map((cell, column) =>
        !known && isOneRow
          ? null
          : readingOf(cell, known ?? NO_CURVE, shown ? [shown[row][column]] : undefined),
      );
    }).flat();
  }
}
