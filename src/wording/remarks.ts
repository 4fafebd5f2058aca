/** What is said of a row beneath its headline. */
import { heldRoots } from "../cells/root-cells";
import type { Assessment } from "../diagnosis/rows/assess";
import { EXCEL_DIGITS } from "../diagnosis/digits";
import type { Facts } from "../diagnosis/equation/facts";
import { digitsWritten, rangeSentences } from "./range-words";
import type { RowVerdict } from "../diagnosis/rows/row-verdicts";
import type { Message } from "./verdict-words";
import { headlineOfRow } from "./row-words";

/** Whether the roots as typed and as stored differ within the digits that Excel shows. */
function readingsDiffer({ row }: Facts): boolean {
  const [typed, stored] = (["typed", "stored"] as const).map((method) =>
    Array.from(heldRoots(row, method), (x) => x.toPrecision(EXCEL_DIGITS)).join(),
  );
  return typed !== stored;
}

/** What else a reader should know, beyond the headline. */
export function remarksOf(it: Assessment): Message[] {
  const { verdict, facts, failure, source } = it;
  if (!facts) return [];
  const remarks: Message[] = [];
  const add = (kind: RowVerdict, applies: unknown): void => {
    if (applies && kind !== verdict) remarks.push(headlineOfRow({ ...it, verdict: kind }));
  };
  const isBorderline = facts.isBorderline && facts.basis !== "computed";
  add("borderline", isBorderline);
  add("sensitive", facts.isSensitive && !isBorderline);
  add("too small", facts.underflows.length > 0);
  add("no answer", failure?.own && failure.isAnswer && verdict !== "error");

  const written = source.calibration && digitsWritten(it);
  if (written?.some(Number.isFinite)) {
    const range = rangeSentences(it, written).join(" ");
    const text = `If its numbers are rounded, as a chart's label is, ${range[0].toLowerCase()}${range.slice(1)}`;
    remarks.push({ tone: "neutral", title: "The curve is taken as written.", text });
  }
  if (!source.calibration && facts.basis !== "computed" && readingsDiffer(facts)) {
    const text = `Excel stores these decimals as nearby binary numbers, whose roots differ within ${EXCEL_DIGITS} digits. The roots here are for the ${facts.basis === "stored" ? "stored numbers" : "decimals as typed"}.`;
    remarks.push({ tone: "neutral", title: "Typed and stored differ.", text });
  }
  return remarks;
}
