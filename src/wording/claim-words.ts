/** Sentences about the cells that hold roots. */
import { count, sentences } from "../cells/phrases";
import { quote } from "../cells/problem";
import { complexAt } from "../core/types";
import { addressOf, columnsOf } from "../sheet/area";
import { givesRoots } from "../sheet/call";
import { isEmpty } from "../sheet/words/labels";
import { isArea, linesOf, type OwnRoot, placeOf } from "../sheet/source";
import { isFault } from "../sheet/workbook";
import type { Assessment } from "../diagnosis/rows/assess";
import type { RowClaim } from "../diagnosis/rows/line-claims";
import { byGravity } from "../diagnosis/cell-verdict";
import { isFinite } from "../diagnosis/compare";
import { inFull } from "./format";
import { causeText, shownDigits, warningText } from "./reasons";

export function ownName({ source, index }: Assessment, { input, name }: OwnRoot): string {
  return isArea(input) ? addressOf(linesOf(source, input, index)) : name;
}

/** "D4", or what to call a root that is in no cell of its own. */
export function claimName(it: Assessment, claim: RowClaim): string {
  if (claim.own) return ownName(it, claim.own);
  const { call, method } = it.source;
  if (!(call?.isBare && call.result && givesRoots(call.name))) return `The "${method}" root`;
  return addressOf(columnsOf(placeOf(it.source, it.index), 2 * claim.position, claim.cells.length));
}

/** What a cell shows: a number in full, an error's code, or text in quotes. */
export function shownText(cell: unknown): string {
  if (isFault(cell)) return cell.code;
  if (typeof cell === "number") return inFull({ re: cell, im: 0 });
  return isEmpty(cell)
    ? "nothing"
    : typeof cell === "string"
      ? quote(cell)
      : String(cell).toUpperCase();
}

export const worstFirst = (claims: RowClaim[]): RowClaim[] => [...claims].sort(byGravity);

/** A sentence in three parts, of which the middle is what the cell shows. */
export function faultParts(it: Assessment, claim: RowClaim): [string, string, string] {
  const { value, root, cells } = claim;
  const start = `${claimName(it, claim)} ${value ? "is" : "shows"} `;
  const shown = value ? inFull(value) : shownText(cells.find(isFault) ?? cells[0]);
  if (Number.isNaN(root.re)) return [start, shown, ", but there is no root."];
  if (!isFinite(root)) return [start, shown, ", but the root is too large for Excel."];
  // A cell without a number does not tell which root it was for, unless another has taken one.
  const other = complexAt(it.facts!.trueRoots, 2 - claim.at);
  const isOpen =
    !it.source.finding && !claim.intent?.branch && it.claims.every((one) => !one.value);
  const isEither = isOpen && isFinite(other) && other.im === 0 && other.re !== root.re;
  return [start, shown, `; it should be ${inFull(root)}${isEither ? ` or ${inFull(other)}` : ""}.`];
}

/** The cause of a cell's verdict, where its value does not say it all. */
export function whyOf({ facts }: Assessment, claim: RowClaim): string {
  const judged = { ...claim, row: facts!.row };
  return sentences(claim.cause && causeText(claim.cause, judged), warningText(judged));
}

/** A few words on one cell: "right", "7 digits right". */
export function scoreOf(claim: RowClaim): string {
  const { verdict, digits, isRounded, value, isAside, cause } = claim;
  if (isAside) return "for another equation";
  if (isRounded) return `right to ${count(shownDigits(claim), "digit")}`;
  if (verdict === "no real root") return "no real root to show";
  if (verdict === "slip") return "a slip";
  if (cause?.kind === "repeat") return "the same root again";
  if (verdict === "digits lost") return `${count(digits, "digit")} right`;
  return verdict === "wrong" && value && digits === 0 ? "no digit right" : verdict;
}
