import fc from "fast-check";
import { solve, standardForm } from "../../src/core";
import { forAll } from "../support/property";
import { binaryFraction, referenceBackwardError, referenceRoots } from "../support/reference.mjs";
import { anyQuadratic, coefficients, FAMILIES } from "../support/rows";

const U = 2 ** -53;

function rootsOf(row, method) {
  const { x1, x2 } = solve(...coefficients(row), { method });
  return [x1.re, x1.im, x2.re, x2.im];
}

test.each(Object.entries(FAMILIES))(
  "the mixed error is under 32u where the roots fit: %s",
  (_, rows) => {
    const quadratics = rows.filter((row) => row[0] || row[1]);
    forAll(quadratics, 150, (row) => {
      const [p, q, r, s] = rootsOf(row, "stored");
      const fits = (size) => size > 2.3e-308 && size < 1.7e308;
      if (!fits(Math.hypot(p, q)) || (!fits(Math.hypot(r, s)) && (row[4] || row[5]))) return;
      expect(referenceBackwardError(row, rootsOf(row, "paper")).mixed).toBeLessThan(32 * U);
    });
  },
);

test("on ordinary real rows it rounds exactly as the paper's formulas do", () => {
  forAll(FAMILIES["random real"], 500, (row) => {
    const [b1, c1] = [row[2] / row[0], row[4] / row[0]];
    const alpha = Math.sign(b1) * Math.sqrt(Math.abs(c1));
    const [beta, e] = [b1 / (2 * alpha), Math.sign(c1)];
    const d = e < 0 ? beta * beta + 1 : (beta + 1) * (beta - 1);
    const y = beta + Math.sqrt(d);
    const im = Math.abs(alpha) * Math.sqrt(-d);
    expect(rootsOf(row, "paper")).toEqual(
      d < 0 ? [-beta * alpha, im, -beta * alpha, -im] : [-y * alpha, 0, -(e / y) * alpha, 0],
    );
    expect(standardForm(...coefficients(row))).toEqual({
      alpha: { re: alpha, im: 0 },
      beta,
      e: { re: e, im: 0 },
    });
  });
});

test("an imaginary γ, which the printed listing multiplies by 0, gives the right roots", () => {
  const row = [1, 0, 0, 1, -1, 0];
  const expected = referenceRoots(row, "stored");
  rootsOf(row, "paper").forEach((x, i) => expect(x).toBeCloseTo(expected[i], 15));
});

test("a real part survives although β underflows", () => {
  expect(rootsOf([1, 0, 2 ** -900, 0, 2 ** 1000, 0], "paper")).toEqual([
    -(2 ** -901),
    2 ** 500,
    -(2 ** -901),
    -(2 ** 500),
  ]);
});

test("the complex standard form gives back b = 2aαβ and c = aeα²", () => {
  forAll(FAMILIES["random complex"], 200, ([, , bRe, bIm, cRe, cIm]) => {
    const { alpha, beta, e } = standardForm(1, { re: bRe, im: bIm }, { re: cRe, im: cIm });
    const [p, q] = [alpha.re ** 2 - alpha.im ** 2, 2 * alpha.re * alpha.im];
    const inB = Math.hypot(2 * beta * alpha.re - bRe, 2 * beta * alpha.im - bIm);
    const inC = Math.hypot(e.re * p - e.im * q - cRe, e.re * q + e.im * p - cIm);
    expect(Math.max(inB / Math.hypot(bRe, bIm), inC / Math.hypot(cRe, cIm))).toBeLessThan(32 * U);
  });
});

test("the textbook formula loses the small root, and breaks down on overflow", () => {
  expect(solve(1, 1e8, 1, { method: "textbook" }).x2.re).toBe(-7.450580596923828e-9);
  expect(solve(1, 1e8, 1).x2.re).toBe(-1e-8);
  expect(solve(1, 1e200, 1, { method: "textbook" }).x2.re).toBeNaN();
  expect(solve(1, { re: 0, im: 1e200 }, 1, { method: "textbook" }).x2.re).toBeNaN();
  expect(rootsOf([1, 0, -3, -1, 2, 2], "textbook")).toEqual([2, 0, 1, 1]);
});

test("computed roots come by modulus, then real part, then imaginary part", () => {
  const whole = (x) => binaryFraction(x)[0] * (2n ** 1074n / binaryFraction(x)[1]);
  forAll(fc.tuple(anyQuadratic, fc.constantFrom("paper", "textbook")), 1000, ([row, method]) => {
    const roots = rootsOf(row, method);
    if (!roots.every(Number.isFinite)) return;
    const [p, q, r, s] = roots.map(whole);
    expect((p * p + q * q - r * r - s * s || p - r || q - s) >= 0n).toBe(true);
  });
});
