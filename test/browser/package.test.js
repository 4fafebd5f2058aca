/** The tarball, installed in a folder of its own as a user would install it. */
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/folders";
import { ROOT, serveFolder } from "./support/browser";
import { GUIDE } from "./support/pane";
import { expectPane, host, useBrowser } from "./support/suite";

const { inExcel, playground } = useBrowser();
const PRINT = "console.log(JSON.stringify(solve(1, 2, 5).x1));";
const folder = folderWith({
  "package.json": "{}",
  "readings.csv": Buffer.from("Größe;a;b;c\r\nB1;1;-2,5;1,5\r\n", "latin1"),
  "bad row.csv": "a,b,c\n1,-5,6\n1,five,6\n",
  "use.mjs": `import { solve } from "quadroot"; ${PRINT}`,
  "use.cjs": `const { solve } = require("quadroot"); ${PRINT}`,
  "use.mts": `import { type Complex, solve } from "quadroot";
    export const root: Complex | null = solve(1, { re: 0, im: 1 }, 2, { method: "paper" }).x1;
    // @ts-expect-error There is no such method.
    solve(1, 2, 3, { method: "fast" });`,
});
const run = (command, cwd = folder) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
/** The link that npm makes, which npx takes half a second to find. */
const COMMAND = join("node_modules", ".bin", "quadroot");
const quadroot = (args) => run(`${COMMAND} ${args}`);

beforeAll(() => {
  run(`npm pack --pack-destination "${folder}"`, ROOT);
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  run(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`);
}, 400_000);

test("the library loads by import and by require, with types", () => {
  for (const file of ["use.mjs", "use.cjs"])
    expect(JSON.parse(run(`node ${file}`))).toEqual({ re: -1, im: 2 });
  expect(
    run(
      `node "${require.resolve("typescript/bin/tsc")}" --noEmit --strict --module nodenext --lib es2022 use.mts`,
    ),
  ).toBe("");
});

test("it pulls in no build tools and no Univer sources", () => {
  const tools = [
    "webpack",
    "typescript",
    "@swc",
    "@univerjs",
    "@fluentui",
    "react",
    "jest",
    "quadroot/src",
  ];
  expect(tools.filter((name) => existsSync(join(folder, "node_modules", name)))).toEqual([]);
});

test("solve turns text into a workbook, and reads that again", () => {
  run("npx --no quadroot solve readings.csv --out solved.xlsx");
  expect(quadroot("solve solved.xlsx")).toMatch(
    /^Größe,a,b,c,.*\nB1,1,-2.5,1.5,1.5,0,1,0,.*,right,/,
  );
});

test.each([
  ['solve "bad row.csv"', 1, "Row 3"],
  ["solve missing.csv", 2, "no such file"],
  ["solve .", 2, "a folder"],
  ["solve readings.csv --method fast", 2, "must be one of"],
  ["solve readings.csv more.csv", 2, "too many arguments"],
])("quadroot %s ends with status %i and one line", (args, status, reason) => {
  const ended = spawnSync(`${COMMAND} ${args}`, {
    cwd: folder,
    encoding: "utf8",
    shell: true,
  });
  expect(ended.stderr.trim().split("\n")).toEqual([expect.stringContaining(reason)]);
  expect(ended.status).toBe(status);
});

test("a site written for a sub-path has a working pane, playground and help", async () => {
  quadroot("site --url https://example.org/tools/quadroot --out www/tools/quadroot");
  const site = join(folder, "www/tools/quadroot");
  const textOf = (file) => readFileSync(join(site, file), "utf8");
  const links = (textOf("manifest.xml") + textOf("functions.json")).match(/https:[^"]+/g);
  for (const link of links) {
    const [file, anchor] = link.replace("https://example.org/tools/quadroot/", "").split("#");
    expect(textOf(file)).toContain(anchor ? `id="${anchor}"` : "");
  }
  expect(links.length).toBeGreaterThan(15);

  const server = await serveFolder(join(folder, "www"));
  try {
    const url = `${server.url}/tools/quadroot`;
    const pane = await inExcel({ url });
    expect(await host(pane, "callAll", [["X1", 1, -5, 6]])).toEqual([[[3, 0]]]);
    await expectPane(pane, GUIDE);
    const grid = await playground({ url });
    const outside = [...pane.requested, ...grid.requested].filter(
      (it) => it.startsWith(server.url) && !it.startsWith(url),
    );
    expect(outside).toEqual([]);
  } finally {
    server.close();
  }
});

test("serve prints the address of a working playground", async () => {
  const server = spawn(process.execPath, [
    join(folder, "node_modules/quadroot/lib/cli.js"),
    "serve",
    "--port",
    "0",
  ]);
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(await once(server.stdout, "data"));
    await expectPane(await playground({ url }), "The sheet's roots are in");
    expect(() => quadroot(`serve --port ${port}`)).toThrow(`quadroot: Port ${port} is in use`);
  } finally {
    server.kill();
  }
});

test.each([
  ["serve --port 3000abc", "A port is a whole number"],
  ["site --url https://example.org", "required option '--out"],
  ["site --url http://example.org --out site", "only from https://"],
  ["site --url https://example.org --out .", "holds other files"],
])("quadroot %s fails, and says why", (args, reason) => {
  expect(() => quadroot(args)).toThrow(reason);
});
