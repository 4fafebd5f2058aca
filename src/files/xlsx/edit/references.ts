/** Follows renamed and removed sheets, tables and columns through every formula of a package. */
import { isReference, type Token } from "@borgar/fx";
import { tableReference, tableReferenceText, tokensOf } from "../../../sheet/tokens";
import { Unreadable } from "../../limits";
import { attributesIn, escaped, unescaped } from "../xml";
import type { Draft } from "./draft";
import { withAttributes, withEach, withInner } from "./markup";
import { sectionsOf } from "./cells/sections";

/** By the old name in upper case. Null stands for what was removed. */
export type NewNames = Map<string, string | null>;

export interface Renaming {
  sheets: NewNames;
  /** The columns of each table, or null for a table that was removed. */
  tables: Map<string, NewNames | null>;
}

const BROKEN = "#REF!";

/** The elements that hold a formula, in sheets, charts, tables and the list of names. */
const FORMULAS = [
  "f|formula|formula1|formula2|definedName|calculatedColumnFormula|totalsRowFormula",
  "FmlaLink|FmlaRange",
].join("|");

/** The attributes that hold one, by their elements. */
const IN_ATTRIBUTES: Record<string, string[]> = {
  hyperlink: ["location"],
  cfvo: ["val"],
  parameter: ["cell"],
  formControlPr: ["fmlaLink", "fmlaRange", "fmlaGroup", "fmlaTxbx"],
  controlPr: ["linkedCell", "listFillRange"],
};

/** The parts that may have any of these. A link to another workbook names that one's sheets. */
const SEARCHED = /^(?!.*(externallinks|customxml|sharedstrings|cacherecords)).*\.(xml|vml)$/;

/** What stands before the ! of a reference, after the renaming. Null if a sheet of it has gone. */
function renamedScope(scope: string, sheets: NewNames): string | null {
  const names = (scope[0] === "'" ? scope.slice(1, -1).replaceAll("''", "'") : scope).split(":");
  if (!names.some((name) => sheets.has(name.toUpperCase()))) return scope;
  if (names.some((name) => sheets.get(name.toUpperCase()) === null)) return null;
  const text = names.map((name) => sheets.get(name.toUpperCase()) ?? name).join(":");
  return `'${text.replaceAll("'", "''")}'`;
}

function renamedToken({ type, value }: Token, { sheets, tables }: Renaming): string {
  const reference = type === "structured" && tableReference(value);
  if (reference) {
    const columns = tables.get(reference.table?.toUpperCase() ?? "");
    if (columns === null) return BROKEN;
    if (!reference.columns?.some((name) => columns?.has(name.toUpperCase()))) return value;
    if (reference.columns.some((name) => columns!.get(name.toUpperCase()) === null)) return BROKEN;
    const renamed = reference.columns.map((name) => columns!.get(name.toUpperCase()) ?? name);
    return tableReferenceText({ ...reference, columns: renamed }, true);
  }
  if (type.startsWith("context")) return renamedScope(value, sheets) ?? BROKEN.slice(0, -1);
  if (!isReference({ type })) return value;
  const end = value.lastIndexOf("!");
  if (end < 0) return tables.get(value.toUpperCase()) === null ? BROKEN : value;
  const scope = renamedScope(value.slice(0, end), sheets);
  return scope === null ? BROKEN : scope + value.slice(end);
}

export function renamedFormula(formula: string, renaming: Renaming): string {
  if (renaming.tables.size === 0 && !formula.includes("!")) return formula;
  return tokensOf(formula)
    .map((token) => renamedToken(token, renaming))
    .join("");
}

function renamedIn(xml: string, renaming: Renaming): string {
  xml = withEach(xml, FORMULAS, (found) => {
    // Newer data validation has its formula one element further in.
    if (/<(?!!)/.test(found.inner)) return withInner(found, renamedIn(found.inner, renaming));
    const formula = unescaped(found.inner);
    const renamed = renamedFormula(formula, renaming);
    return renamed === formula ? found.xml : withInner(found, escaped(renamed));
  });
  xml = withEach(xml, Object.keys(IN_ATTRIBUTES).join("|"), (found) => {
    const attributes = attributesIn(found);
    // A link with an id leads out of this workbook.
    if (found.name === "hyperlink" && attributes.id) return found.xml;
    const changed = IN_ATTRIBUTES[found.name]
      .map((name) => [name, renamedFormula(attributes[name] ?? "", renaming)])
      .filter(([name, formula]) => formula !== (attributes[name] ?? ""));
    return withAttributes(found.xml, Object.fromEntries(changed) as Record<string, string>);
  });
  return withEach(xml, "worksheetSource|rangeSet|dataRef", (found) => {
    const { sheet = "", id } = attributesIn(found);
    const renamed = !id && renaming.sheets.get(sheet.toUpperCase());
    return renamed ? withAttributes(found.xml, { sheet: renamed }) : found.xml;
  });
}

export function followRenaming(draft: Draft, renaming: Renaming): void {
  if (renaming.sheets.size + renaming.tables.size === 0) return;
  const sheets = draft.linked(draft.workbook, "worksheet");
  for (const { name } of [...draft.parts.values()]) {
    if (sheets.includes(name)) followInSheet(draft, name, renaming);
    else if (SEARCHED.test(name.toLowerCase())) followInPart(draft, name, renaming);
  }
}

function followInPart(draft: Draft, part: string, renaming: Renaming): void {
  try {
    draft.edit(part, (xml) => renamedIn(xml, renaming));
  } catch (error) {
    // Old drawings may be in a code page, and are then left as they are.
    if (!(error instanceof Unreadable && /\.vml$/i.test(part))) throw error;
  }
}

function followInSheet(draft: Draft, part: string, renaming: Renaming): void {
  const write = draft.rewrite(part);
  let isChanged = false;
  for (const section of sectionsOf(draft, part)) {
    const xml = section.kind === "row" ? section.xml + section.row.xml : section.xml;
    const renamed = renamedIn(xml, renaming);
    isChanged ||= renamed !== xml;
    write(renamed, isChanged && section.kind === "tail");
  }
}
