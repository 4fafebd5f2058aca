/** The headline over a list of rows. */
import { allOf, count, grouped, sentences } from "../cells/phrases";
import { quote } from "../cells/problem";
import { givesRoots } from "../sheet/call";
import type { Source } from "../sheet/source";
import type { Survey } from "../diagnosis/rows/survey";
import { ROW_VERDICTS } from "../diagnosis/rows/row-verdicts";
import { hiddenSlipsText } from "./reasons";
import { predicateOf, type Message, type Tone, toneOf } from "./verdict-words";

export function nounOf({ calibration, isAcross }: Source): string {
  return calibration ? "reading" : isAcross ? "equation" : "row";
}

/** Says whose roots were judged, unless that is the sheet's in every row. */
function provenance({ source: { call }, claimed, equations, byVerdict }: Survey): string {
  if (call && !(call.isBare && call.result))
    return "Only the call is checked, not the rest of the formula.";
  if (call && givesRoots(call.name)) return "";
  if (claimed === 0) return "Only QuadRoot's own roots are shown. None in the sheet were checked.";
  const unclaimed = equations - claimed - (byVerdict.get("unreadable") ?? 0);
  return unclaimed > 0 ? `The sheet has no root to check in ${grouped(unclaimed)}.` : "";
}

/** Where one of several columns has all the faults, it is named. */
function culprit({ source, faulty }: Survey): string {
  const [{ name = "" } = {}, other] = faulty;
  const isOne = name && !other && !source.call && source.own.flat().length > 1;
  return isOne ? `The faulty roots are all in ${quote(name)}.` : "";
}

/** The tone that takes the place of green where something was left out, assumed or is amiss. */
function doubtsOf({ source, length, warned, byVerdict }: Survey): Tone | false {
  if (length < source.height || warned > 0) return "caution";
  return (!!(source.assumption ?? source.caveat) || byVerdict.has("solved")) && "neutral";
}

/** It leads with the worst verdict, and has that verdict's tone. */
export function summaryOf(survey: Survey): Message {
  const { source, byVerdict, equations, length } = survey;
  const noun = nounOf(source);
  const isWhole = length === source.height;
  const unread = isWhole
    ? ""
    : `Cancelled: only the first ${grouped(length)} of ${count(source.height, noun)} were read.`;
  if (equations === 0) {
    return { tone: "neutral", title: "There are no equations here.", text: unread };
  }
  const present = ROW_VERDICTS.filter((verdict) => byVerdict.has(verdict));
  const isCalm = /good|neutral/.test(toneOf(present[0]));
  // With nothing amiss, the best news leads.
  const [lead, ...others] = isCalm ? present.reverse() : present;
  const rows = byVerdict.get(lead)!;
  const doubts = doubtsOf(survey);
  const subject =
    rows < equations || (lead === "right" && doubts)
      ? `${grouped(rows)} of ${count(equations, noun)}`
      : `${allOf(rows)} ${noun}${rows === 1 ? "" : "s"}`;

  const alike = others.filter((verdict) => isCalm || /bad|caution/.test(toneOf(verdict)));
  const mentions = alike
    .filter((verdict) => verdict !== "solved")
    .map(
      (verdict) =>
        `${grouped(byVerdict.get(verdict)!)} ${predicateOf(verdict, byVerdict.get(verdict)!)}.`,
    );
  const hidden = hiddenSlipsText(survey.warned, noun);
  const more = alike.reduce((sum, verdict) => sum + byVerdict.get(verdict)!, 0);
  const rest = mentions.length > 2 ? [`${grouped(more)} more need a look.`] : mentions;
  return {
    tone: (isCalm && doubts) || toneOf(lead),
    title: `${subject} ${predicateOf(lead, rows)}.`,
    text: sentences(unread, culprit(survey), ...rest, hidden, provenance(survey)),
  };
}
