/** How the two parsers' time grows with the length of hostile text, up to a full cell. */
const { readFileSync } = require("node:fs");
const { transformSync } = require("@swc/core");
const { against, medianTimes, printTable } = require("./harness");

const [CELL, TENTH] = [32_767, 3277];

/** Ten times the length would take a hundred times as long if a pattern backtracked. */
const LINEAR = 20;

// The build does not export the parsers, so they are loaded from source.
require.extensions[".ts"] = (module, filename) => {
  const options = { filename, module: { type: "commonjs" } };
  module._compile(transformSync(readFileSync(filename, "utf8"), options).code, filename);
};
const { parseText } = require("../src/cells/parse-text.ts");
const { parseArgument } = require("../src/taskpane/rows/parse-argument.ts");
const { parseFormula } = require("../src/taskpane/rows/parse-formula.ts");

/** Each text is a start, a unit repeated, and a last character that spoils the match. */
const PARSERS = {
  "Cell text": [
    parseText,
    ["", "1", "(", "1e"],
    ["1", " ", ",000", ",00", "1 ", ".", "+i", "\u2212", "%"],
  ],
  Formulas: [
    (text) => parseFormula(`=QUADROOT.X1(${text})`) && parseArgument(text),
    ["", "{", "T[", '"', "'"],
    ["1", " ", "1,", '""', "''", "[", "(", "a", "QUADROOT."],
  ],
};

module.exports = async function run() {
  const table = [];
  for (const [name, [parse, starts, units]] of Object.entries(PARSERS)) {
    const ratios = [];
    for (const [start, unit] of starts.flatMap((start) => units.map((unit) => [start, unit]))) {
      const task = (length) => {
        const text = `${start.padEnd(length - 1, unit)}?`;
        return () => Array.from({ length: 10 }, () => parse(text));
      };
      const time = await medianTimes({ cell: task(CELL), tenth: task(TENTH) }, 5);
      ratios.push(time.cell / time.tenth);
    }
    table.push([
      `${name}, worst of ${ratios.length} patterns`,
      ...against(Math.max(...ratios), LINEAR, "×"),
    ]);
  }
  printTable(["Parsing time at 32,767 characters over 3,277", "Measured", "Goal"], table);
};
