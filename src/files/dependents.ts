/** The formulas of a workbook whose values depend on certain cells, however indirectly. */
import { isRange } from "@borgar/fx";
import { type Area, cellAt, columnsEnd, isSameName, overlapOf, rowsEnd } from "../sheet/area";
import { rangeArea } from "../sheet/formula";
import { findTable, type Table, tablePart } from "../sheet/tables";
import { tableReference, tokensOf } from "../sheet/tokens";
import { filledBy, type SavedBook, type SavedFormula } from "./saved";

function inTable(text: string, home: Area, tables: Table[]): Area | null {
  const reference = tableReference(text);
  const table = reference && findTable(tables, reference.table || home);
  return table ? (tablePart(table, reference, home) ?? table.area) : null;
}

/** The areas that a formula names. Where INDIRECT and OFFSET lead cannot be told. */
function inputsOf(formula: string, home: Area, book: SavedBook, seen = new Set<unknown>()): Area[] {
  return tokensOf(formula).flatMap((token): Area[] => {
    const { type, value } = token;
    const bare = value.slice(value.lastIndexOf("!") + 1);
    if (type === "structured") return [inTable(value, home, book.tables) ?? []].flat();
    if (isRange(token)) {
      const spansSheets = /^[^[]*:.*!/.test(value);
      if (spansSheets) return book.sheets.flatMap(({ name }) => rangeArea(bare, name) ?? []);
      return [rangeArea(value, home.sheet) ?? []].flat();
    }
    if (type !== "range_named" && type !== "func") return [];
    const names = book.names.filter((it) => isSameName(it.name, bare) && !seen.has(it));
    for (const name of names) seen.add(name);
    return [
      ...[findTable(book.tables, bare)?.body ?? []].flat(),
      ...names.flatMap((name) => inputsOf(name.formula, home, book, seen)),
    ];
  });
}

/** An area that a formula refers to. */
interface Use {
  area: Area;
  formula: SavedFormula;
  /** The cells that the formula fills. */
  fills: Area;
}

/** Areas by where they are. Each is filed in a grid whose tiles are about as large as itself. */
class Uses {
  private readonly tiles = new Map<string, Use[]>();
  private readonly scales = new Map<string, [number, number]>();

  private *keysOf(area: Area, [down, across]: [number, number]): Generator<string> {
    for (let y = area.row >> down; y <= (rowsEnd(area) - 1) >> down; y++) {
      for (let x = area.column >> across; x <= (columnsEnd(area) - 1) >> across; x++) {
        yield `${down} ${across} ${y} ${x} ${area.sheet.toLowerCase()}`;
      }
    }
  }

  add(use: Use): void {
    const { area } = use;
    const scale: [number, number] = [32 - Math.clz32(area.rows), 32 - Math.clz32(area.columns)];
    this.scales.set(String(scale), scale);
    for (const key of this.keysOf(area, scale)) {
      if (!this.tiles.get(key)?.push(use)) this.tiles.set(key, [use]);
    }
  }

  /** Gives those that overlap an area, and forgets them. */
  *take(area: Area): Generator<Use> {
    for (const scale of this.scales.values()) {
      for (const key of this.keysOf(area, scale)) {
        const uses = this.tiles.get(key);
        if (!uses) continue;
        this.tiles.set(
          key,
          uses.filter((use) => !overlapOf(use.area, area)),
        );
        yield* uses.filter((use) => overlapOf(use.area, area));
      }
    }
  }
}

/** Each such formula, with the cells that it fills. */
export function dependentsOf(book: SavedBook, cells: Area[]): Map<SavedFormula, Area> {
  const uses = new Uses();
  for (const { name: sheet, formulas } of cells.length > 0 ? book.sheets : []) {
    for (const formula of formulas) {
      const [home, fills] = [cellAt(sheet, formula), filledBy(sheet, formula)];
      for (const area of inputsOf(formula.formula, home, book)) uses.add({ area, formula, fills });
    }
  }
  const dependents = new Map<SavedFormula, Area>();
  const changed = cells.slice();
  for (const area of changed) {
    for (const { formula, fills } of uses.take(area)) {
      if (!dependents.has(formula)) changed.push(fills);
      dependents.set(formula, fills);
    }
  }
  return dependents;
}
