/**
 * The true range of each root, where real a, b and c are known only to some digits.
 *
 * A root moves one way with each coefficient for as long as it stays real, so its extremes are at
 * corners of the box in which the coefficients lie. So are those of b² − 4ac, since no sign changes.
 */
import { equationOf } from "../../core/equation/exact";
import { exactRoots } from "../../core/rounded/exact";
import type { Curve } from "../../core/curve";
import { type Decimal, decimalOf, nearestTo, sumOf, wholeNumbersOf } from "./decimal";

export type Interval = [low: number, high: number];

export type Ranges =
  /** The larger root's, then the smaller's; or a straight line's one. */
  | { kind: "real"; roots: Interval[] }
  /** Real for some coefficients in the box, and then both within `roots`; complex for others. */
  | { kind: "either"; roots: Interval }
  | { kind: "complex"; re: Interval; im: Interval };

/** The least and greatest values that round to x's first digits. A 0 has no digits, and is exact. */
function endsOf(x: number, digits: number): Decimal[] {
  const centre = decimalOf(x);
  if (x === 0 || digits === Infinity) return [centre];
  const exponent = Number(x.toExponential().split("e")[1]) - digits;
  return [-5n, 5n].map((half) => sumOf(centre, { digits: half, exponent }));
}

function solved([a, b, c]: bigint[]): { d: bigint; roots: Float64Array } {
  const equation = equationOf([a, 0n, b, 0n, c, 0n]);
  const roots = new Float64Array(4);
  exactRoots(equation, roots);
  return { d: equation.d.re, roots };
}

const spread = (values: number[]): Interval => [Math.min(...values), Math.max(...values)];

/** With b and c fixed, the imaginary part is greatest at a = b²/2c, where it is |c/b|. */
function peaks([as, bs, cs]: Decimal[][]): number[] {
  return bs.flatMap((b) =>
    cs.flatMap((c) => {
      const [B, C, ...ends] = wholeNumbersOf([b, c, ...as]);
      const isBetween = ends.length === 2 && 2n * ends[0] * C < B * B !== 2n * ends[1] * C < B * B;
      return isBetween ? [Math.abs(nearestTo(c) / nearestTo(b))] : [];
    }),
  );
}

/**
 * For a·x² + b·x + c = y, with a or b other than 0.
 * @param digits The significant digits known of a, b and c; Infinity for one that is exact.
 */
export function rangesOf({ a, b, c }: Curve, digits: number[], y = 0): Ranges {
  const ends = [a, b, c].map((x, i) => endsOf(x, digits[i]));
  ends[2] = ends[2].map((end) => sumOf(end, decimalOf(-y)));
  const corners = ends[0].flatMap((A) =>
    ends[1].flatMap((B) => ends[2].map((C) => solved(wholeNumbersOf([A, B, C])))),
  );
  if (a === 0) return { kind: "real", roots: [spread(corners.map(({ roots }) => roots[2]))] };

  const real = corners.filter(({ d }) => d >= 0n).map(({ roots }) => spread([roots[0], roots[2]]));
  if (real.length === corners.length) {
    return { kind: "real", roots: [1, 0].map((end) => spread(real.map((roots) => roots[end]))) };
  }
  if (real.length > 0) return { kind: "either", roots: spread(real.flat()) };
  return {
    kind: "complex",
    re: spread(corners.map(({ roots }) => roots[0])),
    im: spread([...corners.map(({ roots }) => Math.abs(roots[1])), ...peaks(ends)]),
  };
}
