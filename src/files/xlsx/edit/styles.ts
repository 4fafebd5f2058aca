/** Gives cells their number formats, by adding to the workbook's styles. */
import { BUILT_IN_FORMATS } from "../read-styles";
import { attributesIn, elementIn, elementsIn } from "../xml";
import type { Draft } from "./draft";
import { element, withAttributes, withChild, withEach, withItem } from "./markup";

const PLAIN_STYLE = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';

/** The least that Excel accepts. */
const STYLE_SHEET = [
  '<styleSheet><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  `<cellStyleXfs count="1">${PLAIN_STYLE}</cellStyleXfs>`,
  `<cellXfs count="1">${withAttributes(PLAIN_STYLE, { xfId: 0 })}</cellXfs>`,
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
  "</styleSheet>",
].join("");

const AFTER_STYLES = "cellStyles|dxfs|tableStyles|colors|extLst";
const AFTER_FORMATS = `fonts|fills|borders|cellStyleXfs|cellXfs|${AFTER_STYLES}`;

/** Given by number, Excel shows these in the local way. Of two for one format, the first counts. */
const BUILT_IN = new Map(
  [...BUILT_IN_FORMATS].map(([id, code]) => [code, id] as const).reverse(),
).set("General", 0);

/** Lower numbers are reserved for built-in formats. */
const FIRST_CUSTOM = 164;

/** Gives the name of the part. */
export function addStyles(draft: Draft): string {
  const name = draft.workbook.replace(/[^/]*$/, "styles.xml");
  draft.add(draft.workbook, "styles", name, STYLE_SHEET);
  return name;
}

/** The styles with a format among them, and its number. */
function withFormat(xml: string, formatCode: string): [string, number] {
  const listed = elementsIn(elementIn(xml, "numFmts")?.inner ?? "", "numFmt").map(attributesIn);
  const known = listed.find((it) => it.formatCode === formatCode)?.numFmtId;
  if (known) return [xml, Number(known)];
  const builtIn = BUILT_IN.get(formatCode);
  const isRedefined = builtIn !== 0 && listed.some((it) => Number(it.numFmtId) === builtIn);
  if (builtIn !== undefined && !isRedefined) return [xml, builtIn];
  // Conditional formats have numbers of the same series.
  const used = elementsIn(xml, "numFmt").map((it) => Number(attributesIn(it).numFmtId) + 1 || 0);
  const numFmtId = Math.max(FIRST_CUSTOM, ...used);
  if (!elementIn(xml, "numFmts")) xml = withChild(xml, "styleSheet", "<numFmts/>", AFTER_FORMATS);
  const item = element("numFmt", { numFmtId, formatCode });
  return [withEach(xml, "numFmts", (list) => withItem(list, item)), numFmtId];
}

/** The styles with one that is `base` but for its format, and its index. */
function withStyle(xml: string, base: number, numFmtId: number): [string, number] {
  // Of a style that is given in two ways, the fallback counts.
  const entries = elementsIn(elementIn(xml, "cellXfs")?.inner ?? "", "xf|Choice");
  const styles = entries.filter(({ name }) => name === "xf");
  const from = styles[base] ?? styles[0];
  if (Number((from && attributesIn(from).numFmtId) ?? 0) === numFmtId) return [xml, base];
  const wanted = withAttributes(from?.xml ?? PLAIN_STYLE, { numFmtId, applyNumberFormat: 1 });
  const known = styles.findIndex((it) => it.xml === wanted);
  if (known >= 0) return [xml, known];
  if (!elementIn(xml, "cellXfs")) xml = withChild(xml, "styleSheet", "<cellXfs/>", AFTER_STYLES);
  // The first style is that of every cell which names none.
  for (const style of from ? [wanted] : [PLAIN_STYLE, wanted]) {
    xml = withEach(xml, "cellXfs", (list) => withItem(list, style));
  }
  return [xml, styles.length || 1];
}

/** Makes a function that gives the index of a style like another, but with this number format. */
export function styler(draft: Draft): (base: number, format: string) => number {
  const known = new Map<string, number>();
  return (base, format) => {
    const key = `${base} ${format}`;
    if (known.has(key)) return known.get(key)!;
    const part = draft.shared("styles", "xl/styles.xml");
    if (!part && format === "General") known.set(key, base);
    else {
      draft.edit(part ?? addStyles(draft), (xml) => {
        const [formatted, id] = withFormat(xml, format);
        const [styled, index] = withStyle(formatted, base, id);
        known.set(key, index);
        return styled;
      });
    }
    return known.get(key)!;
  };
}
