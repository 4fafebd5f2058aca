/** Puts live formulas on a new sheet, and compares what the host makes of them with what it should. */
import { addressOf, type Area } from "../../../sheet/area";
import type { Entry, Workbook } from "../../../sheet/workbook";
import { calculatedValues } from "../calculated-values";
import {
  BLANK_COLUMN,
  errorCode,
  type PointResult,
  INPUT_COLUMN,
  RESULT_COLUMN,
  show,
} from "./findings";
import { type Point, POINTS, type Probe, type Wanted } from "./points";
import { runTrials } from "./trials";

export interface CheckReport {
  sheet: string;
  findings: PointResult[];
  /** All of it as plain text, to copy. */
  text: string;
}

const RESULT_WIDTH = 4;

interface Placed {
  point: Point;
  probe: Probe;
  row: number;
  formula: string;
}

const at = (row: number, column: number, rows = 1, columns = 1, sheet = ""): Area => ({
  sheet,
  row,
  column,
  rows,
  columns,
});

function layOut(): { entries: Entry[][]; placed: Placed[] } {
  const entries: Entry[][] = [["Point", "a", "b", "c", null, "Result"]];
  const placed = POINTS.flatMap((point) =>
    point.probes.map((probe, n) => {
      const row = entries.length;
      const { inputs = [[null, null, null]] } = probe;
      const formula = probe.formula
        .replace("{inputs}", addressOf(at(row, INPUT_COLUMN, inputs.length, 3)))
        .replace(/\{blank\}/g, addressOf(at(row, BLANK_COLUMN)));
      const title = probe.wanted
        ? n === 0
          ? point.title
          : null
        : "How blanks arrive (an error is fine)";
      entries.push(
        [title, ...inputs[0], null, { formula }],
        ...inputs.slice(1).map((cells) => [null, ...cells]),
      );
      return { point, probe, row, formula };
    }),
  );
  return { entries, placed };
}

function matches(cell: unknown, wanted: Wanted): boolean {
  if (typeof wanted === "object") return Math.abs(Number(cell) / wanted.near - 1) < 1e-11;
  return typeof wanted === "string" && wanted[0] === "#"
    ? errorCode(cell) === wanted
    : (cell ?? "") === wanted;
}

function missOf({ probe, row, formula }: Placed, grid: unknown[][]): string | null {
  for (const [down, cells] of (probe.wanted ?? []).entries()) {
    const across = cells.findIndex((wanted, i) => !matches(grid[row + down][i], wanted));
    if (across < 0) continue;
    const wanted = cells[across];
    const expected = typeof wanted === "object" ? wanted.near : wanted === "" ? '""' : wanted;
    const cell = addressOf(at(row + down, RESULT_COLUMN + across));
    return `${formula} put ${show(grid[row + down][across])} in ${cell}, not ${expected}.`;
  }
  return null;
}

function findingOf(point: Point, placed: Placed[], grid: unknown[][]): PointResult {
  const own = placed.filter((place) => place.point === point);
  const misses = own.flatMap((place) => missOf(place, grid) ?? []);
  const observed = own.flatMap(({ probe, row }) =>
    probe.wanted ? [] : (point.observe?.(grid[row][0]) ?? []),
  );
  return {
    title: point.title,
    isRight: misses.length === 0,
    notes: misses.length > 0 ? misses : observed,
  };
}

export async function checkHost(workbook: Workbook): Promise<CheckReport> {
  const { entries, placed } = layOut();
  const widths = [260, 60, 60, 60, 20, 170, 70, 70, 70];
  const sheet = await workbook.addSheet({ name: "QuadRoot check", entries, widths });

  const results = at(0, RESULT_COLUMN, entries.length, RESULT_WIDTH, sheet);
  const grid = await calculatedValues(
    workbook,
    results,
    placed.map(({ row }) => row),
  );
  const findings = [
    ...POINTS.map((point) => findingOf(point, placed, grid)),
    ...(await runTrials(workbook, at(entries.length + 1, 0, 1, 1, sheet))),
  ];
  const lines = findings.flatMap(({ title, isRight, notes }) => [
    `${isRight ? "PASS" : "FAIL"} ${title}`,
    ...notes.map((note) => `     ${note}`),
  ]);
  return { sheet, findings, text: [`QuadRoot check: ${workbook.describe()}`, ...lines].join("\n") };
}
