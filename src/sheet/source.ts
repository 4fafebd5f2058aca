/** Where a sheet's equations are, and what goes with them. */
import type { Grid } from "../cells/grid";
import type { FunctionName } from "../cells/parameters";
import type { Method } from "../core/types";
import {
  addressOf,
  type Area,
  boundsOf,
  cellOf,
  columnName,
  columnsOf,
  flipped,
  rowsOf,
} from "./area";
import type { Calibration } from "./calibration/readings";
import { range } from "./collections";
import type { Table } from "./tables";
import type { CellFault } from "./workbook";

/** Where an argument comes from: cells of the workbook, or the values that a formula was given. */
export type Input = Area | Grid;

/** a, b and c; or `a` alone, for equations as text; or INVERT's y. */
export type Inputs = Partial<Record<"a" | "b" | "c" | "y", Input>>;

/** Coefficient columns that formulas can be put beside. */
export interface Columns {
  /** a, b and c; or one column of equations as text. */
  areas: Area[];
  /** The first column to the right of the block that they are in, if that is wider than they are. */
  after?: number;
  table: Table | null;
  /** The sheet row of their headings, if they have any. */
  headerRow: number | null;
  /** The source's own, by which the same lines can be left out. */
  surroundings?: Surroundings;
}

/** A column beside the coefficients. */
export interface Beside {
  area: Area;
  heading: unknown;
  /** Whether the person has named it as a column of roots. */
  isChosen?: boolean;
}

/** The cells of a block that are not coefficients. Each area is in line with those. */
export interface Surroundings {
  /** The headings over a, b and c, which tell a repeated heading from another table's. */
  headings: unknown[];
  /** Where a line may be labelled as a total or a comment. The first has the line's name. */
  margins: Area[];
  /** Every other column that has values or a heading, any of which may hold the sheet's own roots. */
  beside: Beside[];
  /** Why these are no equations, unless roots turn up beside them. */
  doubt?: string;
}

/** The QUADROOT call that the equations are given to. */
export interface Call {
  name: FunctionName;
  /** The cell that holds the formula. */
  home: Area;
  /** Whether the call is the whole formula, so that the cells show its result. */
  isBare: boolean;
  /** Its option words, by parameter. */
  options: Record<string, unknown>;
  /** The formula's cells, if they line up with the equations. */
  result: Area | null;
  /** If they do not: the error that the formula shows. */
  fault?: CellFault;
}

/** A column of the sheet's own roots: one cell wide, or two for real and imaginary parts. */
export interface OwnRoot {
  input: Input;
  /** Its heading, if it has one; or what to call it, where it is not in cells. */
  name: string;
}

/** The equations that a selection stands for. */
export interface Source {
  inputs: Inputs;
  height: number;
  method: Method;
  /** Whether each equation has a column, and not a row. */
  isAcross?: boolean;
  /** The roots to be judged. Two in one group must be the two different roots. */
  own: OwnRoot[][];
  /** How the selection was read, in a sentence or two. */
  description: string;
  /** What was assumed, in a sentence, where neither the sheet nor the person names a, b and c. */
  assumption?: string;
  /** A way of reading that may not be what was meant, to show beside any verdict. */
  caveat?: string;
  surroundings?: Surroundings;
  call?: Call;
  calibration?: Calibration;
  columns?: Columns;
  /** The equation to open, where the selection points at one. */
  focus?: number;
}

export interface FindOptions {
  /** Whether six columns that do not say so are real and imaginary parts. */
  pairs?: boolean;
  /** The person's a, b and c: headings, or else letters; or columns of the sheet, by number. */
  columns?: (string | number)[];
  /** The columns of the sheet that the person names as roots; or rows, if equations run across. */
  roots?: number[];
  /** Whether the selection only says where to look, and chooses no columns. */
  isSearch?: boolean;
  /** For cells. A formula has its own. */
  method?: Method;
}

/** Why a selection stands for no equations. The message is empty where it plainly holds none. */
export class Unusable extends Error {}

/** For `catch`, where it is no fault that there are no equations. */
export function unusableAsNull(error: unknown): null {
  if (error instanceof Unusable) return null;
  throw error;
}

/** Columns of numbers, of which only the person knows which are a, b and c. */
export class AskWhichColumns extends Unusable {}

/** Columns that may be imaginary parts: only the person knows, and says so with the option `pairs`. */
export class AskAboutPairs extends Unusable {
  /** @param isHeaded Whether a, b and c have headings, so that only the other three are in question. */
  constructor(
    message: string,
    readonly isHeaded = false,
  ) {
    super(message);
  }
}

/** A formula whose whole result is one error. */
export class FormulaFails extends Unusable {}

/** A formula with a calculated argument, which is known only once the function has run. */
export class NotCalculated extends Unusable {
  constructor(
    message: string,
    readonly cell: Area,
  ) {
    super(message);
  }
}

export const isArea = (input: Input): input is Area => !Array.isArray(input);

/** Those of a, b and c that are cells. */
export const inputAreas = ({ inputs }: Source): Area[] => Object.values(inputs).filter(isArea);

/** The same for the sheet's own roots. */
export const rootAreas = ({ own }: Source): Area[] =>
  own
    .flat()
    .map(({ input }) => input)
    .filter(isArea);

/** The area as if the equations ran down. Done again, it gives the area back. */
export const turned = ({ isAcross }: { isAcross?: boolean }, area: Area): Area =>
  isAcross ? flipped(area) : area;

/** The columns that the areas cover, in order; or their rows, where each equation has a column. */
export const columnsCovered = (source: Source, areas: Area[]): number[] =>
  areas
    .map((area) => turned(source, area))
    .flatMap(({ column, columns }) => range(column, columns));

/** The part of an area that belongs to `count` equations, from the one at `index`. */
export function linesOf(source: Source, area: Area, index: number, count = 1): Area {
  if (source.isAcross) return columnsOf(area, index, count);
  return area.rows === 1 ? area : rowsOf(area, index, count);
}

/** The source cut down to one of its equations. Needs a source whose inputs are all cells. */
export function narrowedTo(source: Source, index: number): Source {
  const cut = (input: Input): Area => linesOf(source, input as Area, index);
  const inputs = Object.entries(source.inputs).map(([name, input]) => [name, cut(input)]);
  const own = source.own.map((group) => group.map((root) => ({ ...root, input: cut(root.input) })));
  return {
    ...source,
    inputs: Object.fromEntries(inputs) as Inputs,
    own,
    height: 1,
    surroundings: undefined,
  };
}

/** The cells that stand for an equation: a formula's result, or else its coefficients. */
export function placeOf(source: Source, index: number): Area {
  const { call, calibration } = source;
  if (call && !call.result) return call.home;
  if (call && calibration) {
    return cellOf(call.home, Math.floor(index / calibration.width), index % calibration.width);
  }
  const areas = call ? [call.result!] : inputAreas(source);
  const lines = areas.length > 0 ? areas : [source.own[0][0].input as Area];
  return boundsOf(lines.map((area) => linesOf(source, area, index)));
}

/** What an equation is known by: "4" or "C" in a list, and "Row 4" or "Column C" in full. */
export function nameOf(source: Source, index: number): { brief: string; full: string } {
  const place = placeOf(source, index);
  const named = (kind: string, brief: string): { brief: string; full: string } => ({
    brief,
    full: `${kind} ${brief}`,
  });
  if (source.call && !source.call.result && source.height > 1)
    return named("Equation", `${index + 1}`);
  if (source.isAcross) return named("Column", columnName(place.column));
  const isCell = source.calibration ?? (source.height === 1 && !source.surroundings);
  return isCell ? named("Cell", addressOf(cellOf(place))) : named("Row", `${place.row + 1}`);
}
