/** The workbook that the playground opens with. */
import { referenceRoots } from "../../support/reference.mjs";
import { boxOf, expectText, expectValues, type, values } from "../support/grid";
import { audited } from "../support/pane";
import { eventually, expectPane, press, violations } from "../support/suite";
import { opened } from "./page";

let page;
beforeAll(async () => {
  page = await opened();
});

test.each(["dark", "light"])(
  "axe-core finds nothing in the playground's own parts, or the help: %s",
  async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await eventually(async () =>
      expect(await page.locator("#pane").getAttribute("data-theme")).toBe(colorScheme),
    );
    expect(await violations(page, "header.banner, #pane")).toEqual([]);

    const help = await page.context().newPage();
    help.on("pageerror", (error) => page.uncaught.push(String(error)));
    await help.emulateMedia({ colorScheme });
    await help.goto(new URL("help.html", page.url()).href);
    expect(await violations(help)).toEqual([]);
    await help.close();
  },
);

test("at 1280 px, both methods and the headed place of the suggested formula are in view", async () => {
  expect(await values(page, "E1:H1")).toEqual([
    ["X2 by the textbook", "X2 by QuadRoot", "Re X1: try it", "Im X1"],
  ]);
  expect(await values(page, "E4:F4")).toEqual([[0, -1e-9]]);
  expect((await boxOf(page, "H1")).spare).toBeGreaterThan(0);
  expect((await page.locator("#banner").boundingBox()).height).toBeLessThan(48);

  const [, cell, formula] = /in (\w+), type (\S+)/.exec(await page.locator("#banner").innerText());
  await type(page, cell, formula);
  const real = await values(page, "A2:C14");
  const roots = real.map(([a, b, c]) => referenceRoots([a, 0, b, 0, c, 0], "typed").slice(0, 2));
  await expectValues(page, "G2:H14", roots);
  expect(await values(page, "G15:H20")).toEqual([
    [Math.sqrt(3) / 2, -0.5],
    [2, 0],
    [-1e300, 0],
    ["#N/A", "#N/A"],
    ["#N/A", "#N/A"],
    ["#VALUE!", "#VALUE!"],
  ]);
  await expectPane(page, "Row 3");
});

test("an error that is pointed at gives its message", async () => {
  const { x, y } = await boxOf(page, "F20");
  await page.mouse.move(x + 20, y + 10, { steps: 3 });
  await expectText(page, /#VALUE!\s+b is ambiguous: its comma/);
});

test("the audit's example has a slip and a lost root, among right ones", async () => {
  await page.getByText("Audit example", { exact: true }).click();
  const rows = await values(page, "B2:G9");
  const wrong = rows.flatMap(([a, b, , c, slow, fast], i) => {
    const [x1, , x2] = referenceRoots([a, 0, b, 0, c, 0], "typed");
    const isOff = (shown, root) => Math.abs(shown / root - 1) > 1e-13;
    return [isOff(slow, x2) && `F${i + 2}`, isOff(fast, x1) && `G${i + 2}`].filter(Boolean);
  });
  expect(wrong).toEqual(["G5", "F8"]);
});

test("the example's slip and lost root are found, fixed, and put back below a new row", async () => {
  await audited(page);
  await expectPane(page, /a slip/);
  await page.locator(".choices button").first().click();
  await expectPane(page, "Why: ");
  const [, cell, shown, root] = /(\w+) is (\S+); it should be (\S+)\./.exec(
    await page.locator(".verdict:visible").innerText(),
  );
  await press(page, "Fix all…");
  await press(page, /^Change \d+ cells/);
  await expectPane(
    page,
    /Fixed \d+ cells, and their arithmetic is now right(?![^]*(a slip|out of date))/,
  );
  expect((await values(page, cell))[0][0] / root).toBeCloseTo(1, 12);
  await page.evaluate(
    () => void window.univerAPI.getActiveWorkbook().getActiveSheet().insertRows(0),
  );
  await press(page, "Undo fix");
  await expectPane(page, /Put back \d+ formulas\.\n[^]*a slip/);
  const below = cell.replace(/\d+/, (row) => Number(row) + 1);
  expect(await values(page, below)).toEqual([[Number(shown)]]);
});
