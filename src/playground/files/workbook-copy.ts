/** The grid's workbook as an .xlsx file: an edit of the one that was opened, wherever that can be. */
import { count, listOf, quotedList } from "../../cells/phrases";
import { isLink, withoutLinks } from "../../files/links";
import { isUncalculated, type SavedBook } from "../../files/saved";
import { type NewNames, renamedFormula } from "../../files/xlsx/edit/references";
import { textOf } from "../../files/xlsx/package";
import {
  ambiguityNote,
  canEdit,
  type EditedBook,
  hasMacros,
  lossesOf,
  writeXlsx,
} from "../../files/xlsx/write";
import { partsOfZip } from "../../files/xlsx/zip";
import { parseFormula } from "../../sheet/formula";
import { isFault } from "../../sheet/workbook";
import { carryOver } from "./carry-over";
import type { SavedCopy } from "./copy";
import type { Moves } from "./moves";

/** Of what a workbook may hold, those that can refer to a sheet. */
const REFERRERS = [
  "charts",
  "pivot tables",
  "conditional formats",
  "data validation",
  "hyperlinks",
];

function isXlsm(original: SavedBook): boolean {
  const types = partsOfZip(original.packed!).get("[content_types].xml");
  return hasMacros(original) || (!!types && textOf(types).includes("sheet.macroEnabled.main"));
}

/** The grid leaves a defined name as it was when a sheet that it refers to is renamed or removed. */
function followSheets(original: SavedBook, book: EditedBook): void {
  const sheets: NewNames = new Map();
  for (const { name } of original.sheets) {
    const now = book.sheets.find(({ savedName }) => savedName === name)?.name ?? null;
    if (now !== name) sheets.set(name.toUpperCase(), now);
  }
  const saved = new Set(original.names.map(({ name, formula }) => name + formula));
  book.names = book.names.map((it) =>
    saved.has(it.name + it.formula)
      ? { ...it, formula: renamedFormula(it.formula, { sheets, tables: new Map() }) }
      : it,
  );
}

/** A formula that does not parse would make Excel repair the file, so it is kept as text. */
function keepBrokenAsText(original: SavedBook, book: EditedBook): string[] {
  const known = new Set(original.sheets.flatMap((it) => it.formulas.map(({ formula }) => formula)));
  let broken = 0;
  for (const sheet of book.sheets) {
    sheet.formulas = sheet.formulas.filter(({ row, column, formula }) => {
      const hasFailed = isFault(sheet.values[row]?.[column]);
      if (!hasFailed || known.has(formula) || isLink(formula) || parseFormula(formula)) return true;
      sheet.values[row][column] = formula;
      broken++;
      return false;
    });
  }
  return broken > 0 ? [`${count(broken, "formula")} that Excel would refuse will be text.`] : [];
}

/** The grid cannot follow a link, so one that is dropped leaves the value that it was saved with. */
function withSavedForLinks(original: SavedBook, book: SavedBook): SavedBook {
  const unlinked = withoutLinks(book);
  if (unlinked === book) return book;
  const saved = new Map(
    original.sheets.flatMap(({ formulas, values }) =>
      formulas.map(({ formula, row, column }) => [formula, values[row][column]] as const),
    ),
  );
  book.sheets.forEach(({ formulas, values }, i) => {
    const kept = new Set(unlinked.sheets[i].formulas);
    for (const { formula, row, column } of formulas.filter((it) => !kept.has(it))) {
      if (isUncalculated(values[row][column])) values[row][column] = saved.get(formula) ?? formula;
    }
  });
  return unlinked;
}

/** What the edit of a package cannot carry over. */
function lostInEdit(original: SavedBook, book: EditedBook, { cut }: Moves): string[] {
  const lost = book.leftOut.map((what) => `your changes to ${what}`);
  const removed = original.sheets
    .map(({ name }) => name)
    .filter((name) => !book.sheets.some(({ savedName }) => savedName === name));
  if (removed.length > 0) {
    const referrers = ["formulas", ...REFERRERS.filter((what) => original.leftOut.includes(what))];
    lost.push(
      `all that was on ${quotedList(removed)}, to which any ${listOf(referrers)} will give #REF!`,
    );
  }
  const renamed = book.sheets.filter(({ name, savedName }) => savedName && savedName !== name);
  if (renamed.length > 0 && hasMacros(original))
    lost.push(
      `the macros' references to ${quotedList(renamed.map(({ savedName }) => savedName!))}`,
    );
  if (cut.length > 0 && original.leftOut.length > 0)
    lost.push(
      `the moving of anything but contents with the cells that you moved on ${quotedList(cut)}`,
    );
  return lost;
}

/** @param book A snapshot of the grid, which is used up. */
export function workbookCopy(original: SavedBook, book: EditedBook, moves: Moves): SavedCopy {
  followSheets(original, book);
  const notes = [...keepBrokenAsText(original, book), ...ambiguityNote(book)];
  const left = carryOver(original, book, moves.shifted);
  if (left > 0)
    notes.push(`Excel will calculate ${count(left, "formula")} that the playground cannot.`);

  if (moves.shifted.length === 0 && canEdit(book, original)) {
    const options = { original, keepsMacros: isXlsm(original) };
    return {
      extension: options.keepsMacros ? "xlsm" : "xlsx",
      holds: ["The workbook that you opened, with your changes.", ...notes].join(" "),
      lost: [...lossesOf(book, options), ...lostInEdit(original, book, moves)],
      isWhole: true,
      write: (watch) => writeXlsx(book, { ...options, ...watch }),
    };
  }

  const rebuilt = withSavedForLinks(original, {
    ...book,
    leftOut: [...new Set([...original.leftOut, ...book.leftOut])],
  });
  const cause =
    moves.shifted.length > 0
      ? `rows or columns have moved on ${quotedList(moves.shifted)}`
      : "a slicer or a pivot chart needs a sheet that you removed";
  const holds = original.packed
    ? `A new workbook of the cells, since ${cause}. Undo that to keep everything.`
    : "Every sheet, with its formulas and their values.";
  return {
    extension: "xlsx",
    holds: [holds, ...notes].join(" "),
    lost: lossesOf(rebuilt),
    isWhole: true,
    write: (watch) => writeXlsx(rebuilt, watch),
  };
}
