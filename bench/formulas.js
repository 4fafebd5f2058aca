/** The built functions, from cells in to JSON out. */
const { asCells, ORDINARY, rowsOf } = require("./families");
const { against, figure, loadFunctions, medianTimes, printTable } = require("./harness");

const ROWS = 200_000;
const GOALS = {
  "random real": 1.5,
  "short typed decimals": 2,
  "15-digit decimals of mixed size": 2,
  "integer roots": 3,
  "random complex pairs": 3,
};
const MEASURES = ["BACKERR", "STABILITY", "CASE", "COND"];

/** The least that any custom function could do: no checks, no order, no yielding. */
function bareTextbook(a, b, c) {
  return a.map(([lead], i) => {
    const d = b[i][0] * b[i][0] - 4 * lead * c[i][0];
    const [centre, spread] = [-b[i][0], Math.sqrt(Math.abs(d))];
    const twice = 2 * lead;
    return d >= 0
      ? [(centre + spread) / twice, 0, (centre - spread) / twice, 0]
      : [centre / twice, spread / twice, centre / twice, -spread / twice];
  });
}

module.exports = async function run() {
  const functions = loadFunctions();
  const roots = [];
  const measures = [];
  for (const family of ORDINARY) {
    const rows = await rowsOf(family, ROWS);
    const cells = asCells(rows);
    const realCells = rows.isComplex ? asCells(await rowsOf("random real", ROWS)) : cells;
    const call =
      (name, ...options) =>
      async () =>
        JSON.stringify(await functions[name](...cells, ...options));
    const time = await medianTimes({
      bare: () => JSON.stringify(bareTextbook(...realCells)),
      paper: call("ROOTS", "paper"),
      ...Object.fromEntries(["ROOTS", ...MEASURES].map((name) => [name, call(name)])),
    });
    const ratio = time.ROOTS / time.bare;
    const judged = GOALS[family] ? against(ratio, GOALS[family], "×") : [`${figure(ratio)}×`, ""];
    roots.push([family, ...judged, `${figure(time.paper / time.bare)}×`]);
    measures.push([family, ...MEASURES.map((name) => against(time[name] / time.ROOTS, 3, "×")[0])]);
  }
  printTable(["Time of ROOTS over a bare textbook function's", "typed", "Goal", "paper"], roots);
  printTable(["Time over that of ROOTS (goal ≤ 3×)", ...MEASURES], measures);
};
