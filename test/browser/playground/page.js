/** The one page that the tests share, since it takes about seven times as long to load as New does. */
import { startBlank } from "../support/grid";
import { useBrowser } from "../support/suite";

const { playground } = useBrowser();
let page;

/** A new page, with the examples. */
export const opened = async () =>
  (page = await playground({ viewport: { width: 1280, height: 800 }, isKept: true }));

/** Leaves whatever the last test had begun, and agrees to discard its workbook. */
async function startAgain() {
  page.removeAllListeners("dialog").on("dialog", (dialog) => void dialog.accept());
  await page.mouse.move(0, 0);
  await page.keyboard.press("Escape");
  await startBlank(page);
  page.removeAllListeners("dialog");
}

/** The page with a blank workbook; or a new one, if the last test left it stuck. */
export async function blank() {
  await (page && startAgain().catch(() => (page.isKept = false)));
  if (!page?.isKept) await startBlank(await opened());
  return page;
}
