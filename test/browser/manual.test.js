/** Runs every example in the manual's tables of formulas and results, in the playground's grid. */
import { readFileSync } from "node:fs";
import { values } from "./support/grid";
import { eventually, useBrowser } from "./support/suite";

const { playground } = useBrowser();
const [ROWS_EACH, WIDTH] = [4, 6];

function examplesIn(file) {
  const lines = readFileSync(file, "utf8").matchAll(/^\| `(=.+?)` *\| `(.+?)` *\|/gm);
  const cellOf = (text) => (Number.isNaN(Number(text)) ? text : Number(text));
  return [...lines].map(([, formula, result]) => [
    formula,
    result.split("; ").map((row) => row.split(", ").map(cellOf)),
  ]);
}

test.each(["README.md", "docs/functions.md", "docs/recipes.md"])(
  "the examples in %s give the results shown",
  async (file) => {
    const examples = examplesIn(file);
    expect(examples.length).toBe(readFileSync(file, "utf8").match(/^\| `=/gm).length);
    const page = await playground();
    const entries = examples.flatMap(([formula]) => [
      [{ formula }],
      ...Array(ROWS_EACH - 1).fill([]),
    ]);
    await page.evaluate((sheet) => window.workbook.addSheet(sheet), {
      name: "Manual",
      entries,
      widths: Array(WIDTH).fill(80),
    });
    await eventually(async () => {
      const filled = (await values(page, `A1:F${entries.length}`)).map((cells) =>
        cells.filter((cell) => cell !== null),
      );
      const resultOf = (n) =>
        filled.slice(n * ROWS_EACH, (n + 1) * ROWS_EACH).filter((cells) => cells.length > 0);
      expect(examples.map(([formula], n) => [formula, resultOf(n)])).toEqual(examples);
    });
  },
);
