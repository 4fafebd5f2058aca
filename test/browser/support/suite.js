import { readFileSync } from "node:fs";
import { launchBrowser, OFFICE_CDN, openInExcel, openPlayground, serveFolder } from "./browser";

/**
 * One browser and one server for the tests of a file. Every page that is opened must end its test
 * with no uncaught error, having asked for nothing but its own origin and office.js.
 */
export function useBrowser() {
  const pages = [];
  let browser;
  let server;
  beforeAll(async () => {
    server = await serveFolder();
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const faults = [];
    for (const page of pages.splice(0)) {
      const own = [`${new URL(page.url()).origin}/`, OFFICE_CDN, "data:", "blob:"];
      faults.push(
        ...page.uncaught,
        ...page.requested.filter((url) => !own.some((start) => url.startsWith(start))),
      );
      await page.context().close();
    }
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  const watching =
    (open) =>
    async ({ url = server.url, ...options } = {}) => {
      const page = await open(browser, url, options);
      page.setDefaultTimeout(20_000);
      pages.push(page);
      return page;
    };
  return { inExcel: watching(openInExcel), playground: watching(openPlayground) };
}

/** Calls one of the stand-in host's controls. */
export const host = (page, control, ...args) =>
  page.evaluate(([name, given]) => window.host[name](...given), [control, args]);

export const press = (page, name) =>
  page.getByRole("button", { name, exact: typeof name === "string" }).click();

/** Retries a check until it passes, for what a page does in its own time. */
export async function eventually(check) {
  for (let tries = 200; ; tries--) {
    try {
      return await check();
    } catch (error) {
      if (tries === 0) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

export const expectPane = (page, text) =>
  eventually(async () => expect(await page.locator("#pane").innerText()).toMatch(text));

/** What axe-core finds wrong in the part of the page that `selector` names. */
export async function violations(page, selector = "html") {
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const result = await page.evaluate((within) => window.axe.run(within), selector);
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
