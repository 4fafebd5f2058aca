import fc from "fast-check";
import { backwardError, condition, solve, stability } from "../../src/core";
import { errorFloorOf } from "../../src/core/measures/floor";
import { expectClose, forAll } from "../support/property";
import {
  referenceBackwardError,
  referenceCase,
  referenceCondition,
} from "../support/reference.mjs";
import {
  anyDouble,
  anyQuadratic,
  anyRow,
  coefficients,
  FAMILIES,
  nudge,
  real,
} from "../support/rows";

const U = 2 ** -53;
const partsOf = ({ x1, x2 }) => [x1.re, x1.im, x2.re, x2.im];
const errorOf = (row, [p, q, r, s]) =>
  backwardError(...coefficients(row), { re: p, im: q }, { re: r, im: s });

const solved = fc
  .tuple(anyQuadratic, fc.constantFrom("typed", "paper", "textbook"))
  .map(([row, method]) => [row, partsOf(solve(...coefficients(row), { method }))])
  .filter(([, roots]) => roots.every(Number.isFinite));

test("backward errors have 12 digits, for computed roots and for any others", () => {
  const unrelated = fc.tuple(anyQuadratic, fc.array(anyDouble, { minLength: 4, maxLength: 4 }));
  forAll(fc.oneof({ arbitrary: solved, weight: 4 }, unrelated), 1500, ([row, roots]) => {
    const actual = errorOf(row, roots);
    for (const [measure, expected] of Object.entries(referenceBackwardError(row, roots))) {
      expectClose(actual[measure], expected);
    }
  });
});

test("the case is exact under both readings", () => {
  forAll(fc.tuple(anyRow, fc.constantFrom("typed", "stored")), 4000, ([row, method]) => {
    expect(solve(...coefficients(row), { method }).case).toBe(referenceCase(row, method));
  });
});

test("condition numbers match their definition at each root", () => {
  const simple = anyQuadratic.filter(
    (row) => !["c = 0", "double root"].includes(referenceCase(row)),
  );
  forAll(simple, 300, (row) => {
    const actual = condition(...coefficients(row));
    referenceCondition(row).forEach((expected, i) => expectClose(actual[i], expected));
  });
});

test("the condition is infinite at a double root, and 0 at a simple root at 0", () => {
  expect(condition(1, 1.4, 0.49)).toEqual([Infinity, Infinity]);
  expect(condition(1, 0, 0)).toEqual([Infinity, Infinity]);
  expect(condition(2, 6, 0)).toEqual([2, 0]);
});

test("EMS implies NBS, with the paper's factor of 3", () => {
  forAll(solved, 1500, ([row, roots]) => {
    const { mixed, normwise } = errorOf(row, roots);
    if (mixed <= 32 * U) expect(normwise).toBeLessThanOrEqual(3 * mixed);
  });
});

test("correctly rounded roots of ordinary size are always EMS", () => {
  const rows = fc.oneof(FAMILIES["15-digit decimals"], FAMILIES["close complex roots"]);
  forAll(rows, 500, (row) => {
    expect(errorOf(row, partsOf(solve(...coefficients(row)))).mixed).toBeLessThan(4.1 * U);
  });
});

test("the paper's counterexample rounds to 2⁻²⁷ ± 1, which is EMS but not EBS", () => {
  const b = -2 * (2 ** -27 + 2 ** -54);
  const { x1, x2 } = solve(1, b, -1);
  expect([x1.re, x2.re]).toEqual([2 ** -27 + 1, 2 ** -27 - 1]);
  expectClose(backwardError(1, b, -1, x1, x2).b, 2 ** -27 / (1 + 2 ** -27));
  expect(stability(1, b, -1, x1, x2)).toBe("EMS");
});

test("there a neighbour of the smaller root is EBS, so the floor is 0; at 2⁻²⁸ none is", () => {
  const floorAt = (t) => {
    const row = real(1, -2 * (2 ** -t + 2 ** (-2 * t)), -1);
    const roots = partsOf(solve(...coefficients(row)));
    return errorFloorOf(Float64Array.from(row), Float64Array.from(roots));
  };
  expect(stability(1, -2 * (2 ** -27 + 2 ** -54), -1, 2 ** -27 + 1, 2 ** -27 - 1 + U)).toBe("EBS");
  expect(floorAt(27)).toBe(0);
  expectClose(floorAt(28), 2 ** -28 / (1 + 2 ** -28));
});

test("the floor is the least error in b among the neighbours of the roots", () => {
  const rows = FAMILIES["roots that nearly cancel"].filter((row) => row[0] * row[4] < 0);
  forAll(rows, 60, (row) => {
    const roots = partsOf(solve(...coefficients(row)));
    const errors = [-2, -1, 0, 1, 2].flatMap((m) =>
      [-2, -1, 0, 1, 2].map(
        (n) => referenceBackwardError(row, [nudge(roots[0], m), 0, nudge(roots[2], n), 0]).b,
      ),
    );
    expectClose(
      errorFloorOf(Float64Array.from(row), Float64Array.from(roots)),
      Math.min(...errors),
    );
  });
});

test("the verdict allows exactly 16u", () => {
  expect(stability(1, -2, 1, 1 + 16 * U, 1)).toBe("EBS");
  expect(stability(1, -2, 1, 1 + 18 * U, 1)).toBe("NBS");
  expect(stability(1, -5, 6, 3, 2.5)).toBe("unstable");
});
