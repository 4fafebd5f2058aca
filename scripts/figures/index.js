/** Makes the icons and the pictures in docs/images, and prints the experiments' table. */
const { launchBrowser, ROOT, serveFolder } = require("../../test/browser/support/browser");
const drawExperiments = require("./experiments");
const drawIcons = require("./icons");
const drawPlayground = require("./playground");
const drawTextbook = require("./textbook");

async function main() {
  process.chdir(ROOT);
  const [server, browser] = [await serveFolder(), await launchBrowser()];
  try {
    await drawTextbook();
    for (const draw of [drawIcons, drawPlayground, drawExperiments])
      await draw(browser, server.url);
  } finally {
    await browser.close();
    server.close();
  }
}

main();
