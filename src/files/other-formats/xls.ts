/** An .xls workbook, of any Excel up to 2003. Its records are numbered as in [MS-XLS] 2.3. */
import { set_cptable } from "@e965/xlsx";
import { damaged, ENCRYPTED, Unreadable } from "../limits";
import type { Pace } from "../pace";
import type { SavedBook } from "../saved";
import { streamsOf } from "./compound";
import { Fields } from "./fields";
import { orDamaged, parsed, savedBookOf } from "./sheetjs";
import { type ListedSheet, Inventory } from "./inventory";

const [END, NAME, SHEET_SPANS, FAR_NAME, PASSWORD, CONTINUED] = [
  0x0a, 0x18, 0x17, 0x23, 0x2f, 0x3c,
];
const [UNCALCULATED, COLUMNS, SHEET, NUMBERS, SOURCE, ROW] = [0x5e, 0x7d, 0x85, 0xbd, 0x1ae, 0x208];
const [FORMULA, ARRAY_FORMULA, SHARED_FORMULA, OBJECT] = [0x06, 0x221, 0x4bc, 0x5d];
const STARTS = [0x09, 0x209, 0x409, 0x809];
const FORMULAS = [FORMULA, 0x206, 0x406];
const CELLS = [0x02, 0x03, 0x04, 0x05, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e, ...FORMULAS];

/** All that SheetJS is shown, so that it cannot fail on, or swell with, what is not wanted. */
const SHOWN = new Set([
  ...[...STARTS, END, SHEET, NAME, 0x218, ...CELLS, NUMBERS, 0x21, ARRAY_FORMULA, SHARED_FORMULA],
  // Text, its code page, number formats, styles, the date system and a sheet's size.
  ...[0x07, 0x207, 0xfc, 0x42, 0x1e, 0x41e, 0x43, 0x243, 0x443, 0xe0, 0x22, 0x00, 0x200],
]);

/** The number of a record that SheetJS passes over. */
const PASSED_OVER = [0x1d, 0];

const LEFT_OUT: Record<number, string> = {
  0x1002: "charts",
  0xb0: "pivot tables",
  0x1c: "comments",
  0xe5: "merged cells",
  0x1b0: "conditional formats",
  0x1be: "data validation",
  0x1b8: "hyperlinks",
  0x9d: "filters",
  0x41: "frozen panes",
  0x236: "data tables",
  0x872: "tables",
  0x1ad: "data connections",
};

/** By the type of a drawn object. Charts, comments and filters' buttons have records of their own. */
function objectKind(type: number): string | undefined {
  if (type === 8) return "pictures";
  if (type === 7 || (type >= 11 && type <= 19)) return "buttons and other controls";
  return [5, 20, 25].includes(type) ? undefined : "drawings";
}

class XlsInventory extends Inventory {
  /** Whether it is of Excel 97 or later. Before that, SheetJS's formulas are taken as they come. */
  isRecent = false;
  /** Where each sheet's records start. */
  readonly starts: number[] = [];
  private sheet?: ListedSheet;
  private depth = 0;
  private lastRow = 0;

  /** Also hides from SheetJS what it is not to see. */
  constructor(stream: Uint8Array) {
    super(false);
    const all = new Fields(stream);
    const endOf = (at: number): number => at + 4 + all.u16(at + 2);
    for (let at = 0, end; at + 4 <= stream.length; at = end) {
      const type = all.u16(at);
      if (this.depth === 0 && !STARTS.includes(type)) break;
      const pieces = [stream.subarray(at + 4, (end = endOf(at)))];
      while (end + 4 <= stream.length && all.u16(end) === CONTINUED)
        pieces.push(stream.subarray(end + 4, (end = endOf(end))));
      const isList = this.isRecent && [SOURCE, SHEET_SPANS, FAR_NAME].includes(type);
      if (isList) this.list(type, new Fields(Uint8Array.from(pieces.flatMap((it) => [...it]))));
      else this.note(type, new Fields(pieces[0]), at);
      const isOldList = !this.isRecent && [SHEET_SPANS, FAR_NAME].includes(type);
      if (!SHOWN.has(type) && !isOldList) stream.set(PASSED_OVER, at);
    }
    if (this.depth > 0) throw damaged("it is cut short");
  }

  /** Takes a record that lists what formulas can refer to. */
  private list(type: number, record: Fields): void {
    const { directory } = this;
    if (type === FAR_NAME) {
      const [name] = record.flaggedText(7, record.u8(6));
      directory.sources.at(-1)?.names.push({ name, sheet: record.u16(2) - 1 });
    } else if (type === SHEET_SPANS) {
      for (let at = 2; at + 6 <= record.bytes.length; at += 6)
        directory.spans.push([record.u16(at), record.u16(at + 2), record.u16(at + 4)]);
    } else if (record.bytes.length === 4) {
      directory.addSource(record.u16(2) === 0x401 ? "own" : "add-ins");
    } else {
      const { sheets } = directory.addSource("link");
      for (let [, at] = record.flaggedText(4, record.u16(2)); at + 2 < record.bytes.length;)
        [sheets[sheets.length], at] = record.flaggedText(at + 2, record.u16(at));
    }
  }

  private note(type: number, record: Fields, at: number): void {
    if (type === PASSWORD) throw new Unreadable(ENCRYPTED);
    if (type in LEFT_OUT) this.leftOut.add(LEFT_OUT[type]);
    if (CELLS.includes(type)) this.countCells(1);
    if (type === NUMBERS) this.countCells(record.bytes.length / 6);
    if (type === UNCALCULATED) this.isStale = true;
    if (type === END) this.depth--;
    if (STARTS.includes(type) && this.depth++ === 0) {
      if (at === 0) this.isRecent = type === 0x809 && record.u16(0) === 0x600;
      this.sheet = this.sheets[this.starts.indexOf(at)];
    }
    if (type === SHEET && this.depth === 1) this.noteSheet(record);
    if (this.sheet) this.noteLooks(type, record);
    if (this.isRecent) this.noteFormula(type, record);
    else if (FORMULAS.includes(type)) this.countFormula(record.bytes.length);
  }

  private noteSheet(record: Fields): void {
    const kind = record.u8(5);
    if (kind === 1 || kind === 6) this.leftOut.add("macros");
    this.starts.push(record.i32(0));
    this.sheets.push({ isHidden: (record.u8(4) & 3) > 0, hasCells: kind === 0, widths: [] });
  }

  private noteLooks(type: number, record: Fields): void {
    if (type === COLUMNS) this.sheet?.widths.push([record.u16(0), record.u16(2), record.u16(4)]);
    const isHidden = type === COLUMNS ? record.u8(8) & 1 : type === ROW && record.u8(12) & 0x20;
    if (isHidden) this.leftOut.add("the hiding of rows and columns");
    if (type === 0x12 && record.u8(0)) this.leftOut.add("sheet protection");
    const drawn = type === OBJECT && objectKind(record.u16(4));
    if (drawn) this.leftOut.add(drawn);
  }

  private noteFormula(type: number, record: Fields): void {
    if (type === FORMULA) {
      const tokens = record.part(22, record.u16(20));
      this.countFormula(record.bytes.length, tokens.bytes[0] === 1 ? tokens.u16(1) : undefined);
      this.standIns.putInto(tokens, false);
      this.isStale ||= (record.u8(14) & 2) > 0;
      this.lastRow = record.u16(0);
    } else if (type === SHARED_FORMULA || type === ARRAY_FORMULA) {
      const at = type === SHARED_FORMULA ? 8 : 12;
      this.noteShared(record.bytes.length, this.lastRow);
      this.standIns.putInto(record.part(at + 2, record.u16(at)), type === SHARED_FORMULA);
    } else if (type === NAME) {
      const [name, at] = record.flaggedText(14, record.u8(3));
      this.directory.own.names.push({ name, sheet: record.u16(8) - 1 });
      this.standIns.putInto(record.part(at, record.u16(4)), true);
    }
  }
}

/** A copy of the workbook's records, and whether it has macros. */
function streamOf(bytes: Uint8Array): [Uint8Array, boolean] {
  if (bytes[0] !== 0xd0) return [Uint8Array.from(bytes), false];
  const streams = streamsOf(bytes);
  if (streams.has("encryptedpackage")) throw new Unreadable(ENCRYPTED);
  const stream = streams.get("workbook") ?? streams.get("book");
  if (!stream) throw new Unreadable("The file is an Office document, but not a workbook.");
  return [stream(), streams.has("_vba_project_cur")];
}

export async function readXls(bytes: Uint8Array, pace: Pace): Promise<SavedBook> {
  const [stream, hasMacros] = orDamaged(() => streamOf(bytes));
  if (stream[0] !== 9 || stream[1] > 8) throw damaged("its records cannot be found");
  const inventory = orDamaged(() => new XlsInventory(stream));
  if (hasMacros) inventory.leftOut.add("macros");
  // Before Excel 97, text was in the code page of the computer that saved it.
  if (!inventory.isRecent)
    set_cptable(await import(/* webpackChunkName: "code-pages" */ "@e965/xlsx/dist/cpexcel"));
  const workbook = parsed(stream);

  // SheetJS lists sheets as they are stored. Before Excel 5, a file was one sheet and listed none.
  const stored = [...inventory.starts].sort((x, y) => x - y);
  const names = inventory.starts.map((start) => workbook.SheetNames[stored.indexOf(start)]);
  if (names.length === 0) inventory.sheets.push({ isHidden: false, hasCells: true, widths: [] });
  inventory.directory.own.sheets = names.length > 0 ? names : workbook.SheetNames;
  return savedBookOf(workbook, inventory, pace);
}
