/** Keeps the parts that define a sheet's tables in step with its cells. */
import { addressOf, rowsEnd, rowsOf } from "../../../../sheet/area";
import type { Table } from "../../../../sheet/tables";
import { linksOf } from "../../package";
import { storedFormula, type Vocabulary } from "../../stored-formula";
import { attributesIn, elementIn, elementsIn, type Found } from "../../xml";
import type { ArrangedSheet } from "../arrangement";
import type { Draft } from "../draft";
import { element, prefixed, withAttributes, withEach, withInner, withItem } from "../markup";
import type { SheetEdit } from "../cells/sheet";
import { linkAttributes } from "../sheet-list";
import { columnEditor } from "./columns";
import { oldIndices, type TableEdit } from "./changes";

function withArea(xml: string, { area, body }: Table): string {
  const totals = rowsEnd(area) - rowsEnd(body);
  const filtered = addressOf(rowsOf(area, 0, area.rows - totals));
  xml = withEach(xml, "table", (table) =>
    withAttributes(table.xml, {
      ref: addressOf(area),
      headerRowCount: body.row > area.row ? null : 0,
      totalsRowCount: totals || null,
    }),
  );
  // The last sorting was of the old area.
  xml = withEach(xml, "sortState", () => "");
  return withEach(xml, "autoFilter", (filter) => withAttributes(filter.xml, { ref: filtered }));
}

function withColumns(
  xml: string,
  { before, after }: Required<TableEdit>,
  edited: (column: Found, i: number) => string,
): string {
  return withEach(xml, "tableColumns", (list) => {
    const old = elementsIn(list.inner, "tableColumn");
    let lastId = Math.max(0, ...old.map((column) => Number(attributesIn(column).id) || 0));
    const columns = oldIndices(before, after).map((index, i) => {
      const name = after.headers[i];
      if (!old[index]) return prefixed(element("tableColumn", { id: ++lastId, name }), list.prefix);
      const column = edited(old[index], i);
      return name === before.headers[index] ? column : withAttributes(column, { name });
    });
    if (columns.join("") === old.map((column) => column.xml).join("")) return list.xml;
    return withAttributes(withInner(list, columns.join("")), { count: columns.length });
  });
}

/** Gives the id of the sheet's link to it. */
function addTable(draft: Draft, sheet: string, table: Table): string {
  const ids = [...draft.parts.keys()]
    .filter((name) => /tables\/[^/]*\.xml$/.test(name))
    .flatMap((name) => elementsIn(draft.text(name), "table"))
    .map((found) => Number(attributesIn(found).id) || 0);
  const { name, headers } = table;
  const columns = headers.map((header, i) => element("tableColumn", { id: i + 1, name: header }));
  const inner =
    element("tableColumns", { count: columns.length }, columns.join("")) +
    element("tableStyleInfo", { name: "TableStyleMedium2", showRowStripes: 1 });
  const xml = element("table", { id: Math.max(0, ...ids) + 1, name, displayName: name }, inner);
  return draft.add(sheet, "table", draft.freeName("tables/table"), withArea(xml, table));
}

/** What follows a sheet's rows, with its list of tables changed. That comes last but for extLst. */
function withTableList(tail: string, added: string[], removed: (string | undefined)[]): string {
  if (!elementIn(tail, "tableParts")) {
    const { index, 1: prefix = "" } = /<\/([\w.-]+:)?worksheet\s*>/.exec(tail)!;
    const at = elementsIn(tail).find(({ name }) => name === "extLst")?.start ?? index;
    tail = `${tail.slice(0, at)}<${prefix}tableParts/>${tail.slice(at)}`;
  }
  for (const item of added) tail = withEach(tail, "tableParts", (list) => withItem(list, item));
  return withEach(tail, "tableParts", (list) => {
    const kept = elementsIn(list.inner).filter((it) => !removed.includes(attributesIn(it).id));
    const xml = withInner(list, kept.map((it) => it.xml).join(""));
    return kept.length > 0 ? withAttributes(xml, { count: kept.length }) : "";
  });
}

/** Edits the tables' parts, and gives the change that the sheet needs, if it needs one. */
export function editTables(
  draft: Draft,
  sheet: ArrangedSheet,
  vocabulary: Vocabulary,
): SheetEdit["changeTail"] {
  if (sheet.tables.length === 0) return undefined;
  const links = linksOf(draft.parts, sheet.part).flatMap(({ id, type, part }) => {
    const table = type === "table" && part && elementIn(draft.text(part.name), "table");
    if (!table) return [];
    const { name, displayName = name } = attributesIn(table);
    return { id, part: part.name, name: displayName };
  });
  const [added, removed]: [string[], (string | undefined)[]] = [[], []];
  for (const { before, after } of sheet.tables) {
    const link = links.find(({ name }) => name === before?.name);
    if (!after) removed.push(link?.id);
    else if (!before || !link) {
      added.push(element("tablePart", linkAttributes(draft, addTable(draft, sheet.part, after))));
    } else {
      const edited = columnEditor(sheet, after, (formula) =>
        storedFormula(formula, { ...vocabulary, home: after.name }),
      );
      const isResized = addressOf(before.area) !== addressOf(after.area);
      draft.edit(link.part, (xml) =>
        withColumns(isResized ? withArea(xml, after) : xml, { before, after }, edited),
      );
    }
  }
  if (added.length + removed.length === 0) return undefined;
  draft.unlink(sheet.part, ({ id }) => removed.includes(id));
  return (tail) => withTableList(tail, added, removed);
}
