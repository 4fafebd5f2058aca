/** Waits for formulas that call the add-in, since a host need not tell when they have answered. */
import type { Area } from "../../sheet/area";
import { isBusy, type Workbook } from "../../sheet/workbook";

const POLL_MS = 400;
/** After this long, what a cell shows is taken as final. */
const PATIENCE_MS = 20_000;

/** The area's values, once the first cell of each of these rows has its own, or patience runs out. */
export async function calculatedValues(
  workbook: Workbook,
  area: Area,
  rows: number[],
): Promise<unknown[][]> {
  const deadline = Date.now() + PATIENCE_MS;
  const isWorking = (cell: unknown): boolean => (cell ?? "") === "" || isBusy(cell);
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const grid = await workbook.read(area);
    if (Date.now() >= deadline || !rows.some((row) => isWorking(grid[row][0]))) return grid;
  }
}
