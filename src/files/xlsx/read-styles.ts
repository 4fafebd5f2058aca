/** What a workbook's styles say of its cells: the number format of each, and whether any has looks. */
import { attributesIn, elementsIn } from "./xml";

const [DATE, TIME] = ["m/d/yy", "h:mm:ss"];

const from = (first: number, ...formats: string[]): [number, string][] =>
  formats.map((format, i) => [first + i, format]);

/** The formats that a file gives by number alone (ECMA-376, 18.8.30), as in US English. */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  ...from(1, "0", "0.00", "#,##0", "#,##0.00"),
  ...from(9, "0%", "0.00%", "0.00E+00", "# ?/?", "# ??/??", DATE, "d-mmm-yy", "d-mmm", "mmm-yy"),
  ...from(18, "h:mm AM/PM", "h:mm:ss AM/PM", "h:mm", TIME, "m/d/yy h:mm"),
  ...from(37, "#,##0 ;(#,##0)", "#,##0 ;[Red](#,##0)"),
  ...from(39, "#,##0.00;(#,##0.00)", "#,##0.00;[Red](#,##0.00)"),
  ...from(45, "mm:ss", "[h]:mm:ss", "mmss.0", "##0.0E+0", "@"),
  // East Asian dates and times, which each of those languages shows in its own way.
  ...from(27, DATE, DATE, DATE, DATE, DATE, TIME, TIME, DATE, DATE, DATE),
  ...from(50, ...Array<string>(9).fill(DATE)),
]);

export interface Styles {
  /** The number format of each style, unless it is General. */
  formats: (string | undefined)[];
  /** Whether any style has a font, a fill, a border or an alignment of its own. */
  isStyled: boolean;
}

export function stylesIn(xml: string): Styles {
  // Of an entry that is given in two ways, the fallback counts.
  const entries = elementsIn(xml, "numFmts|cellXfs").flatMap(({ inner }) =>
    elementsIn(inner, "numFmt|xf|Choice"),
  );
  const own = new Map(
    entries
      .filter(({ name }) => name === "numFmt")
      .map(attributesIn)
      .map(({ numFmtId, formatCode }) => [Number(numFmtId), formatCode]),
  );
  const styles = entries.filter(({ name }) => name === "xf");
  return {
    formats: styles.map((style) => {
      const id = Number(attributesIn(style).numFmtId);
      const format = own.get(id) ?? BUILT_IN_FORMATS.get(id);
      return /^General$/i.test(format ?? "") ? undefined : format;
    }),
    isStyled: styles.some((style) => {
      const { fontId, fillId, borderId } = attributesIn(style);
      const isAligned = /horizontal="(?!general)|wrapText="[1t]/.test(style.inner);
      return isAligned || [fontId, fillId, borderId].some((id) => Number(id) > 0);
    }),
  };
}
