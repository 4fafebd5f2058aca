/** From a formula as a file stores it to what the formula bar shows. */
import type { Token } from "@borgar/fx";
import { closingBracket, tableReference, tableReferenceText, tokensOf } from "../../sheet/tokens";
import { shownFunction, TRIMMERS } from "./function-names";

const OPERATORS: Record<string, string> = { "_XLFN.SINGLE": "@", "_XLFN.ANCHORARRAY": "#" };

function shownToken({ type, value }: Token): string {
  if (type === "structured") {
    const reference = /#This Row/i.test(value) && tableReference(value);
    return reference ? tableReferenceText(reference, false) : value.replace(/\[\]$/, "");
  }
  if (type !== "func" && type !== "range_named") return value;
  if (/^_xlop\./i.test(value)) return `[${value.slice(6)}]`;
  return /^_xlpm\./i.test(value) ? value.slice(6) : shownFunction(value);
}

/** With its "=". */
export function shownFormula(stored: string): string {
  const text = stored.replace(/^=/, "");
  if (!/_xl|\[/i.test(text)) return `=${text}`;
  const tokens = tokensOf(text);
  const shown = tokens.map(shownToken);
  tokens.forEach(({ type, value }, at) => {
    if (type !== "func") return;
    const colon = Object.keys(TRIMMERS).find((it) => TRIMMERS[it] === value);
    if (colon && tokens[at + 3]?.value === ")" && shown[at + 2].includes(":")) {
      shown.splice(at, 4, "", "", shown[at + 2].replace(/:(?=[^:]*$)/, colon), "");
    }
    const operator = OPERATORS[value.toUpperCase()];
    if (!operator) return;
    const end = closingBracket(tokens, at);
    const isCall = tokens[at + 2]?.type === "func" && closingBracket(tokens, at + 2) === end - 1;
    if (end === at + 3 || isCall) shown[at + 1] = shown[end] = "";
    shown[at] = operator === "@" ? "@" : "";
    if (operator === "#") shown[end] += "#";
  });
  return `=${shown.join("")}`;
}
