/** The XML of a cell that is new or changed. */
import { addressOf, columnName } from "../../../../sheet/area";
import { isFault } from "../../../../sheet/workbook";
import {
  isAmbiguous,
  isUncalculated,
  LONGEST_TEXT,
  type SavedFormula,
  type SavedValue,
  STORED_ERRORS,
} from "../../../saved";
import { attributesIn, elementIn, escaped, type Found } from "../../xml";
import type { CellChange } from "./changes";
import { element, withAttributes } from "../markup";

/** What a cell needs of its workbook. */
export interface CellContext {
  /** The index of a style like another, but with this number format. */
  styleWith(base: number, format: string): number;
  /** The number of the metadata that marks a formula as one that spills. */
  spillMark(): number;
  stored(formula: SavedFormula): string;
}

/** The type attribute that a value needs. Only text is ever written as text. */
function typeOf(value: SavedValue, hasFormula: boolean): string {
  if (typeof value === "number") return Number.isFinite(value) ? "" : ' t="e"';
  if (typeof value === "string") return hasFormula ? ' t="str"' : ' t="inlineStr"';
  if (typeof value === "boolean") return ' t="b"';
  return value === null || isUncalculated(value) ? "" : ' t="e"';
}

function valueXml(value: SavedValue, hasFormula: boolean): string {
  if (typeof value === "number") {
    // String() would put each in V8's cache of numerals, and make much work for its collector.
    return `<v>${Number.isFinite(value) ? JSON.stringify(value) : "#NUM!"}</v>`;
  }
  if (typeof value === "boolean") return `<v>${Number(value)}</v>`;
  if (typeof value === "string") {
    if (hasFormula) return `<v>${escaped(value)}</v>`;
    const space = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : "";
    return `<is><t${space}>${escaped(value)}</t></is>`;
  }
  if (!isFault(value) || isUncalculated(value)) return "";
  return `<v>${STORED_ERRORS.includes(value.code) ? value.code : "#VALUE!"}</v>`;
}

/** A formula's element, and the metadata of its cell. Excel stores an add-in's as an array. */
function formulaXml(
  { formula, renews }: CellChange,
  address: string,
  old: Found | undefined,
  context: CellContext,
): [string, string | number | undefined] {
  if (!formula) return ["", undefined];
  const [was, mark] = old ? [elementIn(old.inner, "f"), attributesIn(old).cm] : [];
  if (renews === "result" && was) return [was.xml, mark];
  const text = context.stored(formula);
  const isAddIns = text.includes("_xldudf_");
  if (!formula.spill && !isAddIns) return [`<f>${escaped(text)}</f>`, undefined];
  const ref = formula.spill ? addressOf(formula.spill) : address;
  const wasArray = was && attributesIn(was).t === "array";
  const staysFixed = wasArray && !mark && !isAddIns && attributesIn(was).ref === ref;
  const xml = element("f", { t: "array", ref }, escaped(text));
  return [xml, staysFixed ? undefined : context.spillMark()];
}

/**
 * @param row Its number from 1, as text.
 * @param old The cell as the file has it, whose style is kept.
 * @param inherited The style of the row or column, which a new cell takes.
 */
export function cellXml(
  change: CellChange,
  row: string,
  old: Found | undefined,
  inherited: number,
  context: CellContext,
): string {
  const { column, renews, format } = change;
  const base = old ? Number(attributesIn(old).s ?? 0) : inherited;
  const style = format ? context.styleWith(base, format) : base;
  if (old && renews === "nothing") {
    return style === base ? old.xml : withAttributes(old.xml, { s: style });
  }
  const address = columnName(column) + row;
  // Most of a long sheet's cells are such, and each piece of text that is joined takes time.
  if (!style && !change.formula && Number.isFinite(change.value)) {
    return `<c r="${address}"><v>${JSON.stringify(change.value)}</v></c>`;
  }
  const value = isAmbiguous(change.value) ? change.value.text : change.value;
  if (typeof value === "string" && value.length > LONGEST_TEXT) {
    throw new Error(`${address} has more text than the 32,767 characters that a cell can hold.`);
  }
  const [formula, mark] = formulaXml(change, address, old, context);
  const type = typeOf(value, formula !== "");
  const tag = `<c r="${address}"${style ? ` s="${style}"` : ""}${type}${mark ? ` cm="${mark}"` : ""}`;
  const inner = formula + valueXml(value, formula !== "");
  return inner ? `${tag}>${inner}</c>` : `${tag}/>`;
}
