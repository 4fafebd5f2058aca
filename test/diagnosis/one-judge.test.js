/** A cell beside stated coefficients is held to their equation, and every front says the same. */
import { fixesOfAll } from "../../src/diagnosis/audit";
import { UNCALCULATED } from "../../src/files/saved";
import { addressOf } from "../../src/sheet/area";
import { headlineOfReport, toneOfReport } from "../../src/wording/audit-words";
import { noteOf, toneOfRow } from "../../src/wording/row-words";
import { stabilityWord } from "../../src/wording/stability-words";
import { auditOf, SCHOOL, STABLE, trueRoot, verdictsIn } from "../support/audits";
import { bookWith, f, fault } from "../support/books";
import { calculating } from "../support/calculating";
import { frontsOf, statedSheet } from "../support/fronts";
import { expectClose } from "../support/property";
import { surveyOf } from "../support/surveys";

const ROWS = [
  [2, 11, 3],
  [3, 14, 5],
  [5, -19, 7],
];
const D = "{b}^2-4*{a}*{c}";
const PLUS = `=(-{b}+SQRT(${D}))/(2*{a})`;
const MINUS = PLUS.replace("+", "-");

async function fronts(columns, { layout = "down", rows = ROWS, labels } = {}) {
  const { book, cell } = await statedSheet(layout, rows, columns, labels);
  const all = await frontsOf(book, cell("a", 0));
  return { ...all, book, cell };
}

function expectAgreed({ verdicts: { audit, rows, solve } }) {
  expect(rows).toEqual(audit);
  expect(solve).toEqual(audit);
}

async function fixAll(book, report) {
  for (const { cell, fix } of fixesOfAll(report).flat()) await book.write(cell, [[fix]]);
}

const MISTAKES = [
  ["/a", "(-{b}+SQRT(#))/{a}", D, "slip"],
  ["/2", "(-{b}+SQRT(#))/2", D, "slip"],
  ["/(2c)", "(-{b}+SQRT(#))/(2*{c})", D, "slip"],
  ["/2*a", "(-{b}+SQRT(#))/2*{a}", D, "slip"],
  ["2ac", "(-{b}+SQRT(#))/(2*{a})", "{b}^2-2*{a}*{c}", "slip"],
  ["4ab", "(-{b}+SQRT(#))/(2*{a})", "{b}^2-4*{a}*{b}", "slip"],
  ["c² for b²", "(-{b}+SQRT(#))/(2*{a})", "{c}^2-4*{a}*{c}", "slip"],
  ["−a for −b", "(-{a}+SQRT(#))/(2*{a})", D, "slip"],
  ["no square root", "(-{b}+(#))/(2*{a})", D, "slip"],
  ["a stray $", "(-{b}+SQRT(#))/(2*{a$})", "{b}^2-4*{a$}*{c}", "slip"],
  ["the next line's c", "(-{b}+SQRT(#))/(2*{a})", "{b}^2-4*{a}*{c+}", "slip"],
  ["+4ac", "(-{b}+SQRT(#))/(2*{a})", "{b}^2+4*{a}*{c}", "wrong"],
  ["no minus", "({b}+SQRT(#))/(2*{a})", D, "wrong"],
];

describe.each(["down", "across"])("with equations running %s", (layout) => {
  describe.each([
    ["x1", false],
    ["x1", true],
    ["result", false],
  ])("under %s, with a helper cell: %s", (heading, hasHelper) => {
    test.each(MISTAKES)(
      "%s is caught, and its fix gives the root",
      async (_, root, under, verdict) => {
        const columns = hasHelper
          ? { disc: `=${under}`, [heading]: `=${root.replace("#", "{disc}")}` }
          : { [heading]: `=${root.replace("#", under)}` };
        const all = await fronts(columns, { layout });
        const judged = all.judged(all.cell(heading, 1));
        expect(judged).toMatchObject({
          verdict,
          against: "sheet",
          root: { re: trueRoot(...ROWS[1]) },
        });
        expectAgreed(all);
        expect(all.isGreen).toBe(false);
        await all.book.write(judged.cell, [[judged.fix]]);
        expectClose(await all.book.valueAt(addressOf(judged.cell)), trueRoot(...ROWS[1]));
      },
    );
  });

  test("+ in both columns repeats a root, and the fix changes the second", async () => {
    const all = await fronts({ x1: PLUS, x2: PLUS }, { layout });
    expectAgreed(all);
    expect(all.solved.map(({ verdict }) => verdict)).toEqual(["wrong", "wrong", "wrong"]);
    expect(all.judged(all.cell("x1", 0)).verdict).toBe("right");
    await fixAll(all.book, all.report);
    expectClose(await all.book.valueAt(all.cell("x2", 0)), trueRoot(...ROWS[0], -1));
  });

  test("a number typed over the formula is wrong, and has no fix", async () => {
    const all = await fronts({ x: [PLUS, 7, PLUS] }, { layout });
    expectAgreed(all);
    expect(all.judged(all.cell("x", 1))).toMatchObject({ verdict: "wrong", fix: undefined });
  });

  test("sound formulas are green", async () => {
    const all = await fronts({ x1: PLUS, x2: MINUS }, { layout });
    expect([all.headline, all.rows.summary.title]).toEqual([
      "All 6 hand-written roots are right.",
      "All 3 " + (layout === "down" ? "rows" : "equations") + " are right.",
    ]);
    expect([toneOfReport(all.report), all.rows.summary.tone]).toEqual(["good", "good"]);
  });
});

test.each([[[..."ABC"]], [["x^2", "x", "const"]], [["a2", "a1", "a0"]]])(
  "the headings %j state an equation too",
  async (labels) => {
    const all = await fronts({ d: `=${D}`, root: "=(-{b}+SQRT({d}))/{a}" }, { labels });
    expect(all.judged("E2").verdict).toBe("slip");
  },
);

test("a sign that some sheets mean gives both equations, and Fix all passes over it", async () => {
  const { report, judged } = await fronts({ x1: PLUS.replace("-4", "+4") });
  expect(judged("D2").reason).toContain(
    "It solves 2x² + 11x − 3 = 0, but the sheet states 2x² + 11x + 3 = 0.",
  );
  expect(fixesOfAll(report)).toEqual([]);
});

test.each(MISTAKES.filter(([name]) => name !== "a stray $"))(
  "the fix of %s is the school formula, in the guard too",
  async (_, root, under) => {
    const guarded = (test, formula) => `=IF(${test}<0,"none",${formula})`;
    const { judged } = await fronts({ x1: guarded(under, root.replace("#", under)) });
    expect(judged("D2").fix.formula).toBe(guarded("B2^2-4*A2*C2", SCHOOL.slice(1)));
  },
);

test("a cell that only uses a slipped root has no fix of its own", async () => {
  const slip = PLUS.replace("(2*{a})", "2*{a}");
  const columns = { x1: slip, x2: "={c}/({a}*{x1})", area: "={x1}*3", copy: "={x1}" };
  const { report, book, verdicts, judged } = await fronts(columns, { rows: [ROWS[0]] });
  expect(verdicts.audit).toEqual({ D2: "slip", E2: "wrong" });
  expect(judged("E2").reason).toMatch(/from another cell/);
  expect(fixesOfAll(report).flat()).toEqual([judged("D2")]);
  await fixAll(book, report);
  expect(toneOfReport(await auditOf(book))).toBe("good");
});

test("a mistake with no name is wrong all the same", async () => {
  const { judged } = await fronts({ x1: "=({a}+SQRT({b}*{c}))/{c}^3" });
  expect(judged("D2")).toMatchObject({ verdict: "wrong", fix: undefined });
});

test("a formula for another equation is wrong, however many digits agree", async () => {
  const { judged } = await fronts(
    { x1: "=(-{b}+SQRT({b}^2-4*{a}*{c}))/(2*{a})*(1+{a}/{b}^2)" },
    { rows: [[1, 1000, 1]] },
  );
  expect(judged("D2")).toMatchObject({ verdict: expect.stringMatching(/slip|wrong/) });
});

describe("a slip that today's inputs hide", () => {
  const SLIP = PLUS.replace("(2*{a})", "2*{a}");

  test("is a warning in every front, and nothing is green", async () => {
    const all = await fronts(
      { x1: SLIP },
      {
        rows: [
          [1, -5, 6],
          [1, 2, 5],
        ],
      },
    );
    expect(all.verdicts.audit).toEqual({ D2: "right", D3: "no real root" });
    expect(all.isGreen).toBe(false);
    expect(all.headline).toContain("2 formulas have a slip that today's inputs hide.");
    expect(all.rows.summary.text).toContain("2 rows have a slip");
    expect(toneOfRow(all.solved[0])).toBe("caution");
    expect(noteOf(all.solved[0])).toContain("/2*A2 multiplies by a.");
  });

  test("is fixed with its copies", async () => {
    const { book, report } = await fronts({ x1: SLIP }, { rows: [ROWS[0], [1, 14, 5]] });
    expect(
      fixesOfAll(report)
        .flat()
        .map(({ fix }) => fix.formula),
    ).toEqual([SCHOOL, SCHOOL.replace(/(?<=[A-C])2/g, "3")]);
    await fixAll(book, report);
    expect(toneOfReport(await auditOf(book))).toBe("good");
  });

  test("also in a file that has no saved values", async () => {
    const cells = [
      [2, 11, 3],
      [1, 14, 5],
    ].map((row, i) => [
      ...row,
      f(SCHOOL.replace("(2*A2)", "2*A2").replace(/(?<=[A-C])2/g, i + 2), UNCALCULATED),
    ]);
    for (const headings of [["a", "b", "c", "x1"], [..."mnpq"]]) {
      const report = await auditOf(bookWith({ A1: [headings, ...cells] }));
      expect(verdictsIn(report)).toEqual({ D2: "slip", D3: "not checked" });
      expect(fixesOfAll(report).flat()).toHaveLength(2);
    }
  });

  test("and where one copy would still lose digits, all get the stable form", async () => {
    const { report } = await fronts({ x1: SLIP }, { rows: [ROWS[0], [3, 1e7, 5]] });
    expect(fixesOfAll(report)[0][0].fix.formula).toBe(STABLE);
  });

  test("a double root's copy needs the add-in, or else has its slip mended", async () => {
    const { report } = await fronts({ x1: SLIP }, { rows: [[2, 2.8, 0.98]] });
    expect(fixesOfAll(report)[0][0].fix.needsAddIn).toBe(true);
    expect(fixesOfAll(report, { hasAddIn: false })[0][0].fix.formula).toBe(SCHOOL);
  });
});

test.each([
  ["another input", { y: [20, 30, 40], x1: "=(-{b}+SQRT({b}^2-4*{a}*({c}-{y})))/(2*{a})" }],
  ["a level in the formula", { x1: "=(-{b}+SQRT({b}^2-4*{a}*({c}-100)))/(2*{a})" }],
  ["a unit", { "x1 (mm)": `=1000*${PLUS.slice(1)}` }],
  ["a logarithm", { pH: `=-LOG10(ABS(${PLUS.slice(1)}))` }],
  ["a triangle's median", { median: "=SQRT(2*{b}^2+2*{c}^2-{a}^2)/2" }],
  ["an eigenvalue", { lambda: "=({a}+{c})/2+SQRT((({a}-{c})/2)^2+{b}^2)" }],
  ["the vertex", { x: "=-{b}/(2*{a})" }],
  ["half the gap", { width: `=SQRT(${D})/(2*{a})` }],
  ["a numerator that is used", { n: `=-{b}+SQRT(${D})`, x: "={n}/(2*{a})" }],
  [
    "the stable method's q",
    { q: `=-({b}+SIGN({b})*SQRT(${D}))/2`, x1: "={q}/{a}", x2: "={c}/{q}" },
  ],
  ["twice the root, then halved", { w: `=(-{b}+SQRT(${D}))/{a}`, x1: "={w}/2" }],
  ["the roots' mean", { x1: PLUS, x2: MINUS, mean: "=({x1}+{x2})/2" }],
  ["a perimeter", { Answer: "={a}+{b}+{c}" }],
  [
    "Heron's area",
    { s: "=({a}+{b}+{c})/2", Answer: "=SQRT(ABS({s}*({s}-{a})*({s}-{b})*({s}-{c})))" },
  ],
  ["a count in words", { Solution: `=IF(${D}>0,"two real roots","none")` }],
  ["a square root called root", { root: `=SQRT(${D})`, x1: "=(-{b}+{root})/(2*{a})" }],
  ["a beam's reactions", { R1: [4, 5, 6], R2: [7, 8, 9] }],
  ["points", { x1: [4, 5, 6], y1: [7, 8, 9] }],
  ["a saturating curve", { J: "=({b}+{c}-SQRT(ABS(({b}+{c})^2-4*{a}*{b}*{c})))/(2*{a})" }],
  ["a residual", { x1: PLUS, check: "={a}*{x1}^2+{b}*{x1}+{c}" }],
  ["a sign in a cell", { s: [1, -1, 1], x1: `=(-{b}+{s}*SQRT(${D}))/(2*{a})` }],
  ["only the positive root", { x1: `=IF(${PLUS.slice(1)}>0,${PLUS.slice(1)},"negative")` }],
])("%s raises no alarm", async (_, columns) => {
  const { report, solved } = await fronts(columns);
  expect([...report.findings, ...report.warnings]).toEqual([]);
  expect(solved.filter(({ verdict }) => /slip|wrong/.test(verdict))).toEqual([]);
});

test("with nothing labelled, the headline and the reason say that only arithmetic is checked", async () => {
  const { book } = await statedSheet("down", ROWS, { pole: PLUS.replace("(2*{a})", "{a}") }, [
    ..."mdk",
  ]);
  const report = await auditOf(book);
  expect(report.cells[0]).toMatchObject({
    against: "formula",
    reason: expect.stringMatching(/Only its arithmetic/),
  });
  expect(headlineOfReport(report)).toMatch(/^3 hand-written roots are right\. Only the arithmetic/);
  expect(toneOfReport(report)).toBe("neutral");
});

test("against an assumed equation, a heading alone makes no cell wrong", async () => {
  const { verdicts, summary } = await surveyOf(
    {
      A1: [
        ["m", "d", "k", "x1"],
        [1, -5, 6, 7],
        [1, -5, 6, 3],
      ],
    },
    "A2",
  );
  expect([verdicts, summary.tone]).toEqual([["not checked", "right"], "caution"]);
});

describe("a root apart from its labelled coefficients", () => {
  const INPUTS = {
    A1: [
      ["a", 2],
      ["b", 11],
      ["c", 3],
    ],
  };
  const SLIP = "=(-B2+SQRT(B2^2-4*B1*B3))/B1";

  test.each(["F2", "F60"])("in %s is held to them, by the audit and by a click", async (cell) => {
    const book = await calculating({ ...INPUTS, [cell]: [[SLIP]] });
    expect(verdictsIn(await auditOf(book))).toEqual({ [cell]: "slip" });
    expect((await surveyOf(book, cell)).verdicts).toEqual(["slip"]);
  });

  test("on another sheet is held to them too", async () => {
    const sheets = { Out: { A1: [[SLIP.replace(/B\d/g, "Sheet1!$&")]] } };
    expect(verdictsIn(await auditOf(await calculating(INPUTS, { sheets })))).toEqual({
      A1: "slip",
    });
  });

  test("is paired by its label", async () => {
    const plus = SLIP.replace(/B1$/, "(2*B1)");
    const book = await calculating({
      ...INPUTS,
      F1: [
        ["x1 =", plus],
        ["x2 =", plus],
      ],
    });
    expect(verdictsIn(await auditOf(book))).toEqual({ G1: "right", G2: "wrong" });
  });
});

describe("several problems on one sheet", () => {
  const HEADINGS = ["a", "b", "c", "x1", "x2"];
  const plus = (row) => SCHOOL.replace(/(?<=[A-C])2/g, row);
  const minus = (row) => plus(row).replace("+", "-");
  const audited = async (cells) => verdictsIn(await auditOf(await calculating(cells)));

  test("one that still points at the first one's inputs has a slip", async () => {
    const stuck = [plus, minus].map((root) => root(2).replace(/[A-C](?=2)/g, "$$$&$$"));
    const cells = {
      A1: [HEADINGS, [2, -7, 3, plus(2), minus(2)], [], HEADINGS, [1, -3, 2, ...stuck]],
    };
    expect(await audited(cells)).toEqual({ D2: "right", E2: "right", D5: "slip", E5: "slip" });
  });

  test("typed roots belong to their own table", async () => {
    const cells = {
      A1: [HEADINGS, [2, -7, 3, plus(2), minus(2)]],
      G1: [HEADINGS, [1, -3, 2, 3, 1]],
    };
    expect(await audited(cells)).toEqual({ D2: "right", E2: "right", J2: "wrong", K2: "right" });
  });

  test("labelled roots beneath a row of coefficients are a pair", async () => {
    const cells = { A1: [[..."abc"], [2, -7, 3], [], ["x1", plus(2)], ["x2", 7]] };
    expect(await audited(cells)).toEqual({ B4: "right", B5: "wrong" });
  });

  test("a formula dragged sideways takes the wrong three cells", async () => {
    const dragged = "=(-C2-SQRT(C2^2-4*B2*D2))/(2*B2)";
    const cells = {
      A1: [
        ["a", "b", "c", "n", "x1", "x2"],
        [2, -7, 3, 1, plus(2), dragged],
      ],
    };
    const { findings } = await auditOf(await calculating(cells));
    expect(findings[0].worst.reason).toBe(
      "It takes B2, C2 and D2 for a, b and c. It should be A2, B2 and C2.",
    );
  });

  test("typed roots beside labels down a column are a pair", async () => {
    const cells = {
      A1: [
        ["a", 2],
        ["b", -7],
        ["c", 3],
      ],
      D1: [
        ["x1", 3],
        ["x2", 5],
      ],
    };
    expect(await audited(cells)).toEqual({ E1: "right", E2: "wrong" });
  });

  test("no fix rests on what another input happens to hold", async () => {
    const cells = {
      A1: [
        ["a", 2],
        ["b", -7],
        ["c", 3],
      ],
      D1: [[2], ["=(-B2+SQRT(B2^2-4*B1*D1))/(2*B1)"]],
    };
    expect(await audited(cells)).toEqual({ D2: "right" });
  });

  test("a sweep that shares a and b is not pointed at blank cells", async () => {
    const swept = "=(-$B$2+SQRT($B$2^2-4*$A$2*C3))/(2*$A$2)";
    const cells = { A1: [HEADINGS.slice(0, 4), [2, -7, 3, plus(2)], [null, null, 1, swept]] };
    expect(await audited(cells)).toEqual({ D2: "right", D3: "right" });
  });
});

test.each([
  [
    `=IF(${D}>0,"none",${PLUS.slice(1)})`,
    [2, -7, 3],
    `=IF(B2^2-4*A2*C2<0,"none",${SCHOOL.slice(1)})`,
  ],
  [
    `=IF(${D}>0,${PLUS.slice(1)},"none")`,
    [1, -4, 4],
    `=IF(B2^2-4*A2*C2>=0,${SCHOOL.slice(1)},"none")`,
  ],
  [`="x = "&(-{b}+SQRT(${D}))/2*{a}`, [2, -7, 3], `="x = "&${SCHOOL.slice(1)}`],
  [`=-${PLUS.slice(1)}`, [2, -7, 3], SCHOOL],
])("%s gets the smallest fix", async (formula, row, fixed) => {
  expect((await fronts({ x1: formula }, { rows: [row] })).judged("D2").fix.formula).toBe(fixed);
});

test("a slip that also repeats a root is fixed to the other one", async () => {
  const slip = PLUS.replace("(2*{a})", "2*{a}");
  const { book, report } = await fronts({ x1: slip, x2: slip });
  await fixAll(book, report);
  expect(toneOfReport(await auditOf(book))).toBe("good");
});

test("a slip in the second root is not blamed on a sound first one", async () => {
  const { judged } = await fronts({ x1: PLUS, x2: "={c}/{x1}" });
  expect(judged("E2").fix.formula).toMatch(/^=C2\/(D2\/A2|A2\/D2)$/);
});

test.each([
  ['-{b}/(2*{a})&"+"&SQRT(4*{a}*{c}-{b}^2)/(2*{a})&"i"', "right"],
  ['-{b}/(2*{a})&"+"&SQRT(4*{a}*{c}-{b}^2)/2*{a}&"i"', "wrong"],
  ["-{b}/(2*{a})", "no real root"],
  ["0", "not checked"],
])("for complex roots, a guard's %s is %s", async (other, verdict) => {
  const { judged } = await fronts(
    { x1: `=IF(${D}>=0,${PLUS.slice(1)},${other})` },
    { rows: [[2, 2, 5]] },
  );
  expect(judged("D2").verdict).toBe(verdict);
});

describe("typed roots", () => {
  const typed = async (row) => (await surveyOf({ A1: [["a", "b", "c", "x1", "x2"], row] })).rows[0];

  test.each([
    [[4, -8, 3, 1, 2], "wrong"],
    [[1, 0, -2, 1, -1], "wrong"],
    [[1, 0, -2, 1.4, -1.41], "right"],
    [[1, 0, -2, 1.42, -1.41], "digits lost"],
    [[1, -5, 6, 3, null], "missing"],
    [[1, -2, 1, 1, null], "right"],
    [[4, -8, 3, "1/2", "1 1/2"], "right"],
    [[4, -8, 3, "½", "x = 3/2"], "right"],
    [[1, 0, -2, "7/5", "-7/5"], "digits lost"],
    [[1, 2, 5, "1/2", "3/4"], "wrong"],
    [[1, 2, 5, "x = 2", null], "wrong"],
    [[1, -5, 6, "x = 2", "x₂ ≈ 3"], "right"],
    [[1, 0, -2, "√2", "-√2"], "not checked"],
    [[1, -5, 6, "2 or 3", "see notes"], "not checked"],
    [[1, -5, 6, 3, fault("#REF!")], "not checked"],
    [[1, -5, 6, "no real roots", null], "wrong"],
  ])("%j are %s", async (row, verdict) => {
    expect((await typed(row)).verdict).toBe(verdict);
  });

  test("say to how many digits they are right, and have no stability", async () => {
    const rounded = await surveyOf({
      A1: [
        ["a", "b", "c", "x1"],
        [1, -3, 1, 2.618],
      ],
    });
    expect(rounded.said[0]).toBe("D2 is right. That is, true as rounded, to 4 digits.");
    expect(stabilityWord(await typed([1, 0, -2, 1.42, -1.41]))).not.toBe("unstable");
  });

  test("words are quoted, and not called right", async () => {
    const { said, summary } = await surveyOf({
      A1: [
        ["a", "b", "c", "x1"],
        [1, 2, 5, "banana"],
      ],
    });
    expect(said[0]).toBe('There is no real root. D2 shows "banana".');
    expect(summary.tone).toBe("neutral");
  });

  test("a fraction that Excel made a date is not checked", async () => {
    const book = bookWith({
      A1: [
        ["a", "b", "c", "x1"],
        [4, -8, 3, 46024],
      ],
    });
    book.formats = async ({ rows }) => Array(rows).fill(["d-mmm"]);
    expect((await surveyOf(book)).said[0]).toMatch(/is not checked\. It is a date/);
  });

  test("a column that is blank throughout is missing beside one that is filled", async () => {
    const { summary } = await surveyOf({
      A1: [
        ["a", "b", "c", "x1", "x2"],
        [1, -5, 6, 3],
        [1, -3, 2, 2],
      ],
    });
    expect(summary).toMatchObject({ tone: "caution", title: "Both rows lack a root." });
  });
});

test("copies that show #REF! are counted as not checked", async () => {
  const copy = (column) => f(`=(-${column}2+SQRT(${column}2^2-4*${column}3))/2`, 3);
  const broken = [
    f("=(-#REF!+SQRT(#REF!^2-4*#REF!))/2", fault("#REF!")),
    f("=(-E2+#REF!)/2", fault("#REF!")),
  ];
  const report = await auditOf(
    bookWith({
      B2: [
        [-5, -5, -5, -5],
        [6, 6, 6, 6],
        [copy("B"), copy("C"), ...broken],
      ],
    }),
  );
  expect(verdictsIn(report)).toEqual({
    B4: "right",
    C4: "right",
    D4: "not checked",
    E4: "not checked",
  });
});

test("a saved value that is no root is wrong, although its formula is sound", async () => {
  const report = await auditOf(
    bookWith({
      A1: [
        ["a", "b", "c", "x1"],
        [1, -5, 6, f(SCHOOL, 4)],
      ],
    }),
  );
  expect(report.cells).toMatchObject([
    { verdict: "wrong", reason: expect.stringMatching(/recalculated/) },
  ]);
});

describe("a formula that works from a root, under a heading of its own", () => {
  test.each(["={c$}/({a}*{slow})", "={c}/({a+}*{slow})", "=-{b$}/{a}-{slow}"])(
    "%s is the other root with a stray reference",
    async (fast) => {
      const all = await fronts({ slow: PLUS, fast });
      const { verdict, reason, fix } = all.judged(all.cell("fast", 1));
      expect([verdict, reason, all.isGreen]).toEqual([
        "slip",
        expect.stringMatching("is in another row"),
        false,
      ]);
      expectClose(fix.value, trueRoot(...ROWS[1], -1));
      expectAgreed(all);
    },
  );

  test.each(["=({slow}+{slow+})/2", "={slow}*{a}/{a$}", "=2*{a$}*{slow}+{b}", "={c}/{c$}*{slow}"])(
    "%s means something else",
    async (use) => {
      const { report } = await fronts({ slow: PLUS, use });
      expect([report.findings, report.warnings]).toEqual([[], []]);
    },
  );
});

test("a row's note counts the right digits once", async () => {
  const { solved } = await fronts(
    { x1: PLUS },
    {
      rows: [
        [1, 1e9, 1],
        [1, 1e5, 1],
      ],
    },
  );
  expect(solved.map((it) => noteOf(it).match(/digits? (is|are) right/g).length)).toEqual([1, 1]);
});

test("no fix rests on what a coefficient of another row happens to hold", async () => {
  const { report } = await fronts({ x1: PLUS, x2: "=2*{a$}*{x1}+{b}" });
  const fixes = report.cells.flatMap(({ fix }) => fix?.formula ?? []);
  expect(fixes.filter((formula) => formula.includes("$A$2"))).toEqual([]);
});
