/** The metadata by which Excel tells a formula that spills from an array formula of the old kind. */
import { attributesIn, elementIn, elementsIn, type Found, isTrue } from "../xml";
import type { Draft } from "./draft";
import { element, withChild, withEach, withItem } from "./markup";

const NAME = "XLDAPR";

const TYPE = element("metadataType", {
  name: NAME,
  minSupportedVersion: 120000,
  ...Object.fromEntries(
    `copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce
    cellMeta`
      .split(/\s+/)
      .map((flag) => [flag, 1]),
  ),
});

const PROPERTIES = [
  '<bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties',
  ' xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray"',
  ' fDynamic="1" fCollapsed="0"/></ext></extLst></bk>',
].join("");

/** The lists of the metadata, in the schema's order. */
const ORDER =
  "metadataTypes|metadataStrings|mdxMetadata|futureMetadata|cellMetadata|valueMetadata|extLst";

const attributesOfFirst = (within: Found, name: string): Record<string, string | undefined> => {
  const found = elementIn(within.inner, name);
  return found ? attributesIn(found) : {};
};

/** Gives the number for a cell's cm attribute, having added whatever of its record was missing. */
export function spillMark(draft: Draft): number {
  let [part] = draft.linked(draft.workbook, "sheetMetadata");
  if (!part) {
    part = draft.workbook.replace(/[^/]*$/, "metadata.xml");
    draft.add(draft.workbook, "sheetMetadata", part, "<metadata/>");
  }
  let xml = draft.text(part);

  /** The index of an item in a list. Either is added if it is not there. */
  function indexIn(kind: string, item: string, isIt: (found: Found) => boolean): number {
    const name = kind === "futureMetadata" ? NAME : undefined;
    const isList = (list: Found): boolean => attributesIn(list).name === name;
    if (!elementsIn(xml, kind).some(isList)) {
      const later = ORDER.split(`${kind}|`)[1];
      xml = withChild(xml, "metadata", element(kind, { name: name ?? null }), later);
    }
    const items = elementsIn(elementsIn(xml, kind).find(isList)!.inner, "metadataType|bk");
    if (items.some(isIt)) return items.findIndex(isIt);
    xml = withEach(xml, kind, (list) => (isList(list) ? withItem(list, item) : list.xml));
    return items.length;
  }

  const t = 1 + indexIn("metadataTypes", TYPE, (it) => attributesIn(it).name === NAME);
  const v = indexIn("futureMetadata", PROPERTIES, (it) => {
    const { fDynamic, fCollapsed } = attributesOfFirst(it, "dynamicArrayProperties");
    return isTrue(fDynamic) && !isTrue(fCollapsed);
  });
  const index = indexIn("cellMetadata", element("bk", {}, element("rc", { t, v })), (it) => {
    const record = attributesOfFirst(it, "rc");
    return Number(record.t) === t && Number(record.v) === v;
  });
  draft.edit(part, () => xml);
  return index + 1;
}
