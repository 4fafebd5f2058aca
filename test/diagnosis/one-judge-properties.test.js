import fc from "fast-check";
import { fixesOfAll } from "../../src/diagnosis/audit";
import { addressOf } from "../../src/sheet/area";
import { auditOf, auditRow } from "../support/audits";
import { at } from "../support/books";
import { frontsOf, LAYOUTS, statedSheet } from "../support/fronts";
import { forAll } from "../support/property";
import { referenceRoots } from "../support/reference.mjs";
import { oneOf, rewritings } from "../support/rewritings";
import { decimal } from "../support/rows";

const nonzero = decimal(3, -2, -1).filter((x) => x !== 0);
const apart = fc.tuple(nonzero, nonzero, nonzero).filter(([a, b, c]) => 4 * a * c < 0.9 * b * b);
const anyRow = fc.oneof(
  { weight: 4, arbitrary: apart },
  fc.tuple(oneOf(1, 2, -1), nonzero, nonzero),
);
/** Numbers that hide slips, as 1 × 1 = 1 and 2 + 2 = 2 × 2. */
const plain = oneOf([1, 1, -1], [2, 2, -2], [1, 4, 2], [2, 4, 1], [1, -5, 6]);
const layouts = oneOf(...Object.keys(LAYOUTS));

/** The formulas of a rewriting, as the columns of `statedSheet`. The last is the root's. */
function columnsOf(formulas, heading) {
  const names = formulas.map((_, i) => (i === formulas.length - 1 ? heading : `step${i}`));
  const named = (text) =>
    text.replace(
      /\b([A-H])2\b/g,
      (_, letter) => `{${[..."abc", ...names]["ABCDEFGH".indexOf(letter)]}}`,
    );
  return Object.fromEntries(formulas.map((formula, i) => [names[i], named(formula)]));
}

/** What a pattern may be mistyped as. */
const MUTATIONS = [
  [/\{[abc]\}/g, ["{a}", "{b}", "{c}", "1"]],
  [/(?<=\{[abc])\}/g, ["+}", "$}"]],
  [/(?<=[})\d])[-+*/]/g, [..."+-*/"]],
  [/(?<![})\d])-/g, [""]],
  [/(?<![\w.])[24](?![\w.])/g, ["1", "2", "3", "4"]],
  [/SQRT/g, ["", "ABS"]],
  [/\^2|\b2\*|4\*/g, [""]],
  [/\(2\*\{a\}\)/g, ["2*{a}", "{a}", "2"]],
];

function mutated(columns, pick) {
  const choices = Object.entries(columns).flatMap(([heading, formula]) =>
    MUTATIONS.flatMap(([pattern, others]) =>
      [...formula.matchAll(pattern)].flatMap(({ 0: found, index }) =>
        others.map((other) => [
          heading,
          formula.slice(0, index) + other + formula.slice(index + found.length),
        ]),
      ),
    ),
  );
  const [heading, formula] = choices[pick % choices.length];
  return { ...columns, [heading]: formula };
}

function isRoot(value, [a, b, c]) {
  const [x1, y1, x2] = referenceRoots([a, 0, b, 0, c, 0], "typed");
  return y1 === 0 && [x1, x2].some((x) => Math.abs(value / x - 1) < 1e-11);
}

test("no front calls a mutated formula right unless it gives a root, and all three agree", () =>
  forAll(
    fc.tuple(
      rewritings,
      fc.noBias(fc.nat()),
      layouts,
      oneOf("x1", "root", "Solution 2"),
      fc.tuple(apart, anyRow, anyRow),
    ),
    150,
    async ([{ formulas }, pick, layout, heading, rows]) => {
      const { book, cell } = await statedSheet(
        layout,
        rows,
        mutated(columnsOf(formulas, heading), pick),
      );
      const { verdicts, solved, isGreen } = await frontsOf(book, cell("b", 0));
      for (const [line, row] of rows.entries()) {
        const address = cell(heading, line);
        const said = [verdicts.audit[address], verdicts.rows[address], verdicts.solve[address]];
        expect(said).toEqual([expect.any(String), said[0], said[0]]);
        const value = await book.valueAt(address);
        if (isRoot(value, row)) continue;
        expect([said[0], solved[line].verdict]).not.toContain("right");
        if (typeof value === "number") expect(isGreen).toBe(false);
      }
    },
  ));

test("a fix that is held to the sheet gives a root for later inputs too", () =>
  forAll(
    fc.tuple(rewritings, fc.noBias(fc.nat()), fc.tuple(plain, plain), fc.tuple(apart, apart)),
    40,
    async ([{ formulas }, pick, today, later]) => {
      const { book } = await statedSheet("down", today, mutated(columnsOf(formulas, "x1"), pick));
      const fixed = fixesOfAll(await auditOf(book)).flat();
      for (const { cell, fix } of fixed) await book.write(cell, [[fix]]);
      await book.write(at("A2:C3"), later);
      for (const { cell } of fixed.filter(({ against }) => against === "sheet")) {
        const [a, b, c] = later[cell.row - 1];
        const x = await book.valueAt(addressOf(cell));
        expect(Math.abs((a * x + b) * x + c)).toBeLessThan(
          1e-9 * ((b * b) / Math.abs(a) + Math.abs(c)),
        );
      }
    },
  ));

test("no rewriting of a root beside labels is a slip, wrong, or warned of", () =>
  forAll(
    fc.tuple(rewritings, layouts, oneOf("x1", "x", "time"), fc.tuple(apart, anyRow)),
    100,
    async ([{ formulas }, layout, heading, rows]) => {
      const { book, cell } = await statedSheet(layout, rows, columnsOf(formulas, heading));
      const { report, judged } = await frontsOf(book, cell("b", 0));
      expect(judged(cell(heading, 0))).toMatchObject({
        against: "sheet",
        verdict: expect.stringMatching(/right|digits lost/),
      });
      expect(report.cells.filter(({ verdict, warning }) => verdict === "slip" || warning)).toEqual(
        [],
      );
    },
  ));

test("nor is it with nothing labelled, where each copy is judged as it would be by itself", () =>
  forAll(
    fc.tuple(rewritings, fc.array(anyRow, { minLength: 4, maxLength: 4 })),
    60,
    async ([{ formulas }, rows]) => {
      const { book } = await statedSheet("down", rows, columnsOf(formulas, "pole"), [..."mnp"]);
      const { cells } = await auditOf(book);
      expect(cells.filter(({ verdict, warning }) => verdict === "slip" || warning)).toEqual([]);
      const brief = (it) =>
        it && { verdict: it.verdict, root: it.root, digits: it.digits, row: [...it.row] };
      for (const [line, row] of rows.entries()) {
        const { judged } = await auditRow(row, formulas);
        expect(brief(cells.find(({ cell }) => cell.row === line + 1))).toEqual(brief(judged));
      }
    },
  ));
