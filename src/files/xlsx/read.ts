/** An .xlsx or .xlsm workbook, by the values that it was saved with. */
import { rangeArea } from "../../sheet/formula";
import { bodyOf, type Table } from "../../sheet/tables";
import { checkLimit, damaged, LIMITS, NO_CELLS, Unreadable } from "../limits";
import type { Pace } from "../pace";
import type { SavedBook } from "../saved";
import { builtSheets, SheetBuilder, Tally } from "../sheet-builder";
import { markedEncoding } from "../text/decode";
import { frameOf } from "./frame";
import { leftOutOfParts, leftOutOfSettings, leftOutOfSheet } from "./left-out";
import { outdatedIn } from "./outdated";
import { linksOf, type Parts, textOf } from "./package";
import { SheetReader } from "./read-sheet";
import { attributesIn, elementsIn, openingOf } from "./xml";
import { type Part, unpack } from "./zip";

/** Far more than a cell's text and formula can come to. */
const LONGEST_CELL = 2 ** 22;

/** Where the last row or cell starts. */
function lastBreak(xml: string): number {
  for (let at = xml.lastIndexOf("<"); at > 0; at = xml.lastIndexOf("<", at - 1)) {
    if (/^<([\w.-]+:)?(row|c)[\s>]/.test(xml.slice(at, at + 40))) return at;
  }
  return 0;
}

/** A sheet's XML in pieces that end between cells, each with the bytes that it took. */
function* sheetPieces(part: Part): Generator<[string, number]> {
  let decoder: TextDecoder | undefined;
  let rest = "";
  for (const bytes of unpack(part)) {
    decoder ??= new TextDecoder(markedEncoding(bytes));
    const xml = rest + decoder.decode(bytes, { stream: true });
    let end = lastBreak(xml);
    // What is longer than any cell can only be the settings around the cells.
    if (xml.length - end > LONGEST_CELL) end = xml.lastIndexOf("><") + 1;
    rest = xml.slice(end);
    if (rest.length > LONGEST_CELL) throw damaged(`${part.name} is not a sheet`);
    yield [xml.slice(0, end), bytes.length];
  }
  if (!/worksheet(>|[^<>]*\/>)\s*$/.test(rest.slice(-1000)))
    throw damaged(`${part.name} is cut short`);
  yield [rest, 0];
}

/** Counting cells is several times quicker than reading them, and takes no memory. */
async function checkCells(sheets: Part[], pace: () => Promise<void>): Promise<void> {
  let cells = 0;
  for (const part of sheets) {
    for (const [xml] of sheetPieces(part)) {
      checkLimit("cells", (cells += xml.match(/<\/([\w.-]+:)?(v|is)>/g)?.length ?? 0));
      await pace();
    }
  }
}

function tableOf(part: Part, sheet: string): Table | [] {
  const xml = textOf(part);
  const [root, columns] = [
    openingOf(xml, "table"),
    elementsIn(xml, "tableColumn").map(attributesIn),
  ];
  const table = root ? attributesIn(root) : {};
  const { name = "", displayName = name, ref = "", headerRowCount = 1, totalsRowCount = 0 } = table;
  const area = rangeArea(ref, sheet);
  if (!area) return [];
  const body = bodyOf(area, Number(headerRowCount), Number(totalsRowCount));
  return { name: displayName, area, body, headers: columns.map((column) => column.name ?? "") };
}

export async function readXlsx(parts: Parts, pace: Pace): Promise<SavedBook> {
  const frame = frameOf(parts);
  if (frame.sheets.length === 0) throw new Unreadable(NO_CELLS);
  const total = frame.sheets.reduce((sum, { part }) => sum + part.size, 0);
  checkLimit("unpacked", total);

  const leftOut = new Set([...leftOutOfParts(parts), ...leftOutOfSettings(frame.settings)]);
  const tally = new Tally();
  const builders = frame.sheets.map(
    ({ name, isHidden }) =>
      new SheetBuilder({ name, isHidden, isFrom1904: frame.isFrom1904 }, tally),
  );
  let [done, isCounted] = [0, false];
  for (const [i, { part }] of frame.sheets.entries()) {
    const reader = new SheetReader(builders[i], frame);
    for (const [xml, length] of sheetPieces(part)) {
      reader.read(xml);
      for (const what of leftOutOfSheet(xml)) leftOut.add(what);
      await pace((done += length) / total);
      if (isCounted || tally.cells * total <= LIMITS.cells * done) continue;
      // At this rate there would be too many.
      await checkCells(
        frame.sheets.map((sheet) => sheet.part),
        () => pace(done / total),
      );
      isCounted = true;
    }
  }
  for (const area of outdatedIn(parts))
    builders.find(({ sheet }) => sheet.name === area.sheet)?.forget(area);
  if (frame.isStyled) leftOut.add("fonts, colours and borders");

  return {
    sheets: builtSheets(builders, frame.isStale ? [0] : []),
    names: frame.names,
    tables: frame.sheets.flatMap(({ name, part }) =>
      linksOf(parts, part.name).flatMap((it) =>
        it.type === "table" && it.part ? tableOf(it.part, name) : [],
      ),
    ),
    leftOut: [...leftOut],
  };
}
