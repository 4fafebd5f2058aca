/** Runs a formula down its rows and hands the host a rectangle. */
import { Equations, isBlankRow } from "../cells/equations";
import { Problem, type Result } from "../cells/problem";
import type { Roots, Row } from "../core/types";
import type { CallArguments, Formula, RowFormula } from "./formulas";
import { HostErrors, isExcelForTheWeb } from "./host";
import { type Job, schedule } from "./scheduler";
import { bytesOf, deliverInTurn, RESULT_BYTES, tooLargeForTheWeb } from "./web-limit";

/** Reading the clock costs about as much as solving a row; the slowest rows take a millisecond. */
const ROWS_PER_CLOCK_READING = 8;

const CANCELLED = new Problem("#N/A", "The calculation was cancelled.");

const row: Row = new Float64Array(6);
const roots: Roots = new Float64Array(4);

function resultAt(equations: Equations, index: number, formula: RowFormula): Result[] | Result {
  const problem = equations.readRow(index, row);
  if (problem) return problem;
  if (isBlankRow(row)) return "";
  if (!equations.hasRoots) return formula(row, null);
  return equations.readRoots(index, roots) ?? formula(row, roots);
}

/** One call, part of the way down its rows. */
class Calculation {
  private readonly errors = new HostErrors();
  private readonly isLimited = isExcelForTheWeb();
  private readonly rows: unknown[][];
  private next = 0;
  /** The size of the result so far, which is counted only on the web. */
  bytes = 0;

  constructor(
    private readonly equations: Equations,
    private readonly width: number,
    private readonly formula: RowFormula,
  ) {
    this.rows = new Array<unknown[]>(equations.height);
  }

  private toHost(result: Result): unknown {
    return typeof result === "object" ? this.errors.for(result) : result;
  }

  private cellsAt(index: number): unknown[] {
    const result = resultAt(this.equations, index, this.formula);
    if (!Array.isArray(result)) {
      const cell = this.toHost(result);
      return this.width === 1 ? [cell] : new Array<unknown>(this.width).fill(cell);
    }
    for (let i = 0; i < result.length; i++) {
      if (typeof result[i] === "object") return result.map((cell) => this.toHost(cell));
    }
    return result;
  }

  /** Works until it is late. Gives the outcome, or null if rows remain. */
  advance(isLate: () => boolean): unknown[][] | Problem | null {
    const { rows } = this;
    while (this.next < rows.length) {
      const cells = this.cellsAt(this.next);
      if (this.isLimited && (this.bytes += bytesOf(cells)) > RESULT_BYTES) {
        return tooLargeForTheWeb(this.next, rows.length);
      }
      rows[this.next++] = cells;
      if (this.next % ROWS_PER_CLOCK_READING === 0 && isLate()) return null;
    }
    return rows;
  }
}

function begin({ width, prepare }: Formula, args: CallArguments): Calculation | Problem {
  const equations = Equations.from(args);
  if (equations instanceof Problem) return equations;
  const formula = prepare(args);
  return formula instanceof Problem ? formula : new Calculation(equations, width, formula);
}

/** One call from the host. It is a single object, because tens of thousands may wait at once. */
class Call implements Job {
  private state: Calculation | Problem | null = null;

  constructor(
    private readonly formula: Formula,
    private args: CallArguments | null,
    private resolve: ((rows: unknown[][]) => void) | null,
  ) {}

  cancel(): void {
    this.state = CANCELLED;
  }

  private advance(isLate: () => boolean): unknown[][] | Problem | null {
    try {
      this.state ??= begin(this.formula, this.args!);
      return this.state instanceof Problem ? this.state : this.state.advance(isLate);
    } catch (error) {
      return new Problem("#VALUE!", `QuadRoot could not finish: ${String(error)}`);
    }
  }

  work(isLate: () => boolean): boolean {
    const outcome = this.advance(isLate);
    if (!outcome) return false;
    const resolve = this.resolve!;
    if (outcome instanceof Problem) resolve([[new HostErrors().for(outcome)]]);
    else deliverInTurn((this.state as Calculation).bytes, () => resolve(outcome));
    // office.js keeps the invocation, and with it this call, for good.
    this.args = this.state = this.resolve = null;
    return true;
  }
}

/**
 * Resolves to a row of cells for each row of the arguments, or to a single error. Even the checks
 * wait their turn, because Excel may start tens of thousands of calls in one go.
 */
export function spill(
  formula: Formula,
  args: CallArguments,
  invocation: CustomFunctions.CancelableInvocation | undefined,
): Promise<unknown[][]> {
  return new Promise((resolve) => {
    const call = new Call(formula, args, resolve);
    if (invocation) invocation.onCanceled = call.cancel.bind(call);
    schedule(call);
  });
}
