/** Counts and lists, as messages write them. */

export const grouped = (n: number): string => n.toLocaleString("en-US");

export function count(n: number, noun: string): string {
  return `${grouped(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** What stands before a noun to mean every one of n things. */
export function allOf(n: number): string {
  if (n === 1) return "The one";
  return n === 2 ? "Both" : `All ${grouped(n)}`;
}

export function listOf(names: string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

export const quotedList = (names: string[]): string => listOf(names.map((name) => `"${name}"`));

/** Those that there are, as one text. */
export const sentences = (...all: (string | false | undefined)[]): string =>
  all.filter(Boolean).join(" ");
