/** What an audit found. */
import type { Row } from "../../core/types";
import type { Area } from "../../sheet/area";
import { byGravity, type Fix, isFaulty, type Judgement } from "../cell-verdict";

export interface JudgedCell extends Omit<Judgement, "findFix"> {
  cell: Area;
  /** For an element of an array formula, that formula. Empty for a typed value. */
  formula: string;
  /** As the Book gives it: a number, text or a CellFault. */
  value: unknown;
  /** That value, with its imaginary part if the next cell holds that. */
  cells: unknown[];
  /** The equation that it is judged against, if that is known. */
  row?: Row;
  fix?: Fix;
}

/** The copies of one formula on one sheet, or the typed values of one column, that need a look. */
export interface Finding {
  worst: JudgedCell;
  /** Row by row. */
  cells: JudgedCell[];
}

export interface Report {
  /** Those that were judged, sheet by sheet, and row by row. */
  cells: JudgedCell[];
  /** Those with a slip, a wrong value or lost digits, worst first. */
  findings: Finding[];
  /** Missing roots, and mistakes that today's inputs hide in every copy. */
  warnings: Finding[];
  notChecked: JudgedCell[];
  /** How many formulas of any kind were read. */
  formulas: number;
  isCancelled: boolean;
}

/** The cell as a report has it, with its fix worked out. */
export function judgedCell(
  judgement: Judgement,
  cell: Area,
  formula: string | null,
  cells: unknown[],
  row?: Row,
): JudgedCell {
  const { verdict, against, root, digits, isRounded, cause, warning, solved, isAside } = judgement;
  return {
    cell,
    formula: formula ?? "",
    value: cells[0],
    cells,
    verdict,
    against,
    root,
    digits,
    isRounded,
    cause,
    warning,
    solved,
    isAside,
    row: against === "formula" ? solved?.row : row,
    fix: judgement.findFix?.() ?? undefined,
  };
}

export const needsLook = ({ verdict, warning }: Pick<Judgement, "verdict" | "warning">): boolean =>
  isFaulty(verdict) || verdict === "missing" || !!warning;

/** A sound cell that only shares the slip of its copies cannot name it, so it comes last. */
function graver(x: JudgedCell, y: JudgedCell): JudgedCell {
  const isMute = ({ verdict, warning }: JudgedCell): number =>
    Number(warning?.kind === "copy" && !isFaulty(verdict));
  return (isMute(y) - isMute(x) || byGravity(y, x)) < 0 ? y : x;
}

export function findingsOf(groups: JudgedCell[][]): Pick<Report, "findings" | "warnings"> {
  const all = groups
    .map((cells) => ({ worst: cells.reduce(graver), cells }))
    .sort((x, y) => byGravity(x.worst, y.worst) || y.cells.length - x.cells.length);
  return {
    findings: all.filter(({ worst }) => isFaulty(worst.verdict)),
    warnings: all.filter(({ worst }) => !isFaulty(worst.verdict)),
  };
}

/**
 * The cells that Fix all changes, by finding. It passes over a formula that the sheet may mean.
 * @param hasAddIn Whether a fix may call QUADROOT.
 */
export function fixesOfAll(
  { findings, warnings }: Report,
  { hasAddIn = true } = {},
): JudgedCell[][] {
  const withUsableFix = (judged: JudgedCell): JudgedCell[] => {
    const fix = judged.fix?.needsAddIn && !hasAddIn ? judged.fix.plain : judged.fix;
    if (!fix || judged.fix!.isOptional) return [];
    return [fix === judged.fix ? judged : { ...judged, fix }];
  };
  return [...findings, ...warnings]
    .map(({ cells }) => cells.flatMap(withUsableFix))
    .filter(({ length }) => length > 0);
}
