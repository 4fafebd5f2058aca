/** How a fix or an undo went, in words. */
import { count, grouped, listOf } from "../../../cells/phrases";
import type { Tone } from "../../../wording/verdict-words";

export interface Outcome {
  /** Good only if every cell was changed, and is now a root of its stated equation. */
  tone: Tone;
  message: string;
}

/** How the changed cells were judged afterwards. `arithmetic` is right, with no stated equation. */
export type Tally = Record<"right" | "arithmetic" | "faulty" | "unchecked", number>;

export const leftAlone = (n: number, since: string): string | false =>
  n > 0 &&
  `${count(n, "cell")} changed after ${since}, and ${n === 1 ? "was" : "were"} left alone.`;

export function readBack({ right, arithmetic, faulty, unchecked }: Tally): Outcome {
  const all = right + arithmetic + faulty + unchecked;
  const which = (n: number): string => (all === 1 ? "it" : grouped(n));
  const doubts = [
    ...(faulty > 0 ? [`${which(faulty)} did not come back right`] : []),
    ...(unchecked > 0 ? [`${which(unchecked)} could not be checked`] : []),
  ];
  if (doubts.length > 0)
    return { tone: "caution", message: `Changed ${count(all, "cell")}, but ${listOf(doubts)}.` };
  const [fixed, are, their] = [
    `Fixed ${count(all, "cell")}`,
    ...(all === 1 ? ["it is", "its"] : ["they are", "their"]),
  ];
  if (arithmetic === 0) return { tone: "good", message: `${fixed}, and ${are} now right.` };
  const unstated =
    right === 0 ? `${their} equation` : `the equation of ${grouped(arithmetic)} of them`;
  return {
    tone: "neutral",
    message: `${fixed}, and ${their} arithmetic is now right. No labels state ${unstated}.`,
  };
}
