/** The styles of an .ods. SheetJS turns its number styles into Excel's number formats. */
import { strToU8, zipSync } from "fflate";
import { attributesIn, elementsIn } from "../xlsx/xml";
import { formatOf, parsed } from "./sheetjs";

export interface OdsStyles {
  /** The number format of each style of cell that has one. */
  formats: Map<string, string>;
  /** The width of each style of column, in pixels. */
  widths: Map<string, number>;
  /** The styles of the sheets that are hidden. */
  hidden: Set<string>;
}

const NUMBER_STYLE =
  /<number:(\w+-style)\s[^<>]*[^/]>(?:(?!<number:\w+-style\s).)*?<\/number:\1>/gs;

/** A number with no count of decimals, and nothing beside it. SheetJS would make it "0". */
const GENERAL = /^<[^<>]*>\s*<number:number number:min-integer-digits="1"\/>\s*<[^<>]*>$/;

/** SheetJS would write out any count of digits, and garbles text among them. */
const BEYOND = /(places|digits)="\d{3}|<number:embedded-text/;

/** SheetJS knows only one of the conditions under which a style gives way to another. */
const CASES = /<style:map\s[^<>]*?style:apply-style-name="([^"]*)"[^<>]*>/g;

const PIXELS: Record<string, number> = { in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72 };

/** SheetJS quotes a date's separators, and leaves out the sign without which Excel knows no exponent. */
const mended = (format?: string): string | undefined =>
  format?.replace(/"[^"]*"|E(?=0)/g, (piece) =>
    piece === "E" ? "E+" : piece.replace(/^"([-: ]+)"$/, "$1"),
  );

/** Has SheetJS read a sheet with one cell in each number style. */
function numberFormats(xml: string): Map<string, string | undefined> {
  const styles = (xml.match(NUMBER_STYLE) ?? []).filter(
    (style) => !GENERAL.test(style) && !BEYOND.test(style),
  );
  const names = styles.map((style) => /style:name="([^"]*)"/.exec(style)?.[1] ?? "");
  const plain = styles.map((style) => style.replace(CASES, ""));
  const uses = names.map(
    (name, i) =>
      `<style:style style:name="s${i}" style:family="table-cell" style:data-style-name="${name}"/>`,
  );
  const cells = names.map(
    (_, i) =>
      `<table:table-cell table:style-name="s${i}" office:value-type="float" office:value="1"></table:table-cell>`,
  );
  const sheet = `<table:table table:name="s"><table:table-row>${cells.join("")}</table:table-row></table:table>`;
  const files = {
    "META-INF/manifest.xml": strToU8("<manifest/>"),
    "styles.xml": strToU8(""),
    "content.xml": strToU8(`<office:document-content>${plain.join("")}${uses.join("")}${sheet}`),
  };
  const [row = []] = parsed(zipSync(files, { level: 0 })).Sheets.s["!data"] ?? [];
  const formats = new Map(row.map((cell, i) => [names[i], mended(formatOf(cell))]));
  styles.forEach((style, i) => {
    // Those for positive numbers, negative ones and 0 come before the style's own, as in Excel.
    const cases = [...style.matchAll(CASES)].map(([, name]) => formats.get(name) ?? "General");
    if (cases.length > 0) formats.set(names[i], [...cases, formats.get(names[i])].join(";"));
  });
  return formats;
}

/** @param xml The shared styles, and then the document's own. */
export function odsStylesIn(xml: string): OdsStyles {
  const byNumberStyle = numberFormats(xml);
  const styles: OdsStyles = { formats: new Map(), widths: new Map(), hidden: new Set() };
  for (const element of elementsIn(xml, "style")) {
    const { name = "", family, ...attributes } = attributesIn(element);
    const [own, parent = ""] = [attributes["data-style-name"], attributes["parent-style-name"]];
    const format = own ? byNumberStyle.get(own) : styles.formats.get(parent);
    if (format && family === "table-cell") styles.formats.set(name, format);
    const [, width, unit] = /column-width="([\d.]+)(in|cm|mm|pt)"/.exec(element.inner) ?? [];
    if (width) styles.widths.set(name, Number(width) * PIXELS[unit]);
    if (element.inner.includes('table:display="false"')) styles.hidden.add(name);
  }
  return styles;
}
