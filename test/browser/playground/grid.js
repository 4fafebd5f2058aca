import { at } from "../../support/books";
import { referenceRoots } from "../../support/reference.mjs";
import { blank } from "./page";
import {
  boxOf,
  expectText,
  expectValues,
  goTo,
  notice,
  paste,
  select,
  type,
  values,
} from "../support/grid";
import { eventually, expectPane, press } from "../support/suite";

/** Gives a function for the texts that the grid has drawn since. */
async function watchDrawing(page) {
  await page.evaluate(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    window.drawn = [];
    prototype.fillText = function (text, ...rest) {
      window.drawn.push(text);
      fillText.call(this, text, ...rest);
    };
  });
  return () => page.evaluate(() => window.drawn);
}

const CANVAS = "canvas[id^=univer-sheet-main]";

const expectSelection = (page, address) =>
  eventually(async () =>
    expect(await page.evaluate(() => window.workbook.selection())).toEqual([at(address, "Sheet1")]),
  );

test("AutoComplete offers the functions with their descriptions", async () => {
  const page = await blank();
  await goTo(page, "G2");
  await page.keyboard.type("=QUADROOT.BA", { delay: 30 });
  await expectText(page, /CKERR\s+Backward error: the relative change/);
});

test("a quick Enter after a formula is not taken by a list that AutoComplete still shows", async () => {
  const page = await blank();
  await paste(page, "B2", "-5");
  await goTo(page, "G2");
  await page.keyboard.type("=SUM(1,B", { delay: 30 });
  await expectText(page, "BASE");
  await page.keyboard.type("2)\n");
  await expectValues(page, "G2", [[-4]]);
});

test("typed numbers are read as the functions read text", async () => {
  const page = await blank();
  const typed = [
    ["0,375", 0.375],
    ["-2,125", "-2,125"],
    ["1.234,5", 1234.5],
    ["0.30000000000000004", 0.30000000000000004],
    ["50%", 0.5],
    ["'007", "007"],
    ["3+4i", "3+4i"],
  ];
  for (const [i, [text]] of typed.entries()) await type(page, `A${i + 1}`, text);
  await expectValues(
    page,
    "A1:A7",
    typed.map(([, value]) => [value]),
  );
});

test("pasted text keeps its digits, blanks, errors and formulas, in any separators", async () => {
  const page = await blank();
  await paste(page, "A1", "1\t\t-9\r\n#DIV/0!\t-1.2345678901234567\t-3-i\r\n");
  await paste(page, "A4", "a;b;c\n0,375;-2,125;=2/3\n");
  await paste(page, "A7", "1,-3,2\n");
  await paste(page, "A8", "=QUADROOT.X1(A7,B7,C7)");
  await paste(page, "A9", "-2,125");
  expect(await values(page, "A1:C9")).toEqual([
    [1, null, -9],
    ["#DIV/0!", -1.2345678901234567, "-3-i"],
    [null, null, null],
    ["a", "b", "c"],
    [0.375, -2.125, 2 / 3],
    [null, null, null],
    [1, -3, 2],
    [2, 0, null],
    ["-2,125", null, null],
  ]);
});

test("a paste that guesses says so, and so does a formula typed with semicolons", async () => {
  const page = await blank();
  await paste(page, "A1", "1,41\n1.414");
  expect(await notice(page)).toMatch('the dot in "1.414" is taken to mark thousands');
  await type(page, "B1", "=QUADROOT.ROOT(0,5;-2,5;3)");
  await expectValues(page, "A1:B2", [
    [1.41, 3],
    [1414, null],
  ]);
  expect(await notice(page)).toMatch(/commas separate arguments.*ROOT\(0.5,-2.5,3\)/);
});

test("Home, Ctrl+End and Ctrl+Home move, and a whole column stays selected as a row goes", async () => {
  const page = await blank();
  await paste(page, "C90", "1\t2");
  for (const [key, address] of [
    ["Home", "A90"],
    ["Control+End", "D90"],
    ["Control+Home", "A1"],
  ]) {
    await page.keyboard.press(key);
    await expectSelection(page, address);
  }
  await select(page, "C:C");
  await page.evaluate(
    () => void window.univerAPI.getActiveWorkbook().getActiveSheet().deleteRow(3),
  );
  await expectSelection(page, "C1:C999");
});

test("a long paste makes its own rows, feeds the formulas, and is undone in one step", async () => {
  const page = await blank();
  await paste(page, "A1", "7\t=A1*2\t=SUM(A:A)");
  await paste(page, "A1", "1\t\n".repeat(12_000));
  expect(await values(page, "A1:C1")).toEqual([[1, null, 12_000]]);
  await page.keyboard.press("ControlOrMeta+Z");
  await expectValues(page, "A1:C2", [
    [7, 14, 7],
    [null, null, null],
  ]);
});

test("spilled cells are copied with every digit, and with their formula they spill again", async () => {
  const page = await blank();
  const [[x], [y]] = [-3, -7].map((b) => referenceRoots([1, 0, b, 0, 1, 0], "typed"));
  await paste(page, "A1", "=QUADROOT.ROOT(1,{-3;-7},1)");
  for (const [from, text, to] of [
    ["A1:A2", `${x}\n${y}`, "C1"],
    ["A2", `${y}`, "D2"],
  ]) {
    await select(page, from);
    await page.keyboard.press("ControlOrMeta+C");
    await eventually(async () =>
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text),
    );
    await select(page, to);
    await page.keyboard.press("ControlOrMeta+V");
    await eventually(async () => expect(await values(page, to)).not.toEqual([[null]]));
  }
  await expectValues(page, "C1:D2", [
    [x, null],
    [y, y],
  ]);
});

test("a column of ordinary width shows as many plain digits as fit", async () => {
  const page = await blank();
  const drawn = await watchDrawing(page);
  await paste(page, "A1", `82.97123456789012\n${Math.SQRT2}\n${Math.PI * 1e-12}`);
  await eventually(async () =>
    expect(await drawn()).toEqual(
      expect.arrayContaining(
        [/^82\.9712\d*$/, /^1\.41421\d*$/, /^3\.14\d*E-12$/].map(expect.stringMatching),
      ),
    ),
  );
});

test("a selected error gives its message clear of the cells, and never an earlier one's", async () => {
  const page = await blank();
  await paste(page, "A1", '"1,234"\t=IF(A1="",1+"x",QUADROOT.ROOT(1,A1,1))');
  await select(page, "B1");
  await expectText(page, /#VALUE!\s+b is ambiguous: its comma/);
  const message = await page.locator("#cell-message").boundingBox();
  const cells = await page.locator(CANVAS).boundingBox();
  expect(message.y).toBeGreaterThanOrEqual(cells.y + cells.height - 1);
  const { x, y } = await boxOf(page, "C1");
  await page.mouse.click(x + 20, y + 10);
  await expectSelection(page, "C1");
  await select(page, "A1");
  await page.keyboard.press("Delete");
  await select(page, "B1");
  await expectText(page, /#VALUE!\s+A value is of the wrong kind/);
});

test("F6 goes round the grid, the pane and the banner, and enters what was being typed", async () => {
  const page = await blank();
  const expectFocus = (id) => page.waitForFunction((it) => document.activeElement.id === it, id);
  await page.keyboard.type("12");
  await page.keyboard.press("F6");
  await expectFocus("pane");
  await page.keyboard.press("F6");
  await expectFocus("new");
  await page.keyboard.press("Shift+F6");
  await expectFocus("pane");
  await page.keyboard.press("Shift+F6");
  await page.waitForFunction(() => document.activeElement.isContentEditable);
  await page.keyboard.type("34\n");
  await expectValues(page, "A1:A2", [[12], [34]]);
});

test("the Workbook tells of changes, logs calls by cell, scrolls, and names what hinders a write", async () => {
  const page = await blank();
  const seen = await page.evaluate(async () => {
    const { workbook, univerAPI } = window;
    const at = (row, column) => ({ sheet: "Sheet1", row, column, rows: 1, columns: 1 });
    const calculated = new Promise((resolve) => {
      void workbook.onChanged(async () => {
        if ((await workbook.read(at(1, 1)))[0][0] === 3) resolve();
      });
    });
    await workbook.write(at(0, 1), [[{ formula: "=QUADROOT.ROOT(1,-{3;4},{2;3})" }]]);
    await calculated;
    const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
    sheet.getRange("D1:E1").merge();
    await workbook.widen({ ...at(0, 0), columns: 2 }, [10, 150]);
    // As Insert formulas does, to show all that fits.
    await workbook.select(at(200, 25));
    await workbook.select(at(200, 2));
    const { sheetViewStartColumn } = sheet.getScrollState();
    await workbook.select(at(200, 20));
    sheet.getRange("A9").setNumberFormat("d-mmm");
    return {
      sheetViewStartColumn,
      formats: await workbook.formats({ ...at(8, 0), columns: 2 }),
      callers: [...window[Symbol.for("quadroot.calls")].byCell.keys()],
      hindrances: await Promise.all([at(1, 1), at(0, 4), at(5, 5)].map(workbook.hindranceIn)),
      widths: [0, 1].map((column) => sheet.getColumnWidth(column)),
    };
  });
  expect(seen).toEqual({
    sheetViewStartColumn: 2,
    formats: [["d-mmm", null]],
    callers: expect.arrayContaining(["sheet1!b1"]),
    hindrances: [expect.stringMatching(/B1:B2 belong/), expect.stringMatching(/merged/), null],
    widths: [88, 150],
  });
  await page.waitForFunction(() => {
    const visible = window.univerAPI.getActiveWorkbook().getActiveSheet().getVisibleRange();
    return visible.startRow < 200 && visible.endRow > 200 && visible.endColumn > 20;
  });
});

test("the self-check passes", async () => {
  const page = await blank();
  await page.getByRole("tab", { name: "Check" }).click();
  await press(page, "Check this playground");
  await expectPane(page, "Every point passed");
});
