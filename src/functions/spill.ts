/** Works through a formula's cells and hands the host a rectangle. */
import { logCall } from "../cells/call-log";
import { FORMULAS } from "../cells/formulas";
import type { CallArguments, FunctionName, Parameter } from "../cells/parameters";
import { Problem, type Result, type ResultTable } from "../cells/problem";
import { decimalSeparator, HostErrors, isExcelForTheWeb } from "./host";
import { type Job, schedule } from "./scheduler";
import { bytesOf, deliverInTurn, RESULT_BYTES, tooLargeForTheWeb } from "./web-limit";

/** Reading the clock costs about as much as solving a row; the slowest rows take a millisecond. */
const STEPS_PER_CLOCK_READING = 8;

const CANCELLED = new Problem("#N/A", "The calculation was cancelled.");

/** One call, part of the way through its cells. */
class Calculation {
  private readonly errors = new HostErrors();
  private readonly isLimited = isExcelForTheWeb();
  private readonly rows: unknown[][];
  private row = 0;
  private column = 0;
  /** The size of the result so far, which is counted only on the web. */
  bytes = 0;

  constructor(private readonly table: ResultTable) {
    this.rows = new Array<unknown[]>(table.height);
  }

  private toHost(cells: Result[]): unknown[] {
    for (let i = 0; i < cells.length; i++) {
      if (typeof cells[i] !== "object") continue;
      return cells.map((cell) => (typeof cell === "object" ? this.errors.for(cell) : cell));
    }
    return cells;
  }

  /** Works until it is late. Gives the outcome, or null if cells remain. */
  advance(isLate: () => boolean): unknown[][] | Problem | null {
    const { rows, table } = this;
    for (let steps = 1; this.row < rows.length; steps++) {
      const cells = table.cellsFrom(this.row, this.column);
      // Microsoft documents that a result which is just an error is thrown.
      if (rows.length * table.width === 1 && cells[0] instanceof Problem) return cells[0];
      if (this.column === 0) rows[this.row] = this.toHost(cells);
      else rows[this.row].push(...this.toHost(cells));
      this.column += cells.length;
      if (cells.length === 0 || this.column >= table.width) {
        if (this.isLimited && (this.bytes += bytesOf(rows[this.row])) > RESULT_BYTES) {
          return tooLargeForTheWeb(this.row, rows.length);
        }
        this.row++;
        this.column = 0;
      }
      if (steps % STEPS_PER_CLOCK_READING === 0 && isLate()) return null;
    }
    return rows;
  }
}

/** One call from the host. It is a single object, because tens of thousands may wait at once. */
class Call implements Job {
  private state: Calculation | Problem | null = null;

  constructor(
    private readonly name: FunctionName,
    private readonly address: string | undefined,
    private args: CallArguments | null,
    private resolve: ((rows: unknown[][]) => void) | null,
    private reject: ((error: CustomFunctions.Error) => void) | null,
  ) {}

  cancel(): void {
    this.state = CANCELLED;
  }

  private begin(args: CallArguments): Calculation | Problem {
    if (this.address) logCall(this.address, this.name, args);
    const table = FORMULAS[this.name](args, decimalSeparator());
    return table instanceof Problem ? table : new Calculation(table);
  }

  private advance(isLate: () => boolean): unknown[][] | Problem | null {
    try {
      this.state ??= this.begin(this.args!);
      return this.state instanceof Problem ? this.state : this.state.advance(isLate);
    } catch (error) {
      return new Problem("#VALUE!", `QuadRoot could not finish: ${String(error)}`);
    }
  }

  work(isLate: () => boolean): boolean {
    const outcome = this.advance(isLate);
    if (!outcome) return false;
    const resolve = this.resolve!;
    if (outcome instanceof Problem) this.reject!(new HostErrors().for(outcome));
    else deliverInTurn((this.state as Calculation).bytes, () => resolve(outcome));
    // office.js keeps the invocation, and with it this call, for good.
    this.args = this.state = this.resolve = this.reject = null;
    return true;
  }
}

/**
 * Resolves to the rows of the result, or rejects with the error that is all of it. Even the checks
 * wait their turn, because Excel may start tens of thousands of calls in one go.
 */
export function spill<Name extends FunctionName>(
  name: Name,
  args: Record<Parameter<Name>, unknown> & CallArguments,
  invocation: CustomFunctions.CancelableInvocation | undefined,
): Promise<unknown[][]> {
  // A preview of a formula that is still being typed is not what its cell holds.
  const address = invocation?.isInValuePreview ? undefined : invocation?.address;
  return new Promise((resolve, reject) => {
    const call = new Call(name, address, args, resolve, reject);
    if (invocation) invocation.onCanceled = call.cancel.bind(call);
    schedule(call);
  });
}
