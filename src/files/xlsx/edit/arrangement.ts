/** Matches the sheets that are to be written with those of the package, and lists them in it. */
import type { SavedBook, SavedSheet } from "../../saved";
import { type Tab, tabsOf } from "../package";
import type { Draft } from "./draft";
import { isMacroLink } from "./macros";
import type { NewNames } from "./references";
import type { SheetEdit } from "./cells/sheet";
import { allowedName, newTab, setTabs, tabFor } from "./sheet-list";
import { type TableEdit, tableEdits, withHeadings } from "./tables/changes";

export interface EditedSheet extends SavedSheet {
  /** Its name in the original, if it was renamed. Null for a new sheet that took an old name. */
  savedName?: string | null;
}

export interface EditedBook extends SavedBook {
  sheets: EditedSheet[];
}

export interface ArrangedSheet extends SheetEdit {
  /** Its name in the file, which differs where Excel would refuse the one that was wanted. */
  name: string;
  /** Its index among the tabs. */
  place: number;
  isNew: boolean;
  tables: TableEdit[];
}

export interface Arrangement {
  sheets: ArrangedSheet[];
  /** The sheets of the package that were renamed or removed. */
  renamed: NewNames;
}

/** A chart's or a macro's sheet stays behind the sheet that it followed. */
function withUnlisted(tabs: Tab[], old: Tab[], unlisted: Tab[]): Tab[] {
  const all = tabs.slice();
  for (const tab of unlisted) {
    const places = old
      .slice(0, tab.index)
      .map((it) => all.findIndex(({ index }) => index === it.index));
    all.splice((places.filter((place) => place >= 0).at(-1) ?? -1) + 1, 0, tab);
  }
  return all;
}

export function arrange(
  draft: Draft,
  original: SavedBook,
  { sheets, tables }: EditedBook,
  keepsMacros: boolean,
): Arrangement {
  const old = tabsOf(draft.parts);
  const unlisted = old.filter(
    ({ name, type }) =>
      !original.sheets.some((it) => it.name === name) && (keepsMacros || !isMacroLink(type)),
  );
  const tabs: Tab[] = [];
  const befores = sheets.map((sheet) => {
    const { name: wanted, savedName = wanted } = sheet;
    const before = original.sheets.find(({ name }) => name === savedName);
    const tab = before && old.find(({ name, part }) => name === savedName && part);
    const taken = [...unlisted, ...tabs].map(({ name }) => name);
    const name = tab?.name === wanted ? wanted : allowedName(wanted, taken);
    tabs.push(tabFor(tab ?? newTab(draft, name, [...old, ...tabs]), name, sheet));
    return tab && before;
  });
  const all = withUnlisted(tabs, old, unlisted);
  setTabs(draft, old, all);

  const renamed: NewNames = new Map();
  for (const { name, index } of old) {
    const now = all.find((tab) => tab.index === index)?.name ?? null;
    if (now !== name) renamed.set(name.toUpperCase(), now);
  }
  const arranged = sheets.map((sheet, i) => {
    const before = befores[i] ?? { name: sheet.name, values: [], formulas: [] };
    const edits = tableEdits(
      original.tables.filter(({ area }) => area.sheet === befores[i]?.name),
      tables.filter(({ area }) => area.sheet === sheet.name),
    );
    const place = { name: tabs[i].name, part: tabs[i].part!.name, place: all.indexOf(tabs[i]) };
    return { ...place, isNew: !befores[i], before, ...withHeadings(before, sheet, edits) };
  });
  return { sheets: arranged, renamed };
}
