/** Runs every example in the manual's tables of formulas and results, in the playground's grid. */
import { readFileSync } from "node:fs";
import { blank } from "./page";
import { values } from "../support/grid";
import { eventually } from "../support/suite";

/** The examples go down column J, clear of a recipe's own sheet. */
const [FIRST_COLUMN, ROWS_EACH] = [9, 6];

const cellOf = (text) => (Number.isNaN(Number(text)) ? text : Number(text));

function examplesIn(text) {
  return [...text.matchAll(/^\| `(=.+?)` *\| `(.+?)` *\|/gm)].map(([, formula, result]) => [
    formula,
    result.split("; ").map((row) => row.split(", ").map(cellOf)),
  ]);
}

/** The entries of a table whose rows are numbered, as a sheet's are. */
function sheetIn(text) {
  const entryOf = (cell) => (cell.startsWith("`=") ? { formula: cell.slice(1, -1) } : cellOf(cell));
  return [...text.matchAll(/^\| \d+ +\|(.*)\|$/gm)].map(([, cells]) =>
    cells.split("|").map((cell) => (cell.trim() === "" ? null : entryOf(cell.trim()))),
  );
}

/** On a new sheet. */
async function expectResults(page, text, sheet) {
  const examples = examplesIn(text);
  expect(examples.length).toBe(text.match(/^\| `=/gm).length);
  const height = Math.max(sheet.length, ROWS_EACH * examples.length);
  const entries = Array.from({ length: height }, (_, row) => {
    const [formula] = examples[row / ROWS_EACH] ?? [];
    const data = Array.from({ length: FIRST_COLUMN }, (_, column) => sheet[row]?.[column] ?? null);
    return [...data, formula ? { formula } : null];
  });
  await page.evaluate((added) => window.workbook.addSheet(added), {
    name: "Manual",
    entries,
    widths: entries[0].map(() => 80),
  });
  await eventually(async () => {
    const filled = (await values(page, `J1:O${height}`)).map((cells) =>
      cells.filter((cell) => cell !== null),
    );
    const resultOf = (n) =>
      filled.slice(n * ROWS_EACH, (n + 1) * ROWS_EACH).filter((cells) => cells.length > 0);
    expect(examples.map(([formula], n) => [formula, resultOf(n)])).toEqual(examples);
  });
}

test("the examples in the README and the reference give the results shown", async () => {
  const page = await blank();
  for (const file of ["README.md", "docs/functions.md"]) {
    await expectResults(page, readFileSync(file, "utf8"), []);
  }
});

test("each recipe gives its results on its own sheet", async () => {
  const page = await blank();
  const sections = readFileSync("docs/recipes.md", "utf8").split(/^## /m);
  const recipes = sections.filter((text) => /^\| `=/m.test(text));
  expect(recipes.length).toBeGreaterThan(1);
  for (const text of recipes) {
    expect(sheetIn(text).length).toBeGreaterThan(1);
    await expectResults(page, text, sheetIn(text));
  }
});
