/** Green, and every fix, must hold for other inputs than today's. */
import { fixesOfAll } from "../../src/diagnosis/audit";
import { addressOf } from "../../src/sheet/area";
import { auditOf, trueRoot } from "../support/audits";
import { at } from "../support/books";
import { frontsOf, statedSheet } from "../support/fronts";
import { expectClose } from "../support/property";

const D = "{b}^2-4*{a}*{c}";
const [PLUS, MINUS] = ["+", "-"].map((sign) => `(-{b}${sign}SQRT(${D}))/(2*{a})`);
const guarded = (test) => `=IF(${test},"none",${MINUS})`;

const TODAY = [
  [2, 11, 3],
  [3, 14, 5],
];
const LATER = [
  [9, 7, 1],
  [0.5, 7, 20],
];

async function fronts(rows, columns) {
  const { book, cell } = await statedSheet("down", rows, columns);
  return { ...(await frontsOf(book, cell("a", 0))), book, cell };
}

/** Makes the fixes of Fix all, changes the inputs, and expects each column to have the root of its sign. */
async function expectMended({ book, cell, report }, signs) {
  for (const { cell, fix } of fixesOfAll(report).flat()) await book.write(cell, [[fix]]);
  await book.write(at("A2:C3"), LATER);
  for (const [heading, sign] of Object.entries(signs)) {
    for (const [line, row] of LATER.entries())
      expectClose(await book.valueAt(cell(heading, line)), trueRoot(...row, sign));
  }
}

test.each(["2", "(2*1)"])(
  "x1 over %s is fixed, and the sound x2 that uses it is left",
  async (divisor) => {
    const all = await fronts(TODAY, { x1: `=(-{b}+SQRT(${D}))/${divisor}`, x2: "={c}/({a}*{x1})" });
    expect(
      fixesOfAll(all.report)
        .flat()
        .map(({ cell }) => addressOf(cell)),
    ).toEqual(["D2", "D3"]);
    await expectMended(all, { x1: 1, x2: -1 });
  },
);

test.each([
  ["{b}^2<4*{a$}*{c}", "$A$2 is in another row"],
  ["{b}^2<4*{c}*{c}", "where a belongs"],
  ["{b}^2<4*{c}", "where 4ac belongs"],
  ["{b}^2+4*{a}*{c}<0", "+ where − belongs"],
  ["{b}*9<4*{a}*{c}", "belongs"],
])("a guard that tests %s has a hidden slip, which is fixed", async (test, reason) => {
  const all = await fronts(TODAY, { x2: guarded(test) });
  expect([all.isGreen, all.judged("D3").verdict]).toEqual([false, "right"]);
  expect(all.judged("D3").reason).toContain(reason);
  await expectMended(all, { x2: -1 });
});

test.each([
  `${D}<0`,
  `${D}<1E-12`,
  "4*{a}*{c}>{b}*{b}",
  "({b}/2)^2<{a}*{c}",
  "{a}*{c}<0",
  "4*{a}*{c}<0",
  "{a}+{b}+{c}=0",
  "{b}^2>1E8*{a}*{c}",
  "{b}/{a}<0",
  "{c}>{b}",
])("a guard may test %s", async (test) => {
  const { report, isGreen } = await fronts(TODAY, { x2: guarded(test) });
  expect([report.findings, report.warnings, isGreen]).toEqual([[], [], true]);
});

test("a slip in a step is a warning in every front, and is fixed in the step", async () => {
  const q = "=-({b}+SIGN({b})*SQRT({b}-4*{a}*{c}))/2";
  const all = await fronts(
    [
      [2, 1, -3],
      [3, 1, -5],
    ],
    { q, x1: "={q}/{a}", x2: "={c}/{q}" },
  );
  expect([all.isGreen, all.report.findings]).toEqual([false, []]);
  await expectMended(all, { x1: -1, x2: 1 });
  expect((await auditOf(all.book)).warnings).toEqual([]);
});

test("a mistake with no name is a warning, where today's inputs hide it", async () => {
  const { isGreen, judged } = await fronts([[1, -5, 6]], {
    x1: `=(-{b}+SQRT((${D})^3))/(1+{a}^2)`,
    x2: `=${MINUS}`,
  });
  expect([isGreen, judged("D2").verdict]).toEqual([false, "right"]);
  expect(judged("D2").reason).toMatch(/does not solve the equation.*Today's inputs hide that/);
  expect((await fronts([[1, -5, 6]], { x1: `=${PLUS}`, x2: `=${MINUS}` })).isGreen).toBe(true);
});

test.each([
  ["MIN", PLUS, MINUS.replace("(2*{a})", "{a}")],
  ["MIN", PLUS, MINUS.replace("4*{a}", "4*{c}")],
  ["MIN", PLUS.replace("-{b}", "-{c}"), MINUS],
  ["MAX", PLUS, MINUS.replace("-{b}", "{b}")],
  ["MAX", PLUS, MINUS.replace("^2", "^3")],
  ["MAX", PLUS, MINUS.replace("SQRT", "")],
])("%s(%s,%s) is mended, and not by spoiling the faulty branch", async (name, x, y) => {
  const { report } = await fronts(TODAY, { root: `=${name}(${x},${y})` });
  const meant = `=${name}(${PLUS},${MINUS})`.replace(/\{(.)\}/g, (_, it) => `${it.toUpperCase()}2`);
  expect(report.cells[0].fix?.formula).toBe(meant);
});

test("a warning opens on a copy that names the slip", async () => {
  const { report } = await fronts(TODAY, { x2: guarded("{b}^2<4*{a$}*{c}") });
  expect(report.warnings).toMatchObject([
    { worst: { reason: expect.stringContaining("$A$2 is in another row") }, cells: [{}, {}] },
  ]);
});
