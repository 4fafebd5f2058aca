/** The error codes that a custom function may return. */
export const ERROR_CODES = ["#VALUE!", "#N/A", "#NUM!", "#DIV/0!", "#NULL!"] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

const QUOTE_LENGTH = 30;

/** Users' text in quotes, cut short between whole characters. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 2 * QUOTE_LENGTH + 1)];
  const cut = characters.length > QUOTE_LENGTH ? "…" : "";
  return `"${characters.slice(0, QUOTE_LENGTH).join("")}${cut}"`;
}

/** Why a cell has no value. It is returned, not thrown, because most problems spoil only one row. */
export class Problem {
  /** @param text What the offending cell holds, if that is text. */
  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    readonly text?: string,
  ) {}

  get message(): string {
    return this.text === undefined ? this.reason : `${this.reason} It holds ${quote(this.text)}.`;
  }
}

/** One cell of a result. */
export type Result = number | string | Problem;

/** A result whose cells are worked out when they are asked for. */
export interface ResultTable {
  readonly height: number;
  readonly width: number;
  /** The cells of a row from `column` on: all of them, or the next few of a long row. */
  cellsFrom(row: number, column: number): Result[];
}

/** Of whatever was thrown. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
