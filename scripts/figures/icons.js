const { readFileSync } = require("node:fs");

/** Draws assets/icon.svg at the sizes that the manifest names. */
module.exports = async function drawIcons(browser) {
  const page = await browser.newPage();
  const svg = readFileSync("assets/icon.svg", "utf8");
  for (const size of [16, 32, 64, 80]) {
    await page.setViewportSize({ width: size, height: size });
    await page.setContent(`<body style="margin:0;line-height:0">${svg}`);
    await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
  }
};
