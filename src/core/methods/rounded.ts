/** The methods `typed` and `stored`: each part of each root is the double nearest to its true value. */
import { type Decimals, decimalsOf, toSmallIntegers } from "../equation/decimals";
import { enclose } from "../equation/enclosed";
import { exactly } from "../equation/exact";
import { certifiedRoots } from "../rounded/certified";
import { exactRoots } from "../rounded/exact";
import { quickRoots } from "../rounded/quick";
import type { Reading, Roots, Row } from "../types";

const integers: Row = new Float64Array(6);

/** Writes the roots without BigInt and returns true, or returns false if it cannot prove them. */
export function fastRoots(row: Row, decimals: Decimals | null, out: Roots): boolean {
  const doubles = decimals ? toSmallIntegers(decimals, integers) && integers : row;
  return (doubles && quickRoots(doubles, out)) || certifiedRoots(enclose(row, decimals), out);
}

/** Needs a or b to be other than 0. */
export function roundedRoots(row: Row, reading: Reading, out: Roots): void {
  const decimals = decimalsOf(row, reading);
  if (!fastRoots(row, decimals, out)) exactRoots(exactly(row, decimals), out);
}
