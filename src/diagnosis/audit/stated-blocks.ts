/** Finds the blocks whose labels state an equation, in the way that a click on a label would. */
import type { Reader } from "../../algebra/formulas/block-reader";
import { type Area, cellOf, meets } from "../../sheet/area";
import { findRows, statedAt } from "../../sheet/find-rows";
import { inputAreas, type Source, unusableAsNull } from "../../sheet/source";
import { mayNameA, rootNamed } from "../../sheet/words/headings";
import { isEquation } from "../../sheet/words/labels";
import type { Book } from "../../sheet/workbook";

const isStated = (source: Source | null): source is Source =>
  !!source && !source.call && !source.assumption && !source.surroundings?.doubt;

/** The stated block that a cell is in, if any. */
export async function statedAround(book: Book, cell: Area): Promise<Source | null> {
  const source = await findRows(book, [cell], {}).catch(unusableAsNull);
  return isStated(source) ? source : null;
}

/** A label for a, or the heading of a root beside equations as text. */
async function statedBy(
  book: Book,
  values: unknown[][],
  block: Area,
  down: number,
  across: number,
): Promise<Source | null> {
  const cell = cellOf(block, down, across);
  if (mayNameA(values[down][across])) {
    const source = await statedAt(book, cell);
    return isStated(source) ? source : null;
  }
  const text = values[down + 1]?.findIndex(isEquation) ?? -1;
  return text < 0 ? null : statedAround(book, cellOf(block, down + 1, text));
}

export class StatedBlocks {
  readonly sources: Source[] = [];
  /** Most text is repeated, and most of it is no label. */
  private readonly isLabel = new Map<string, boolean>();

  constructor(private readonly reader: Reader) {}

  /** Adds a source, unless it has the coefficients of one that is known. */
  add(source: Source | null): void {
    if (!source) return;
    const areas = inputAreas(source);
    const isKnown = (known: Source): boolean =>
      inputAreas(known).every((area, i) => areas[i] && meets(area, areas[i]));
    if (!this.sources.some(isKnown)) this.sources.push(source);
  }

  private mayState(text: string): boolean {
    if (!this.isLabel.has(text)) this.isLabel.set(text, mayNameA(text) || rootNamed(text) !== null);
    return this.isLabel.get(text)!;
  }

  async lookIn(block: Area): Promise<void> {
    const { cached } = this.reader;
    const values = await cached.read(block);
    for (const [down, cells] of values.entries()) {
      for (let across = 0; across < cells.length; across++) {
        const value = cells[across];
        if (typeof value !== "string" || value === "" || !this.mayState(value)) continue;
        this.add(await statedBy(cached, values, block, down, across));
      }
    }
  }
}
