/**
 * Writes a workbook as an edit of the package that it was read from, or of an empty one. Only what
 * differs from the original is written: every other part and cell keeps its bytes.
 */
import { cellAt } from "../../sheet/area";
import { findTable, type Table } from "../../sheet/tables";
import { type Pace, paceOf, type Watch } from "../pace";
import { isAmbiguous, type SavedBook, type SavedFormula } from "../saved";
import { arrange, type ArrangedSheet, type EditedBook, type EditedSheet } from "./edit/arrangement";
import { byRow } from "./edit/cells/changes";
import { Draft } from "./edit/draft";
import { emptyDraft } from "./edit/empty";
import { holdsMacros, setMacros } from "./edit/macros";
import { editNames } from "./edit/names";
import { askForCalculation, dropCalculationChain } from "./edit/recalculation";
import { followRenaming, type Renaming } from "./edit/references";
import { editSheet } from "./edit/cells/sheet";
import { isTiedToOthers } from "./edit/sheet-list";
import { spillMark } from "./edit/spill-mark";
import { styler } from "./edit/styles";
import { renamedColumns } from "./edit/tables/changes";
import { editTables } from "./edit/tables/parts";
import { withOutdated } from "./outdated";
import { linksPartOf } from "./package";
import { storedFormula, type Vocabulary } from "./stored-formula";
import { partsOfZip, zipOf } from "./zip";

export type { EditedBook, EditedSheet };

export interface WriteOptions extends Watch {
  /** What `book` was made from. Unless it has its `packed` bytes, the workbook is a new one. */
  original?: SavedBook;
  /** Whether the file is to be an .xlsm. */
  keepsMacros?: boolean;
  /** Set it if no formula depends on what changed. Otherwise Excel calculates on opening. */
  isCalculated?: boolean;
}

const NOTHING: SavedBook = { sheets: [], names: [], tables: [], leftOut: [] };

export function hasMacros({ packed }: SavedBook): boolean {
  return !!packed && holdsMacros(partsOfZip(packed));
}

/** What the written workbook will lack, as noun phrases. */
export function lossesOf(book: SavedBook, { original, keepsMacros }: WriteOptions = {}): string[] {
  if (!original?.packed) return book.leftOut;
  const isSigned = new Draft(partsOfZip(original.packed)).linked("", "origin").length > 0;
  return [
    ...(!keepsMacros && hasMacros(original) ? ["macros"] : []),
    ...(isSigned ? ["a valid digital signature"] : []),
  ];
}

/** A workbook cannot mark text as ambiguous. Gives a sentence on that, if it matters. */
export function ambiguityNote({ sheets }: SavedBook): string[] {
  for (const cells of sheets.flatMap(({ values }) => values)) {
    const cell = cells.find((value) => isAmbiguous(value) && value.code === "#VALUE!");
    if (isAmbiguous(cell))
      return [`"${cell.text}" will be text, whose dot a workbook takes for a decimal point.`];
  }
  return [];
}

/** Whether `book` can be an edit of `original`. Slicers and pivot charts cannot lose their sheets. */
export function canEdit(book: EditedBook, { packed, sheets }: SavedBook): boolean {
  if (!packed) return false;
  const kept = book.sheets.map(({ name, savedName = name }) => savedName);
  const removed = sheets.map(({ name }) => name).filter((name) => !kept.includes(name));
  return removed.length === 0 || !isTiedToOthers(new Draft(partsOfZip(packed)), removed);
}

/** What the formulas that were written, too, still have under its old name. */
function lastRenaming(sheets: ArrangedSheet[], gone: Table[]): Renaming {
  const refused = sheets.filter(({ name, after }) => name !== after.name);
  const tables: Renaming["tables"] = new Map(gone.map(({ name }) => [name.toUpperCase(), null]));
  for (const { before, after } of sheets.flatMap((sheet) => sheet.tables)) {
    const columns = before && after && renamedColumns(before, after);
    if (columns?.size) tables.set(before!.name.toUpperCase(), columns);
  }
  return {
    sheets: new Map(refused.map(({ name, after }) => [after.name.toUpperCase(), name])),
    tables,
  };
}

function losesFormulas({ before, after }: ArrangedSheet): boolean {
  if (before.formulas === after.formulas || before.formulas.length === 0) return false;
  const now = byRow(after.formulas);
  return before.formulas.some((old) => now[old.row]?.[old.column]?.formula !== old.formula);
}

/** Writes the cells and tables of every sheet, and gives whether any cell changed. */
async function editSheets(
  draft: Draft,
  sheets: ArrangedSheet[],
  vocabulary: Vocabulary,
  pace: Pace,
): Promise<boolean> {
  let mark: number | undefined;
  const context = { styleWith: styler(draft), spillMark: () => (mark ??= spillMark(draft)) };
  const total = sheets.reduce((sum, { after }) => sum + after.values.length, 1);
  let [done, isChanged] = [0, false];
  for (const sheet of sheets) {
    const tables = sheet.tables.flatMap(({ after }) => after ?? []);
    const stored = (saved: SavedFormula): string => {
      const home = findTable(tables, cellAt(sheet.after.name, saved))?.name;
      return storedFormula(saved.formula, { ...vocabulary, home });
    };
    const edit = { ...sheet, changeTail: editTables(draft, sheet, vocabulary) };
    const onRow = (row: number): Promise<void> => pace(Math.min(1, (done + row) / total));
    if (await editSheet(draft, edit, { ...context, stored }, onRow)) isChanged = true;
    done += sheet.after.values.length;
  }
  return isChanged;
}

export async function writeXlsx(
  book: EditedBook,
  options: WriteOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { keepsMacros = false, isCalculated = false } = options;
  const original = options.original?.packed ? options.original : NOTHING;
  if (original.packed && !canEdit(book, original)) {
    throw new Error(
      "A slicer or a pivot chart needs a sheet that was removed. Remove it in Excel.",
    );
  }
  const draft = original.packed
    ? new Draft(partsOfZip(original.packed))
    : emptyDraft(book.sheets.some(({ isFrom1904 }) => isFrom1904));
  const { sheets, renamed } = arrange(draft, original, book, keepsMacros);
  setMacros(draft, keepsMacros);
  followRenaming(draft, { sheets: renamed, tables: new Map() });

  const [names, tables] = [book.names, book.tables].map(
    (list) => new Set(list.map(({ name }) => name.toUpperCase())),
  );
  const hasNewNames = editNames(draft, sheets, [original.names, book.names], { names, tables });
  const hasNewCells = await editSheets(draft, sheets, { names, tables }, paceOf(options));
  const gone = original.tables.filter(({ name }) => !tables.has(name.toUpperCase()));
  followRenaming(draft, lastRenaming(sheets, gone));

  if (original.packed) {
    const hasLostSheets = [...renamed.values()].includes(null);
    if (hasLostSheets || sheets.some(losesFormulas)) dropCalculationChain(draft);
    const hasFormulas = book.sheets.some(({ formulas }) => formulas.length > 0);
    const isChanged = hasNewNames || hasNewCells || hasLostSheets;
    if (hasFormulas && isChanged && !isCalculated) askForCalculation(draft);
    if (isChanged || renamed.size > 0) {
      const named = sheets.map(({ name, after }) => ({ ...after, name }));
      draft.edit(linksPartOf(draft.workbook), (xml) => withOutdated(xml, named));
    }
  }
  return zipOf(draft.parts.values());
}
