import { referenceRoots } from "../support/reference.mjs";
import { select, values } from "./support/grid";
import { eventually, expectPane, press, useBrowser } from "./support/suite";

const { playground } = useBrowser();

const expectValues = (page, address, rows) =>
  eventually(async () => expect(await values(page, address)).toEqual(rows));

/** Gives the grid the keyboard, as a click does, and moves to a cell. */
async function goTo(page, address) {
  await page.mouse.click(600, 700);
  await select(page, address);
}

async function type(page, address, formula) {
  await goTo(page, address);
  await page.keyboard.type(formula, { delay: 30 });
  // Univer gives an Enter that follows a key within 300 ms to its AutoComplete.
  await page.waitForTimeout(700);
  await page.keyboard.press("Enter");
}

async function paste(page, address, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await goTo(page, address);
  await page.evaluate((it) => navigator.clipboard.writeText(it), text);
  await page.keyboard.press("ControlOrMeta+V");
}

test("the README's formula spills correctly rounded roots, and the pane follows it", async () => {
  const page = await playground();
  await type(page, "E2", "=QUADROOT.X1(A2:A20,B2:B20,C2:C20)");
  const real = await values(page, "A2:C14");
  const roots = real.map(([a, b, c]) => referenceRoots([a, 0, b, 0, c, 0], "typed").slice(0, 2));
  await expectValues(page, "E2:F14", roots);
  expect(await values(page, "E15:F20")).toEqual([
    [Math.sqrt(3) / 2, -0.5],
    [2, 0],
    [-1e300, 0],
    ["#N/A", "#N/A"],
    ["#N/A", "#N/A"],
    ["#VALUE!", "#VALUE!"],
  ]);
  await expectPane(page, /Following QUADROOT.X1 in E2[^]*Row 3/);
});

test("AutoComplete offers the functions with their descriptions", async () => {
  const page = await playground();
  await goTo(page, "E2");
  await page.keyboard.type("=QUADROOT.BA", { delay: 30 });
  await eventually(async () =>
    expect(await page.locator("body").innerText()).toMatch(
      /CKERR\s+Backward error: the relative change/,
    ),
  );
});

test("pasted columns keep their digits, blanks and errors; the pane reads them and inserts formulas", async () => {
  const page = await playground();
  await paste(
    page,
    "A24",
    "a\tb\tc\r\n1\t\t-9\r\n1\t#DIV/0!\t1\r\n1\t-1.23456789012345\t0\r\n1\t1.5E+200\t1\r\n1\t-3-i\t2+2i\r\n",
  );
  await expectPane(page, /a is in A25:A29[^]*4 of 5 rows[^]*b is the error #DIV\/0!/);
  await press(page, "Insert formulas");
  await expectValues(page, "D24:E29", [
    ["Re X1", "Im X1"],
    [3, 0],
    ["#DIV/0!", "#DIV/0!"],
    [1.23456789012345, 0],
    [-1.5e200, 0],
    [2, 0],
  ]);
  await press(page, "Insert formulas");
  await expectPane(page, "the cell D24 is in the way");
});

test("counts filter the list, worst rows come first, and a chosen row is selected and explained", async () => {
  const page = await playground();
  const options = page.getByRole("option");
  await press(page, /^conjugate pair/);
  await eventually(async () =>
    expect(await options.allInnerTexts()).toEqual([
      expect.stringMatching(/^11\s+x² \+ 2x \+ 5 = 0/),
      expect.stringMatching(/^12/),
    ]),
  );
  await press(page, /^conjugate pair/);
  await page.getByRole("checkbox", { name: "Worst first" }).click();
  await eventually(async () =>
    expect(await options.first().innerText()).toMatch(/^20\s+b is ambiguous/),
  );

  await press(page, /^same sign/);
  await options.filter({ hasText: "1E+8" }).click();
  await expectPane(page, /Row 3\s[^]*You can trust these roots/);
  expect(await page.evaluate(() => window.workbook.selection())).toMatchObject([
    { row: 2, column: 0, rows: 1, columns: 3 },
  ]);
  for (const fold of await page.locator("#pane summary").all()) await fold.click();
  const [[textbook]] = await values(page, "H3");
  expect(await page.locator("#pane tbody", { hasText: "textbook" }).innerText()).toContain(
    String(textbook).toUpperCase(),
  );
  expect(
    await page.locator("#pane tbody", { hasText: "textbook" }).locator("mark").count(),
  ).toBeGreaterThan(0);
  expect(await page.locator("#pane math").count()).toBeGreaterThan(3);
});

test("whole columns and a spilled cell are followed; with nothing usable, a row can be typed", async () => {
  const page = await playground();
  await select(page, "H4");
  await expectPane(
    page,
    /QUADROOT.ROOT in H2, with the method "textbook"[^]*Row 4[^]*(Do not trust|may be wrong)/,
  );
  await select(page, "A1:C1000");
  await expectPane(page, /a is in A2:A20.*The rows below are empty/);
  await select(page, "E30");
  await expectPane(page, "Or type an equation");
  const boxes = page.locator("#pane fluent-text-field input");
  for (const [i, text] of ["1", "1,234", "5"].entries()) await boxes.nth(i).fill(text);
  await expectPane(page, "b is ambiguous");
  await boxes.nth(1).fill("2");
  await expectPane(page, /X1\s+-1\s*\+2i/);
});

test("the experiments plot the chosen method, with the selected rows as a fourth set", async () => {
  const page = await playground();
  await page.getByRole("tab", { name: "Experiments" }).click();
  await expectPane(
    page,
    /Real 1,000 rows[^]*Complex 1,000 rows[^]*Sum near √u 1,000 rows[^]*Your rows 16 rows/,
  );
  const worstProduct = async () =>
    parseFloat(await page.locator(".experiment dd").nth(2).innerText());
  expect(await page.locator("fluent-select").evaluate((box) => box.value)).toBe("typed");
  expect(await worstProduct()).toBeLessThan(2);
  await page.getByRole("combobox", { name: "Method" }).click();
  await page.getByRole("option", { name: "textbook" }).click();
  await eventually(async () => expect(await worstProduct()).toBeGreaterThan(100));
});

test("Insert examples and the self-check each add a sheet, and the check passes", async () => {
  const page = await playground();
  await press(page, "Insert examples");
  await page.getByRole("tab", { name: "Check" }).click();
  await eventually(async () =>
    expect(await page.evaluate(() => window.workbook.selection())).toMatchObject([
      { sheet: "QuadRoot examples 2", rows: 20 },
    ]),
  );
  await press(page, "Check this playground");
  await expectPane(page, /Every point passed.*"QuadRoot check"/);
});
