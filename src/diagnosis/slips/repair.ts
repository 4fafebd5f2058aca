/** A repair undoes one slip, wherever it could be. The searches tell whether it was one. */
import { isTest } from "../../algebra/terms/branches";
import { replaced } from "../../algebra/terms/operations";
import type { Term } from "../../algebra/terms/term";
import type { Area } from "../../sheet/area";
import type { Slip } from "../cell-verdict";

export interface Repair {
  wrong: Term;
  meant: Term;
  slip: () => Slip;
  /** Whether the slip is plain even in a form that has no divisor to go by. */
  isGlaring?: boolean;
}

/** A formula as it was meant. */
export interface Mending {
  term: Term;
  slips: (() => Slip)[];
}

/** The helper cell whose own formula has the part. */
function helperWith(term: Term, wrong: Term): Area | undefined {
  const homes = new Map<Term, Area | undefined>([[term, undefined]]);
  for (const [part, home] of homes) {
    if (part === wrong) return home;
    for (const next of part.means ? [...part.args, part.means] : part.args) {
      if (!homes.has(next)) homes.set(next, part.cell ?? home);
    }
  }
  return undefined;
}

/** The mending with more repairs made, all at once. */
export function repaired({ term, slips }: Mending, ...repairs: Repair[]): Mending {
  const [{ wrong, slip }] = repairs;
  // A guard's test often spells the discriminant a second time, with the same slip.
  const inTest = (part: Term): Term | undefined =>
    repairs.find(({ wrong }) => part.op === wrong.op && part.print === wrong.print)?.meant;
  const swap = (part: Term): Term | undefined =>
    repairs.find((it) => it.wrong === part)?.meant ??
    (isTest(part) ? replaced(part, inTest) : undefined);
  return {
    term: replaced(term, swap),
    slips: [...slips, () => ({ ...slip(), helper: helperWith(term, wrong) })],
  };
}
