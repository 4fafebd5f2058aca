/** Brings the workbook's defined names up to date. Those that did not change are left alone. */
import type { SavedBook } from "../../saved";
import { storedFormula, type Vocabulary } from "../stored-formula";
import { attributesIn, elementIn, escaped } from "../xml";
import type { ArrangedSheet } from "./arrangement";
import type { Draft } from "./draft";
import { element, withChild, withEach, withInner } from "./markup";
import { AFTER_NAMES } from "./recalculation";

type Names = SavedBook["names"];

/** @param place That of its sheet among the tabs, if it belongs to one. */
const keyOf = (name: string, place?: number | string): string => `${place} ${name.toUpperCase()}`;

/** By key, without those whose sheets have gone. */
function placed(
  names: Names,
  places: Map<string, number>,
): Map<string, Names[number] & { place?: number }> {
  const kept = names.filter(({ sheet }) => !sheet || places.has(sheet));
  const all = kept.map((it) => ({ ...it, place: places.get(it.sheet ?? "") }));
  return new Map(all.map((it) => [keyOf(it.name, it.place), it]));
}

/** Gives whether any changed. */
export function editNames(
  draft: Draft,
  sheets: ArrangedSheet[],
  [before, after]: [Names, Names],
  vocabulary: Vocabulary,
): boolean {
  const kept = sheets.filter(({ isNew }) => !isNew);
  const was = placed(before, new Map(kept.map((it) => [it.before.name, it.place])));
  const now = placed(after, new Map(sheets.map((it) => [it.after.name, it.place])));
  const stored = (formula: string): string => escaped(storedFormula(formula, vocabulary));
  const unwritten = new Map([...now].filter(([key, it]) => was.get(key)?.formula !== it.formula));
  const isChanged = unwritten.size > 0 || [...was.keys()].some((key) => !now.has(key));
  draft.edit(draft.workbook, (xml) => {
    xml = withEach(xml, "definedName", (found) => {
      const { name = "", localSheetId } = attributesIn(found);
      const key = keyOf(name, localSheetId);
      const changed = unwritten.get(key);
      unwritten.delete(key);
      if (changed) return withInner(found, stored(changed.formula));
      return was.has(key) && !now.has(key) ? "" : found.xml;
    });
    const added = [...unwritten.values()].map(({ name, place, formula }) =>
      element("definedName", { name, localSheetId: place ?? null }, stored(formula)),
    );
    // A list that was emptied must go.
    xml = withEach(xml, "definedNames", (list) =>
      list.inner.trim() || list.tag.endsWith("/>") ? list.xml : "",
    );
    if (added.length === 0) return xml;
    if (!elementIn(xml, "definedNames")) {
      xml = withChild(xml, "workbook", "<definedNames/>", AFTER_NAMES);
    }
    return withChild(xml, "definedNames", added.join(""));
  });
  return isChanged;
}
