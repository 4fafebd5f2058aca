/** Moves a sheet down by a row, to make way for headings, if nothing refers to its rows. */
import { SHEET_ROWS } from "../../sheet/area";
import type { SavedBook, SavedSheet } from "../saved";
import { Draft } from "./edit/draft";
import { holdsMacros } from "./edit/macros";
import { withAttributes, withEach } from "./edit/markup";
import { sectionsOf, settingsOf } from "./edit/cells/sections";
import { linksOf, tabsOf } from "./package";
import { attributesIn, elementIn } from "./xml";
import { partsOfZip, zipOf } from "./zip";

/** In a sheet's own settings: an area, a cell, a page break or frozen rows. */
const OWN_ROWS = /\s(?:(?:sq)?ref|r|ySplit)\s*=|<(?:[\w.-]+:)?(?:sqref|rowBreaks)\b/;

/** What in any sheet's settings can refer to another's cells. */
const REFERRING_ELEMENTS = "f|formula|formula1|formula2|hyperlink|dataRef";

const REFERRING_PARTS = /(charts|pivotcache|ctrlprops|activex|querytables)\//;

function isReferredTo(draft: Draft, part: string): boolean {
  const own = withEach(settingsOf(draft, part), "dimension|selection", () => "");
  return (
    OWN_ROWS.test(own) ||
    linksOf(draft.parts, part).some(({ type }) => type !== "printerSettings") ||
    holdsMacros(draft.parts) ||
    !!elementIn(draft.text(draft.workbook), "definedName") ||
    [...draft.parts.keys()].some((name) => REFERRING_PARTS.test(name)) ||
    draft
      .linked(draft.workbook, "worksheet")
      .some((sheet) => elementIn(settingsOf(draft, sheet), REFERRING_ELEMENTS))
  );
}

const lower = (address: string): string => address.replace(/\d+/g, (row) => `${Number(row) + 1}`);

const PLACE = /(<(?:[\w.-]+:)?(?:row|c)(?:\s[^<>]*?)?\sr\s*=\s*["'])(\w+)/g;

const lowered = (row: string): string =>
  row.replace(PLACE, (_, start: string, address: string) => start + lower(address));

/** Null if something refers to the sheet's rows, or its last row is in use. */
function movedPackage(packed: Uint8Array, sheet: string): Uint8Array | null {
  const draft = new Draft(partsOfZip(packed));
  const part = tabsOf(draft.parts).find(({ name }) => name === sheet)!.part!.name;
  if (isReferredTo(draft, part)) return null;
  const write = draft.rewrite(part);
  for (const section of sectionsOf(draft, part)) {
    if (section.kind === "row") {
      if (Number(attributesIn(section.row).r) >= SHEET_ROWS) return null;
      write(section.xml + lowered(section.row.xml));
    } else if (section.kind === "head") {
      const head = withEach(section.xml, "dimension", (found) =>
        withAttributes(found.xml, { ref: lower(attributesIn(found).ref ?? "A1") }),
      );
      // Rows that do not give their places are counted from this one.
      write(`${head}<${section.prefix}row r="1"/>`);
    } else write(section.xml, true);
  }
  return zipOf(draft.parts.values());
}

/** The workbook with an empty row at the top of a sheet, or null if that would change a meaning. */
export function withRowAbove(book: SavedBook, name: string): SavedBook | null {
  const referring = [book.names, book.tables, ...book.sheets.map(({ formulas }) => formulas)];
  if (referring.some((list) => list.length > 0)) return null;
  const packed = book.packed && movedPackage(book.packed, name);
  if (packed === null) return null;
  const moved = (sheet: SavedSheet): SavedSheet => ({
    ...sheet,
    values: [[] as SavedSheet["values"][number]].concat(sheet.values),
    formats: sheet.formats?.map((it) => ({ ...it, row: it.row + 1 })),
  });
  return { ...book, packed, sheets: book.sheets.map((it) => (it.name === name ? moved(it) : it)) };
}
