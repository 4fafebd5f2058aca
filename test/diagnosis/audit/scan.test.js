import { audit, auditCells } from "../../../src/diagnosis/audit";
import { auditCell } from "../../../src/diagnosis/audit/one-cell";
import { addressOf } from "../../../src/sheet/area";
import * as formulas from "../../../src/sheet/formula";
import { addressesOf, findingTitle, headlineOfReport } from "../../../src/wording/audit-words";
import { auditRow, SCHOOL, verdictsIn } from "../../support/audits";
import { at, bookWith, f } from "../../support/books";
import { calculating } from "../../support/calculating";

jest.mock("../../../src/sheet/formula", () => {
  const actual = jest.requireActual("../../../src/sheet/formula");
  return { ...actual, parseFormula: jest.fn(actual.parseFormula) };
});

const inRow = (formula, r) => formula.replace(/(?<=[A-E])2/g, r);
const SLIP = SCHOOL.replace("(2*A2)", "2*A2");

/** The book, noting each call made to it as [name, argument]. */
function watched(book) {
  const calls = [];
  const entries = Object.entries(book).map(([name, call]) => [
    name,
    (...args) => (calls.push([name, args[0]]), call(...args)),
  ]);
  return { ...Object.fromEntries(entries), calls };
}

const tallBook = (rows, formula = SCHOOL, options = {}) =>
  watched(
    bookWith(
      {
        A1: [
          [..."abcd"],
          ...Array.from({ length: rows }, (_, i) => [1, -5, 6, f(inRow(formula, i + 2), 3)]),
        ],
      },
      options,
    ),
  );

const mixedBook = () =>
  calculating({
    A2: [
      [2, 1e5, 1],
      [2, 9, 1],
      [2, 1e9, 1],
      [2, 1e6, 1],
      [2, 1, 1],
    ].map((row, i) => [...row, inRow(SCHOOL, i + 2)]),
    E3: [[inRow(SLIP, 3)]],
  });

test("copies of one formula are one finding, and the worst comes first", async () => {
  const report = await audit(await mixedBook());
  const summary = report.findings.map(({ worst, cells }) => [
    worst.verdict,
    addressOf(worst.cell),
    addressesOf(cells.map(({ cell }) => cell)),
  ]);
  expect(summary).toEqual([
    ["slip", "E3", "E3"],
    ["wrong", "D4", "D2, D4:D5"],
  ]);
  expect(findingTitle(report.findings[1].worst)).toMatch(/ shows 0, and should show -1E-9\.$/);
  expect(headlineOfReport(report)).toBe(
    "Of 6 hand-written roots, 1 has a slip, 1 is wrong, 2 lose digits, 1 is not real and 1 is right. For 2 of them only the arithmetic is checked, as the sheet does not state their equation.",
  );
});

test("addresses are joined into runs", () => {
  expect(addressesOf(["A1", "B1", "B2", "A2", "D1", "D3", "D5", "D6"].map((it) => at(it)))).toBe(
    "A1:B2, D1, D3 and 2 more",
  );
});

test("the headline says all only of an audit that left nothing out", async () => {
  const report = await audit(tallBook(214));
  expect(headlineOfReport(report)).toBe("All 214 hand-written roots are right.");
  const notChecked = [{ cell: at("A1") }];
  expect(headlineOfReport({ ...report, notChecked })).toBe(
    "214 hand-written roots are right. 1 cell could not be checked.",
  );
  expect(headlineOfReport({ ...report, isCancelled: true })).toBe(
    "The audit was cancelled before its end. 214 hand-written roots are right.",
  );
  expect(headlineOfReport({ ...report, cells: [], notChecked })).toBe(
    "No root could be judged. 1 cell could not be checked.",
  );
  expect(headlineOfReport(await audit(tallBook(2, "=A2+B2")))).toBe(
    "No root of a quadratic was found, in 2 formulas or beside a, b and c.",
  );
});

test.each([
  [SCHOOL, {}],
  [
    "=(-[@b]+SQRT(T[@b]^2-four*[@a]*[@c]))/(2*[@a])",
    { tables: [["T", "A1:D1001"]], names: { four: "=4" } },
  ],
])("1,000 copies of %s are parsed once, and read in a few blocks", async (formula, options) => {
  const book = tallBook(1000, formula, options);
  formulas.parseFormula.mockClear();
  expect((await audit(book)).cells).toHaveLength(1000);
  expect(formulas.parseFormula.mock.calls.filter(([text]) => text.includes("SQRT"))).toHaveLength(
    1,
  );
  expect(book.calls.length).toBeLessThan(16);
});

test("a block's values are read once, for its labels and for its roots", async () => {
  const book = tallBook(100);
  await audit(book);
  expect(book.calls.filter(([name]) => name === "read")).toHaveLength(1);
});

test("a stray cell in the far corner does not have the whole sheet read", async () => {
  const book = watched(bookWith({ A2: [[1, -5, 6, f(SCHOOL, 3)]], XFD1048576: [[1]] }));
  expect(verdictsIn(await audit(book))).toEqual({ D2: "right" });
  expect(book.calls.length).toBeLessThan(100);
});

test("it tells its progress, and can be cancelled", async () => {
  const controller = new AbortController();
  const shares = [];
  const onProgress = ({ share }) => shares.push(share) && share > 0 && controller.abort();
  const report = await audit(tallBook(5000), { signal: controller.signal, onProgress });
  expect(report.isCancelled).toBe(true);
  expect(report.cells.length).toBeLessThan(5000);
  expect(shares).toEqual([...shares].sort((x, y) => x - y));
});

test("one cell is judged as the audit judges it, in a few calls", async () => {
  const book = await mixedBook();
  const { cells } = await audit(book);
  expect(
    await auditCells(
      book,
      cells.map(({ cell }) => cell),
    ),
  ).toEqual(cells);
  expect(await auditCell(book, at("E3"))).toEqual(cells[2]);
  const tall = tallBook(5000);
  expect((await auditCell(tall, at("D4000"))).verdict).toBe("right");
  expect(tall.calls.length).toBeLessThan(30);
});

test("an input or a helper is no root, and a spilled cell may be", async () => {
  const { book } = await auditRow([1, -5, 6], ["=SQRT(B2^2-4*A2*C2)", "=-B2+D2", "=E2/(2*A2)"]);
  for (const address of ["A2", "D2", "E2", "G2"])
    expect(await auditCell(book, at(address))).toBeNull();
  const spilled = bookWith({ A1: [[-5, 6, f("=-A1/2+{1;-1}*SQRT(A1^2/4-B1)", [[3], [2]])]] });
  expect((await auditCell(spilled, at("C2"), at("C1"))).root.re).toBe(2);
});

describe("what cannot be followed ends as not checked", () => {
  const withC = (c) => `=(-B2+SQRT(B2^2-4*A2*${c}))/(2*A2)`;
  const chain = (first, next) =>
    Array.from({ length: 3000 }, (_, i) => [f(i ? next(`F${i}`) : first, 1)]);
  const doubling = Array.from({ length: 60 }, (_, i) => `v_${i + 1},v_${i}*v_${i}`).join(",");

  test.each([
    ["deep nesting", withC(`${"ABS(".repeat(1000)}C2${")".repeat(1000)}`)],
    ["a long sum", withC(`(${"C2+".repeat(2000)}C2)`)],
    ["a formula that is too long", withC(`(${"C2+".repeat(4000)}C2)`)],
    ["a huge exponent", withC("C2^1E+300")],
    ["powers of powers", withC(`${"(".repeat(30)}C2${"^12)".repeat(30)}`)],
    ["names that double", `=LET(v_0,C2,${doubling},${withC("v_60").slice(1)})`],
    ["a cycle", withC("E2"), { E2: [[f("=D2+1", 4)]] }],
    ["a name for itself", withC("loop"), {}, { names: { loop: "=loop+1" } }],
    ["a LAMBDA that calls itself", withC("F(C2)"), {}, { names: { F: "=LAMBDA(x,F(x)+F(x))" } }],
    [
      "a long chain to the discriminant",
      "=(-B2+SQRT(F3000))/(2*A2)",
      { F1: chain("=B2^2-4*A2*C2", (cell) => `=${cell}`) },
    ],
    [
      "a long chain to the square root",
      "=(-B2+F3000)/(2*A2)",
      { F1: chain("=SQRT(B2^2-4*A2*C2)", (cell) => `=${cell}`) },
    ],
    ["another workbook", withC("[1]Data!C2")],
    ["a missing sheet", withC("Gone!C2")],
    ["a broken formula", "=(-B2+SQRT(B2^2-"],
  ])("%s", async (_, formula, cells = {}, options = {}) => {
    const report = await audit(bookWith({ A2: [[1, -5, 6, f(formula, 3)]], ...cells }, options));
    expect(verdictsIn(report).D2).toBe("not checked");
    expect(report.cells).toEqual([]);
  });

  test("but the end of a long series is an input like any other", async () => {
    const cells = {
      A2: [[1, -3, 6, f("=-B2/2+SQRT(B2^2/4-2*F3000)", 2)]],
      F1: chain("=1", (cell) => `=${cell}*1`),
    };
    expect(verdictsIn(await audit(bookWith(cells)))).toEqual({ D2: "right" });
  });
});
