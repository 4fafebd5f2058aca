/** The files that the grid can be saved as, and what each would lose. */
import { count } from "../../cells/phrases";
import type { Watch } from "../../files/pace";
import type { SavedBook } from "../../files/saved";
import { writeCsv } from "../../files/text/write";

export interface SavedCopy {
  extension: string;
  /** What it will be, as sentences. */
  holds: string;
  /** What it will not keep, as noun phrases. */
  lost: string[];
  /** Whether it has every value and formula, so that nothing is left unsaved. */
  isWhole: boolean;
  write(watch: Watch): Promise<Uint8Array>;
}

/** Never the name that was opened, so that the copy cannot pass for the original. */
export function nameFor(opened: string | null, { extension }: SavedCopy): string {
  const stem = opened?.replace(/\.\w+$/, "").replace(/ \(QuadRoot( \d+)?\)$/, "");
  const copy = stem ? `${stem} (QuadRoot).${extension}` : `QuadRoot.${extension}`;
  return copy === opened ? `${stem} (QuadRoot 2).${extension}` : copy;
}

/** One sheet of a snapshot of the grid, as the grid shows it now. */
export function textCopy(original: SavedBook, book: SavedBook, sheetName: string): SavedCopy {
  const shown = book.sheets.find(({ name }) => name === sheetName)!;
  const sheet = { ...shown, values: shown.values.map((cells) => cells.slice()) };
  const others = book.sheets.filter((other) => other !== shown && other.values.length > 0);
  const content = [
    others.length > 0 && count(others.length, "other sheet"),
    sheet.formulas.length > 0 && "formulas",
  ].filter((phrase) => phrase !== false);
  const layout = [
    book.names.length + book.tables.length > 0 && "names and tables",
    Boolean(sheet.formats?.length) && "number formats",
  ].filter((phrase) => phrase !== false);
  const dialect = original.delimited?.dialect;
  return {
    extension: dialect?.delimiter === "\t" ? "tsv" : "csv",
    holds: "The values of this sheet, with every digit.",
    lost: [...new Set([...content, ...layout, ...original.leftOut, ...book.leftOut])],
    isWhole: content.length === 0,
    write: (watch) => writeCsv(sheet, { ...watch, dialect }),
  };
}
