/** What Insert formulas writes. Formulas are built from addresses alone. */
import { count } from "../../../cells/phrases";
import { plainFormula, type RootSign } from "../../../diagnosis/fixes/plain-formula";
import { addressOf, rowsOf } from "../../../sheet/area";
import type { Workbook } from "../../../sheet/workbook";
import { longRuns, rowKinds, type Rows, type Run, singleRows } from "./rows";

export type Kind = "quadroot" | "plain";

export interface Output {
  /** The pane knows a column of roots by it. */
  heading: string;
  /** In pixels. */
  width: number;
  /** Left out where the formula to the left spills into the column. */
  formula?: (addresses: string[]) => string;
}

export interface Plan {
  outputs: Output[];
  runs: Run[];
  /** The formula of an output for a run. */
  formulaOf(output: Output, run: Run): string | null;
  /** Sentences for the person, once it is written. */
  notes: string[];
}

/** Room for a number as the General format shows it, for a complex root as text, and for words. */
const [NUMBER, COMPLEX, WORDS] = [100, 200, 130];

const call =
  (name: string, ...options: number[]) =>
  (addresses: string[]): string =>
    `=QUADROOT.${name}(${[...addresses, ...options].join(",")})`;

/** Beside equations as text, b and c are skipped. */
const root =
  (which: number) =>
  ([a, b = "", c = ""]: string[]): string =>
    call("ROOT", which)([a, b, c]);

const plain =
  (sign: RootSign) =>
  ([a, b, c]: string[]): string =>
    plainFormula(sign, a, b, c);

const MEASURES: Output[] = [
  { heading: "Backward error", width: WORDS, formula: call("BACKERR") },
  { heading: "Case", width: WORDS, formula: call("CASE") },
];
const SPILLED: Output[] = [
  { heading: "Re X1", width: NUMBER, formula: call("ROOTS") },
  ...["Im X1", "Re X2", "Im X2"].map((heading) => ({ heading, width: NUMBER })),
  ...MEASURES,
];
const IN_CELLS: Output[] = [
  { heading: "X1", width: COMPLEX, formula: root(1) },
  { heading: "X2", width: COMPLEX, formula: root(2) },
  ...MEASURES,
];
const PLAIN: Output[] = [
  { heading: "x1", width: NUMBER, formula: plain("+") },
  { heading: "x2", width: NUMBER, formula: plain("-") },
];

/** The most rows of that many columns whose cells stay under the host's limit. */
export const rowsThatFit = ({ argumentLimit = Infinity }: Workbook, columns: number): number =>
  Math.max(1, Math.floor((argumentLimit - 1) / columns));

/** Nothing spills in a table, so there each cell gets a formula of its own. */
export async function planFor(
  workbook: Workbook,
  rows: Rows,
  kind: Kind,
  isInTable: boolean,
): Promise<Plan> {
  const { areas } = rows;
  const kinds = await rowKinds(workbook, rows);
  const formulaOf = ({ formula }: Output, run: Run): string | null =>
    formula?.(areas.map((area) => addressOf(rowsOf(area, ...run)))) ?? null;

  // Excel may fill a table's column from one formula, so there no row can be left out.
  const inTable = (runs: Run[]): Run[] =>
    isInTable && workbook.fillsTableColumns && runs.length > 0
      ? kinds.map((_, at) => [at, 1])
      : runs;

  if (kind === "plain") {
    const notes = ["x1 is the root with +√, and x2 the one with −√."];
    const numbers = singleRows(kinds, "numbers");
    const runs = inTable(numbers);
    const withText = singleRows(kinds, "text").length;
    if (withText > 0) {
      const fate = runs === numbers ? "leaves out" : "may give errors in";
      notes.push(`It ${fate} ${count(withText, "row")} with text for a coefficient.`);
    }
    return { outputs: PLAIN, runs, formulaOf, notes };
  }
  if (isInTable) {
    const runs = inTable(singleRows(kinds, "numbers", "text", "blank"));
    return { outputs: IN_CELLS, runs, formulaOf, notes: [] };
  }
  const longest = rowsThatFit(
    workbook,
    areas.reduce((sum, area) => sum + area.columns, 0),
  );
  const runs = longRuns(kinds, longest);
  const isSplit = runs.length > longRuns(kinds, Infinity).length;
  const note = `They start again every ${count(longest, "row")}, because this Excel limits the cells that one formula takes.`;
  return { outputs: SPILLED, runs, formulaOf, notes: isSplit ? [note] : [] };
}

/** Excel may change the case and the spaces of a formula that it is given. */
export function readsAlike(x: string | null, y: string | null): boolean {
  const bare = (formula: string): string => formula.replace(/[\s@]/g, "").toUpperCase();
  return x !== null && y !== null && bare(x) === bare(y);
}
