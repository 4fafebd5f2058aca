/** What a guard such as IF(D<0,"none",…) tests, and whether it was right to step in. */
import { reachable } from "../../sheet/collections";
import { speaksOfOneRoot } from "../../sheet/roots/typed-root";
import { COMPARISONS, type Value } from "../terms/calculate";
import { isZero } from "./exact-surds";
import { discriminantOf } from "./radical-path";
import { isClose, type Term } from "../terms/term";
import type { Truth } from "./true-value";

/** The signs of the discriminant for which a comparison holds. Null if it tests another thing. */
export function signsPassing({ op, args }: Term, discriminant: Term): number[] | null {
  if (!(op in COMPARISONS)) return null;
  const difference = args[0].print - args[1].print;
  const side = [1, -1].find((sign) => isClose(sign * discriminant.print, difference));
  return side ? COMPARISONS[op].map((sign) => sign * side + 0).sort() : null;
}

/** As `signsPassing`, for each test of the discriminant that the guard makes, in helper cells too. */
export function testsOf(guard: Term, { shape }: Truth): number[][] {
  const parts = reachable([guard], ({ args, means }) => (means ? [...args, means] : args));
  const discriminant = discriminantOf(shape.path);
  return [...parts].map((part) => signsPassing(part, discriminant)).filter((signs) => !!signs);
}

/** Whether a guard such as IF(D>0,…,"no root") has treated a double root as it does complex ones. */
export function deniesDoubleRoot({ detour }: Term, truth: Truth, shown: Value): boolean {
  const isDenial = typeof shown === "string" && !speaksOfOneRoot(shown);
  if (!detour || !isDenial || !isZero(truth.exact.d)) return false;
  const tests = testsOf(detour, truth);
  return tests.length > 0 && tests.every((signs) => signs.includes(0) === signs.includes(-1));
}
