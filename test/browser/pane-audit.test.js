/** Scan, fix and undo, through Microsoft's office.js. */

import { audited, fillSheet, school, schoolSheet, select, setHost } from "./support/pane";
import { eventually, expectPane, host, press, useBrowser } from "./support/suite";

const { inExcel } = useBrowser();
const SLIP = "=(-B7+SQRT(B7^2-4*A7*C7))/2*A7";
const CELLS = {
  A1: schoolSheet([
    [1, -5, 6],
    [1, 1e9, 1],
    [1, 1e10, 1],
  ]),
  A7: [[2, -10, 12, SLIP, school(7)[1]]],
};

const inSheet = async (cells = CELLS) => audited(await fillSheet(await inExcel(), cells));
const expectValues = (page, address, rows) =>
  eventually(async () => expect(await host(page, "values", address)).toEqual(rows));

test("a sound workbook gets a calm report, which does not outlive an edit", async () => {
  const page = await inSheet({
    A1: schoolSheet([
      [1, -5, 6],
      [2, 1, -3],
    ]),
  });
  await expectPane(page, "All 4 hand-written roots are right.");
  await host(page, "fill", "B2", [[1e9]]);
  await expectPane(page, /1 is wrong[^]*D2 shows 0, and should show -6E-9/);
});

test("findings come worst first with their copies, and open from the list or from the sheet", async () => {
  const page = await inSheet();
  await expectPane(
    page,
    /D7 shows 12, and should show 3\.\s+\/2\*A7 multiplies by a[^]*2 cells with this formula: D3:D4/,
  );
  await press(page, /D7 shows 12/);
  await expectPane(page, /2x² − 10x \+ 12 = 0[^]*Case: same sign/);
  await eventually(async () => expect(await host(page, "selected")).toEqual([[6, 3, 1, 1]]));
  await select(
    page,
    "D4",
    /D4 is 0; it should be -1E-10[^]*All findings|All findings[^]*D4 is 0; it should be -1E-10/,
  );
});

test("a fix is shown first, made when asked, and undone", async () => {
  const page = await inSheet();
  const before = await host(page, "formulas", "A1:E7");
  await press(page, "Fix all…");
  await expectPane(page, /Change 3 cells\?[^]*Old\s+=\(-B7\+SQRT[^]*New\s+=/);
  expect(await host(page, "formulas", "A1:E7")).toEqual(before);
  await press(page, "Change 3 cells");
  await expectPane(page, "All 8 hand-written roots are right.");
  await expectValues(page, "D2:D4", [[3], [-1e-9], [-1e-10]]);
  await expectValues(page, "D7", [[3]]);
  expect(await host(page, "formulas", "D2:E2")).toEqual([school(2)]);

  await press(page, "Undo fix");
  await expectPane(page, "1 has a slip");
  expect(await host(page, "formulas", "A1:E7")).toEqual(before);
});

test("a cell is fixed from its row, with its copies", async () => {
  const page = await fillSheet(await inExcel(), CELLS);
  await select(page, "D3", "D3 is 0");
  await press(page, "Fix D3…");
  await press(page, "Change 2 cells");
  await expectValues(page, "D3:D4", [[-1e-9], [-1e-10]]);
});

test("a cell that was edited after the scan is left alone", async () => {
  const page = await inSheet();
  await press(page, "Fix all…");
  await host(page, "fill", "D7", [["=42"]]);
  await press(page, "Change 3 cells");
  await expectPane(page, /D7/);
  await expectValues(page, "D3", [[-1e-9]]);
  expect(await host(page, "formulas", "D7")).toEqual([["=42"]]);
});

test.each([
  [["protect", "Sheet1"], /protected/],
  [["filter", "A1:E4", [3]], /filter/],
])("after %j a fix gives a message, and changes nothing", async (control, message) => {
  const page = await inSheet();
  const before = await host(page, "formulas", "A1:E7");
  await host(page, ...control);
  await press(page, "Fix all…");
  await press(page, "Change 3 cells");
  await expectPane(page, message);
  expect(await host(page, "formulas", "A1:E7")).toEqual(before);
});

describe.each([true, false])(
  "in a table, where Excel's filling of columns is %s",
  (fillsTables) => {
    async function inTable(cells) {
      const page = await inExcel({ host: { fillsTables } });
      await host(page, "addTable", "Runs", "A1:E4");
      return audited(await fillSheet(page, { A1: CELLS.A1, ...cells }));
    }

    test("a column of copies is fixed whole, as the question says, and put back", async () => {
      const page = await inTable();
      const before = await host(page, "formulas", "A1:E4");
      await press(page, "Fix all…");
      await expectPane(page, /Change 3 cells\?[^]*whole column x1 of the table Runs/);
      await press(page, "Change 3 cells");
      await expectPane(page, "Fixed 3 cells, and they are now right.");
      await expectValues(page, "D2:D4", [[3], [-1e-9], [-1e-10]]);
      await press(page, "Undo fix");
      await expectPane(page, "Put back 3 formulas.");
      expect(await host(page, "formulas", "A1:E4")).toEqual(before);
    });

    test("a typed value in the column is not lost, and the way out is given", async () => {
      const page = await inTable({ D2: [[3]], A7: CELLS.A7 });
      const before = await host(page, "formulas", "A1:E4");
      await press(page, "Fix all…");
      const question = await page
        .locator("#pane")
        .getByText(/^Change .*\?$/)
        .innerText();
      const said = await page.locator("#pane").innerText();
      await press(page, question.slice(0, -1));
      await expectValues(page, "D7", [[3]]);
      expect(await host(page, "formulas", "A1:E4")).toEqual(before);
      expect(said).toMatch(/Change 1 cell\?[^]*D2 holds something else[^]*Convert to Range/);
    });
  },
);

test("Esc cancels the question, and the word that cells are fixed goes with the next edit", async () => {
  const page = await fillSheet(await inExcel(), CELLS);
  await select(page, "D3", "D3 is 0");
  await press(page, "Fix D3…");
  await expectPane(page, "Change 2 cells?");
  await page.keyboard.press("Escape");
  await press(page, "Fix all…");
  await press(page, "Change 3 cells");
  await expectPane(page, /Fixed 3 cells[^]*All \d/);
  await host(page, "fill", "D7", [[SLIP]]);
  await expectPane(page, /^(?![^]*Fixed)[^]*D7 shows 12/);
});

test("a hidden slip is listed as one, and Fix all passes over what the sheet may mean", async () => {
  const [hidden, meant] = [SLIP.replaceAll("7", "2"), school(3)[0].replace("-4", "+4")];
  const page = await inSheet({
    A1: [
      ["a", "b", "c", "x1"],
      [1, -5, 6, hidden],
      [1, -3, 2, meant],
    ],
  });
  await expectPane(page, "D2 has a hidden slip.");
  await press(page, "Fix all…");
  await expectPane(page, /Change 1 cell\?\s+This passes over 1 cell/);
  await press(page, "Cancel");
  await press(page, /D3 shows/);
  await press(page, "Fix D3…");
  await expectPane(page, "The sheet may mean the old formula.");
});

test("a scan can be cancelled, and then claims nothing of the rest", async () => {
  const page = await fillSheet(await inExcel(), CELLS);
  await setHost(page, { delayMs: 500 });
  await page.getByRole("tab", { name: "Audit", exact: true }).click();
  await press(page, "Audit this workbook");
  await press(page, "Cancel");
  await expectPane(page, "The audit was cancelled before its end.");
});
