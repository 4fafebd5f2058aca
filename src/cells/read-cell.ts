/** Turns the value of a cell, in any of the shapes that hosts send, into a number. */
import { parseText } from "./parse-text";
import { ERROR_CODES, type ErrorCode, Problem } from "./problem";

/** A CustomFunctions.Error, or one of Excel's cell-value objects. */
interface RichValue {
  type?: unknown;
  code?: unknown;
  basicValue?: unknown;
}

function passOn(name: string, code: unknown): Problem {
  const shown = typeof code === "string" && code.length < 20 ? `the error ${code}` : "an error";
  const passed = ERROR_CODES.includes(code as ErrorCode) ? (code as ErrorCode) : "#VALUE!";
  return new Problem(passed, `${name} is ${shown}.`);
}

function invalid(name: string, reason: string, text?: string): Problem {
  return new Problem("#VALUE!", `${name} ${reason}`, text);
}

/**
 * Writes the cell's number to out[at]. A cell on its own also sets the imaginary part, out[at + 1];
 * one of a pair must be real.
 */
export function readCell(
  cell: unknown,
  name: string,
  isInPair: boolean,
  out: Float64Array,
  at: number,
): Problem | null {
  out[at] = 0;
  if (!isInPair) out[at + 1] = 0;
  if (cell === null || cell === undefined) return null;

  if (typeof cell === "number") {
    out[at] = cell;
    return Number.isFinite(cell) ? null : invalid(name, "is not a finite number.");
  }
  if (typeof cell === "string") {
    const parsed = parseText(cell);
    if (typeof parsed === "string") return invalid(name, parsed, cell);
    if (isInPair && parsed.isComplex) {
      return invalid(name, "is a pair of cells, so each must be real, but one is complex.", cell);
    }
    out[at] = parsed.re;
    if (!isInPair) out[at + 1] = parsed.im;
    return null;
  }
  if (typeof cell === "boolean") {
    return invalid(name, `is ${cell ? "TRUE" : "FALSE"}, not a number.`);
  }
  const { type, code, basicValue } = cell as RichValue;
  if (type === "Error") return passOn(name, code ?? basicValue);
  if (basicValue === undefined || typeof basicValue === "object") {
    return invalid(name, "is a kind of value that holds no number.");
  }
  return readCell(basicValue, name, isInPair, out, at);
}
