/** Excel opens a workbook only if its content type, its macros and the ending of its name agree. */
import { linksOf, type Parts, workbookPart } from "../package";
import { attributesIn, SPREADSHEET_TYPE } from "../xml";
import { type Draft, TYPES } from "./draft";
import { withAttributes, withEach } from "./markup";

const PLAIN_TYPE = `${SPREADSHEET_TYPE}.sheet.main+xml`;
const MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";

/** By the type of the link to it: a VBA project, or a sheet of Excel 4 macros. */
export const isMacroLink = (type = ""): boolean => /^(vbaProject|xl(Intl)?Macrosheet)$/.test(type);

export function holdsMacros(parts: Parts): boolean {
  return linksOf(parts, workbookPart(parts).name).some(
    ({ type, part }) => part && isMacroLink(type),
  );
}

/** Macro sheets must have left the list of sheets already. */
export function setMacros(draft: Draft, keepsMacros: boolean): void {
  draft.setContentType(draft.workbook, keepsMacros ? MACRO_TYPE : PLAIN_TYPE);
  if (keepsMacros) return;
  draft.unlink(draft.workbook, ({ type }) => isMacroLink(type));
  const hasBinaries = [...draft.parts.keys()].some((name) => name.endsWith(".bin"));
  draft.edit(TYPES, (xml) =>
    withEach(xml, "Default", (found) => {
      if (!/vbaProject/i.test(attributesIn(found).ContentType ?? "")) return found.xml;
      const ContentType = "application/octet-stream";
      return hasBinaries ? withAttributes(found.xml, { ContentType }) : "";
    }),
  );
}
