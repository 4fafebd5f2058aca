/** The points that take several steps, and that only Excel can be tried on. */
import { count } from "../../../cells/phrases";
import { addressOf, type Area, cellOf } from "../../../sheet/area";
import type { Entry, Workbook } from "../../../sheet/workbook";
import { calculatedValues } from "../calculated-values";
import { errorCode, type PointResult, INPUT_COLUMN, RESULT_COLUMN, show } from "./findings";
import { rowsThatFit } from "../insert/plan";

type Outcome = Omit<PointResult, "title">;

/** The rest of the check's sheet, filled from the top down. */
class Page {
  constructor(
    readonly workbook: Workbook,
    private next: Area,
  ) {}

  /** Writes rows from column A, below all that is there. Gives their area. */
  async add(entries: Entry[][]): Promise<Area> {
    const area = { ...this.next, rows: entries.length, columns: entries[0].length };
    this.next = cellOf(area, area.rows);
    await this.workbook.write(area, entries);
    return area;
  }

  /** Enters formulas from that cell down, and gives their values. */
  async valuesOf(first: Area, formulas: string[]): Promise<unknown[]> {
    const area = { ...first, rows: formulas.length };
    await this.workbook.write(
      area,
      formulas.map((formula) => [{ formula }]),
    );
    return (await calculatedValues(this.workbook, area, [...formulas.keys()])).flat();
  }
}

async function tryTable(page: Page, title: string): Promise<Outcome> {
  const rows = await page.add([
    [title, "a", "b", "c", "X1"],
    [null, 1, -5, 6, null],
    [null, 1, -9, 8, null],
  ]);
  const table = { ...rows, column: INPUT_COLUMN, columns: 4 };
  await page.workbook.addTable!(table);
  const formula = "=QUADROOT.ROOT([@a],[@b],[@c])";
  const values = await page.valuesOf(cellOf(table, 1, 3), [formula, formula]);
  const isRight = values[0] === 3 && values[1] === 8;
  const miss = `${formula} gave ${values.map(show).join(" and ")}, not 3 and 8.`;
  return { isRight, notes: isRight ? [] : [miss] };
}

/** Microsoft does not say what a function that has not asked for data types is given for one. */
async function tryDataType(page: Page, title: string): Promise<Outcome> {
  const row = await page.add([[title, 1, null, 6]]);
  if (!(await page.workbook.writeDataType!(cellOf(row, 0, INPUT_COLUMN + 1), -5))) {
    return { isRight: true, notes: ["This Excel is too old to make one, so it was not tried."] };
  }
  const formula = `=QUADROOT.ROOT(${addressOf({ ...row, column: INPUT_COLUMN, columns: 3 })})`;
  const [value] = await page.valuesOf(cellOf(row, 0, RESULT_COLUMN), [formula]);
  if (value === 3) return { isRight: true, notes: ["A formatted number is read as its number."] };
  const isRefused = ["#VALUE!", "#CALC!"].includes(errorCode(value) ?? "");
  const note = isRefused
    ? `A formatted number gives ${show(value)} here, so use a cell with a plain number.`
    : `${formula} gave ${show(value)}, not 3.`;
  return { isRight: isRefused, notes: [note] };
}

/** The first sizes to try, in rows of a, b and c. Two lie either side of 10,000 cells. */
const FIRST_SIZES = [1, 3333, 3334, 20_000, 100_000];
const SIZES_A_ROUND = 7;
/** Three empty columns, right of all that the check writes. */
const EMPTY_COLUMN = 12;

/** Narrows down the most rows that one formula takes, and has Insert formulas keep within that. */
async function tryLimit(page: Page, title: string): Promise<Outcome> {
  const { workbook } = page;
  let [fits, fails] = [0, Infinity];
  for (let sizes = FIRST_SIZES; sizes.length > 0;) {
    const area = await page.add(sizes.map((size, i) => [fits + i === 0 ? title : null, size]));
    const formulas = sizes.map((rows) => {
      const ranges = [0, 1, 2].map((i) =>
        addressOf({ ...area, row: 0, column: EMPTY_COLUMN + i, rows, columns: 1 }),
      );
      return `=ROWS(QUADROOT.COUNT(${ranges.join(",")}))`;
    });
    const values = await page.valuesOf(cellOf(area, 0, RESULT_COLUMN), formulas);
    const at = sizes.findIndex((size, i) => values[i] !== size);
    if (at >= 0 && (errorCode(values[at]) !== "#CALC!" || sizes[at] === 1)) {
      return {
        isRight: false,
        notes: [`${formulas[at]} gave ${show(values[at])}, not ${sizes[at]}.`],
      };
    }
    [fits, fails] = at < 0 ? [sizes.at(-1)!, fails] : [sizes[at - 1] ?? fits, sizes[at]];
    const step = Math.ceil((fails - fits) / (SIZES_A_ROUND + 1));
    sizes = Array.from({ length: SIZES_A_ROUND }, (_, i) => fits + (i + 1) * step).filter(
      (size) => size < fails,
    );
  }

  const most = `${count(fits, "row")} of a, b and c`;
  if (fails === Infinity)
    return { isRight: true, notes: [`One formula took ${most}, the most tried.`] };
  const notes = [`One formula takes ${most}, and shows #CALC! for more.`];
  if (fits >= rowsThatFit(workbook, 3)) return { isRight: true, notes };
  workbook.argumentLimit = 3 * fits + 1;
  notes.push(
    "That is fewer than expected. Insert formulas keeps within it until the workbook is closed.",
  );
  return { isRight: false, notes };
}

const TRIALS: [title: string, needs: keyof Workbook, run: typeof tryTable][] = [
  ["A formula works in a table", "addTable", tryTable],
  ["A data-type cell gives no wrong root", "writeDataType", tryDataType],
  ["One formula takes enough rows", "argumentLimit", tryLimit],
];

/** @param start The first free cell in column A of the check's sheet. */
export async function runTrials(workbook: Workbook, start: Area): Promise<PointResult[]> {
  const page = new Page(workbook, start);
  const findings: PointResult[] = [];
  for (const [title, needs, run] of TRIALS) {
    if (!(needs in workbook)) continue;
    const failed = (error: Error): Outcome => ({ isRight: false, notes: [error.message] });
    findings.push({ title, ...(await run(page, title).catch(failed)) });
  }
  return findings;
}
