/**
 * Mends Univer's formula engine where it differs from Excel on sheets of equations. Some of this
 * replaces private methods, so Univer's version is pinned and each mend has a browser test.
 */
import type { ICellData, Injector } from "@univerjs/presets";
import {
  BaseFunction,
  BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
  Lexer,
  LexerTreeBuilder,
  NumberValueObject,
} from "@univerjs/preset-sheets-core";
import { cellAt } from "../../sheet/area";
import { CellError } from "../add-in";
import { ambiguityIn } from "../grid/exact-values";
import type { Grid } from "../grid/grid";
import { tableAt } from "../grid/tables";
import { type FindTable, forUniver } from "./formula-text";
import { NOT_CALCULATED } from "./not-calculated";
import { linest, trend } from "./regression";
import { fromCell, fromGrid, toGrid } from "./values";

/** A function of up to four grids. */
class GridFunction extends BaseFunction {
  override minParams = 1;
  override maxParams = 4;

  constructor(
    name: string,
    private readonly work: typeof linest,
  ) {
    super(name);
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    const [first, second, third, fourth] = [0, 1, 2, 3].map((i) => toGrid(values[i]));
    return fromGrid(this.work(first, second, third, fourth));
  }
}

/** A1#, under the name that files give it. */
class AnchorArray extends BaseFunction {
  override needsReferenceObject = true;

  constructor(private readonly injector: Injector) {
    super("ANCHORARRAY");
  }

  override calculate(value: FunctionVariantType): FunctionVariantType {
    if (!value.isReferenceObject()) return fromCell(new CellError("#REF!"));
    const anchor = value as BaseReferenceObject;
    const [unit, sheet] = [anchor.getUnitId(), anchor.getSheetId()];
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const running = this.injector.get(IFormulaRuntimeService);
    const before = this.injector.get(IFormulaCurrentConfigService);
    const isFresh = running.getUnitData()[unit]?.[sheet]?.getValue(row, column);
    const spills = isFresh ? running.getUnitArrayFormula() : before.getArrayFormulaRange();
    const spill = spills[unit]?.[sheet]?.[row]?.[column];
    if (spill && anchor.getCellData(row, column)?.v !== "#SPILL!") {
      return this.createReferenceObject(anchor, spill);
    }
    const cell = before.getUnitData()[unit]?.[sheet]?.cellData.getValue(row, column);
    if (!spill && (cell?.f || cell?.si)) return anchor;
    return fromCell(new CellError("#REF!", "The cell before the # does not spill."));
  }
}

function mendParser(grid: Grid): void {
  const { injector } = grid;
  // Its check of what comes before a brace refuses E1*{0,0,1} and 7^{1,2}.
  Object.assign(injector.get(LexerTreeBuilder), { _formulaSpellCheck: () => true });
  const lexer = injector.get(Lexer);
  const build = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, transformSuffix, unit, column = 0, row = 0) => {
    const findTable: FindTable = (name) => {
      const sheetId = injector.get(IFormulaCurrentConfigService).getExecuteSubUnitId() ?? "";
      const sheet = grid.book.getSheetBySheetId(sheetId)?.getSheetName() ?? "";
      return tableAt(grid, name ?? cellAt(sheet, { row, column }));
    };
    return build(forUniver(formula, findTable), transformSuffix, unit, column, row);
  };
}

/** Univer rewrites a formula when its cells move or it is filled, and would halve each "" in its text. */
function mendQuotes(builder: LexerTreeBuilder): void {
  const split = builder.sequenceNodesBuilder.bind(builder);
  const [DOUBLED, HIDDEN] = ['""', "\ue000\ue000"];
  const hidden = (text: string): string => `"${text.slice(1, -1).replaceAll(DOUBLED, HIDDEN)}"`;
  builder.sequenceNodesBuilder = (formula) => {
    if (!formula.includes(DOUBLED)) return split(formula);
    return split(formula.replace(/"(?:[^"]|"")*"/g, hidden))?.map((node) =>
      typeof node === "string"
        ? node.replaceAll(HIDDEN, DOUBLED)
        : { ...node, token: node.token.replaceAll(HIDDEN, DOUBLED) },
    );
  };
}

function mendInterpreter(interpreter: Interpreter): void {
  const execute = interpreter.execute.bind(interpreter);
  const executeAsync = interpreter.executeAsync.bind(interpreter);
  const failed = (): BaseValueObject => fromCell(new CellError("#VALUE!", NOT_CALCULATED));
  Object.assign(interpreter, {
    // IF with one condition takes one cell of the range that it chooses, as Excel did before spills.
    _implicitLazyIfReferenceValue: (range: BaseReferenceObject) =>
      range.getRowCount() * range.getColumnCount() > 1
        ? range.toArrayValueObject()
        : range.getCellByPosition(),
    _implicitLazyIfArrayValue: (array: BaseValueObject) => array,

    // One formula that throws would stop all calculation for good.
    execute(node: Parameters<typeof execute>[0]) {
      try {
        return execute(node);
      } catch {
        return failed();
      }
    },
    executeAsync: (node: Parameters<typeof execute>[0]) => executeAsync(node).catch(failed),
  });
}

/** CHOOSE({1,2},A2:A9,C2:C9), the old way to set columns side by side, keeps only their first row. */
function mendChoose(choose: BaseFunction): void {
  const calculate = choose.calculate.bind(choose);
  const valuesOf = (value: FunctionVariantType): BaseValueObject =>
    value.isReferenceObject()
      ? (value as BaseReferenceObject).toArrayValueObject()
      : (value as BaseValueObject);
  choose.calculate = (index, ...choices) =>
    calculate(index, ...(index.isArray() ? choices.map(valuesOf) : choices));
}

/** Univer compares numbers by their first 12 digits, and Excel by 15. */
function mendComparison(): void {
  const shown = (x: number): number => Number(x.toPrecision(15));
  Object.assign(NumberValueObject.prototype, {
    _compareFiniteNumber(x: number, y: number, operator: string): boolean {
      const [left, right] = [shown(x), shown(y)];
      return operator.includes(left === right ? "=" : left < right ? "<" : ">");
    },
  });
}

/** Univer would take the text 1.200 for 1.2, although the file left that in doubt. */
function refuseAmbiguousText(): void {
  const references = BaseReferenceObject.prototype as {
    getCellValueObject: (this: BaseReferenceObject, cell: ICellData) => BaseValueObject;
  };
  const read = references.getCellValueObject;
  references.getCellValueObject = function (cell) {
    const fault = ambiguityIn(cell);
    return fault ? fromCell(new CellError(fault.code, fault.message)) : read.call(this, cell);
  };
}

export function calculateAsInExcel(grid: Grid): void {
  const { injector } = grid;
  const functions = injector.get(IFunctionService);
  functions.registerExecutors(
    new GridFunction("LINEST", linest),
    new GridFunction("TREND", trend),
    new AnchorArray(injector),
  );
  mendChoose(functions.getExecutor("CHOOSE")!);
  mendParser(grid);
  mendQuotes(injector.get(LexerTreeBuilder));
  mendInterpreter(injector.get(Interpreter));
  mendComparison();
  refuseAmbiguousText();
}
