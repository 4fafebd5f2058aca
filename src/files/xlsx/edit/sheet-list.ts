/** The workbook's list of sheets: which there are, their names and order, and which are hidden. */
import { freeName } from "../../../sheet/workbook";
import { type SavedSheet, sheetName } from "../../saved";
import { linksOf, type Tab, tabsOf } from "../package";
import { attributesIn, elementIn } from "../xml";
import type { Draft } from "./draft";
import { type Attributes, element, prefixed, withAttributes, withEach, withInner } from "./markup";

const EMPTY_SHEET = '<worksheet><dimension ref="A1"/><sheetData/></worksheet>';

const LONGEST_NAME = 31;

/** Whether a slicer or a pivot chart may stand on what these sheets hold. */
export function isTiedToOthers(draft: Draft, names: string[]): boolean {
  const holds = (types: RegExp): boolean =>
    tabsOf(draft.parts).some(
      ({ name, part }) =>
        part &&
        names.includes(name) &&
        linksOf(draft.parts, part.name).some(({ type }) => types.test(type)),
    );
  const isPivotChart = (name: string): boolean =>
    /charts\/[^/]*\.xml$/.test(name) && !!elementIn(draft.text(name), "pivotSource");
  const hasSlicers = linksOf(draft.parts, draft.workbook).some(({ type }) =>
    /^(slicer|timeline)Cache$/.test(type),
  );
  if (hasSlicers) return holds(/^(table|pivotTable|slicer|timeline)$/);
  return holds(/^pivotTable$/) && [...draft.parts.keys()].some(isPivotChart);
}

/** The name itself, even with a space at its end, unless Excel would refuse it. */
export function allowedName(wanted: string, taken: string[]): string {
  const isAllowed = !/[:\\/?*[\]\p{Cc}]|^'|'$|^(history)?$/iu.test(wanted);
  const name = isAllowed && wanted.length <= LONGEST_NAME ? wanted : sheetName(wanted);
  const free = freeName(name, taken);
  return free.length <= LONGEST_NAME ? free : freeName(name.slice(0, LONGEST_NAME - 5), taken);
}

/** An element's attributes for a link, with the namespace unless `scope` declares it as r. */
export function linkAttributes({ namespaces }: Draft, id: string, scope = ""): Attributes {
  const isDeclared = scope.includes(`xmlns:r="${namespaces.links}"`);
  return { "xmlns:r": isDeclared ? null : namespaces.links, "r:id": id };
}

/** Adds the part of an empty sheet, which is yet to be listed. */
export function newTab(draft: Draft, name: string, others: Tab[]): Tab {
  const part = draft.freeName("worksheets/sheet");
  const id = draft.add(draft.workbook, "worksheet", part, EMPTY_SHEET);
  const ids = others.map(({ xml }) => Number(attributesIn(elementIn(xml, "sheet")!).sheetId) || 0);
  const { tag } = elementIn(draft.text(draft.workbook), "workbook")!;
  const sheetId = Math.max(0, ...ids) + 1;
  const xml = element("sheet", { name, sheetId, ...linkAttributes(draft, id, tag) });
  return {
    name,
    xml,
    isHidden: false,
    id,
    type: "worksheet",
    part: draft.parts.get(part.toLowerCase()),
  };
}

/** The tab under the name of a sheet, and hidden if that is. */
export function tabFor(tab: Tab, name: string, { isHidden = false }: SavedSheet): Tab {
  let { xml } = tab;
  if (name !== tab.name) xml = withAttributes(xml, { name });
  if (isHidden !== tab.isHidden) xml = withAttributes(xml, { state: isHidden ? "hidden" : null });
  return { ...tab, name, xml, isHidden };
}

/** Lists these tabs in place of the old ones, and mends what counted on their order. */
export function setTabs(draft: Draft, old: Tab[], tabs: Tab[]): void {
  if (old.length === tabs.length && old.every(({ xml }, i) => xml === tabs[i].xml)) return;
  const firstShown = tabs.findIndex(({ isHidden }) => !isHidden);
  if (firstShown < 0) throw new Error("A workbook must have a sheet that is not hidden.");
  const placeOf = (was: string): number => tabs.findIndex(({ index }) => index === Number(was));

  draft.edit(draft.workbook, (xml) => {
    xml = withEach(xml, "sheets", (list) =>
      withInner(list, prefixed(tabs.map((tab) => tab.xml).join(""), list.prefix)),
    );
    xml = withEach(xml, "definedName", (found) => {
      const { localSheetId } = attributesIn(found);
      if (!localSheetId) return found.xml;
      const place = placeOf(localSheetId);
      return place < 0 ? "" : withAttributes(found.xml, { localSheetId: place });
    });
    return withEach(xml, "workbookView", (view) => {
      const { activeTab = "0" } = attributesIn(view);
      const place = tabs[placeOf(activeTab)]?.isHidden === false ? placeOf(activeTab) : firstShown;
      const isSame = place === Number(activeTab) && tabs.length >= old.length;
      return isSame ? view.xml : withAttributes(view.xml, { activeTab: place, firstSheet: null });
    });
  });
  const kept = new Set(tabs.map(({ id }) => id));
  const gone = old.map(({ id }) => id).filter((id) => !kept.has(id));
  draft.unlink(draft.workbook, ({ id }) => gone.includes(id));
}
