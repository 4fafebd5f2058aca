/** Writes result columns beside the coefficients. It never overwrites a cell. */
import {
  addressOf,
  type Area,
  blocksOf,
  boundsOf,
  cellOf,
  columnsEnd,
  rowsEnd,
  rowsOf,
  SHEET_COLUMNS,
} from "../../../sheet/area";
import type { Columns } from "../../../sheet/source";
import type { Table } from "../../../sheet/tables";
import type { Entry, Workbook } from "../../../sheet/workbook";
import { insertInTable } from "./in-table";
import { readsAlike, type Kind, type Plan, planFor } from "./plan";
import { freeColumnAfter, type Insertion, obstacleIn, refusal, scrollTo } from "./room";
import type { Rows } from "./rows";

export type { Insertion };

export interface InsertOptions {
  kind: Kind;
  /** Where to start, if not right beside the block. A table's columns always go at its edge. */
  column?: number;
}

export const PLAIN_GIVES_UP =
  "Plain formulas need no add-in and work with Goal Seek, but give #NUM! for complex roots, lose up to half their digits near a double root, and fail where a is 0 or b passes 1E+154.";

/** Whether a, b and c are one column each: not pairs, and not equations as text. */
export const canBePlain = ({ areas }: Columns): boolean =>
  areas.length === 3 && areas.every((area) => area.columns === 1);

/** The first cell of these same formulas, if they are beside the coefficients from top to bottom. */
async function earlierCopy(workbook: Workbook, data: Area, plan: Plan): Promise<Area | null> {
  const [first, last] = [plan.runs[0], plan.runs.at(-1)!];
  const row = { ...rowsOf(data, first[0], 1), column: 0, columns: SHEET_COLUMNS };
  const used = await workbook.usedPart(row);
  if (!used) return null;
  const [held] = await workbook.formulas(used);
  const across = held.findIndex((it) => readsAlike(it, plan.formulaOf(plan.outputs[0], first)));
  if (across < 0) return null;
  const [[atEnd]] = await workbook.formulas(cellOf(used, last[0] - first[0], across));
  return readsAlike(atEnd, plan.formulaOf(plan.outputs[0], last)) ? cellOf(used, 0, across) : null;
}

async function writeFormulas(workbook: Workbook, body: Area, plan: Plan): Promise<void> {
  const starts = new Map(plan.runs.map((run) => [run[0], run]));
  for (const [skip, rows] of blocksOf(body.rows)) {
    const runs = Array.from({ length: rows }, (_, down) => starts.get(skip + down));
    while (runs.length > 0 && !runs.at(-1)) runs.pop();
    const entries = runs.map((run) =>
      plan.outputs.map((output): Entry => {
        const formula = run && plan.formulaOf(output, run);
        return formula ? { formula } : null;
      }),
    );
    if (runs.length > 0) await workbook.write(rowsOf(body, skip, runs.length), entries);
  }
}

async function insertBeside(
  workbook: Workbook,
  { areas, after = 0, headerRow }: Columns,
  plan: Plan,
  column = Math.max(after, columnsEnd(boundsOf(areas))),
): Promise<Insertion> {
  const { outputs } = plan;
  const earlier = await earlierCopy(workbook, areas[0], plan);
  if (earlier) {
    await scrollTo(workbook, earlier);
    return {
      isDone: true,
      message: `These formulas are there already, from ${addressOf(earlier)}.`,
    };
  }
  const body = { ...areas[0], column, columns: outputs.length };
  const top = Math.max(0, headerRow ?? body.row - 1);
  const target = { ...body, row: top, rows: rowsEnd(body) - top };
  const obstacle = await obstacleIn(workbook, target);
  if (obstacle)
    return { ...refusal(obstacle), freeColumn: await freeColumnAfter(workbook, target) };
  const hindrance = await workbook.hindranceIn(target);
  if (hindrance) return refusal(hindrance);

  const notes = [`The formulas are in ${addressOf(target)}.`, ...plan.notes];
  if (top === body.row) notes.push("There is no row above for headings.");
  else await workbook.write(rowsOf(target, 0, 1), [outputs.map(({ heading }) => heading)]);
  await writeFormulas(workbook, body, plan);
  await workbook.widen(
    target,
    outputs.map(({ width }) => width),
  );
  await scrollTo(workbook, rowsOf(body, plan.runs[0][0]));
  return { isDone: true, message: notes.join(" ") };
}

function wholeBody({ areas, surroundings }: Rows, { body }: Table): Rows {
  const stretched = (area: Area): Area => ({ ...area, row: body.row, rows: body.rows });
  return {
    areas: areas.map(stretched),
    surroundings: surroundings && { ...surroundings, margins: surroundings.margins.map(stretched) },
  };
}

export async function insertFormulas(
  workbook: Workbook,
  columns: Columns,
  { kind, column }: InsertOptions,
): Promise<Insertion> {
  if (kind === "plain" && !canBePlain(columns)) {
    return refusal("Plain formulas need a, b and c as real numbers, in a column each.");
  }
  // The table may have grown since the selection was read.
  const table = columns.table && (await workbook.table(columns.table.name));
  const plan = await planFor(workbook, table ? wholeBody(columns, table) : columns, kind, !!table);
  if (plan.runs.length === 0) {
    const need = kind === "plain" ? "a, b and c as real numbers" : "an equation";
    return refusal(`No row holds ${need}.`);
  }
  return table
    ? insertInTable(workbook, table, plan, kind)
    : insertBeside(workbook, columns, plan, column);
}
