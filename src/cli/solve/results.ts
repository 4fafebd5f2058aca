/** A sheet's results, a block at a time, with its unreadable rows named on the way. */
import { count } from "../../cells/phrases";
import { Problem } from "../../cells/problem";
import { assess, type Assessment, assessments } from "../../diagnosis/rows/assess";
import { columnsEnd } from "../../sheet/area";
import { commonest } from "../../sheet/collections";
import { nameOf, placeOf } from "../../sheet/source";
import { type Progress, warn } from "../terminal";
import type { Solvable } from "./sheets";

/** How many lines are looked at for the usual number of fields. */
const SAMPLE = 1000;

function usualLength(rows: unknown[][]): number {
  const lengths = rows.map(({ length }) => length).filter((length) => length > 1);
  return commonest(lengths, (length) => length)[0] ?? 1;
}

/**
 * Makes a function that gives the problem with a line whose coefficients may not be in their
 * columns: it stops short of them, or an unquoted 1,5 or 1,234 has been split in two.
 */
function misfitFinder({
  sheet: { values },
  source,
  delimited,
}: Solvable): (index: number) => Problem | null {
  if (!delimited || !source.columns) return () => null;
  const { headerRow } = source.columns;
  const place = placeOf(source, 0);
  const end = columnsEnd(place);
  const [usual, others] =
    headerRow === null
      ? [usualLength(values.slice(place.row, place.row + SAMPLE)), "most lines have"]
      : [values[headerRow].length, "the headings have"];
  return (index) => {
    const cells = values[place.row + index];
    if (cells.length === usual) return null;
    const next = cells[end];
    const mayBeSplit = typeof next === "number" || (typeof next === "string" && /^\d/.test(next));
    const isShifted = mayBeSplit && cells.slice(usual).some((cell) => cell !== null);
    if (cells.length >= end && !isShifted) return null;
    const cause =
      isShifted && delimited.dialect.delimiter === ","
        ? " Put quotes round a number that has a comma."
        : "";
    return new Problem(
      "#VALUE!",
      `The line has ${count(cells.length, "field")}, but ${others} ${usual}.${cause}`,
    );
  };
}

/** Blocks of the equations alone. One that cannot be read makes the exit status 1. */
export async function* resultsOf(
  solvable: Solvable,
  progress: Progress,
): AsyncGenerator<Assessment[]> {
  const { book, source, label } = solvable;
  const misfitAt = misfitFinder(solvable);
  if (source.assumption) warn(`${label}: ${source.assumption} Name them with --columns.`);
  if (source.caveat) warn(`${label}: ${source.caveat}`);
  for await (const { first, rows } of assessments(book, source)) {
    const results: Assessment[] = [];
    for (const it of rows) {
      if (!it) continue;
      const misfit = misfitAt(it.index);
      const result = misfit ? assess(source, it.index, { ...it.line, problem: misfit }) : it;
      results.push(result);
      if (!result.problem) continue;
      progress.clear();
      warn(`${label}: ${nameOf(source, it.index).full}: ${result.problem.message}`);
      process.exitCode = 1;
    }
    yield results;
    progress.show("Solving", (first + rows.length) / source.height);
  }
}
