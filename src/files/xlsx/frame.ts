/** All of a workbook but its cells: the sheets, names, text and number formats. */
import { checkLimit, damaged } from "../limits";
import type { SavedBook } from "../saved";
import { linksOf, type Parts, tabsOf, textOf, workbookPart } from "./package";
import { type Styles, stylesIn } from "./read-styles";
import { shownFormula } from "./shown-formula";
import { attributesIn, elementsIn, type Found, isTrue, unescaped } from "./xml";
import type { Part } from "./zip";

export interface Frame extends Styles {
  /** Those that have cells, which a chart on a sheet of its own does not. */
  sheets: { name: string; part: Part; isHidden: boolean }[];
  names: SavedBook["names"];
  strings: string[];
  isFrom1904: boolean;
  /** Whether the writer asks for every formula to be calculated on opening. */
  isStale: boolean;
  /** The XML that lists the sheets, and holds the workbook's settings. */
  settings: string;
}

/** The text of a shared or inline string, with all its runs. */
export function stringOf({ inner }: Found): string {
  let text = "";
  // rPh is a guide to pronunciation, and has text of its own.
  for (const run of elementsIn(inner, "t|rPh")) if (run.name === "t") text += unescaped(run.inner);
  return text;
}

export function frameOf(parts: Parts): Frame {
  const workbook = workbookPart(parts);
  const links = linksOf(parts, workbook.name);
  const [strings, styles] = ["sharedStrings", "styles"].map(
    (type) =>
      links.find((link) => link.type === type)?.part ?? parts.get(`xl/${type.toLowerCase()}.xml`),
  );
  checkLimit("held", workbook.size + (strings?.size ?? 0) + (styles?.size ?? 0));

  const settings = textOf(workbook);
  const isSet = (element: string, attribute: string): boolean =>
    elementsIn(settings, element).some((it) => isTrue(attributesIn(it)[attribute]));

  const listed = tabsOf(parts).map(({ name, id, type, part, isHidden }) => {
    // A macro module is listed with no part of its own.
    if (id === "" || (type && type !== "worksheet")) return null;
    if (!part) throw damaged(`the sheet "${name}" is missing`);
    return { name, part, isHidden };
  });
  const names = elementsIn(settings, "definedName").flatMap((element) => {
    const { name = "", localSheetId } = attributesIn(element);
    const sheet = listed[Number(localSheetId)]?.name;
    // Names that start with _xl are Excel's own, for print areas and filters.
    if (/^_xl/i.test(name) || (localSheetId && !sheet)) return [];
    return { name, formula: shownFormula(unescaped(element.inner)), ...(sheet && { sheet }) };
  });
  return {
    sheets: listed.filter((sheet) => sheet !== null),
    names,
    strings: elementsIn(strings ? textOf(strings) : "", "si").map(stringOf),
    ...stylesIn(styles ? textOf(styles) : ""),
    isFrom1904: isSet("workbookPr", "date1904"),
    isStale: isSet("calcPr", "fullCalcOnLoad"),
    settings,
  };
}
