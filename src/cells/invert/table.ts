/** Lines up INVERT's arguments: each row of y with its curve. */
import { type Grid, gridOf } from "../grid";
import { readOutside } from "../options";
import type { CallArguments } from "../parameters";
import { Problem, type Result, type ResultTable } from "../problem";
import { readReal } from "../read-cell";
import { type Curves, readCurves } from "./curves";
import { Inverter } from "./inverter";
import { type Near, readNear } from "./near";

/** A row of y may be 16,384 cells long, which is too much to do without a pause. */
const CELLS_AT_A_TIME = 4;

const NO_SPAN = new Problem(
  "#VALUE!",
  `outside is "refuse", which needs two different numbers in near, such as the standards' x.`,
);

export class InvertTable implements ResultTable {
  readonly height: number;
  readonly width: number;
  private last?: { row: number; inverter: Inverter | Problem | null };

  private constructor(
    private readonly ys: Grid,
    readonly curves: Curves,
    readonly near: Near,
    readonly isRefusing: boolean,
  ) {
    this.height = Math.max(ys.length, curves.count);
    this.width = ys[0].length;
  }

  /** The table, or the single error that takes its place. */
  static from(args: CallArguments): InvertTable | Problem {
    const ys = gridOf(args.y);
    const curves = readCurves(args.curve, ys.length);
    if (curves instanceof Problem) return curves;
    const near = readNear(args.near);
    if (near instanceof Problem) return near;
    const outside = readOutside(args.outside);
    if (outside instanceof Problem) return outside;
    const isRefusing = outside === "refuse";
    return isRefusing && !near.span ? NO_SPAN : new InvertTable(ys, curves, near, isRefusing);
  }

  /** For a row of the result; null where its curve is blank. */
  private inverterAt(resultRow: number): Inverter | Problem | null {
    const row = this.curves.count === 1 ? 0 : resultRow;
    if (this.last?.row !== row) {
      const curve = this.curves.at(row);
      const isCurve = curve && !(curve instanceof Problem);
      const inverter = isCurve ? new Inverter(curve, this.near, this.isRefusing) : curve;
      this.last = { row, inverter };
    }
    return this.last.inverter;
  }

  cellsFrom(row: number, column: number): Result[] {
    const inverter = this.inverterAt(row);
    const cells = this.ys[this.ys.length === 1 ? 0 : row];
    return cells.slice(column, column + CELLS_AT_A_TIME).map((cell) => {
      const y = inverter && readReal(cell, "y");
      if (typeof y !== "number") return y ?? "";
      return inverter instanceof Inverter ? inverter.at(y).result : inverter!;
    });
  }
}
