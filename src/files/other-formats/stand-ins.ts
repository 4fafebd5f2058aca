/**
 * SheetJS turns a binary formula into text, but takes another workbook's sheets for this one's,
 * confuses add-ins' functions with names, and loses a table's columns. Before it sees a formula,
 * each such token is overwritten with a string of the same size, which stands in for it.
 */
import type { Position } from "../../sheet/area";
import { shownFormula } from "../xlsx/shown-formula";
import { Fields } from "./fields";
import { addressText, type Directory, nameText, sheetsText, tableText } from "./references";

/** Tokens, by their numbers in [MS-XLS] 2.5.198 and [MS-XLSB] 2.5.97. */
const [TEXT, EXTENDED, ATTRIBUTE, SUBEXPRESSION] = [0x17, 0x18, 0x19, 0x29];
const [AREA, SHARED_AREA, FAR_NAME, FAR_CELL, FAR_AREA] = [0x25, 0x2d, 0x39, 0x3a, 0x3b];
const [CHOICES, SPACES, TABLE] = [0x04, 0x40, 0x19];

/** The size of each token that has more than its number, in an .xls and in an .xlsb. */
const SIZES = new Map(
  [
    { tokens: [0x1c, 0x1d], sizes: [2, 2] },
    { tokens: [0x1e, 0x21, SUBEXPRESSION], sizes: [3, 3] },
    { tokens: [0x22], sizes: [4, 4] },
    { tokens: [0x01, 0x02, 0x23], sizes: [5, 5] },
    { tokens: [0x24, 0x2a, 0x2c], sizes: [5, 7] },
    { tokens: [0x26, 0x27, 0x28, FAR_NAME], sizes: [7, 7] },
    { tokens: [FAR_CELL, 0x3c], sizes: [7, 9] },
    { tokens: [0x20], sizes: [8, 15] },
    { tokens: [0x1f], sizes: [9, 9] },
    { tokens: [AREA, 0x2b, SHARED_AREA], sizes: [9, 13] },
    { tokens: [FAR_AREA, 0x3d], sizes: [11, 15] },
  ].flatMap(({ tokens, sizes }) => tokens.map((token) => [token, sizes])),
);

/** Two characters for private use number a stand-in, and any more are only padding. */
const [FIRST_MARK, MARKS] = [0xe000, 0x1000];

/** A stand-in, other text, or what SheetJS writes otherwise than Excel. */
const PIECES =
  /"([\ue000-\uefff]{2,})"|"(?:[^"]|"")*"|SH33TJSNAME(\d+)|(?<![\w.])(?:(?=_xlws\.|SINGLE\(|ANCHORARRAY\()|(\d[\d.]*e[+-]\d+))/g;

/** What SheetJS leaves of a formula that it cannot make out. */
const GARBLED = /SH33TJS|\bundefined\b|\{\}/;

const kindOf = (byte: number): number => (byte < 0x40 ? byte : (byte & 0x1f) | 0x20);

/** Excel writes out all but very small and very large numbers. */
function numeral(text: string): string {
  const [digits, exponent] = text.replace(".", "").split("e");
  const zeros = -Number(exponent) - 1;
  const isShort = zeros >= 0 && zeros + digits.length < 20;
  return isShort ? `0.${"0".repeat(zeros)}${digits}` : text.toUpperCase();
}

export class StandIns {
  /** Each token that was taken out, and whether it counts from its cell. */
  private readonly taken: [Fields, boolean][] = [];
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly directory: Directory,
    private readonly isXlsb: boolean,
  ) {}

  private sizeAt(tokens: Fields, at: number): number {
    const kind = kindOf(tokens.u8(at));
    if (kind === EXTENDED) return this.isXlsb && tokens.u8(at + 1) === TABLE ? 14 : 6;
    if (kind === ATTRIBUTE) return tokens.u8(at + 1) === CHOICES ? 6 + 2 * tokens.u16(at + 2) : 4;
    if (kind !== TEXT) return SIZES.get(kind)?.[Number(this.isXlsb)] ?? 1;
    if (this.isXlsb) return 3 + 2 * tokens.u16(at + 1);
    return 3 + tokens.u8(at + 1) * ((tokens.u8(at + 2) & 1) + 1);
  }

  private replace({ bytes }: Fields, isShared: boolean): void {
    const key = String.fromCharCode(Number(isShared), ...bytes);
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.taken.push([new Fields(Uint8Array.from(bytes)), isShared]) - 1;
      this.numbers.set(key, number);
    }
    // Text has an odd size, so an even one is made up with a token that is not shown.
    const padding = bytes.length % 2 === 0 ? [SUBEXPRESSION, 0, 0] : [];
    const count = Math.max(0, (bytes.length - padding.length - 3) / 2);
    const marks = Array.from({ length: count }, (_, i) =>
      i === 0 ? Math.floor(number / MARKS) : number % MARKS,
    ).flatMap((mark) => [mark & 0xff, (FIRST_MARK + mark) >> 8]);
    bytes.set([TEXT, count, this.isXlsb ? 0 : 1, ...marks, ...padding]);
  }

  /** @param isShared Whether these are of a shared formula or a name, and so count from a cell. */
  putInto(tokens: Fields, isShared: boolean): void {
    const { bytes } = tokens;
    for (let at = 0, size; at < bytes.length; at += size) {
      const kind = kindOf(bytes[at]);
      size = this.sizeAt(tokens, at);
      if (kind === EXTENDED && size === 6) {
        // A label used as a reference, which Excel 2007 gave up. It is made a name that is not there.
        bytes.set([0x23, 0, 0, 0, 0, 0x12], at);
      } else if ([EXTENDED, AREA, SHARED_AREA, FAR_NAME, FAR_CELL, FAR_AREA].includes(kind)) {
        this.replace(tokens.part(at, size), isShared && kind !== AREA);
      } else if (kind === ATTRIBUTE && bytes[at + 1] & SPACES) {
        // SheetJS garbles spaces that come before a token which is not shown.
        const next = kindOf(bytes[at + size]);
        if (next === ATTRIBUTE || (next > AREA && next <= SUBEXPRESSION)) bytes[at + 1] = 0;
      }
    }
  }

  private textOf(marks: string, cell: Position): string | null {
    const [high, low] = [0, 1].map((i) => marks.charCodeAt(i) - FIRST_MARK);
    const [token, isShared] = this.taken[high * MARKS + low] ?? [];
    if (!token) return `"${marks}"`;
    const kind = kindOf(token.u8(0));
    if (kind === EXTENDED) return tableText(this.directory, token);
    if (kind === FAR_NAME) return nameText(this.directory, token.u16(1), token.u16(3));
    const isFar = kind === FAR_CELL || kind === FAR_AREA;
    const prefix = isFar ? sheetsText(this.directory, token.u16(1)) : "";
    if (prefix === null || prefix === "#REF!") return prefix;
    const corners = token.part(isFar ? 3 : 1, token.bytes.length);
    return prefix + addressText(corners, this.isXlsb, isShared ? cell : undefined);
  }

  /** What the formula bar shows, from what SheetJS gave. Null if that cannot be known. */
  shown(given: string, cell: Position): string | null {
    const text = given.replace(PIECES, (piece, marks?: string, name?: string, number?: string) => {
      if (marks) return this.textOf(marks, cell) ?? "undefined";
      if (name) return this.directory.own.names[Number(name) - 1]?.name ?? piece;
      // It drops the prefix by which shownFormula knows these.
      return number ? numeral(number) : piece || "_xlfn.";
    });
    if (text === "" || GARBLED.test(text.replace(/"[^"]*"/g, ""))) return null;
    return shownFormula(
      text.replace(/^(true|false)$/, (word) => word.toUpperCase()).replaceAll("\r", "\n"),
    );
  }
}
