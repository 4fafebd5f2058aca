/** Looks into, and works, the playground's grid. */
import { PATIENCE_MS } from "./browser";
import { eventually, press } from "./suite";

export const select = (page, address) =>
  page.evaluate(
    (it) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(it).activate(),
    address,
  );

/** What cells of the active sheet hold, with each error as its code. */
export const values = (page, address) =>
  page.evaluate(async (it) => {
    const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
    const range = sheet.getRange(it);
    const area = {
      sheet: sheet.getSheetName(),
      row: range.getRow(),
      column: range.getColumn(),
      rows: range.getHeight(),
      columns: range.getWidth(),
    };
    return (await window.workbook.read(area)).map((cells) =>
      cells.map((cell) => cell?.code ?? cell),
    );
  }, address);

export const expectValues = (page, address, rows) =>
  eventually(async () => expect(await values(page, address)).toEqual(rows));

let clicks = 0;

/** Gives the grid the keyboard, as a click does, and moves to a cell. */
export async function goTo(page, address) {
  // Two quick clicks on one place would open the cell for editing.
  await page.mouse.click(400 + 200 * (clicks++ % 2), 700);
  await select(page, address);
}

export async function type(page, address, text) {
  await goTo(page, address);
  await page.keyboard.type(text, { delay: 30 });
  // Univer gives an Enter that follows a key within 300 ms to its AutoComplete.
  if (/^=.*[^)]$/.test(text)) await page.waitForTimeout(1000);
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => !window.univerAPI.getActiveWorkbook().isCellEditing());
}

/** Pastes text as from another program, and waits for the end of it. */
export async function paste(page, address, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await goTo(page, address);
  await page.evaluate((it) => navigator.clipboard.writeText(it), text);
  await whileBusy(page, () => page.keyboard.press("ControlOrMeta+V"));
}

/** Waits for the long work that `start` sets off. */
export async function whileBusy(page, start) {
  await page.evaluate(() => {
    window.isDone = false;
    const observer = new MutationObserver(() => {
      if (document.body.classList.contains("busy")) return;
      window.isDone = true;
      observer.disconnect();
    });
    observer.observe(document.body, { attributeFilter: ["class"] });
  });
  await start();
  await page.waitForFunction(() => window.isDone, null, { timeout: PATIENCE_MS });
}

export const notice = (page) => page.locator("#notice-text").innerText();

export const startBlank = (page) => whileBusy(page, () => press(page, "New"));

/** Where a cell is in the page. */
export const boxOf = (page, address) =>
  page.evaluate((it) => {
    const canvas = document.querySelector("canvas[id^=univer-sheet-main]").getBoundingClientRect();
    const cell = window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(it).getCellRect();
    return { x: canvas.x + cell.x, y: canvas.y + cell.y, spare: canvas.width - cell.right };
  }, address);

export const expectText = (page, text) =>
  eventually(async () => expect(await page.locator("body").innerText()).toMatch(text));
