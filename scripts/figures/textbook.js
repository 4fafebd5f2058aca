const { writeFileSync } = require("node:fs");
const { solve } = require("../../lib");

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 300, 48, 696, 60, 252];
const [GREEN, ORANGE] = ["#107c41", "#c4540a"];
const POINTS = 240;

/** The digits that are right in the small root of x² + bx + 1, against the tests' reference. */
module.exports = async function drawTextbook() {
  const { scaleLinear, scaleLog } = await import("d3-scale");
  const { referenceRoots } = await import("../../test/support/reference.mjs");
  const x = scaleLog([2, 1e10], [LEFT, RIGHT]);
  const y = scaleLinear([0, 16], [BOTTOM, TOP]).clamp(true);

  const dots = (method) =>
    Array.from({ length: POINTS }, (_, i) => {
      const b = Number(x.invert(LEFT + ((i + 1) * (RIGHT - LEFT)) / POINTS).toPrecision(6));
      const error = Math.abs(
        solve(1, b, 1, { method }).x2.re / referenceRoots([1, 0, b, 0, 1, 0], "typed")[2] - 1,
      );
      return `M${x(b).toFixed(1)} ${y(-Math.log10(error)).toFixed(1)}h0`;
    }).join("");
  const text = (left, top, words, more = "") =>
    `<text x="${left.toFixed(0)}" y="${top.toFixed(0)}" ${more}>${words}</text>`;
  const series = (method, colour) =>
    `<path d="${dots(method)}" stroke="${colour}" stroke-width="4" stroke-linecap="round"/>`;
  const label = (colour) => `fill="${colour}" font-weight="600" font-size="15"`;

  const parts = [
    `<rect width="${WIDTH}" height="${HEIGHT}" rx="8" fill="#fff"/>`,
    text(16, 30, "Digits right in the small root of x² + bx + 1 = 0", label("#242424")),
    ...[0, 4, 8, 12, 16].flatMap((digits) => [
      `<path d="M${LEFT} ${y(digits)}H${RIGHT}" stroke="#e0e0e0"/>`,
      text(LEFT - 10, y(digits) + 4, digits, 'text-anchor="end"'),
    ]),
    ...[2, 4, 6, 8, 10].map((power) =>
      text(
        x(10 ** power),
        BOTTOM + 26,
        `${power === 2 ? "b = " : ""}1E+${power}`,
        'text-anchor="middle"',
      ),
    ),
    series("textbook", ORANGE),
    series("typed", GREEN),
    text(x(3e6), y(14.2), "QuadRoot", label(GREEN)),
    text(x(3e6), y(5.5), "The textbook formula", label(ORANGE)),
  ];
  const frame = `xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Segoe UI, Open Sans, Helvetica, sans-serif" font-size="13" fill="#616161"`;
  writeFileSync("docs/images/textbook.svg", `<svg ${frame}>\n${parts.join("\n")}\n</svg>\n`);
};
