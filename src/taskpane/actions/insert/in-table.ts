/** Gives a table its result columns. Those that it has already are only completed. */
import { count } from "../../../cells/phrases";
import {
  addressOf,
  type Area,
  blocksOf,
  boundsOf,
  cellOf,
  columnsEnd,
  columnsOf,
  rowsOf,
} from "../../../sheet/area";
import type { Table } from "../../../sheet/tables";
import { type Entry, freeName, type Workbook } from "../../../sheet/workbook";
import { readsAlike, type Kind, type Output, type Plan } from "./plan";
import { type Insertion, obstacleIn, refusal, scrollTo } from "./room";

/** A column that has the formula in none of this many rows is taken for someone else's. */
const SAMPLE_ROWS = 200;

const columnAt = ({ body }: Table, across: number): Area => columnsOf(body, across, 1);

/** For each output, the column that holds its formula, or is empty under its heading; or else −1. */
async function ownColumns(workbook: Workbook, table: Table, plan: Plan): Promise<number[]> {
  const [[first]] = plan.runs;
  const sample = plan.runs.filter(([skip]) => skip < first + SAMPLE_ROWS);
  const held = await workbook.formulas(rowsOf(table.body, first, sample.at(-1)![0] - first + 1));
  return Promise.all(
    plan.outputs.map(async (output) => {
      const filled = table.headers.findIndex((_, across) =>
        sample.some((run) => readsAlike(held[run[0] - first][across], plan.formulaOf(output, run))),
      );
      const headed = table.headers.indexOf(output.heading);
      if (filled >= 0 || headed < 0) return filled;
      return (await workbook.firstOccupied(columnAt(table, headed))) ? -1 : headed;
    }),
  );
}

interface Filling {
  /** The output's formula in each cell that needs one and holds nothing. */
  entries: Entry[][];
  /** The first cell that holds something else. */
  foreign?: Area;
}

async function fillingOf(
  workbook: Workbook,
  column: Area,
  plan: Plan,
  output: Output,
): Promise<Filling> {
  const entries: Entry[][] = Array.from({ length: column.rows }, () => [null]);
  for (const run of plan.runs) entries[run[0]][0] = { formula: plan.formulaOf(output, run)! };
  const filling: Filling = { entries };
  if (!(await workbook.firstOccupied(column))) return filling;
  for (const [skip, rows] of blocksOf(column.rows)) {
    const block = rowsOf(column, skip, rows);
    const [values, formulas] = await Promise.all([workbook.read(block), workbook.formulas(block)]);
    for (const [at, [formula]] of formulas.entries()) {
      if (formula === null && (values[at][0] ?? "") === "") continue;
      entries[skip + at][0] = null;
      const isOurs = readsAlike(formula, plan.formulaOf(output, [skip + at, 1]));
      if (!isOurs) filling.foreign ??= cellOf(block, at);
    }
  }
  return filling;
}

/** A table's headings must differ by more than case. */
function headingIn({ headers }: Table, { heading }: Output, kind: Kind): string {
  const isFree = freeName(heading, headers) === heading;
  return isFree
    ? heading
    : freeName(`${heading} (${kind === "plain" ? kind : "QuadRoot"})`, headers);
}

const hasEntry = ([entry]: Entry[]): boolean => entry !== null;

export async function insertInTable(
  workbook: Workbook,
  table: Table,
  plan: Plan,
  kind: Kind,
): Promise<Insertion> {
  const own = await ownColumns(workbook, table, plan);
  const added = plan.outputs.filter((_, i) => own[i] < 0);
  const room = { ...table.area, column: columnsEnd(table.area), columns: added.length };
  const obstacle = added.length > 0 && (await obstacleIn(workbook, room));
  if (obstacle) return refusal(obstacle);

  const columns = await Promise.all(
    plan.outputs.map(async (output, i) => {
      const area = columnAt(
        table,
        own[i] < 0 ? table.body.columns + added.indexOf(output) : own[i],
      );
      return { output, area, ...(await fillingOf(workbook, area, plan, output)) };
    }),
  );
  const all = boundsOf(columns.map(({ area }) => area));
  const gapped = columns.filter(({ entries }) => entries.some(hasEntry));
  const spared = gapped.filter(({ foreign }) => foreign && workbook.fillsTableColumns);
  const wanting = gapped.filter((column) => !spared.includes(column));
  const gaps = spared.map(
    ({ output, foreign }) =>
      `The gaps in ${output.heading} are left, because Excel may copy a formula over what is in ${addressOf(foreign!)}. Clear that cell, then try again.`,
  );
  if (wanting.length === 0 && gaps.length > 0) return refusal(gaps.join(" "));
  if (wanting.length === 0) {
    await scrollTo(workbook, all);
    return {
      isDone: true,
      message: `The table ${table.name} has these formulas already, in ${addressOf(all)}.`,
    };
  }
  const hindrance = await workbook.hindranceIn({ ...all, row: room.row, rows: room.rows });
  if (hindrance) return refusal(hindrance);

  const headings = added.map((output) => headingIn(table, output, kind));
  if (added.length > 0) await workbook.addTableColumns(table.name, headings);
  for (const { output, area, entries } of wanting) {
    for (const [skip, rows] of blocksOf(area.rows)) {
      const block = entries.slice(skip, skip + rows);
      if (block.some(hasEntry)) await workbook.write(rowsOf(area, skip, rows), block);
    }
    await workbook.widen(area, [output.width]);
  }
  await scrollTo(workbook, all);
  const done =
    added.length > 0
      ? `The table ${table.name} has ${count(added.length, "new column")}, in ${addressOf(room)}.`
      : `The table ${table.name} had the columns already. The formulas are in ${addressOf(all)}.`;
  return { isDone: true, message: [done, ...gaps, ...plan.notes].join(" ") };
}
