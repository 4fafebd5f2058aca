/** How many ordinary rows need the exact path, seen from outside: it starts by calling BigInt. */
const { asCells, ORDINARY, rowsOf } = require("./families");
const { against, loadFunctions, printTable } = require("./harness");

const ROWS = 50_000;
const NAMES = ["ROOTS", "BACKERR", "CASE", "COND"];

module.exports = async function run() {
  const functions = loadFunctions();
  const toBigInt = BigInt;
  let isUsed;
  globalThis.BigInt = (x) => ((isUsed = true), toBigInt(x));

  const table = [];
  for (const family of ORDINARY) {
    const cells = asCells(await rowsOf(family, ROWS));
    const shares = [];
    for (const name of NAMES) {
      let exact = 0;
      for (let i = 0; i < ROWS; i++) {
        isUsed = false;
        await functions[name](...cells.map((column) => [column[i]]));
        exact += Number(isUsed);
      }
      shares.push(against((100 * exact) / ROWS, 1, "%")[0]);
    }
    table.push([family, ...shares]);
  }
  printTable(["Rows that need BigInt (goal < 1%)", ...NAMES], table);
};
