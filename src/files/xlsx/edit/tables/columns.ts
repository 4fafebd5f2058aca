/** A table keeps its own copy of each column's formula and total, which must follow the cells. */
import { rowsEnd } from "../../../../sheet/area";
import { commonest } from "../../../../sheet/collections";
import { copierOf } from "../../../../sheet/copies";
import type { Table } from "../../../../sheet/tables";
import { savedAt, type SavedFormula } from "../../../saved";
import { escaped, type Found } from "../../xml";
import { byRow, isSameFormula, isSameValue } from "../cells/changes";
import { element, withAttributes, withChild, withEach, withInner } from "../markup";
import type { SheetEdit } from "../cells/sheet";

/** The new formula that most of a column now has, as it would be in the first row. */
function newCommonFormula(
  [before, after]: SavedFormula[][][],
  { body }: Table,
  column: number,
): string | undefined {
  const formulas = after.slice(body.row, rowsEnd(body)).flatMap((cells) => {
    const now = cells[column];
    const isNew = now && !isSameFormula(before[now.row]?.[column], now);
    return isNew ? copierOf(now.formula, now)({ row: body.row, column }) : [];
  });
  const alike = commonest(formulas, (formula) => formula);
  return 2 * alike.length > body.rows ? alike[0] : undefined;
}

/** Makes a function that gives a column's element after the edit of its cells. */
export function columnEditor(
  { before, after }: SheetEdit,
  table: Table,
  stored: (formula: string) => string,
): (column: Found, index: number) => string {
  const formulas = [byRow(before.formulas), byRow(after.formulas)];
  const totalsRow = rowsEnd(table.body);

  function withTotal(xml: string, column: number): string {
    const [old, formula] = formulas.map((rows) => rows[totalsRow]?.[column]);
    const [was, value] = [before, after].map((sheet) => savedAt(sheet, { row: totalsRow, column }));
    if (isSameFormula(old, formula) && (formula || isSameValue(was, value))) return xml;
    xml = withAttributes(
      withEach(xml, "totalsRowFormula", () => ""),
      {
        totalsRowFunction: formula ? "custom" : null,
        totalsRowLabel: !formula && typeof value === "string" ? value : null,
      },
    );
    if (!formula) return xml;
    const total = element("totalsRowFormula", {}, escaped(stored(formula.formula)));
    return withChild(xml, "tableColumn", total, "xmlColumnPr|extLst");
  }

  return ({ xml }, index) => {
    const column = table.area.column + index;
    xml = withEach(xml, "calculatedColumnFormula", (found) => {
      const formula = newCommonFormula(formulas, table, column);
      return formula ? withInner(found, escaped(stored(formula))) : found.xml;
    });
    return totalsRow < rowsEnd(table.area) ? withTotal(xml, column) : xml;
  };
}
