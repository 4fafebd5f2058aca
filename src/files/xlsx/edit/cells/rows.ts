/** Merges a sheet's changes into its rows. What does not change is passed on as it is. */
import { columnIndex } from "../../../../sheet/area";
import { attributesIn, elementsIn, type Found, isTrue, openingOf } from "../../xml";
import { type CellContext, cellXml } from "./cell";
import type { CellChange } from "./changes";
import { prefixed, withAttributes, withInner } from "../markup";
import { SharedFormulas } from "./shared-formulas";

type Changes = Iterator<[number, CellChange[]], undefined>;

/** The row, from 0. Neither a row nor a cell has to give its place. */
function indexOf(row: Found, previous: number): number {
  const { r } = attributesIn(row);
  if (r) return Number(r) - 1;
  const cell = openingOf(row.inner, "c");
  const digits = cell && attributesIn(cell).r?.replace(/\D/g, "");
  return digits ? Number(digits) - 1 : previous + 1;
}

export class RowMerger {
  /** The last of the file's own rows so far. */
  private row = -1;
  private next: [number, CellChange[]] | undefined;
  private readonly shared = new SharedFormulas();

  /** @param columnStyles The style that a new cell takes in each column. */
  constructor(
    private readonly changes: Changes,
    private readonly prefix: string,
    private readonly columnStyles: number[],
    private readonly context: CellContext,
  ) {
    this.next = changes.next().value;
  }

  /** The new rows that come before one of the file's, and then that one. Each with its index. */
  *through(old: Found): Generator<[string, number]> {
    const row = (this.row = indexOf(old, this.row));
    yield* this.newRows(row);
    const changes = this.next?.[0] === row ? this.take() : [];
    const isKept = changes.length === 0 && !this.shared.mayNeed(old.inner);
    yield [isKept ? old.xml : this.merged(old, row, changes), row];
  }

  *newRows(end = Infinity): Generator<[string, number]> {
    while (this.next && this.next[0] < end) {
      const row = this.next[0];
      const number = String(row + 1);
      let cells = "";
      for (const change of this.take()) cells += this.newCell(change, number);
      yield [prefixed(`<row r="${number}">${cells}</row>`, this.prefix), row];
    }
  }

  private take(): CellChange[] {
    const [, changes] = this.next!;
    this.next = this.changes.next().value;
    return changes;
  }

  private newCell(change: CellChange, number: string, rowStyle?: number): string {
    const style = rowStyle ?? this.columnStyles[change.column] ?? 0;
    return cellXml(change, number, undefined, style, this.context);
  }

  private merged(old: Found, row: number, changes: CellChange[]): string {
    const { s, customFormat } = attributesIn(old);
    const [number, rowStyle] = [String(row + 1), isTrue(customFormat) ? Number(s ?? 0) : undefined];
    let [inner, at, column, next, added] = ["", 0, -1, 0, 0];
    const addCells = (end: number): void => {
      for (; changes[next]?.column < end; next++, added++) {
        inner += prefixed(this.newCell(changes[next], number, rowStyle), old.prefix);
      }
    };
    for (const cell of elementsIn(old.inner, "c")) {
      const { r } = attributesIn(cell);
      column = r ? columnIndex(r.replace(/[^a-z]/gi, "")) : column + 1;
      inner += old.inner.slice(at, cell.start);
      at = cell.end;
      addCells(column);
      let { xml } = cell;
      if (changes[next]?.column === column) {
        const change = changes[next++];
        if (change.renews === "all") this.shared.lose(cell.inner, row, column);
        xml = prefixed(cellXml(change, number, cell, 0, this.context), cell.prefix);
      }
      inner += this.shared.kept(xml, row, column);
    }
    addCells(Infinity);
    const xml = withInner(old, inner + old.inner.slice(at));
    // The hint of which columns are in use is optional.
    return added > 0 ? withAttributes(xml, { spans: null }) : xml;
  }
}
