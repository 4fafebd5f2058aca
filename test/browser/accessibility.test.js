import { GUIDE, listedRows, schoolSheet } from "./support/pane";
import { expectPane, host, press, useBrowser, violations } from "./support/suite";

const { inExcel } = useBrowser();

const overflow = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("html, #pane, fluent-tab-panel, .scroller")]
      .map((box) => box.scrollWidth - box.clientWidth)
      .filter((excess) => excess > 0),
  );

test.each([
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["high contrast", { colorScheme: "dark", forcedColors: "active" }],
])("every view fits 320 px, and axe-core finds nothing: %s", async (_, theme) => {
  const page = await inExcel({ ...theme, viewport: { width: 320, height: 700 } });
  const expectSound = async (text) => {
    await expectPane(page, text);
    await page.mouse.move(0, 0);
    expect([text, await violations(page), await overflow(page)]).toEqual([text, [], []]);
  };
  await expectSound(GUIDE);
  await host(
    page,
    "fill",
    "A1",
    schoolSheet([
      [1, 1e9, 1],
      [1, -5, 6],
    ]),
  );
  await press(page, "Insert examples");
  await expectSound("of 19 rows");

  for (const [filter, text] of [
    [/^opposite signs/, "nearly cancel"],
    [/^complex/, "b/a or c/a is not real"],
    [/^wrong/, "it should be"],
  ]) {
    const menu = page.getByRole("combobox", { name: "Show" });
    await menu.selectOption({ label: await menu.getByText(filter).textContent() });
    await listedRows(page).first().click();
    for (const fold of await page.locator("summary").all()) await fold.click();
    await expectSound(text);
    await press(page, "Show all");
  }
  await press(page, "Insert formulas");
  await expectSound("Plain formulas");
  await press(page, "Cancel");

  await page.getByRole("tab", { name: "Audit" }).click();
  await expectSound("Check every root");
  await press(page, "Audit this workbook");
  await expectSound("D2 shows 0");
  await press(page, "Fix all…");
  await expectSound("Change 1 cell?");

  await page.getByRole("tab", { name: "Experiments" }).click();
  await expectSound("Your rows");
  await page.getByRole("tab", { name: "Check" }).click();
  await press(page, "Check this Excel");
  await expectSound("Every point passed");
});

test("Office's own dark theme wins over the system's", async () => {
  const page = await inExcel({ colorScheme: "light", host: { background: 0x262626 } });
  await expectPane(page, "Or type an equation");
  expect(await page.locator("#pane").getAttribute("data-theme")).toBe("dark");
});

test("the keyboard alone leads to a row, its mathematics, and back", async () => {
  const page = await inExcel();
  await expectPane(page, "Or type an equation");
  await host(page, "fill", "A1", [
    [1, -5, 6],
    [1, 2, 5],
  ]);
  await host(page, "select", "A1:C2");
  await expectPane(page, "Both rows");
  const tabTo = async (selector) => {
    for (
      let stops = 0;
      !(await page.evaluate((it) => document.activeElement.matches(it), selector));
      stops++
    ) {
      expect(stops).toBeLessThan(15);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("[role=listbox]");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expectPane(page, "Row 2");
  await tabTo("summary");
  await page.keyboard.press("Enter");
  await expectPane(page, "Digits of a");
  await page.keyboard.press("Escape");
  await expectPane(page, "Both rows");
  expect(await page.evaluate(() => document.activeElement.role)).toBe("listbox");
});
