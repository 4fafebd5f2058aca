/** An .xlsb workbook. Its records are numbered as in [MS-XLSB] 2.3. */
import { strToU8, zipSync } from "fflate";
import { bodyOf } from "../../sheet/tables";
import { checkLimit, damaged } from "../limits";
import type { Pace } from "../pace";
import type { SavedBook } from "../saved";
import { leftOutOfParts } from "../xlsx/left-out";
import { linksOf, type Parts, workbookPart } from "../xlsx/package";
import { SCHEMAS } from "../xlsx/xml";
import { bytesOf, type Part } from "../xlsx/zip";
import { Fields } from "./fields";
import { orDamaged, parsed, savedBookOf } from "./sheetjs";
import { type ListedSheet, Inventory } from "./inventory";

const [ROW, NAME, COLUMNS, SHEET_END, SETTINGS, SHEET] = [0, 39, 60, 130, 153, 156];
const [TABLE, TABLE_COLUMN, LINK, OWN, SAME, LINKED_SHEETS] = [343, 347, 355, 357, 358, 359];
const [ADD_IN_NAME, SHEET_SPANS, ARRAY_FORMULA, SHARED_FORMULA] = [361, 362, 426, 427];
const [TEXT_FORMULA, NUMBER_FORMULA, LINKED_NAME, ADD_INS] = [8, 9, 577, 667];
const [SHARED_TEXT, CALCULATION] = [19, 157];

const isCell = (type: number): boolean => (type >= 2 && type <= 18 && type !== 12) || type === 62;
const isFormula = (type: number): boolean => type >= 8 && type <= 11;

const LEFT_OUT: Record<number, string> = {
  550: "drawings",
  176: "merged cells",
  461: "conditional formats",
  64: "data validation",
  494: "hyperlinks",
  161: "filters",
  1043: "sparklines",
  151: "frozen panes",
  428: "data tables",
};

/**
 * Shows each record of a part to `keeps`, and gives those that it keeps. SheetJS is given no others,
 * so that it cannot fail on, or swell with, what is not wanted.
 */
function sifted(part: Part, keeps: (type: number, record: Fields) => boolean | void): Uint8Array {
  const all = new Fields(bytesOf(part));
  let [at, kept] = [0, 0];
  const number = (): number => {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      value |= (all.u8(at) & 0x7f) << shift;
      if (all.u8(at++) < 0x80) break;
    }
    return value;
  };
  while (at < part.size) {
    const [start, type, length] = [at, number(), number()];
    const record = all.part(at, length);
    if ((at += length) > part.size) throw damaged(`${part.name} is cut short`);
    if (!keeps(type, record)) continue;
    all.bytes.copyWithin(kept, start, at);
    kept += at - start;
  }
  return all.bytes.subarray(0, kept);
}

class XlsbInventory extends Inventory {
  /** The parts that SheetJS is to read, by name. */
  readonly files: Record<string, Uint8Array> = {};
  private readonly links: ReturnType<typeof linksOf>;
  private size = 0;

  constructor(
    private readonly parts: Parts,
    workbook: Part,
  ) {
    super(true);
    for (const what of leftOutOfParts(parts)) this.leftOut.add(what);
    this.links = linksOf(parts, workbook.name);
    this.files["xl/workbook.bin"] = sifted(this.held(workbook), (type, record) =>
      this.note(type, record),
    );
    const types = ["sharedStrings", "styles"].map((type) => {
      const part = this.links.find((link) => link.type === type)?.part;
      // SheetJS fails without styles, though they may be empty.
      this.files[`xl/${type}.bin`] = part ? this.wholeOf(part) : new Uint8Array();
      return `<Override PartName="/xl/${type}.bin" ContentType="application/vnd.ms-excel.${type}"/>`;
    });
    this.files["[Content_Types].xml"] = strToU8(
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join("")}</Types>`,
    );
  }

  private held(part: Part): Part {
    checkLimit("held", (this.size += part.size));
    return part;
  }

  private wholeOf(part: Part): Uint8Array {
    return sifted(this.held(part), (type) => {
      if (type === SHARED_TEXT) this.countCells(1);
      return true;
    });
  }

  private linked(record: Fields, at: number): (typeof this.links)[number] | undefined {
    const [id] = record.wideText(at);
    return this.links.find((link) => link.id === id);
  }

  /** Takes a record of the workbook's own part. */
  private note(type: number, record: Fields): boolean {
    const { directory } = this;
    if (type === SHEET) this.noteSheet(record);
    else if (type === OWN || type === SAME) directory.addSource("own");
    else if (type === ADD_INS) directory.addSource("add-ins");
    else if (type === LINK) this.noteLink(this.linked(record, 0)?.part);
    else if (type === CALCULATION) this.isStale = (record.u8(24) & 1) > 0;
    else if (type === ADD_IN_NAME) {
      directory.sources.at(-1)?.names.push({ name: record.wideText(0)[0] });
    } else if (type === SHEET_SPANS) {
      for (let at = 4; at < record.bytes.length; at += 12)
        directory.spans.push([record.i32(at), record.i32(at + 4), record.i32(at + 8)]);
    } else if (type === NAME) {
      const [name, at] = record.wideText(9);
      directory.own.names.push({ name, sheet: record.i32(5) });
      this.standIns.putInto(record.part(at + 4, record.i32(at)), true);
    }
    return [SHEET, SETTINGS, NAME].includes(type);
  }

  private noteLink(part?: Part): void {
    const { sheets, names } = this.directory.addSource("link");
    if (!part) return;
    sifted(this.held(part), (type, record) => {
      if (type === LINKED_NAME) names.push({ name: record.wideText(0)[0] });
      for (let at = 4; type === LINKED_SHEETS && at < record.bytes.length;)
        [sheets[sheets.length], at] = record.wideText(at);
    });
  }

  private noteSheet(record: Fields): void {
    const [id, end] = record.wideText(8);
    const [name] = record.wideText(end);
    const { type = "worksheet", part } = this.linked(record, 8) ?? {};
    const hasCells = id !== "" && type === "worksheet";
    const sheet = { isHidden: record.i32(0) > 0, hasCells, widths: [] };
    this.directory.own.sheets.push(name);
    const number = this.sheets.push(sheet);
    if (!hasCells) return;
    if (!part) throw damaged(`the sheet "${name}" is missing`);
    this.files[`xl/worksheets/sheet${number}.bin`] = this.cellsOf(this.held(part), sheet);
    for (const link of linksOf(this.parts, part.name))
      if (link.type === "table" && link.part) this.noteTable(this.held(link.part), name);
  }

  private cellsOf(part: Part, { widths }: ListedSheet): Uint8Array {
    let [row, column, isEnded] = [0, 0, false];
    const cells = sifted(part, (type, record) => {
      if (type in LEFT_OUT) this.leftOut.add(LEFT_OUT[type]);
      if (type === ROW) row = record.i32(0);
      if (type === COLUMNS) widths.push([record.i32(0), record.i32(4), record.i32(8)]);
      const isHidden = type === COLUMNS ? record.u8(16) & 1 : type === ROW && record.u8(11) & 0x10;
      if (isHidden) this.leftOut.add("the hiding of rows and columns");
      if (isCell(type)) this.countCells(1);
      if (isFormula(type)) {
        column = record.i32(0);
        this.noteFormula(type, record);
      }
      isEnded ||= type === SHEET_END;
      if (type !== ARRAY_FORMULA && type !== SHARED_FORMULA) return type === ROW || isCell(type);
      const at = type === SHARED_FORMULA ? 16 : 17;
      this.noteShared(record.bytes.length, row);
      this.standIns.putInto(record.part(at + 4, record.i32(at)), type === SHARED_FORMULA);
      // Copies name the cell that the formula follows, and SheetJS looks for the corner of their range.
      if (type === SHARED_FORMULA)
        record.bytes.set(new Uint8Array(Int32Array.of(row, row, column).buffer));
      return true;
    });
    if (!isEnded) throw damaged(`${part.name} is cut short`);
    return cells;
  }

  private noteFormula(type: number, record: Fields): void {
    const value = type === TEXT_FORMULA ? 4 + 2 * record.i32(8) : type === NUMBER_FORMULA ? 8 : 1;
    const tokens = record.part(value + 14, record.i32(value + 10));
    this.countFormula(record.bytes.length, tokens.bytes[0] === 1 ? tokens.i32(1) : undefined);
    this.standIns.putInto(tokens, false);
  }

  private noteTable(part: Part, sheet: string): void {
    const headers: string[] = [];
    sifted(part, (type, record) => {
      const secondText = (at: number): string => record.wideText(record.wideText(at)[1])[0];
      if (type === TABLE_COLUMN) headers.push(secondText(24));
      if (type !== TABLE) return;
      const [row, bottom, column, right, , id, above, below] = [0, 4, 8, 12, 16, 20, 24, 28].map(
        (at) => record.i32(at),
      );
      const area = { sheet, row, column, rows: bottom - row + 1, columns: right - column + 1 };
      const body = bodyOf(area, above, below);
      this.directory.tables.set(id, { name: secondText(64), area, body, headers });
    });
  }
}

export async function readXlsb(parts: Parts, pace: Pace): Promise<SavedBook> {
  const inventory = orDamaged(() => new XlsbInventory(parts, workbookPart(parts)));
  return savedBookOf(parsed(zipSync(inventory.files, { level: 0 })), inventory, pace);
}
