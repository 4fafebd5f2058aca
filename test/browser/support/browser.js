/** Starts a browser and a server on loopback. The figure scripts use it too, so it is CommonJS. */
const { once } = require("node:events");
const { readFileSync } = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { chromium } = require("playwright-core");
const sirv = require("sirv");
const { STAND_IN } = require("./stand-in");

const ROOT = path.resolve(__dirname, "../../..");
const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const OFFICE_JS = path.join(ROOT, "node_modules/@microsoft/office-js/dist");

/** How long anything is waited for. It is ample, since other tests share the processor. */
const PATIENCE_MS = 45_000;

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

async function candidates() {
  if (process.env.QUADROOT_BROWSER) return [{ executablePath: process.env.QUADROOT_BROWSER }];
  const installed = [{ channel: "chrome" }, { channel: "msedge" }];
  if (process.platform !== "linux" || process.arch !== "x64") return installed;
  return [{ executablePath: await require("@sparticuz/chromium").executablePath() }, ...installed];
}

async function launchBrowser() {
  const failures = [];
  for (const candidate of await candidates()) {
    try {
      return await chromium.launch({ ...candidate, args: FLAGS });
    } catch (error) {
      failures.push(error.message.split("\n").slice(0, 8).join("\n"));
    }
  }
  throw new Error(
    "No browser could be started. Install Chrome or Edge, or set QUADROOT_BROWSER to the path of one. " +
      `On Linux the bundled Chromium needs libnss3, libnspr4 and libexpat1.\n\n${failures.join("\n\n")}`,
  );
}

/**
 * The pane's page is given the npm copy of office.js in place of Microsoft's address. Answering that
 * address through Playwright would turn off the browser's caches, and so slow every start of Excel.
 */
async function serveFolder(folder = path.join(ROOT, "dist")) {
  const [own, office] = [folder, OFFICE_JS].map((it) => sirv(it, { maxAge: 3600 }));
  const server = http.createServer((request, response) => {
    const [file, officeFile] = request.url.split("/office-js");
    if (officeFile) return office(Object.assign(request, { url: officeFile }), response);
    if (!file.endsWith("/taskpane.html")) return own(request, response);
    const page = readFileSync(folder + file, "utf8").replace(OFFICE_CDN, "office-js/");
    response.setHeader("Content-Type", "text/html").end(page);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

/** A page that records its uncaught errors and the addresses that it asks for. */
async function newPage(browser, options) {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  Object.assign(page, { uncaught: [], requested: [] });
  page.on("pageerror", (error) => page.uncaught.push(String(error.stack ?? error)));
  page.context().on("request", (request) => page.requested.push(request.url()));
  return page;
}

async function openPlayground(browser, url, options) {
  const page = await newPage(browser, { viewport: { width: 1500, height: 800 }, ...options });
  await page.goto(`${url}/`);
  await page
    .locator("#pane .verdict")
    .first()
    .waitFor({ timeout: 2 * PATIENCE_MS });
  return page;
}

/** Loads the pane afresh in a page from `openInExcel`, in a new host with these settings. */
async function restartExcel(page, url, host = {}) {
  const metadata = JSON.parse(readFileSync(path.join(ROOT, "dist/functions.json"), "utf8"));
  const settings = `window.host = ${JSON.stringify({ ...host, metadata })};`;
  await page.standIn?.dispose();
  page.standIn = await page.addInitScript(settings + STAND_IN);
  await page.goto(`${url}/taskpane.html`, { waitUntil: "domcontentloaded" });
  await page.evaluate(() => window.host.ready);
  return page;
}

/**
 * Opens the built pane on Microsoft's office.js, inside a stand-in host with the settings `host`.
 */
async function openInExcel(browser, url, { host, before, ...options } = {}) {
  const page = await newPage(browser, { viewport: { width: 350, height: 720 }, ...options });

  await before?.(page);
  return restartExcel(page, url, host);
}

module.exports = {
  launchBrowser,
  newPage,
  openInExcel,
  openPlayground,
  PATIENCE_MS,
  restartExcel,
  ROOT,
  serveFolder,
};
