/** Writes a sheet's changes into its part, a few rows at a time. */
import { addressOf, boundsOf, SHEET_COLUMNS, SHEET_ROWS } from "../../../../sheet/area";
import { rangeArea } from "../../../../sheet/formula";
import { type SavedSheet, widthOf } from "../../../saved";
import { attributesIn } from "../../xml";
import type { CellContext } from "./cell";
import { changedRows } from "./changes";
import { columnStyles, withWidths } from "./columns";
import type { Draft } from "../draft";
import { withAttributes, withEach } from "../markup";
import { RowMerger } from "./rows";
import { sectionsOf } from "./sections";

export interface SheetEdit {
  part: string;
  before: SavedSheet;
  after: SavedSheet;
  /** Changes what follows the rows, such as the list of tables. */
  changeTail?: (xml: string) => string;
}

/** How many characters are packed at a time. */
const PIECE = 2 ** 17;

/** Some readers look no further than the area that a sheet claims to use. */
function withDimension(head: string, { name, values, formulas }: SavedSheet): string {
  const rows = formulas.reduce((most, { row }) => Math.max(most, row + 1), values.length);
  const columns = formulas.reduce((most, it) => Math.max(most, it.column + 1), widthOf(values));
  if (rows > SHEET_ROWS || columns > SHEET_COLUMNS) {
    throw new Error(`"${name}" has more rows or columns than an .xlsx sheet can hold. Use .csv.`);
  }
  return withEach(head, "dimension", (found) => {
    const old = rangeArea(attributesIn(found).ref ?? "", name);
    if (!old || rows * columns === 0) return found.xml;
    const area = boundsOf([old, { sheet: name, row: 0, column: 0, rows, columns }]);
    return withAttributes(found.xml, { ref: addressOf(area) });
  });
}

/** A hidden sheet that stayed selected would be edited along with the one in view. */
const unselected = (head: string): string =>
  withEach(head, "sheetView", ({ xml }) => withAttributes(xml, { tabSelected: null }));

/**
 * Gives whether any cell changed.
 * @param onRow Awaited now and then, with the row that has been reached.
 */
export async function editSheet(
  draft: Draft,
  { part, before, after, changeTail }: SheetEdit,
  context: CellContext,
  onRow: (row: number) => Promise<void>,
): Promise<boolean> {
  const widths = (after.widths ?? []).flatMap((pixels, i): [number, number][] =>
    pixels && pixels !== before.widths?.[i] ? [[i, pixels]] : [],
  );
  const hasNewCells = before !== after && !changedRows(before, after).next().done;
  const isNowHidden = after.isHidden && !before.isHidden;
  if (!hasNewCells && widths.length === 0 && !changeTail && !isNowHidden) return false;

  const write = draft.rewrite(part);
  let merger: RowMerger | undefined;
  let xml = "";
  for (const section of sectionsOf(draft, part)) {
    if (section.kind === "head") {
      const styles = columnStyles(section.xml);
      merger = new RowMerger(changedRows(before, after), section.prefix, styles, context);
      xml = withWidths(isNowHidden ? unselected(section.xml) : section.xml, widths);
      if (hasNewCells) xml = withDimension(xml, after);
      continue;
    }
    if (section.kind === "row") xml += section.xml;
    const rows = section.kind === "row" ? merger!.through(section.row) : merger!.newRows();
    for (const [text, row] of rows) {
      if ((xml += text).length < PIECE) continue;
      write(xml);
      xml = "";
      await onRow(row);
    }
    if (section.kind === "tail") write(xml + (changeTail?.(section.xml) ?? section.xml), true);
  }
  return hasNewCells;
}
