import { readFileSync } from "node:fs";
import {
  launchBrowser,
  openInExcel,
  openPlayground,
  PATIENCE_MS,
  restartExcel,
  serveFolder,
} from "./browser";

/** What a page has done wrong since it was last asked. */
function faultsOf(page) {
  const own = [`${new URL(page.url()).origin}/`, "data:", "blob:"];
  const isForeign = (url) => !own.some((start) => url.startsWith(start));
  return [...page.uncaught.splice(0), ...page.requested.splice(0).filter(isForeign)];
}

/**
 * One browser and one server for the tests of a file. Every page that is opened must end its test
 * with no uncaught error, having asked for nothing but its own origin.
 */
export function useBrowser() {
  const pages = new Set();
  let browser;
  let server;
  /** A tab that outlives its test, since Excel starts in it much sooner than in a new one. */
  let tab;
  beforeAll(async () => {
    server = await serveFolder();
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const faults = [...pages].flatMap(faultsOf);
    if (tab) tab.isFree = true;
    for (const page of pages) {
      if (page.isKept || page === tab?.page) continue;
      pages.delete(page);
      await page.context().close();
    }
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function inExcel({ url = server.url, host, ...options } = {}) {
    const kind = options.before ?? JSON.stringify([url, options]);
    if (tab?.isFree && tab.kind === kind) {
      tab.isFree = false;
      await tab.page.mouse.move(0, 0);
      tab.page.once("framenavigated", () => (tab.page.requested.length = 0));
      return restartExcel(tab.page, url, host);
    }
    const page = await openInExcel(browser, url, { host, ...options });
    pages.add(page);
    tab = options.before ? undefined : { page, kind };
    return page;
  }

  /** @param isKept Whether the page stays open for later tests. */
  async function playground({ url = server.url, isKept, ...options } = {}) {
    const page = await openPlayground(browser, url, options);
    pages.add(Object.assign(page, { isKept }));
    return page;
  }
  return { inExcel, playground };
}

/** Calls one of the stand-in host's controls. */
export const host = (page, control, ...args) =>
  page.evaluate(([name, given]) => window.host[name](...given), [control, args]);

export const press = (page, name) =>
  page.getByRole("button", { name, exact: typeof name === "string" }).click();

/** Retries a check until it passes, for what a page does in its own time. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

export const expectPane = (page, text) =>
  eventually(async () => expect(await page.locator("#pane").innerText()).toMatch(text));

/** What axe-core finds wrong in the part of the page that `selector` names. */
export async function violations(page, selector = "html") {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const found = await page.evaluate(
    async (within) => (await window.axe.run(within, { resultTypes: ["violations"] })).violations,
    selector,
  );
  return found.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
