/** Each method, and mathjs, against the tests' independent reference. */
const math = require("mathjs");
const { solve } = require("../lib");
const { ORDINARY, rowsOf } = require("./families");
const { figure, printTable } = require("./harness");

const ROWS = 2000;
const U = 2 ** -53;

const ours = (method) => (a, b, c) => {
  const { x1, x2 } = solve(a, b, c, { method });
  return [x1, x2];
};

function withMathjs(...coefficients) {
  const values = coefficients.map(({ re, im }) => (im === 0 ? re : math.complex(re, im)));
  const [x1, x2 = x1] = math.polynomialRoot(...values.reverse());
  return [x1, x2].map((x) => math.complex(x));
}

const SOLVERS = {
  ...Object.fromEntries(
    ["typed", "stored", "paper", "textbook"].map((method) => [method, ours(method)]),
  ),
  mathjs: withMathjs,
};

/** The relative error of the worse root, in whichever order suits the solver. */
function errorOf([x, y], expected) {
  const miss = (z, at) => {
    const distance = Math.hypot(z.re - expected[at], z.im - expected[at + 1]);
    return distance === 0 ? 0 : distance / Math.hypot(expected[at], expected[at + 1]);
  };
  const error = Math.min(Math.max(miss(x, 0), miss(y, 2)), Math.max(miss(x, 2), miss(y, 0)));
  return Number.isNaN(error) ? Infinity : error;
}

function summary(errors) {
  const exact =
    Math.floor((1000 * errors.filter((error) => error === 0).length) / errors.length) / 10;
  const worst = Math.max(...errors) / U;
  return `${exact}%, ${worst === Infinity ? "∞" : worst < 1e4 ? figure(worst) : worst.toExponential(0).replace("+", "")}`;
}

module.exports = async function run() {
  const { referenceRoots } = await import("../test/support/reference.mjs");
  const table = [];
  for (const family of ORDINARY) {
    const { parts } = await rowsOf(family, ROWS);
    const rows = Array.from({ length: ROWS }, (_, i) => parts.map((part) => part[i]));
    const expected = rows.map((row) => referenceRoots(row, "typed"));
    const cells = Object.values(SOLVERS).map((solver) =>
      summary(
        rows.map((row, i) =>
          errorOf(solver(...[0, 2, 4].map((k) => ({ re: row[k], im: row[k + 1] }))), expected[i]),
        ),
      ),
    );
    table.push([family, ...cells]);
  }
  printTable(["Rows exact, worst error in u", ...Object.keys(SOLVERS)], table);
};
