/**
 * Streams the cells of a sheet. SheetJS is not used for these: it gives 0 for a formula with no
 * saved value, shifts the text inside shared formulas, and needs the whole sheet as one string.
 */
import { columnIndex, type Position } from "../../sheet/area";
import { copierOf } from "../../sheet/copies";
import { rangeArea } from "../../sheet/formula";
import { serialOf } from "../dates";
import { damaged } from "../limits";
import { type SavedValue, UNCALCULATED } from "../saved";
import { copyOf, type SheetBuilder, storedNumber } from "../sheet-builder";
import { type Frame, stringOf } from "./frame";
import { shownFormula } from "./shown-formula";
import { attributesIn, elementsIn, type Found, unescaped } from "./xml";

type Attributes = ReturnType<typeof attributesIn>;

/** A column's width is counted in digits of the default font. */
export const PIXELS_PER_DIGIT = 7;

/** A number, a shared string or a formula with its value, laid out as Excel and most others do. */
const USUAL_CELL = new RegExp(
  String.raw`<c r="([A-Z]+)(\d+)"(?: s="(\d+)")?(?: t="(\w+)")?>` +
    String.raw`(?:<f((?: \w+="[\w:]*")*)(?:/>|>([^<]*)</f>))?<v>([^<]*)</v></c>`,
  "g",
);

/** What usually lies between one row's last cell and the next row's first. */
const USUAL_BREAK = /^<\/row><row r="(\d+)"[^<>]*>$/;

export class SheetReader {
  private row = -1;
  private column = -1;
  private readonly kinds = new Map<string, Attributes>();
  private readonly shared = new Map<string, (to: Position) => string>();

  constructor(
    private readonly builder: SheetBuilder,
    private readonly frame: Frame,
  ) {}

  /** Takes a piece of the sheet's XML that ends between two cells. */
  read(xml: string): void {
    let end = (USUAL_CELL.lastIndex = 0);
    for (let cell = USUAL_CELL.exec(xml); cell; cell = USUAL_CELL.exec(xml)) {
      if (cell.index > end) this.readBetween(xml.slice(end, cell.index));
      end = USUAL_CELL.lastIndex;
      this.readUsualCell(cell);
    }
    this.readElements(xml.slice(end));
  }

  private readUsualCell(cell: RegExpExecArray): void {
    const [, letters, digits, style, type, attributes, inner = "", text] = cell;
    const [row, column] = [Number(digits) - 1, (this.column = columnIndex(letters))];
    const hasFormula =
      attributes !== undefined && this.readFormula({ tag: attributes, inner }, row, column);
    const value = this.valueOf(unescaped(text), type);
    this.keep(row, column, hasFormula ? (value ?? UNCALCULATED) : value, style, type);
  }

  private readBetween(xml: string): void {
    const rowNumber = USUAL_BREAK.exec(xml)?.[1];
    if (rowNumber) this.row = Number(rowNumber) - 1;
    else this.readElements(xml);
  }

  /** Reads any XML, at a fraction of the speed. */
  private readElements(xml: string): void {
    for (const element of elementsIn(xml, "col|row|c", "row")) {
      const attributes = attributesIn(element);
      if (element.name === "c") this.readCell(element, attributes);
      else if (element.name === "row") {
        this.row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
        this.column = -1;
      } else if (attributes.width) {
        const { min, max, width } = attributes;
        this.builder.setWidths(Number(min) - 1, Number(max) - 1, Number(width) * PIXELS_PER_DIGIT);
      }
    }
  }

  private keep(
    row: number,
    column: number,
    value: SavedValue,
    style?: string,
    type?: string,
  ): void {
    const held = typeof value === "string" && type !== "s" ? copyOf(value) : value;
    this.builder.put(row, column, held, style && this.frame.formats[Number(style)]);
  }

  private readCell({ inner }: Found, { r, s, t }: Attributes): void {
    const digitsAt = r?.search(/[^A-Z]|$/i);
    const column = (this.column = r ? columnIndex(r.slice(0, digitsAt)) : this.column + 1);
    if (inner === "") return;
    const row = r ? Number(r.slice(digitsAt)) - 1 : this.row;
    let value: SavedValue = null;
    let hasFormula = false;
    for (const content of elementsIn(inner, "f|v|is")) {
      if (content.name === "f") hasFormula = this.readFormula(content, row, column);
      else if (content.name === "v") value = this.valueOf(unescaped(content.inner), t) ?? value;
      else value = stringOf(content);
    }
    this.keep(row, column, hasFormula ? (value ?? UNCALCULATED) : value, s, t);
  }

  private valueOf(text: string, type = "n"): SavedValue {
    if (type === "str") return text;
    if (text.trim() === "") return null;
    if (type === "n") return storedNumber(Number(text), text);
    if (type === "b") return /1|true/i.test(text);
    if (type === "e") return { type: "Error", code: text };
    if (type === "d") return storedNumber(serialOf(text, this.frame.isFrom1904), text);
    const string = type === "s" ? this.frame.strings[Number(text)] : text;
    if (string === undefined) throw damaged("some of its text is missing");
    return string;
  }

  /** Every copy of a shared formula has the same attributes. */
  private kindOf(element: Pick<Found, "tag">): Attributes {
    let kind = this.kinds.get(element.tag);
    if (!kind) {
      kind = attributesIn(element);
      if (!kind.ref) this.kinds.set(copyOf(element.tag), kind);
    }
    return kind;
  }

  /** Whether the cell is calculated. */
  private readFormula(element: Pick<Found, "tag" | "inner">, row: number, column: number): boolean {
    const { t, ref, si = "" } = this.kindOf(element);
    let formula = element.inner.trim() && copyOf(shownFormula(unescaped(element.inner)));
    if (t === "shared" && formula) this.shared.set(si, copierOf(formula, { row, column }));
    else if (t === "shared") formula = this.shared.get(si)?.({ row, column }) ?? "";
    if (!formula) return t === "shared";
    const spill = t === "array" && ref && rangeArea(ref, this.builder.sheet.name);
    this.builder.addFormula(spill ? { row, column, formula, spill } : { row, column, formula });
    return true;
  }
}
