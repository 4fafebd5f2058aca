/** What the parts of "Check this Excel" share. */
import { isFault } from "../../../sheet/workbook";

export interface PointResult {
  title: string;
  isRight: boolean;
  notes: string[];
}

/** The columns of the check's sheet. */
export const [INPUT_COLUMN, BLANK_COLUMN, RESULT_COLUMN] = [1, 4, 5];

export const errorCode = (cell: unknown): string | undefined =>
  isFault(cell) ? cell.code : undefined;
export const show = (cell: unknown): string => errorCode(cell) ?? JSON.stringify(cell ?? "");
