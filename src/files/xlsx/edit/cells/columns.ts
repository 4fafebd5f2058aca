/** The widths and styles that a sheet gives to runs of columns. */
import { SHEET_COLUMNS } from "../../../../sheet/area";
import { PIXELS_PER_DIGIT } from "../../read-sheet";
import { attributesIn, elementsIn, openingOf } from "../../xml";
import { element, prefixed, withAttributes, withEach } from "../markup";

/** Columns count from 1 here, as in the file. */
interface Run {
  min: number;
  max: number;
  xml: string;
}

/** In digits. */
const WIDEST = 255;

function runsIn(head: string): (Run & { style: number })[] {
  return elementsIn(head, "col").map((found) => {
    const { min, max, style = 0 } = attributesIn(found);
    return { min: Number(min), max: Number(max), xml: found.xml, style: Number(style) };
  });
}

export function columnStyles(head: string): number[] {
  const styles = new Array<number>(SHEET_COLUMNS).fill(0);
  for (const { min, max, style } of runsIn(head)) styles.fill(style, min - 1, max);
  return styles;
}

const cut = (xml: string, min: number, max: number): Run[] =>
  min > max ? [] : [{ min, max, xml: withAttributes(xml, { min, max }) }];

/**
 * As in Excel, a hidden column that is given a width is shown.
 * @param head A sheet's XML, up to the tag that opens its cells.
 * @param widths Pairs of a column, from 0, and pixels.
 */
export function withWidths(head: string, widths: [number, number][]): string {
  if (widths.length === 0) return head;
  let runs: Run[] = runsIn(head);
  for (const [column, pixels] of widths) {
    const at = column + 1;
    const old = runs.find(({ min, max }) => min <= at && at <= max);
    const width = Math.min(WIDEST, pixels / PIXELS_PER_DIGIT);
    const settings = { min: at, max: at, width, customWidth: 1, hidden: null, bestFit: null };
    runs = runs.filter((run) => run !== old);
    runs.push({ min: at, max: at, xml: withAttributes(old?.xml ?? element("col"), settings) });
    if (old) runs.push(...cut(old.xml, old.min, at - 1), ...cut(old.xml, at + 1, old.max));
  }
  const inner = runs.sort((x, y) => x.min - y.min).map(({ xml }) => xml);
  const rest = withEach(head, "cols", () => "");
  const { start, prefix } = openingOf(rest, "sheetData")!;
  const list = prefixed(element("cols", {}, inner.join("")), prefix);
  return rest.slice(0, start) + list + rest.slice(start);
}
