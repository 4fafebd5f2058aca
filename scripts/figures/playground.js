const { openPlayground } = require("../../test/browser/support/browser");

/** The grid with X1 filled in, and the pane open on one row. */
module.exports = async function drawPlayground(browser, url) {
  const page = await openPlayground(browser, url, { viewport: { width: 1476, height: 760 } });
  await page.evaluate(() => {
    const sheet = globalThis.univerAPI.getActiveWorkbook().getActiveSheet();
    sheet.getRange("E2").setFormula("=QUADROOT.X1(A2:A20,B2:B20,C2:C20)");
  });
  await page.waitForTimeout(1500);
  await page.getByRole("option").nth(1).click();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: "docs/images/playground.png" });
};
