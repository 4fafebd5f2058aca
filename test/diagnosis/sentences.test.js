/** Reads the pane's sentences back, and holds each claim to the independent reference. */
import fc from "fast-check";
import { assess } from "../../src/diagnosis/rows/assess";
import { markDigits } from "../../src/diagnosis/digits";
import { roughly, rootsInBrief } from "../../src/wording/format";
import { methodsFor } from "../../src/diagnosis/equation/methods";
import {
  cancellationText,
  caseText,
  fitText,
  shownFit,
  stabilityText,
} from "../../src/wording/stability-words";
import { toneOf } from "../../src/wording/verdict-words";
import { remarksOf } from "../../src/wording/remarks";
import { noteOf, headlineOfRow } from "../../src/wording/row-words";
import { at } from "../support/books";
import { Q, shown } from "../support/functions";
import { forAll } from "../support/property";
import {
  referenceBackwardError,
  referenceCase,
  referenceCondition,
  referenceRoots,
} from "../support/reference.mjs";
import { anyQuadratic, anyRow, FAMILIES, real } from "../support/rows";
import { sentenceOf } from "../support/surveys";

const METHODS = ["typed", "stored", "computed", "paper", "textbook"];
const U = 2 ** -53;
const held = (x) => (Math.abs(x) < 2 ** -1022 ? 0 : x);

/** @param own Values for D1 and E1, as formulas gave them. */
function assessed(row, { method = "typed", own } = {}) {
  const columns = own ? [["D1", "E1"].map((address) => ({ input: at(address) }))] : [];
  const source = { inputs: { a: at("A1") }, height: 1, method, own: columns };
  const cells = own && [own.map((x) => ({ cells: [x], formula: "=F1" }))];
  return assess(source, 0, { row: Float64Array.from(row), held: cells });
}

function allWords(it) {
  const fit = shownFit(it);
  const stability = fit
    ? [...stabilityText(fit), fitText(fit, fit.subject), cancellationText(it, fit)]
    : [];
  return [
    ...[headlineOfRow(it), ...remarksOf(it)].map(sentenceOf),
    caseText(it),
    ...stability,
  ].join(" ");
}

const anyCase = fc.tuple(
  anyRow.filter((row) => row.some(Boolean)),
  fc.constantFrom(...METHODS),
);

test("a row's numbers are the formulas', and no sentence has a hole or jargon in it", async () => {
  await forAll(anyCase, 300, async ([row, method]) => {
    const it = assessed(row, { method });
    expect(shown([it.roots])).toEqual(shown(await Q.ROOTS([row], null, null, method)));
    if (it.fit?.stability) {
      const [x1, x2] = [it.roots.slice(0, 2), it.roots.slice(2)];
      expect([[it.fit?.stability]]).toEqual(await Q.STABILITY([row], null, null, [x1], [x2]));
    }
    expect(headlineOfRow(it).tone).toBe(toneOf(it.verdict));
    const words = `${allWords(it)} ${noteOf(it)} ${rootsInBrief(it.facts.trueRoots)}`;
    expect(words).not.toMatch(/NaN|undefined|Infinity|object|false|rung|doubles/);
  });
});

test("what is said of the kind of roots is true", () => {
  forAll(anyQuadratic, 500, (row) => {
    const it = assessed(row);
    const [words, kind, roots] = [allWords(it), referenceCase(row), referenceRoots(row, "typed")];
    const isRealPair = roots[1] === 0 && roots[3] === 0;
    const claims = {
      "Two real roots": () => isRealPair && kind !== "double root",
      "One double root": () => roots[0] === roots[2] && roots[1] === roots[3],
      "no real one": () => roots[1] !== 0,
      "too large for Excel": () => !roots.every(Number.isFinite),
      "too small for Excel": () =>
        roots.some((x) => held(x) === 0) &&
        row.some((x) => x && Math.abs(Math.log10(Math.abs(x))) > 30),
      "very close together": () => referenceCondition(row)[0] > 999,
      "hangs on the last digit": () => referenceCondition(row)[0] > 1e7,
      "one is above 0 and one below": () => kind === "opposite signs",
      "both roots are real": () => kind === "same sign",
      "nearly cancel": () =>
        Math.hypot(roots[0] + roots[2], roots[1] + roots[3]) < Math.hypot(roots[0], roots[1]) / 7,
      "Typed and stored differ": () =>
        referenceRoots(row, "stored").some(
          (x, i) => held(x).toPrecision(15) !== held(roots[i]).toPrecision(15),
        ),
    };
    expect(
      Object.keys(claims).filter((claim) => words.includes(claim) && !claims[claim]()),
    ).toEqual([]);
    if (it.verdict === "solved") {
      expect(roots.map(held)).toEqual(roots);
      expect(it.roots).toEqual(roots);
    }
  });
});

const realRoots = fc
  .oneof(
    ...[
      "random real",
      "short decimals",
      "small integers",
      "close typed roots",
      "roots that nearly cancel",
    ].map((name) => FAMILIES[name]),
  )
  .filter((row) => row[0] !== 0 && row[4] !== 0 && referenceRoots(row, "typed")[1] === 0);
const miss = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -170, max: 5 }).map((n) => 1.37 * 10 ** (n / 10)),
);

test("what is said of the sheet's digits and stability is true", () => {
  forAll(fc.tuple(realRoots, miss, miss, fc.boolean()), 400, ([row, first, second, isSwapped]) => {
    const [x1, , x2] = referenceRoots(row, "typed");
    const values = [x1 * (1 + first), x2 * (1 - second)];
    const own = isSwapped ? values.reverse() : values;
    const it = assessed(row, { own });
    const words = allWords(it);
    const errorOf = (x) => Math.min(...[x1, x2].map((root) => Math.abs(x - root) / Math.abs(root)));
    const worst = Math.max(...own.map(errorOf));

    if (toneOf(it.verdict) === "good" || /E1 are right/.test(words))
      expect(worst).toBeLessThan(1.001e-12);
    if (worst > 1.001e-12) expect(toneOf(it.verdict)).toMatch(/bad|caution/);
    const [, least] = /true to at least (\d+)/.exec(words) ?? [];
    if (least) expect(worst).toBeLessThan(1.001 * 10 ** -least);
    const [, cell, value, root, digits] =
      /^([DE])1 is (\S+); it should be (\S+)\. (?:Only (\d+)|No) digit/.exec(words) ?? [];
    if (/wrong|digits lost/.test(it.verdict)) {
      expect([Number(value), [x1, x2]]).toEqual([
        own[cell === "D" ? 0 : 1],
        expect.arrayContaining([Number(root)]),
      ]);
      const error = Math.abs(value - root) / Math.abs(root);
      expect(error).toBeGreaterThan(0.999 * 10 ** (-1 - (digits ?? 0)));
      if (digits) expect(error).toBeLessThan(1.001 * 10 ** -digits);
    }

    const error = referenceBackwardError(row, [own[0], 0, own[1], 0]);
    for (const name of ["b", "c"]) {
      const [said, count] = new RegExp(
        `${name} exactly|no digit of ${name}|${name} to (\\d+) digit`,
      ).exec(words);
      const [low, high] = count
        ? [count < 15 ? 10 ** (-1 - count) : 0, 10 ** -count]
        : said.includes("exactly")
          ? [0, 0]
          : [0.1, Infinity];
      expect(error[name]).toBeGreaterThanOrEqual(0.999 * low);
      expect(error[name]).toBeLessThanOrEqual(1.001 * high);
    }
    const measure = { EBS: "elementwise", EMS: "mixed", NBS: "normwise" }[
      /That is (\w+),/.exec(words)?.[1]
    ];
    expect(measure ? error[measure] <= 16.001 * U : error.normwise > 15.999 * U).toBe(true);
  });
});

test("a method's score counts its worse root", () => {
  const scores = (row) =>
    methodsFor(assessed(row).facts).map(({ method, score }) => `${method}: ${score}`);
  expect(scores(real(1, 1e9, 1))).toEqual(
    expect.arrayContaining(["typed: every digit right", "textbook: loses a root"]),
  );
  expect(scores(real(1, 1.4, 0.49))).toContain("stored: 7 digits right");
  expect(scores(real(1, 1e200, 1))).toContain("textbook: breaks down");
});

test.each([
  [real(1, 0, 0), "solved", /One double root/],
  [real(1, 1.4, 0.49), "solved", /Typed and stored differ/],
  [real(1, -0.3, 0.02), "solved", /^(?!.*Typed and stored)/],
  [real(1, -2, 0.9999999), "sensitive", /very close/],
  [real(1, -2 * (2 ** -28 + 2 ** -56), -1), "solved", /nearly cancel.*No two numbers near them/],
])("%j is %s, and says %s", (row, verdict, words) => {
  expect([assessed(row).verdict, allWords(assessed(row))]).toEqual([
    verdict,
    expect.stringMatching(words),
  ]);
});

test.each([
  [[3, 0, 2, 0], "x = 3 or 2"],
  [[12345, 0, 1 / 3, 0], "x ≈ 12345 or 0.333333"],
  [[123456789, 0, 1e-9, 0], "x ≈ 1.23457E+8 or 1E-9"],
  [[-1, 2, -1, -2], "x = -1 ± 2i"],
  [[1.0000000289759583, 0, 1, 0], "x ≈ 1.00000003 or 1"],
  [[NaN, NaN, 5, 0], "x = 5"],
])("the roots %j are listed as %s", (roots, text) => {
  expect(rootsInBrief(Float64Array.from(roots))).toBe(text);
});

test("rounding never leaves a 0 in the place of a digit", () => {
  expect([roughly(12345, 4), roughly(12300, 4), roughly(123456, 4)]).toEqual([
    "12345",
    "12300",
    "1.235E+5",
  ]);
});

test.each([
  [3, 3, "3|"],
  [2.9999999999999996, 3, "2.999999999999999|6"],
  [3.0000000000000004, 3, "3.000000000000000|4"],
  [1.00000003556, 1.0000000289759583, "1.0000000|3556"],
  [1, 1.0000000289759583, "1.0000000|0"],
  [0, -1e-9, "|0"],
  [1.2346e200, 1.2345e200, "1.234|6E+200"],
])("%d against %d is marked %s", (value, reference, marked) => {
  const { right, wrong, exponent } = markDigits(value, reference);
  expect(`${right}|${wrong}${exponent}`).toBe(marked);
});
