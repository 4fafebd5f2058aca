/**
 * An OpenDocument spreadsheet. SheetJS is not used for its cells: it garbles formulas, drops those
 * with no saved value, and writes out a repeated row however many times the file asks.
 */
import { copierOf } from "../../sheet/copies";
import { rangeArea } from "../../sheet/formula";
import { checkLimit, damaged, ENCRYPTED, NO_CELLS, Unreadable } from "../limits";
import { withoutLinks } from "../links";
import type { Pace } from "../pace";
import { type SavedBook, UNCALCULATED } from "../saved";
import { builtSheets, copyOf, SheetBuilder, Tally } from "../sheet-builder";
import { type Parts, textOf } from "../xlsx/package";
import { attributesIn, elementsIn, type Found } from "../xlsx/xml";
import { odsValue, typeOf } from "./ods-cell";
import { type OdsStyles, odsStylesIn } from "./ods-styles";
import { fromOpenFormula, referenceText } from "./open-formula";

const LEFT_OUT: [string, RegExp][] = [
  ["charts", /<draw:object\s/],
  ["pictures", /<draw:image xlink:href="Pictures/],
  ["drawings", /<draw:(custom-shape|line|rect|ellipse|text-box)[\s>]/],
  ["pivot tables", /<table:data-pilot-table\s/],
  ["comments", /<office:annotation[\s>]/],
  ["buttons and other controls", /<draw:control\s/],
  ["merged cells", /<table:covered-table-cell/],
  ["conditional formats", /<calcext:conditional-format\s/],
  ["data validation", /<table:content-validation\s/],
  ["hyperlinks", /<text:a\s/],
  ["filters", /display-filter-buttons="true"/],
  ["sheet protection", /table:protected="true"/],
  ["the hiding of rows and columns", /table:visibility="(collapse|filter)"/],
];

/** A comment or a drawing, whose text and tables are not the sheet's. */
const FLOATING =
  /<(office:annotation|table:shapes|table:dde-links|table:tracked-changes|draw:[\w-]+)(?:\s[^<>]*)?(?<!\/)>/g;

/** For a date or a time that has no number format. */
const PLAIN_FORMATS: Record<string, string> = { date: "yyyy-mm-dd", time: "h:mm:ss" };

/** Programs that calculate what they save. */
const CALCULATORS = /<meta:generator>[^<]*(Office|gnumeric|Calligra)/i;

function withoutFloating(xml: string): string {
  let [kept, from] = ["", (FLOATING.lastIndex = 0)];
  for (let start = FLOATING.exec(xml); start; start = FLOATING.exec(xml)) {
    const end = xml.indexOf(`</${start[1]}>`, start.index);
    if (end < 0) throw damaged(`its XML has a <${start[1]}> with no end`);
    kept += xml.slice(from, start.index);
    FLOATING.lastIndex = from = end;
  }
  return kept + xml.slice(from);
}

const timesOf = (count = "1"): number => Math.max(1, Number(count) || 1);

class OdsReader {
  readonly builders: SheetBuilder[] = [];
  readonly names: SavedBook["names"] = [];
  isFrom1904 = false;
  private readonly tally = new Tally();
  private readonly links: string[] = [];

  constructor(private readonly styles: OdsStyles) {}

  readNames({ inner }: Found, sheet?: string): void {
    for (const attributes of elementsIn(inner, "named-range|named-expression").map(attributesIn)) {
      const { name = "", expression = "", "cell-range-address": range } = attributes;
      const shown = fromOpenFormula(range ? `[${range}]` : expression, this.links);
      // A relative reference counts from a cell that the name gives. In Excel it counts from A1.
      const base = rangeArea(referenceText(attributes["base-cell-address"] ?? ".A1", []), "");
      const formula = base ? copierOf(shown, base)({ row: 0, column: 0 }) : shown;
      if (!/^(_xl|Excel_BuiltIn)/i.test(name))
        this.names.push({ name, formula, ...(sheet && { sheet }) });
    }
  }

  /** Yields after each row, with the characters that it took. */
  *readSheet(table: Found): Generator<number> {
    const { name = "", "style-name": style = "" } = attributesIn(table);
    // What was last seen of another workbook's sheet is kept as a sheet too.
    if (/^'.*'#/.test(name)) return;
    const heading = { name, isHidden: this.styles.hidden.has(style), isFrom1904: this.isFrom1904 };
    const builder = new SheetBuilder(heading, this.tally);
    this.builders.push(builder);
    /** The style of the cells that give none, in the columns before each end. */
    const defaults: { end: number; style?: string }[] = [];
    let row = 0;
    for (const line of elementsIn(table.inner, "table-column|table-row|named-expressions")) {
      const attributes = attributesIn(line);
      const style = attributes["default-cell-style-name"];
      if (line.name === "named-expressions") this.readNames(line, name);
      else if (line.name === "table-column") {
        const first = defaults.at(-1)?.end ?? 0;
        const end = first + timesOf(attributes["number-columns-repeated"]);
        const width = this.styles.widths.get(attributes["style-name"] ?? "");
        if (width) builder.setWidths(first, end - 1, width);
        defaults.push({ end, style });
      } else {
        const rows = timesOf(attributes["number-rows-repeated"]);
        const styleOf = (column: number): string | undefined =>
          style ?? defaults.find(({ end }) => column < end)?.style;
        this.readRow(builder, line, row, rows, styleOf);
        row += rows;
        yield line.inner.length;
      }
    }
  }

  private readRow(
    builder: SheetBuilder,
    line: Found,
    top: number,
    rows: number,
    styleOf: (column: number) => string | undefined,
  ): void {
    let end = 0;
    for (const cell of elementsIn(line.inner, "table-cell|covered-table-cell")) {
      const attributes = attributesIn(cell);
      const left = end;
      end += timesOf(attributes["number-columns-repeated"]);
      const formula = attributes.formula && copyOf(fromOpenFormula(attributes.formula, this.links));
      const value = odsValue(cell, attributes, this.isFrom1904) ?? (formula ? UNCALCULATED : null);
      if (value === null) continue;
      checkLimit("cells", this.tally.cells + rows * (end - left));
      const style = attributes["style-name"] ?? styleOf(left) ?? "";
      const format = this.styles.formats.get(style) ?? PLAIN_FORMATS[typeOf(cell) ?? ""];
      const spanned = attributes["number-matrix-rows-spanned"];
      const size = {
        rows: timesOf(spanned),
        columns: timesOf(attributes["number-matrix-columns-spanned"]),
      };
      for (let row = top; row < top + rows; row++) {
        for (let column = left; column < end; column++) {
          builder.put(row, column, value, format);
          const spill = spanned && { sheet: builder.sheet.name, row, column, ...size };
          if (formula) builder.addFormula({ row, column, formula, ...(spill && { spill }) });
        }
      }
    }
  }
}

export async function readOds(parts: Parts, pace: Pace): Promise<SavedBook> {
  const textIn = (name: string): string => (parts.has(name) ? textOf(parts.get(name)!) : "");
  if (textIn("meta-inf/manifest.xml").includes(":encryption-data")) throw new Unreadable(ENCRYPTED);
  const content = textIn("content.xml");
  if (!/document-content>\s*$/.test(content.slice(-1000)))
    throw damaged("content.xml is cut short");
  const start = content.indexOf("<office:spreadsheet");
  if (start < 0) throw new Unreadable("The file is an OpenDocument file, but not a spreadsheet.");

  const reader = new OdsReader(odsStylesIn(textIn("styles.xml") + content.slice(0, start)));
  let done = 0;
  const body = withoutFloating(content.slice(start));
  for (const element of elementsIn(body, "table|named-expressions|null-date")) {
    if (element.name === "named-expressions") reader.readNames(element);
    else if (element.name === "null-date") reader.isFrom1904 = element.tag.includes("1904");
    else
      for (const length of reader.readSheet(element)) await pace((done += length) / content.length);
  }
  if (reader.builders.length === 0) throw new Unreadable(NO_CELLS);

  const leftOut = LEFT_OUT.filter(([, sign]) => sign.test(content)).map(([what]) => what);
  if ([...parts.keys()].some((name) => /^(basic|scripts)\//.test(name))) leftOut.push("macros");
  const book = {
    sheets: builtSheets(reader.builders, CALCULATORS.test(textIn("meta.xml")) ? [] : [0]),
    names: reader.names,
    tables: [],
    leftOut: ["fonts, colours and borders", ...leftOut],
  };
  return { ...book, leftOut: withoutLinks(book).leftOut };
}
