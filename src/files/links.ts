/** References to other workbooks, which hold only in the file that lists those workbooks. */
import type { Token } from "@borgar/fx";
import { tokensOf } from "../sheet/tokens";
import type { SavedBook } from "./saved";

const LINKS = "links to other workbooks (their values stay)";

/** As [1]Data!A1, [1]!Name or 'C:\[Old.xls]My data'!A1. A table's column has no "!" after it. */
const LINK = /\[[^[\]]+\](?:[\p{L}\p{N}_.:]*|(?:[^[\]']|'')*')!/u;

export const isLink = (formula: string): boolean =>
  formula.includes("[") && LINK.test(formula.replace(/"[^"]*"/g, ""));

/** Whether a formula refers to another workbook, or uses one of these names, given in lower case. */
function isLinked(formula: string, names: Set<string>): boolean {
  if (isLink(formula)) return true;
  const isNamed = ({ type, value }: Token): boolean =>
    type === "range_named" && names.has(value.replace(/.*!/, "").toLowerCase());
  return names.size > 0 && tokensOf(formula).some(isNamed);
}

/** The workbook with values in place of the formulas that need another, and without such names. */
export function withoutLinks(book: SavedBook): SavedBook {
  const dropped = new Set<string>();
  let { names } = book;
  for (;;) {
    const linked = new Set(names.filter(({ formula }) => isLinked(formula, dropped)));
    if (linked.size === 0) break;
    for (const { name } of linked) dropped.add(name.toLowerCase());
    names = names.filter((name) => !linked.has(name));
  }
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    formulas: sheet.formulas.filter(({ formula }) => !isLinked(formula, dropped)),
  }));
  const isSame = sheets.every((it, i) => it.formulas.length === book.sheets[i].formulas.length);
  if (isSame && dropped.size === 0) return book;
  return { ...book, sheets, names, leftOut: [...new Set([...book.leftOut, LINKS])] };
}
