/** The methods `typed` and `stored`: each part of each root is the double nearest to its true value. */
import { type Decimals, decimalsOf, toHeadsAndTails, toSmallIntegers } from "../equation/decimals";
import { enclose } from "../equation/enclosed";
import { exactly } from "../equation/exact";
import { certifiedRoots } from "../rounded/certified";
import { exactRoots } from "../rounded/exact";
import { quickComplexRoots } from "../rounded/quick-complex";
import { quickRealRoots, TAIL_ERROR } from "../rounded/quick-real";
import { isReal, type Reading, type Roots, type Row } from "../types";

const heads: Row = new Float64Array(6);
const tails: Row = new Float64Array(6);
const NO_TAILS: Row = new Float64Array(6);

function quickRoots(row: Row, decimals: Decimals | null, out: Roots): boolean {
  const doubles = decimals ? toSmallIntegers(decimals, heads) && heads : row;
  if (!isReal(row)) return doubles && quickComplexRoots(doubles, out);
  if (doubles) return quickRealRoots(doubles, NO_TAILS, out);
  return toHeadsAndTails(decimals!, heads, tails, TAIL_ERROR) && quickRealRoots(heads, tails, out);
}

/** Writes the roots without BigInt and returns true, or returns false if it cannot prove them. */
export function fastRoots(row: Row, decimals: Decimals | null, out: Roots): boolean {
  return quickRoots(row, decimals, out) || certifiedRoots(enclose(row, decimals), out);
}

/** Needs a or b to be other than 0. */
export function roundedRoots(row: Row, reading: Reading, out: Roots): void {
  const decimals = decimalsOf(row, reading);
  if (!fastRoots(row, decimals, out)) exactRoots(exactly(row, decimals), out);
}
