/** A formula that was filled is stored once, in its first cell. If that changes, another takes over. */
import {
  addressOf,
  type Area,
  cellAt,
  columnsEnd,
  type Position,
  rowsEnd,
} from "../../../../sheet/area";
import { copierOf } from "../../../../sheet/copies";
import { rangeArea } from "../../../../sheet/formula";
import { attributesIn, elementIn, escaped, unescaped } from "../../xml";
import { withAttributes, withEach, withInner } from "../markup";

interface Orphans {
  formulaAt(cell: Position): string;
  area: Area;
  /** The column of the cell that has taken over. */
  heirColumn?: number;
}

export class SharedFormulas {
  private readonly orphans = new Map<string | undefined, Orphans>();

  /** Whether any of these cells may have lost the cell that held its formula. */
  mayNeed(xml: string): boolean {
    return this.orphans.size > 0 && xml.includes("shared");
  }

  /** Takes note of a cell whose content is replaced. */
  lose(cell: string, row: number, column: number): void {
    const found = elementIn(cell, "f");
    if (!found?.inner.trim()) return;
    const { t, si, ref = "" } = attributesIn(found);
    if (t !== "shared") return;
    const home = cellAt("", { row, column });
    this.orphans.set(si, {
      formulaAt: copierOf(unescaped(found.inner), home),
      area: rangeArea(ref, "") ?? home,
    });
  }

  /** The cell, with a formula of its own if it needs one. Cells must come in the sheet's order. */
  kept(cell: string, row: number, column: number): string {
    if (!this.mayNeed(cell)) return cell;
    return withEach(cell, "f", (found) => {
      const { t, si } = attributesIn(found);
      const orphans = t === "shared" && !found.inner.trim() && this.orphans.get(si);
      if (!orphans || column >= (orphans.heirColumn ?? Infinity)) return found.xml;
      const xml = withInner(found, escaped(orphans.formulaAt({ row, column })));
      // The cell that holds the formula must be the first of its area.
      if (orphans.heirColumn !== undefined) return withAttributes(xml, { t: null, si: null });
      orphans.heirColumn = column;
      const rows = Math.max(1, rowsEnd(orphans.area) - row);
      const columns = Math.max(1, columnsEnd(orphans.area) - column);
      return withAttributes(xml, { ref: addressOf({ sheet: "", row, column, rows, columns }) });
    });
  }
}
