/** What a sheet states about one cell that may hold a root: its a, b and c, and its heading. */
import { type Area, isOneCell, isSameCell, meets } from "../area";
import { isArea, linesOf, rootAreas, type Source } from "../source";
import { rootNamed } from "../words/headings";
import { isEmpty } from "../words/labels";

/** What a heading says of the cells under it. */
export interface Heading {
  /**
   * "root" as x1 or "solution"; "x" as x or "result", which may be a root or anything else; "step" on the
   * way to a root; "none" where there is no heading.
   */
  names: "root" | "x" | "step" | "none" | "other";
  hasUnit: boolean;
}

export interface Statement {
  /** The cells of a, b and c in this line. */
  cells: Area[];
  source: Source;
  heading: Heading;
  isBlank: (cell: Area) => boolean;
}

const UNIT = /[([].*[^\s\d+-].*[)\]]|%|°|\sin \S|[,/] ?\p{L}/u;
const STEP = /^\s*q\b|numer|\btop\b|step|helper|temp|aux|[-−] ?b\b|sqrt|√/i;

export function headingFor(cell: unknown, isChosen = false): Heading {
  const text = isEmpty(cell) ? "" : String(cell);
  const hasUnit = UNIT.test(text);
  if (isChosen || rootNamed(cell) !== null) return { names: "root", hasUnit };
  if (/^\s*(x|result\s*[12]?)\s*[=:]?\s*($|[([,])/i.test(text)) return { names: "x", hasUnit };
  return { names: text === "" ? "none" : STEP.test(text) ? "step" : "other", hasUnit };
}

/** Whether a root's name has another meaning: R1 is a resistor or a reaction, and x1 beside y1 a point. */
export function mayNameOtherwise(heading: unknown, others: unknown[]): boolean {
  const [, letter, digit] = /^\s*([Rx])_?([12])\b/.exec(String(heading)) ?? [];
  const isY = (other: unknown): boolean => new RegExp(`^\\s*y_?${digit}\\b`).test(String(other));
  return letter === "R" || (letter === "x" && others.some(isY));
}

/** Null unless a, b and c are three cells. */
export function coefficientCells(source: Source, index: number): Area[] | null {
  const { a, b, c } = source.inputs;
  if (!a || !b || !c || !isArea(a) || !isArea(b) || !isArea(c)) return null;
  const cells = [linesOf(source, a, index), linesOf(source, b, index), linesOf(source, c, index)];
  return cells.every(isOneCell) ? cells : null;
}

/** 0, 1 or 2 for the cell of a, b or c, or else −1. */
export const coefficientAt = ({ cells }: Statement, cell: Area): number =>
  cells.findIndex((own) => isSameCell(own, cell));

/** The cell moved into the statement's line, if it is in another line of the block or just beyond its ends. */
export function inOwnLine({ cells: [a], source }: Statement, cell: Area): Area | null {
  const along = source.isAcross ? "column" : "row";
  const distance = cell[along] - (source.inputs.a as Area)[along];
  const isInBlock =
    source.height > 1 && cell.sheet === a.sheet && distance >= -1 && distance <= source.height;
  return isInBlock && cell[along] !== a[along] ? { ...cell, [along]: a[along] } : null;
}

/** As `coefficientAt`, for a cell of the same column in another line: the slip of a lost or stray $. */
export function strayAt(statement: Statement, cell: Area): number {
  const own = inOwnLine(statement, cell);
  const at = own ? coefficientAt(statement, own) : -1;
  // Where the line leaves a coefficient blank, it shares that of another.
  return at >= 0 && !statement.isBlank(own!) ? at : -1;
}

/** Whether the cell is among the sheet's own roots, as far as those are known yet. */
export const holdsRoot = ({ source }: Statement, cell: Area): boolean =>
  rootAreas(source).some((area) => meets(area, cell));
