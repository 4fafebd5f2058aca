/** Steps that the tests of the pane share. */
import { expectPane, host, press } from "./suite";

export const GUIDE = "Check the roots in your sheet";

/** The school formula for both roots of a, b and c in columns A to C of row n. */
export const school = (n) =>
  ["+", "-"].map((sign) => `=(-B${n}${sign}SQRT(B${n}^2-4*A${n}*C${n}))/(2*A${n})`);

/** Rows under the headings a, b, c, x1, x2, with the school formula beside each. */
export const schoolSheet = (rows) => [
  ["a", "b", "c", "x1", "x2"],
  ...rows.map((row, i) => [...row, ...school(i + 2)]),
];

/** Fills blocks of cells, each by the address of its first, while an empty cell far away is selected. */
export async function fillSheet(page, cells) {
  await expectPane(page, GUIDE);
  await host(page, "select", "Z99");
  for (const [address, rows] of Object.entries(cells)) await host(page, "fill", address, rows);
  await host(page, "calculated");
  return page;
}

export async function select(page, address, text) {
  await host(page, "select", address);
  await expectPane(page, text);
}

export const setHost = (page, settings) =>
  page.evaluate((given) => void Object.assign(window.host, given), settings);

/** The rows of the list, which are not the options of a menu. */
export const listedRows = (page) => page.locator(".row-list [role=option]");

export async function audited(page) {
  await page.getByRole("tab", { name: "Audit", exact: true }).click();
  await press(page, "Audit this workbook");
  await expectPane(page, "Audit again");
  return page;
}
