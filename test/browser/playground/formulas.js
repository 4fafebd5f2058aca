/** The grid's own formulas, where sheets of equations need them to give what Excel's reference says. */
import { blank } from "./page";
import { expectValues, values } from "../support/grid";

const DATA = [
  ["a", "b", "c", "x", "y"],
  [1, 1e9, 1, 1, 3],
  [1, 1.4, 0.49, 2, 7],
  [2, 3, -5, 3, 13],
  [null, null, null, 4, 21],
  [{ formula: "=LINEST(E2:E5,D2:D5^{1,2})" }],
  [{ formula: "=D2:E3" }],
];

const school = (n) => `=(-B${n}+SQRT(B${n}^2-4*A${n}*C${n}))/(2*A${n})`;
const near = (x) => expect.closeTo(x, 10);
const column = (...cells) => cells.map((cell) => [cell]);

const write = (page, row, column, entries) =>
  page.evaluate(
    ([area, given]) => window.workbook.write(area, given),
    [{ sheet: "Sheet1", row, column, rows: entries.length, columns: 5 }, entries],
  );

async function withData() {
  const page = await blank();
  await write(page, 0, 0, DATA);
  return page;
}

/** Each case is a formula, and its value or all that it spills. */
async function expectResults(cases) {
  const page = await withData();
  const below = [[], [], [], [], []];
  await write(
    page,
    0,
    7,
    cases.flatMap(([formula]) => [[{ formula }], ...below]),
  );
  const results = [];
  for (const [i, [formula]] of cases.entries()) {
    const rows = (await values(page, `H${6 * i + 1}:L${6 * i + 6}`))
      .map((cells) => cells.filter((cell) => cell !== null))
      .filter((cells) => cells.length > 0);
    results.push([formula, rows.flat().length === 1 ? rows[0][0] : rows]);
  }
  expect(results).toEqual(cases);
}

test("the school formula fails as it does in Excel, with Excel's precedence", () =>
  expectResults([
    [school(2), 0],
    [school(3), "#NUM!"],
    [school(4), 1],
    ["=(-B3+(B3^2-4*A3*C3)^0.5)/(2*A3)", "#NUM!"],
    ["=(-B4+SQRT(B4^2-4*A4*C4))/2*A4", 4],
    ["=LET(a,A4,b,B4,k,C4,(-b+SQRT(b^2-4*a*k))/(2*a))", 1],
    ["=-B4^2", 9],
    ["=0-B4^2", -9],
    ["=2^3^2", 64],
    ["=B4^1/2", 1.5],
    ["=1E+200^2", "#NUM!"],
    ["=0.1+0.2", 0.1 + 0.2],
    ["=0.1+0.2=0.3", true],
    ["=1+1E-13>1", true],
    ["=1+1E-13<>1", true],
  ]));

test("LINEST and TREND spill, from ranges and from literals", () =>
  expectResults([
    ["=LINEST(E2:E5,D2:D5^{1,2})", [[1, 1, 1].map(near)]],
    ["=LINEST({3,7,13,21},{1,2,3,4}^{1;2})", [[1, 1, 1].map(near)]],
    ["=LINEST(E2:E5,CHOOSE({1,2},D2:D5,D2:D5^2))", [[1, 1, 1].map(near)]],
    [
      "=LINEST(E2:E5,D2:D5,,TRUE)",
      [
        [6, -4],
        [Math.sqrt(0.4), Math.sqrt(3)],
        [180 / 184, Math.SQRT2],
        [90, 2],
        [180, 4],
      ].map((row) => row.map(near)),
    ],
    ["=TREND(E2:E5,D2:D5^{1,2},7^{1,2})", near(57)],
    ['=QUADROOT.ROOT(A6,B6,C6-{31;57},"max")', column(near(5), near(7))],
    ["=QUADROOT.INVERT({31,57},A6#)", [[near(5), near(7)]]],
  ]));

test("arrays spill from #, IF and literals, and a formula that the grid fails on spoils only itself", () =>
  expectResults([
    [
      "=Sheet1!$A$7#*2",
      [
        [2, 6],
        [4, 14],
      ],
    ],
    ["=SUM(A7#)", 13],
    ["=B7#", "#REF!"],
    ["=IF(TRUE,D2:D4)", column(1, 2, 3)],
    ["=IF(A2>0,D2:D3*2)", column(2, 4)],
    ["=B4*{0,0,1}", [[0, 0, 3]]],
    ["=-{3;-4}", column(-3, 4)],
    ["=MAP(D2:D3,LAMBDA(x,QUADROOT.ROOT(1,x,-2)))", "#VALUE!"],
    ["=QUADROOT.ROOT(0,0,3)", "#N/A"],
    ['="A7#"', "A7#"],
  ]));

test("a # follows its spill as that grows", async () => {
  const page = await withData();
  await write(page, 0, 7, [[2, { formula: "=SEQUENCE(H1)" }, { formula: "=I1#*10" }]]);
  await write(page, 0, 7, [[3]]);
  await expectValues(page, "J1:J4", column(10, 20, 30, null));
});

test("a formula keeps the quotation marks in its text when its cells move", async () => {
  const page = await withData();
  await write(page, 0, 7, [[{ formula: '=A2&"""b"" "&""' }]]);
  const formula = await page.evaluate(() => {
    const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
    return sheet.insertRowBefore(1).getRange("H1").getFormula();
  });
  expect(formula).toBe('=A3&"""b"" "&""');
});

test("a formula keeps its spaces when a sheet is renamed, and later edits are their own", async () => {
  const page = await withData();
  await write(page, 0, 7, [[{ formula: "=Sheet1!A2 + SUM(Sheet1!A2:C3 Sheet1!C3:C4)" }]]);
  const formulas = await page.evaluate(() => {
    const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet().setName("Run 1");
    const cell = sheet.getRange("H1");
    return [cell.getFormula(), cell.setValue("=2").getFormula()];
  });
  expect(formulas).toEqual(["='Run 1'!A2 + SUM('Run 1'!A2:C3 'Run 1'!C3:C4)", "=2"]);
});
