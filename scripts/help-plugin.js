const { readFileSync } = require("node:fs");
const path = require("node:path");
const { emitPlugin } = require("./emit-plugin");

const SOURCE = path.resolve(__dirname, "../docs/functions.md");
const TEMPLATE = path.resolve(__dirname, "help-template.html");

/** help.html is the function reference, where each function's helpUrl leads. */
exports.helpPlugin = emitPlugin("help.html", SOURCE, async () => {
  const { Marked } = await import("marked");
  const { gfmHeadingId } = await import("marked-gfm-heading-id");
  const body = new Marked(gfmHeadingId()).parse(readFileSync(SOURCE, "utf8"));
  return readFileSync(TEMPLATE, "utf8").replace("<!-- reference -->", () => body);
});
