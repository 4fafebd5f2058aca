/** What each worksheet function gives for its arguments. */
import { caseOf } from "../core/measures/case";
import type { Method, Roots, Row } from "../core/types";
import { type Arguments, Equations, isBlankRow } from "./equations";
import { InvertTable } from "./invert/table";
import {
  backwardErrorCell,
  conditionCells,
  countCell,
  measureRoots,
  scaledCells,
  stabilityCell,
} from "./measure-cells";
import { readMeasure, readMethod, readWhich } from "./options";
import type { CallArguments, FunctionName } from "./parameters";
import { Problem, type Result, type ResultTable } from "./problem";
import { rootCell, rootsCells, x1Cells, x2Cells } from "./root-cells";

/** The table for the arguments, or the single error that takes its place. */
type Formula = (args: CallArguments, decimalSeparator: string) => ResultTable | Problem;

/** The cells of one row, or one result for all of them. `given` is x1 and x2, if they were passed. */
type RowFormula = (row: Row, given: Roots | null) => Result[] | Result;

const row: Row = new Float64Array(6);
const roots: Roots = new Float64Array(4);

class EquationTable implements ResultTable {
  readonly height: number;

  constructor(
    private readonly equations: Equations,
    readonly width: number,
    private readonly formula: RowFormula,
  ) {
    this.height = equations.height;
  }

  private resultAt(index: number): Result[] | Result {
    const { equations } = this;
    const problem = equations.readRow(index, row);
    if (problem) return problem;
    if (isBlankRow(row)) return "";
    if (!equations.hasRoots) return this.formula(row, null);
    return equations.readRoots(index, roots) ?? this.formula(row, roots);
  }

  cellsFrom(index: number, column: number): Result[] {
    const result = this.resultAt(index);
    if (Array.isArray(result)) return column === 0 ? result : result.slice(column);
    return this.width === 1 ? [result] : new Array<Result>(this.width - column).fill(result);
  }
}

/** Goes on with what was read, unless it was not understood. */
function using<Read, Next>(read: Read | Problem, next: (read: Read) => Next): Next | Problem {
  return read instanceof Problem ? read : next(read);
}

/** @param prepare Reads the options, and gives the row formula or the reason why there is none. */
function byRow(
  width: number,
  prepare: (args: CallArguments, decimalSeparator: string) => RowFormula | Problem,
): Formula {
  return (args, decimalSeparator) =>
    using(Equations.from(args as Arguments), (equations) =>
      using(
        prepare(args, decimalSeparator),
        (formula) => new EquationTable(equations, width, formula),
      ),
    );
}

function byMethod(width: number, cells: (row: Row, method: Method) => Result[] | Result): Formula {
  return byRow(width, ({ method }) =>
    using(readMethod(method), (word) => (row) => cells(row, word)),
  );
}

export const FORMULAS: Record<FunctionName, Formula> = {
  X1: byMethod(2, x1Cells),
  X2: byMethod(2, x2Cells),
  ROOTS: byMethod(4, rootsCells),
  ROOT: byRow(1, ({ which, method }, decimalSeparator) =>
    using(readWhich(which), (choice) =>
      using(readMethod(method), (word) => (row) => rootCell(row, word, choice, decimalSeparator)),
    ),
  ),
  BACKERR: byRow(1, ({ measure }) =>
    using(
      readMeasure(measure),
      (word) => (row, given) => backwardErrorCell(row, measureRoots(row, given ?? "typed"), word),
    ),
  ),
  STABILITY: byRow(1, () => (row, given) => stabilityCell(measureRoots(row, given ?? "typed"))),
  CASE: byRow(1, () => (row) => caseOf(row)),
  COND: byRow(2, () => conditionCells),
  SCALED: byRow(5, () => scaledCells),
  COUNT: byMethod(1, countCell),
  INVERT: (args) => InvertTable.from(args),
};
