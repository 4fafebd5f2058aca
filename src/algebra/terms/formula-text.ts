/** A Term as the text of a formula. */
import { LONGEST_FORMULA } from "../../sheet/formula";
import { COMPARISONS } from "./calculate";
import type { Term } from "./term";
import { Unfollowed } from "../unfollowed";

/** From loosest to tightest. In Excel a sign binds tighter than ^, so that -3^2 is 9. */
const RANKS = [
  Object.keys(COMPARISONS),
  ["&"],
  ["+", "-"],
  ["*", "/"],
  ["^"],
  ["neg", "pos"],
  ["%"],
  [":", " "],
];

const rankOf = (op: string): number => RANKS.findIndex((ops) => ops.includes(op));

/**
 * Without its "=". Throws if some part has no spelling in the audited cell.
 * @param declared The LET variables that are in scope, or null to take them all as such.
 * @param least The loosest rank that needs no brackets here.
 */
export function write(term: Term, declared: Term[] | null = null, least = 0): string {
  const { op, args, spell, binding, means } = term;
  if (spell) {
    const text = binding && declared && !declared.includes(binding) ? null : spell();
    if (text !== null) return text;
    if (means) return write(means, declared, least);
    throw new Unfollowed("unwritable");
  }
  const rank = rankOf(op);
  // A LET's names are among its own arguments, each before its first use.
  const scope = op === "LET" && declared ? [...declared, ...args] : declared;
  const texts = args.map((arg, i) => write(arg, scope, rank < 0 ? 0 : rank + i));
  const text =
    rank < 0
      ? `${op.length > 1 ? op : ""}(${texts.join(",")})`
      : op === "%"
        ? `${texts[0]}%`
        : args.length === 1
          ? `${op === "neg" ? "-" : "+"}${texts[0]}`
          : texts.join(op);
  if (text.length >= LONGEST_FORMULA) throw new Unfollowed("unwritable");
  return rank >= 0 && rank < least ? `(${text})` : text;
}
