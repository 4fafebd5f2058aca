/** What the pane writes, through Microsoft's office.js and the stand-in host. */
import { eventually, expectPane, host, press, useBrowser } from "./support/suite";

const { inExcel } = useBrowser();
const HEADED = [
  ["a", "b", "c"],
  [1, -5, 6],
  [1, 2, 5],
];
const expectValues = (page, address, rows) =>
  eventually(async () => expect(await host(page, "values", address)).toEqual(rows));

async function withRows(prepare, settings) {
  const page = await inExcel({ host: settings });
  await expectPane(page, "See which roots you can trust");
  await host(page, "fill", "A1", HEADED);
  await prepare?.(page);
  await host(page, "select", "A1:C3");
  await expectPane(page, "2 of 2 rows");
  return page;
}

test("Insert formulas writes headed columns beside the selection", async () => {
  const page = await withRows();
  await press(page, "Insert formulas");
  await expectPane(page, "The formulas are in D1:I3.");
  await expectValues(page, "D1:I3", [
    ["Re X1", "Im X1", "Re X2", "Im X2", "Backward error", "Case"],
    [3, 0, 2, 0, 0, "same sign"],
    [-1, 2, -1, -2, 0, "conjugate pair"],
  ]);
  expect(await host(page, "formulas", "D2")).toEqual([["=QUADROOT.ROOTS(A2:A3,B2:B3,C2:C3)"]]);
});

test.each([
  ["text", "mine"],
  ["a formula that shows nothing", '=""'],
])("it refuses to overwrite %s, and offers free columns", async (_, entry) => {
  const page = await withRows((it) => host(it, "fill", "G3", [[entry]]));
  const before = await host(page, "formulas", "A1:P5");
  await press(page, "Insert formulas");
  await expectPane(
    page,
    "Nothing was written: the formulas need D1:I3, and the cell G3 is in the way.",
  );
  expect(await host(page, "formulas", "A1:P5")).toEqual(before);
  await press(page, "Insert at column H");
  await expectValues(page, "H2", [[3]]);
  expect(await host(page, "formulas", "G3")).toEqual([[entry]]);
});

test("in a table it adds columns of one-cell formulas", async () => {
  const page = await withRows((it) => host(it, "addTable", "Runs", "A1:C3"));
  await press(page, "Insert formulas");
  await expectPane(page, "The table Runs has four new columns, in D1:G3.");
  await expectValues(page, "D1:G3", [
    ["X1", "X2", "Backward error", "Case"],
    [3, 2, 0, "same sign"],
    ["-1+2i", "-1-2i", 0, "conjugate pair"],
  ]);
});

test("a protected sheet gives a message and a way on", async () => {
  const page = await withRows(null, { isProtected: true });
  await press(page, "Insert formulas");
  await expectPane(page, /protected.*Unprotect it on the Review tab/);
});

test("Insert examples adds a new sheet each time, with its complex text as text", async () => {
  const page = await withRows();
  await press(page, "Insert examples");
  await expectPane(page, /of 19 rows can be trusted/);
  await expectValues(page, "B16", [["-3-i"]]);
  await press(page, "Insert examples");
  await eventually(async () =>
    expect(await host(page, "sheetNames")).toEqual([
      "Sheet1",
      "QuadRoot examples",
      "QuadRoot examples 2",
    ]),
  );
});

describe("Check this Excel", () => {
  async function report(settings, distort) {
    const page = await inExcel({ host: settings });
    if (distort) await page.evaluate(`void (window.host.distort = ${distort})`);
    await page.getByRole("tab", { name: "Check" }).click();
    await press(page, "Check this Excel");
    const lines = (await page.getByLabel("Report").inputValue({ timeout: 40_000 })).split("\n");
    const failed = lines.filter((line) => line.startsWith("FAIL")).map((line) => line.slice(5));
    await expectPane(
      page,
      failed.length > 0 ? `${failed.length} of 9 points failed` : "Every point passed",
    );
    return { page, lines, failed };
  }

  test.each([
    [{}, "Blanks arrive as 0 or as empty text."],
    [{ isWeb: true }, "Blanks arrive as null."],
  ])("passes on a sound host, %j, and says how blanks arrive", async (settings, blanks) => {
    const { page, lines, failed } = await report(settings);
    expect(failed).toEqual([]);
    expect(lines.map((line) => line.trim())).toContain(blanks);
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await press(page, "Copy report");
    await expectPane(page, "Copied.");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(lines.join("\n"));
  });

  test.each([
    [
      "keeps 15 digits",
      (rows) =>
        rows.map((cells) => cells.map((x) => (x.toPrecision ? Number(x.toPrecision(15)) : x))),
      ["17 digits come back to the sheet"],
    ],
    [
      "lets one error spoil a spill",
      (rows) => (rows.flat().some((x) => x.code) ? [[{ code: "#VALUE!" }]] : rows),
      ["An error stays in its own cells"],
    ],
    [
      "does not spill",
      (rows) => [[rows[0][0]]],
      expect.arrayContaining(["Results spill across and down"]),
    ],
    [
      "does not know the names",
      () => [[{ code: "#NAME?" }]],
      expect.arrayContaining(["The nine names resolve"]),
    ],
  ])("fails on a host that %s", async (_, distort, points) => {
    expect((await report({}, distort)).failed).toEqual(points);
  });
});
