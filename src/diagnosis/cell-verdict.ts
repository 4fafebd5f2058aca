/** The verdicts on a cell that is meant to hold a root, and the data that they are worded from. */
import type { Loss } from "../algebra/roots/digit-loss";
import type { Obstacle } from "../algebra/unfollowed";
import type { Complex, Row } from "../core/types";
import type { Area } from "../sheet/area";
import type { CellFault } from "../sheet/workbook";

/** From worst to best. */
export const CELL_VERDICTS = [
  "slip",
  "wrong",
  "digits lost",
  "missing",
  "not checked",
  "no real root",
  "right",
] as const;
export type CellVerdict = (typeof CELL_VERDICTS)[number];

export const isFaulty = (verdict: string): boolean =>
  verdict === "slip" || verdict === "wrong" || verdict === "digits lost";

/** One mistake in a formula. */
export interface Slip {
  /** What the formula does, as a clause: "/2*A2 multiplies by a". */
  fault: string;
  /** What should stand there. */
  meant: string;
  /** The helper cell that has it, if the root's own cell has not. */
  helper?: Area;
}

/** Why a cell has its verdict, where its value does not say it all. */
export type Cause =
  /** With `solved` where the formula solves that equation, which some sheets mean. */
  | { kind: "slip"; slips: Slip[]; solved?: Row }
  | { kind: "method"; method: string }
  | { kind: "loss"; loss: Loss["cause"] }
  | { kind: "obstacle"; obstacle: Obstacle; detail?: string }
  /** The file gives no value for the cell, or the row cannot be read, for this reason. */
  | { kind: "unread"; message?: string }
  | {
      kind:
        | "other equation"
        | "other meaning"
        | "repeat"
        | "copy"
        | "inherited"
        | "denied double root"
        | "own choice"
        | "lost reference"
        | "no number"
        | "date"
        | "assumed";
    };

export interface Fix {
  formula: string;
  /** Whether it calls a QUADROOT function. */
  needsAddIn: boolean;
  /** What the formula gives in doubles, if that can be told. */
  value?: number | string | CellFault;
  /** Whether it goes beyond mending a slip, to the form that does not cancel. */
  isStable?: boolean;
  /** For a slip whose fix needs the add-in, the fix of the slip alone. */
  plain?: Fix;
  /** Whether the sheet may mean what it has, so that Fix all passes over it. */
  isOptional?: boolean;
}

export interface Judgement {
  verdict: CellVerdict;
  /** The equation that the sheet states; or only the one that the formula itself solves. */
  against: "sheet" | "formula";
  /**
   * What the cell should hold, with any unit or function that its formula applies, but before a last
   * ROUND. NaN if there is no root or it is not known, and infinite if it is too large for a cell.
   */
  root: Complex;
  /** How many digits are right, from 0 to 15. */
  digits: number;
  /** Whether it is right only as the true root rounded. */
  isRounded: boolean;
  cause?: Cause;
  /** A mistake in the formula that is not to blame today, and that other inputs would show. */
  warning?: Cause;
  /** Against a formula: its equation, which is monic where a, b and c cannot be named, and its root of that. */
  solved?: { row: Row; isMonic: boolean; root: Complex };
  /** Whether the formula means something other than the equation beside it. */
  isAside?: boolean;
  /** Works out the fix. A copy's need of the stable form is a reason to ask for it. */
  findFix?: (isStableWanted?: boolean) => Fix | null;
}

const UNKNOWN_ROOT: Complex = { re: NaN, im: NaN };

export function notChecked(
  against: Judgement["against"],
  cause: Cause,
  root = UNKNOWN_ROOT,
): Judgement {
  return { verdict: "not checked", against, root, digits: 0, isRounded: false, cause };
}

type Judged = Pick<Judgement, "verdict" | "digits">;

/** Sorts the worst verdict first, and within a verdict the fewest right digits. */
export const byGravity = (x: Judged, y: Judged): number =>
  CELL_VERDICTS.indexOf(x.verdict) - CELL_VERDICTS.indexOf(y.verdict) || x.digits - y.digits;
