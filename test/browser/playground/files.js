import { readFileSync } from "node:fs";
import { read as readWithSheetJs } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { writeXlsx } from "../../../src/files/xlsx/write";
import { at } from "../../support/books";
import { chartOf, packageWith } from "../../support/packages";
import { blank } from "./page";
import {
  expectValues,
  goTo,
  notice,
  select,
  startBlank,
  type,
  values,
  whileBusy,
} from "../support/grid";
import { eventually, expectPane, press, violations } from "../support/suite";

const open = (page, name, bytes) =>
  whileBusy(page, () =>
    page.locator("#picker").setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) }),
  );

/** Gives what the dialog said of that kind of file, and the file. */
async function save(page, kind) {
  await press(page, "Save…");
  const button = page.getByRole("button", { name: `Save as .${kind}` });
  const said = await button.locator("..").innerText();
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { said, name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

const ask = (page, method, ...args) =>
  page.evaluate(([name, given]) => window.workbook[name](...given), [method, args]);

const RUNS = {
  name: "Runs",
  area: at("B1:F3", "Data"),
  body: at("B2:F3", "Data"),
  headers: ["a", "b", "c", "school", "root"],
};

/** Its school formulas were saved with values that no calculation would give. */
const WORKBOOK = {
  sheets: [
    {
      name: "Data",
      values: [
        [null, ...RUNS.headers],
        [null, 1, -3, 2, 2.5, { type: "Error", code: "#NAME?" }, null, 10, 45296, "=1+1"],
        [null, 1, -7, 12, 4.5, 4, null, 20, true, "007"],
      ],
      formulas: [
        ...[1, 2].flatMap((row) => [
          { row, column: 4, formula: "=(-Runs[@b]+SQRT(Runs[@b]^2-4*Runs[@a]*Runs[@c]))/two" },
          { row, column: 5, formula: "=QUADROOT.ROOT(Runs[@a],Runs[@b],Runs[@c])" },
        ]),
        { row: 1, column: 7, formula: "=-B2:B3*{1;2}*-10", spill: at("H2:H3", "Data") },
      ],
      formats: [{ row: 1, column: 8, format: "yyyy-mm-dd" }],
    },
    { name: "Some constants", values: [[2]], formulas: [], isHidden: true },
  ],
  names: [{ name: "two", formula: "='Some constants'!$A$1" }],
  tables: [RUNS],
  leftOut: [],
};

async function withWorkbook() {
  const page = await blank();
  await open(page, "runs.xlsx", await writeXlsx(WORKBOOK));
  return page;
}

test("a workbook opens with its saved values, is edited and saved, and opens again whole", async () => {
  const page = await withWorkbook();
  expect(await values(page, "E2:J3")).toEqual([
    [2.5, 2, null, 10, 45296, "=1+1"],
    [4.5, 4, null, 20, true, "007"],
  ]);
  await type(page, "B3", "0,5");
  const root = 7 + Math.sqrt(25);
  const edited = [
    [1, -3, 2, 2.5, 2, null, 10, 45296, "=1+1"],
    [0.5, -7, 12, root / 2, root, null, 10, true, "007"],
  ];
  await expectValues(page, "B2:J3", edited);

  const { name, bytes } = await save(page, "xlsx");
  expect(name).toBe("runs (QuadRoot).xlsx");
  const { Data } = readWithSheetJs(bytes, { cellNF: true }).Sheets;
  expect(Data.F3).toMatchObject({ v: root, f: expect.stringMatching(/^_xldudf_QUADROOT_ROOT\(/) });
  expect(Data.I2.z).toBe("yyyy-mm-dd");

  await startBlank(page);
  await open(page, name, bytes);
  expect(await values(page, "B2:J3")).toEqual(edited);
  expect(await ask(page, "sheets")).toEqual(["Data", "Some constants"]);
  expect(await ask(page, "formulaAt", at("H3", "Data"))).toMatchObject({
    formula: "=-B2:B3*{1;2}*-10",
  });
  expect(await ask(page, "definedName", "TWO", "Data")).toBe("='Some constants'!$A$1");
  expect(await ask(page, "table", "runs")).toEqual(RUNS);
});

test("a workbook with a chart comes back whole, untouched or with a cell fixed", async () => {
  const page = await blank();
  const slip = "(-B2+SQRT(B2^2-4*A2*C2))/2*A2";
  const headings = ["a", "b", "c", "x1"].map((it) => `<c t="inlineStr"><is><t>${it}</t></is></c>`);
  const stale = "<c><f>SQRT(A2*8)</f><v>7</v></c>";
  const rows = `<row>${headings.join("")}</row><row><c><v>2</v></c><c><v>-6</v></c><c><v>4</v></c><c><f>${slip}</f><v>8</v></c><c/>${stale}</row>`;
  const packed = packageWith(rows, { parts: chartOf("Data!$D$2") });
  const parts = unzipSync(packed);
  await open(page, "chart.xlsx", packed);

  await page.evaluate(async () => {
    window.univerAPI.getActiveWorkbook().getActiveSheet().insertRowBefore(0);
    await window.univerAPI.undo();
  });
  await type(page, "A2", "2");
  await expectValues(page, "F2", [[4]]);
  const untouched = await save(page, "xlsx");
  expect(untouched.said).not.toMatch("Not kept");
  expect(unzipSync(untouched.bytes)).toEqual(parts);

  await select(page, "D2");
  await press(page, "Fix D2…");
  await press(page, "Change 1 cell");
  await expectValues(page, "D2", [[2]]);
  const fixed = unzipSync((await save(page, "xlsx")).bytes);
  expect(fixed["xl/charts/chart1.xml"]).toEqual(parts["xl/charts/chart1.xml"]);
  const xml = strFromU8(fixed["xl/worksheets/Data.xml"]);
  expect(xml).toContain(`<f>${slip.replace("2*A2", "(2*A2)")}</f><v>2</v>`);
  expect(xml).toContain("<f>SQRT(A2*8)</f><v>7</v>");
});

test("an .xls opens with its formulas, and is saved as an .xlsx with the losses named", async () => {
  const page = await blank();
  await open(page, "old.xls", readFileSync(`${__dirname}/../../files/samples/formulas.xls`));
  const { said, name, bytes } = await save(page, "xlsx");
  expect([name, said]).toEqual([
    "old (QuadRoot).xlsx",
    expect.stringMatching(/Not kept: .*comments/),
  ]);
  expect(readWithSheetJs(bytes).Sheets.Data.E3).toMatchObject({ f: "SUM(A3:C3)", v: 4 });
});

test("an ambiguous number keeps its text, and is refused until it is typed over", async () => {
  const page = await blank();
  const text = "a;b;c\n1,5;-4,25;1.200\n2;-3;1500\n";
  await open(page, "menge.csv", text);
  await select(page, "A2");
  await expectPane(page, '"1.200" is ambiguous');
  expect(String((await save(page, "csv")).bytes)).toBe(text);
  expect(readWithSheetJs((await save(page, "xlsx")).bytes).Sheets.menge.C2.v).toBe("1.200");

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await goTo(page, "C2");
  await page.keyboard.press("ControlOrMeta+C");
  await eventually(async () =>
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("1.200"),
  );
  await select(page, "D2");
  await page.keyboard.press("ControlOrMeta+V");
  await expectValues(page, "D2", [["#VALUE!"]]);
  await type(page, "E2", "=SUM(C2*2)");
  await expectValues(page, "E2", [["#VALUE!"]]);
  await type(page, "C2", "1.200");
  await expectValues(page, "E2", [[2.4]]);
});

test("an edit recalculates only the formulas that depend on it", async () => {
  const page = await blank();
  const row = (n) =>
    `<row r="${n}"><c r="A${n}"><v>4</v></c><c r="B${n}"><f>SQRT(A${n})</f><v>7</v></c></row>`;
  await open(page, "stale.xlsx", packageWith(row(1) + row(2)));
  expect(await values(page, "B1:B2")).toEqual([[7], [7]]);
  await ask(page, "write", at("A1", "Data"), [[9]]);
  expect(await values(page, "B1:B2")).toEqual([[3], [7]]);
});

test("a table gains columns, and moves with its cells", async () => {
  const page = await withWorkbook();
  await ask(page, "addTableColumns", "Runs", ["sum"]);
  await ask(page, "write", at("G2:G3", "Data"), [
    [{ formula: "=[@A]+[@b]" }],
    [{ formula: "=[@d]" }],
  ]);
  expect(await values(page, "G1:G3")).toEqual([["sum"], [-2], ["#REF!"]]);
  await page.evaluate(() => {
    window.univerAPI.getActiveWorkbook().getActiveSheet().insertRowBefore(0).insertColumnBefore(2);
  });
  expect(await ask(page, "table", at("C3", "Data"))).toMatchObject({
    area: at("B2:H4", "Data"),
    headers: ["a", "Column", "b", "c", "school", "root", "sum"],
  });
  await ask(page, "write", at("D3", "Data"), [[-4.5]]);
  await expectValues(page, "F3:H3", [[4, 4, -3.5]]);
});

test("a dropped CSV reaches the pane, and is saved in its own separators", async () => {
  const page = await blank();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["a;b;c\n0,5;-2,125;1\n"], "readings.csv"));
    return transfer;
  });
  await page.dispatchEvent("#grid", "dragover", { dataTransfer });
  await page.getByText("Drop the file").waitFor();
  await whileBusy(page, () => page.dispatchEvent("#drop", "drop", { dataTransfer }));
  expect(await page.getByText("Drop the file").isVisible()).toBe(false);
  await select(page, "A2");
  await expectPane(page, "2.125x");

  await type(page, "D2", "=1/3+(0)");
  const { said, bytes } = await save(page, "csv");
  expect(said).toMatch("Not kept: formulas.");
  expect(String(bytes)).toMatch(/^\ufeff?a;b;c;?\n0,5;-2,1250?;1;0,3333333333333333\n$/);
});

test("a formula with no saved value is calculated, and Save says what a new row would cost", async () => {
  const page = await blank();
  const cells = '<row r="1"><c r="A1"><v>4</v></c><c r="B1"><f>SQRT(A1)</f></c></row>';
  await open(page, "chart.xlsx", packageWith(cells, { parts: { "xl/charts/chart1.xml": "<c/>" } }));
  expect(await values(page, "A1:B1")).toEqual([[4, 2]]);
  expect(await notice(page)).toMatch("1 formula that had no saved value");

  await page.evaluate(
    () => void window.univerAPI.getActiveWorkbook().getActiveSheet().insertRowBefore(1),
  );
  await select(page, "A2");
  await page.keyboard.press("ControlOrMeta+S");
  await page.locator("#xlsx-lost", { hasText: "Not kept: charts." }).waitFor();
  expect(await violations(page, "#save-dialog")).toEqual([]);
  await page.evaluate(() => {
    const dialog = document.getElementById("save-dialog");
    dialog.addEventListener("close", () => (window.isClosed = true));
  });
  await page.keyboard.press("Escape");
  await page.waitForFunction(() => window.isClosed);
  await page.keyboard.type("5\n");
  await expectValues(page, "A2", [[5]]);
});

test("a file that cannot be read is refused with its cause, and the grid stays as it was", async () => {
  const page = await blank();
  await ask(page, "write", at("A2:C2", "Sheet1"), [[1, -5, 6]]);
  await save(page, "csv");
  await open(page, "<b>paper.csv", "%PDF-1.7");
  expect(await notice(page)).toMatch("<b>paper.csv was not opened. The file is a PDF");
  await open(page, "long.csv", "1\n".repeat(2 ** 20 + 1));
  expect(await notice(page)).toMatch("at most 1,048,576 rows");
  expect(await values(page, "A2:C2")).toEqual([[1, -5, 6]]);
});

test("leaving asks only while there are changes that are not saved", async () => {
  const page = await withWorkbook();
  const asksOnLeaving = () =>
    page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await select(page, "C3");
  expect(await asksOnLeaving()).toBe(false);
  await type(page, "A1", "9");
  expect(await asksOnLeaving()).toBe(true);

  const questions = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.message());
    void dialog.dismiss();
  });
  await press(page, "New");
  expect(questions).toEqual([expect.stringMatching("not saved")]);
  expect(await values(page, "A1")).toEqual([[9]]);

  await save(page, "csv");
  expect(await asksOnLeaving()).toBe(true);
  await save(page, "xlsx");
  expect(await asksOnLeaving()).toBe(false);
});
