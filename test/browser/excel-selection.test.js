/** How the pane finds and reads rows, through Microsoft's office.js and the stand-in host. */
import { eventually, expectPane, host, press, useBrowser } from "./support/suite";

const { inExcel } = useBrowser();
const ROWS = [
  [1, -5, 6],
  [1, 2, 5],
  [1, 1e-9, -2],
];
const set = (page, settings) =>
  page.evaluate((given) => void Object.assign(window.host, given), settings);

async function opened(cells, settings) {
  const page = await inExcel({ host: settings });
  await expectPane(page, "See which roots you can trust");
  for (const [address, rows] of Object.entries(cells)) await host(page, "fill", address, rows);
  return page;
}

async function select(page, address, text) {
  await host(page, "select", address);
  await expectPane(page, text);
}

async function withManyRows(settings) {
  const page = await opened({ E1: ROWS }, settings);
  await page.evaluate(() =>
    window.host.fill(
      "A1",
      Array.from({ length: 100_000 }, (_, i) => [1, i + 1, -7]),
    ),
  );
  return page;
}

test("columns are read with a title and a header, as whole columns, as pairs and as separate areas", async () => {
  const page = await opened({
    A1: [["Trial 3"], ["a", "b", "c"], ...ROWS],
    E1: [
      [1, 0, 0, -2, -1, 0],
      [1, 0, 2, 1, 5, 0],
    ],
    L1: [
      [1, "m", -5, "s", 6],
      [1, "m", 2, "s", 5],
    ],
  });
  await select(page, "A3:C5", /a is in A3:A5, b in B3:B5 and c in C3:C5\.\s+3 of 3 rows/);
  await select(
    page,
    "A:C",
    /a is in A3:A5.*Rows 1 to 2 are taken as headings\. The rows below are empty/,
  );
  await select(
    page,
    "E1:J2",
    /a is in E1:F2.*Pairs are real and imaginary parts[^]*double root[^]*complex/,
  );
  await select(
    page,
    "P1:P2,L1:L2,N1:N2",
    /a is in L1:L2, b in N1:N2 and c in P1:P2\.\s+2 of 2 rows/,
  );
  await select(page, "A3:B5", /2 columns wide[^]*Select three columns/);
  await select(page, "X1:Z9", "The selected cells are empty.");
});

test("one cell of a table stands for the table", async () => {
  const page = await opened({
    B2: [
      ["Run", "c", "b", "a"],
      ["first", 6, -5, 1],
      ["second", 5, 2, 1],
    ],
  });
  await host(page, "addTable", "Runs", "B2:E4");
  await select(page, "B3", "a is in E3:E4, b in D3:D4 and c in C3:C4. They are in the table Runs.");
});

test("a formula is followed from its cell or its spill, with its method, names and literals", async () => {
  const page = await opened({
    A1: ROWS,
    E1: [['=QUADROOT.ROOTS(A1:A3,B1:B3,C1:C3,"textbook")']],
    K1: [
      ["=QUADROOT.X1(1,1.4,0.49)"],
      ["=QUADROOT.X1(Coefficients)"],
      ["=QUADROOT.X1(A1*2,B1,C1)"],
    ],
  });
  await host(page, "addName", "Coefficients", "A2:C3");
  await eventually(async () => expect(await host(page, "values", "F2")).toEqual([[2]]));
  await select(
    page,
    "F2",
    /QUADROOT.ROOTS in E1, with the method "textbook"[^]*Row 2[^]*x² \+ 2x \+ 5 = 0/,
  );
  await select(page, "K1", /QUADROOT.X1 in K1[^]*double root/);
  await select(page, "K2", /QUADROOT.X1 in K2[^]*x² \+ 2x \+ 5 = 0/);
  await select(page, "K3", 'Its a, "A1*2", is not a plain reference or value.');
});

test("unreadable rows are listed with their reason, and their text stays text", async () => {
  const page = await opened({
    A1: [ROWS[0], [1, "<img src=x onerror=f()>", 1], [1, "=1/0", 1], [1, "#N/A", 1]],
  });
  await select(
    page,
    "A1:C4",
    /It holds "<img src=x onerror=f\(\)>"[^]*b is the error #DIV\/0![^]*It holds "#N\/A"/,
  );
  expect(await page.locator("#pane img").count()).toBe(0);
});

test("choosing a row selects it in the sheet, and keeps the list", async () => {
  const page = await opened({ B5: ROWS });
  await select(page, "B5:D7", "3 of 3 rows");
  await page.getByRole("option").nth(1).click();
  await eventually(async () => expect(await host(page, "selected")).toEqual([[5, 1, 1, 3]]));
  await press(page, "Next");
  await eventually(async () => expect(await host(page, "selected")).toEqual([[6, 1, 1, 3]]));
  await press(page, "All rows");
  await expectPane(page, "3 of 3 rows");
});

test("Refresh reads a selection that Excel did not announce", async () => {
  const page = await opened({ A1: ROWS });
  await host(page, "select", "A1:C2", false);
  await press(page, "Refresh");
  await expectPane(page, "2 of 2 rows");
});

test("a closed pane reads nothing until it is shown", async () => {
  const page = await opened({ A1: ROWS });
  await host(page, "setVisible", false);
  await host(page, "callAll", [["X1", 1, 2, 1]]);
  await set(page, { reads: 0 });
  await host(page, "select", "A1:C3");
  await host(page, "callAll", [["X1", 1, 2, 1]]);
  expect(await page.evaluate(() => window.host.reads)).toBe(0);
  await host(page, "setVisible", true);
  await expectPane(page, "3 of 3 rows");
});

test("100,000 rows are read in blocks, and only those in view are drawn", async () => {
  const page = await withManyRows();
  await select(page, "A:C", "100,000 of 100,000 rows can be trusted");
  expect(await page.evaluate(() => window.host.tallestRead)).toBe(5000);
  expect(await page.getByRole("option").count()).toBeLessThan(40);
  await page.getByRole("listbox", { name: "Rows" }).press("End");
  await page.keyboard.press("Enter");
  await expectPane(page, /Row 100000[^]*x² \+ 100000x − 7 = 0/);
});

test("Cancel keeps the rows read so far, and a newer selection wins over an older one", async () => {
  const page = await withManyRows({ delayMs: 250 });
  await select(page, "A1:C100000", /Reading [1-9][\d,]* of 100,000 rows/);
  await press(page, "Cancel");
  await expectPane(page, /Cancelled\. Only the first [\d,]+ rows of 100,000/);

  await press(page, "Refresh");
  await expectPane(page, /Reading [1-9]/);
  await select(page, "E1:G3", "3 of 3 rows");
  await set(page, { reads: 0 });
  await page.waitForTimeout(1000);
  expect(await page.evaluate(() => window.host.reads)).toBe(0);
  await expectPane(page, "3 of 3 rows");
});

test.each([
  [
    { failSelection: "InvalidOperationInCellEditMode" },
    "A cell is being edited. Press Enter or Esc",
  ],
  [{ failSelection: "InvalidSelection" }, "perhaps a chart is selected"],
  [{ failReads: "GeneralException" }, "Excel could not do that"],
])("a failing sync, %j, gives a message and a way on", async (failure, message) => {
  const page = await opened({ A1: ROWS });
  await set(page, failure);
  await select(page, "A1:C3", message);
  await set(page, { failSelection: null, failReads: null });
  await press(page, "Try again");
  await expectPane(page, "3 of 3 rows");
});

test("an Excel without the spill API still reads columns", async () => {
  const page = await opened({ A1: ROWS }, { excelApi: "1.9" });
  await select(page, "A1:C3", "3 of 3 rows");
});
