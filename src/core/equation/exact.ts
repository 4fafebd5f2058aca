/** A row as integers: what the exact paths work on. */
import {
  commonIntegers,
  conjugate,
  type Gaussian,
  pairUp,
  plus,
  sign,
  times,
} from "../arithmetic/integer";
import type { Row } from "../types";
import type { Decimals } from "./decimals";

/** A multiple of the row in which `a` is real and not negative, with its d = b² − 4ac. */
export interface ExactEquation {
  a: bigint;
  b: Gaussian;
  c: Gaussian;
  d: Gaussian;
}

/** Takes the decimals if there are any, else the stored row. */
export function exactly(row: Row, decimals: Decimals | null): ExactEquation {
  const parts = decimals
    ? Array.from(decimals.digits, (x, i) => BigInt(x) * 10n ** BigInt(decimals.exponents[i]))
    : commonIntegers(row);
  const given = pairUp(parts);
  const lead = given[0];
  const factor = lead.im === 0n ? { re: BigInt(sign(lead.re) || 1), im: 0n } : conjugate(lead);
  const [{ re: a }, b, c] = given.map((z) => times(z, factor));
  return { a, b, c, d: plus(times(b, b), -4n * a, c) };
}
