/**
 * The grid's workbook, with all that the person did not change put back as the file had it. The grid
 * calculates some formulas otherwise than Excel, and some not at all, so its results are taken only
 * where an edit leads to them.
 */
import { dependentsOf } from "../../files/dependents";
import { isLink } from "../../files/links";
import {
  fill,
  filledBy,
  isAmbiguous,
  isUncalculated,
  savedAt,
  type SavedBook,
  type SavedFormula,
  type SavedSheet,
  type SavedValue,
  UNCALCULATED,
} from "../../files/saved";
import { byRow } from "../../files/xlsx/edit/cells/changes";
import { renamedFormula } from "../../files/xlsx/edit/references";
import type { EditedBook, EditedSheet } from "../../files/xlsx/write";
import { addressOf, type Area, cellAt, cellsOf } from "../../sheet/area";
import { isFault } from "../../sheet/workbook";
import { NOT_CALCULATED } from "../engine/not-calculated";

/** A formula in the grid, and the same formula in the file, unless the person wrote it. */
interface Pair {
  sheet: EditedSheet;
  formula: SavedFormula;
  before: SavedSheet;
  old?: SavedFormula;
}

const EMPTY: SavedSheet = { name: "", values: [], formulas: [] };

/** Where these lead cannot be told from their text. */
const ROVING = /\b(INDIRECT|OFFSET)\(/i;

const cellsFilled = ({ sheet, formula }: Pair): Area => filledBy(sheet.name, formula);

/** The grid keeps no more of an error than what it shows. */
function looksSame(x: SavedValue = null, y: SavedValue = null): boolean {
  const shown = (value: SavedValue): SavedValue =>
    isAmbiguous(value) ? value.text : isFault(value) ? value.code : value;
  return shown(x) === shown(y);
}

/** Gives the formula the cells that it filled in the file, with these values. */
function refill({ sheet, formula, old = formula }: Pair, at: Parameters<typeof fill>[2]): void {
  fill(sheet, filledBy(sheet.name, formula), () => null);
  formula.spill = old.spill && filledBy(sheet.name, old);
  fill(sheet, filledBy(sheet.name, formula), at);
}

/** Whether something was typed into the cells that a formula of the file spilled over. */
function isBlocked(sheet: SavedSheet, old: SavedFormula): boolean {
  if (!old.spill || !looksSame(savedAt(sheet, old), "#SPILL!")) return false;
  return [...cellsOf(old.spill)].filter((cell) => savedAt(sheet, cell) !== null).length > 1;
}

/** Makes a function that gives one text for a formula, whichever names its sheets go by. */
function sheetNamer({ sheets }: EditedBook): (formula: string, isOld: boolean) => string {
  const renamed = sheets.filter(({ name, savedName }) => savedName && savedName !== name);
  const [news, olds] = (["name", "savedName"] as const).map((key) => ({
    sheets: new Map(renamed.map((sheet) => [sheet[key]!.toUpperCase(), sheet.name])),
    tables: new Map(),
  }));
  return (formula, isOld) =>
    renamed.length > 0 ? renamedFormula(formula, isOld ? olds : news) : formula;
}

/** The cells that were typed in or cleared. The others get back the values that the file had. */
function changedValues(sheet: SavedSheet, before: SavedSheet, pairs: Pair[]): Area[] {
  const isCalculated: boolean[][] = [];
  for (const { formula, old } of pairs) {
    for (const it of old ? [formula, old] : [formula]) {
      for (const { row, column } of cellsOf(filledBy(sheet.name, it)))
        (isCalculated[row] ??= [])[column] = true;
    }
  }
  const changed: Area[] = [];
  for (let row = 0; row < Math.max(sheet.values.length, before.values.length); row++) {
    const [cells = [], saved = []] = [sheet.values[row], before.values[row]];
    for (let column = 0; column < Math.max(cells.length, saved.length); column++) {
      if (isCalculated[row]?.[column]) continue;
      if (!looksSame(cells[column], saved[column]))
        changed.push(cellAt(sheet.name, { row, column }));
      else if (isFault(saved[column])) cells[column] = saved[column];
    }
  }
  return changed;
}

/** Whether the grid's result is not the one that Excel would give. */
function isBeyondGrid({ sheet, formula, old }: Pair): boolean {
  const value = savedAt(sheet, formula);
  if (isFault(value) && (value.code === "#NAME?" || value.message === NOT_CALCULATED)) return true;
  if (/QUADROOT\./i.test(formula.formula)) return /LAMBDA\(/i.test(formula.formula);
  // In the grid every formula spills. In the file it may be held to its cells.
  const isResized =
    old &&
    (looksSame(value, "#SPILL!") ||
      addressOf(filledBy(sheet.name, old)) !== addressOf(filledBy(sheet.name, formula)));
  return isResized || isLink(formula.formula);
}

function hasSameNames(
  original: SavedBook,
  book: SavedBook,
  named: ReturnType<typeof sheetNamer>,
): boolean {
  const listOf = ({ names, tables }: SavedBook, isOld: boolean): string =>
    JSON.stringify([
      names.map(({ name, formula }) => [name, named(formula, isOld)]),
      tables.map(({ name, area }) => name + addressOf(area)),
    ]);
  return listOf(original, true) === listOf(book, false);
}

/**
 * Changes `book`, a snapshot of the grid, in place. A formula that an edit leads to, but which the
 * grid cannot calculate, is left with no value. Gives how many those are.
 * @param shifted The sheets whose rows or columns have moved, by their names in `book`.
 */
export function carryOver(original: SavedBook, book: EditedBook, shifted: string[] = []): number {
  const named = sheetNamer(book);
  const pairs: Pair[] = [];
  const changed: Area[] = [];
  for (const sheet of book.sheets) {
    const saved = original.sheets.find(({ name }) => name === sheet.savedName);
    const before = saved && !shifted.includes(sheet.name) ? saved : EMPTY;
    const olds = byRow(before.formulas);
    const own = sheet.formulas.map((formula): Pair => {
      const old = olds[formula.row]?.[formula.column];
      const isSame = old && named(old.formula, true) === named(formula.formula, false);
      return { sheet, formula, before, old: isSame && !isBlocked(sheet, old) ? old : undefined };
    });
    for (const pair of own) {
      pairs.push(pair);
      if (!pair.old) changed.push(cellsFilled(pair));
    }
    for (const cell of changedValues(sheet, before, own)) changed.push(cell);
  }

  const areNamesSame = hasSameNames(original, book, named);
  const isEdited = changed.length > 0 || !areNamesSame;
  const isMoved = ({ sheet, before, formula }: Pair): boolean =>
    isEdited &&
    (!areNamesSame || ROVING.test(formula.formula)) &&
    !looksSame(savedAt(sheet, formula), savedAt(before, formula));
  const moved = new Set(pairs.filter(isMoved));
  const dependents = dependentsOf(book, [...changed, ...[...moved].map(cellsFilled)]);
  const isRenewed = (pair: Pair): boolean =>
    !pair.old ||
    moved.has(pair) ||
    dependents.has(pair.formula) ||
    // A new file may as well have the values that were calculated on opening.
    (!original.packed && isUncalculated(savedAt(pair.before, pair.formula)));

  const failed = new Set(pairs.filter((pair) => isRenewed(pair) && isBeyondGrid(pair)));
  // What the grid made of a formula that it cannot calculate has spread, even if no edit led there.
  const isSpoiled = (pair: Pair): boolean =>
    isBeyondGrid(pair) &&
    !looksSame(savedAt(pair.sheet, pair.formula), savedAt(pair.before, pair.formula));
  const spoiled = pairs.filter((pair) => failed.has(pair) || isSpoiled(pair));
  const doubtful = dependentsOf(book, spoiled.map(cellsFilled));
  let left = 0;
  for (const pair of pairs) {
    if (!isRenewed(pair)) refill(pair, (cell) => savedAt(pair.before, cell));
    else if (failed.has(pair) || doubtful.has(pair.formula)) {
      refill(pair, () => UNCALCULATED);
      left++;
    }
  }
  return left;
}
