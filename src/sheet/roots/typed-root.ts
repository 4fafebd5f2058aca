/** Reads a root as a cell shows it: a number, a pair of cells, or text such as "1/2" and "x = 2". */
import { readCell } from "../../cells/read-cell";
import { type Complex, complexAt } from "../../core/types";
import { isEmpty, isLabel } from "../words/labels";
import { isFault } from "../workbook";

const parts = new Float64Array(2);

/** "x =", "x₁ ≈" or "Root 2:" before the number. */
const NAME = /^\s*\p{L}[\p{L}\p{N} _.]{0,11}[=≈:]\s*/u;

/** Perhaps after a whole number, as in "-1 1/2". */
const FRACTION = /^\s*([-+−]?)\s*(?:(\d+) +)?(\d+)\s*[/⁄]\s*([1-9]\d*)\s*$/;

const spelledOut = (text: string): string =>
  text.replace(NAME, "").replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize("NFKD")}`);

/** A fraction is exact, so it is never a root rounded. */
export const isFraction = (cell: unknown): boolean =>
  typeof cell === "string" && FRACTION.test(spelledOut(cell));

function numberIn(cell: unknown): unknown {
  if (typeof cell !== "string") return cell;
  const text = spelledOut(cell);
  const [, sign, whole = "0", above, below] = FRACTION.exec(text) ?? [];
  if (!below) return isEmpty(text) ? cell : text;
  const size = (Number(whole) * Number(below) + Number(above)) / Number(below);
  return sign === "" || sign === "+" ? size : -size;
}

/** Null for a blank, an error, or text that is no number. */
export function rootIn(cells: unknown[]): Complex | null {
  if (cells.length === 1 && typeof cells[0] === "number") return { re: cells[0], im: 0 };
  if (cells.every(isEmpty)) return null;
  // Beside a real root, the imaginary part's formula often fails or shows a dash.
  const isPair = cells.length === 2 && !isFault(cells[1]) && !isLabel(cells[1]);
  const problem =
    readCell(numberIn(cells[0]), "", isPair, parts, 0) ??
    (isPair && readCell(numberIn(cells[1]), "", true, parts, 1));
  return problem ? null : complexAt(parts, 0);
}

/** Words that say that there is no real root. */
export const deniesRoot = (text: string): boolean =>
  /\b(no|none|not|nil|n\/?a|nan|dne|complex|imaginary|undefined|impossible|kein\w*)\b|∅|^\s*[-–—]+\s*$/i.test(
    text,
  );

/** Text that speaks of a double root, or of there being no second one, does not deny the root. */
export const speaksOfOneRoot = (text: string): boolean =>
  /^\P{L}*$|\b(one|1|single|double|repeated|same|equal|second|2nd)\b/iu.test(text);
