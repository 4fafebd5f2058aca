/** Makes an edit in the text as the person wrote it, so that their spaces and brackets stay. */
import { parseFormula } from "../../sheet/formula";
import { tokensOf } from "../../sheet/tokens";

/** Longer formulas are not worth comparing token by token. */
const MOST_TOKENS = 600;

const wordsOf = (formula: string): string[] => tokensOf(formula).map(({ value }) => value);

const isSame = (x: string, y: string): boolean => x.toUpperCase() === y.toUpperCase();

/** For each token of x, its place in y by a longest common subsequence, or −1. */
function matches(x: string[], y: string[]): number[] {
  const lengths = Array.from({ length: x.length + 1 }, () => new Uint16Array(y.length + 1));
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = y.length - 1; j >= 0; j--) {
      lengths[i][j] = isSame(x[i], y[j])
        ? lengths[i + 1][j + 1] + 1
        : Math.max(lengths[i + 1][j], lengths[i][j + 1]);
    }
  }
  let j = 0;
  return x.map((token, i) => {
    while (j < y.length && !isSame(token, y[j]) && lengths[i][j + 1] > lengths[i + 1][j]) j++;
    return j < y.length && isSame(token, y[j]) ? j++ : -1;
  });
}

const meaningOf = (formula: string): string => JSON.stringify(parseFormula(formula)).toUpperCase();

/**
 * @param written The formula as the cell has it.
 * @param before The same, as `write` gives it.
 * @param after The edited formula, as `write` gives it.
 */
export function respelled(written: string, before: string, after: string): string {
  if (written === before) return after;
  const [own, old, edited] = [written, before, after].map(wordsOf);
  if (Math.max(own.length, edited.length) > MOST_TOKENS) return after;
  const [toOld, toEdited] = [matches(own, old), matches(old, edited)];

  const merged = (keeps: (extra: string) => boolean): string => {
    let [text, next] = ["", 0];
    const addUpTo = (end: number): void => {
      while (next < end) text += edited[next++];
    };
    own.forEach((token, i) => {
      if (toOld[i] < 0) return void (keeps(token) && (text += token));
      const at = toEdited[toOld[i]];
      // What takes the place of a token goes where that stood.
      if (at < 0) return addUpTo(toEdited.slice(toOld[i]).find((it) => it >= 0) ?? edited.length);
      addUpTo(at);
      text += token;
      next++;
    });
    addUpTo(edited.length);
    return text;
  };
  // A spare bracket may have come to mean something or to stand twice, and then only the spaces are kept.
  const tries = [merged(() => true), merged((extra) => !extra.trim())];
  const doubled = (text: string): number => text.split("((").length;
  const most = Math.max(doubled(written), doubled(after));
  const isFaithful = (text: string): boolean =>
    doubled(text) <= most && meaningOf(text) === meaningOf(after);
  return tries.find(isFaithful) ?? after;
}
