/** samples/formulas.xls and samples/formulas.ods are one workbook, as LibreOffice 7.4 saved it. */
import { readFileSync } from "node:fs";
import { CFB, utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { Unreadable } from "../../src/files/limits";
import { fromOpenFormula } from "../../src/files/other-formats/open-formula";
import { readBook } from "../../src/files/read";
import { UNCALCULATED } from "../../src/files/saved";
import { xlsbWith, xlsRecords, xlsWith } from "../support/binary-workbooks";
import { at, fault } from "../support/books";
import { forAll } from "../support/property";

const sample = (kind) => readFileSync(`${__dirname}/samples/formulas.${kind}`);
const open = (bytes) => readBook(Buffer.from(bytes), "book");
const formulasOf = ({ formulas }) => formulas.map(({ formula }) => formula);

describe.each(["xls", "ods"])("an .%s", (kind) => {
  let book;
  beforeAll(async () => (book = await open(sample(kind))));

  test("has its values, with their number formats", () => {
    const [data, , constants] = book.sheets;
    expect(data.values.slice(0, 2)).toEqual([
      ["a", "b", "c", "x1"],
      [2, -6, 4, 8, 0],
    ]);
    expect(data.formats[0]).toEqual({ row: 1, column: 3, format: "0.000" });
    expect(data.widths[0]).toBeGreaterThan(2 * data.widths[1]);
    expect(constants).toMatchObject({ name: "Bob's 2", isHidden: true });
    expect(constants.values).toEqual([[2, 45352, 1, "µ  & _x0041_\nbelow"]]);
    expect(constants.formats[0].format.replaceAll("\\", "")).toBe("yyyy-mm-dd");
    expect(book.sheets[1].values[5][1]).toEqual(fault("#DIV/0!"));
  });

  test("has a filled formula as each cell shows it", () => {
    expect(formulasOf(book.sheets[0])).toEqual(
      [2, 3, 4].flatMap((r) => [
        `=(-B${r}+SQRT(B${r}^2-4*$A$2*C${r}))/2*A${r}`,
        `=SUM(A${r}:C${r})`,
      ]),
    );
  });

  test("has its formulas as Excel writes them", () => {
    expect(formulasOf(book.sheets[1])).toEqual([
      '=IF(Data!A2>0,"a;b|[.c]","say ""no""")',
      "='Bob''s 2'!$A$1*four",
      "=SUM(Data!A:A)",
      "=SUM(Data!$A$2:B3,Data!C$2)",
      "=SUM({1,2;3,4})",
      "=1/0",
      "=IMSQRT(COMPLEX(3,4))",
      "=Data!A2*0.0000001+1E+25",
      expect.stringMatching(/^=SUM\(Data:Forms!A2(:A2)?\)$/),
      "=SUM(Data!A2:C3 Data!B2:B4)",
      // LibreOffice cannot put a link to a missing file into an .xls.
      kind === "ods" ? "=[1]Data!A1*2" : "=#REF!*2",
      "=Data!A2 + 5%",
      "=Data!C2:C3^{1,2}",
    ]);
    expect(book.sheets[1].formulas.at(-1).spill).toEqual(at("B13:C14", "Forms"));
  });

  test("has its names, a relative one counted from A1", () => {
    expect(book.names.toSorted((x, y) => x.name.localeCompare(y.name))).toEqual([
      { name: "beside", formula: "=Data!B1" },
      { name: "four", formula: "=2*two" },
      { name: "own", formula: "=Data!$B$2:$B$4", sheet: "Bob's 2" },
      { name: "two", formula: "='Bob''s 2'!$A$1" },
    ]);
  });

  test("has no package to edit, and names what a copy would lose", () => {
    expect(book.packed).toBeUndefined();
    expect(book.leftOut.slice(0, 2)).toEqual(["fonts, colours and borders", "comments"]);
  });

  test("with any one byte changed is read or refused, and cut short is refused", async () => {
    const whole = sample(kind);
    await expect(open(whole.subarray(0, 3000))).rejects.toThrow(Unreadable);
    const changes = fc.tuple(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }));
    await forAll(changes, 60, async ([place, bits]) => {
      const bytes = Buffer.from(whole);
      bytes[place] ^= bits;
      const read = await open(bytes).catch((error) => error);
      expect(read instanceof Unreadable || read.sheets.length > 0).toBe(true);
    });
  });
});

test.each(["biff2", "biff5", "xls", "xlsb", "ods"])("%s from SheetJS is read", async (bookType) => {
  const rows = [
    ["a", "b"],
    [0.1 + 0.2, true],
  ];
  const workbook = utils.book_new(utils.aoa_to_sheet(rows), "Data");
  const { sheets } = await open(write(workbook, { type: "buffer", bookType }));
  expect(sheets.map(({ values }) => values)).toEqual([rows]);
});

describe("a binary formula", () => {
  const ONE_PLUS_ONE = [0x1e, 1, 0, 0x1e, 1, 0, 0x03];

  test("that leads to another workbook's sheet is not taken for this one's", async () => {
    const book = await open(xlsWith([{ value: 5, tokens: [0x5a, 0, 0, 1, 0, 1, 0xc0] }]));
    expect(formulasOf(book.sheets[0])).toEqual(["=[1]Data!B2"]);
    expect(book.leftOut).toContainEqual(expect.stringContaining("links to other workbooks"));
  });

  test("that cannot be read leaves its value, and says so", async () => {
    const book = await open(xlsWith([{ value: 5, tokens: [0x18, 0x03, 0, 0, 0, 0] }]));
    expect(book.sheets[0]).toMatchObject({ values: [[5]], formulas: [] });
    expect(book.assumed).toEqual([expect.stringMatching(/^1 formula cannot be read.*Data!A1/)]);
  });

  test.each([
    ["0, and asks to be calculated", { value: 0, isStale: true }, UNCALCULATED],
    ["empty text for a sum", { value: "" }, UNCALCULATED],
    ["0", { value: 0 }, 0],
    ["2, and asks to be calculated", { value: 2, isStale: true }, 2],
  ])("that was saved with %s", async (_, cell, value) => {
    const { sheets } = await open(xlsWith([{ ...cell, tokens: ONE_PLUS_ONE }]));
    expect(sheets[0].values).toEqual([[value]]);
  });

  test("that is shared, in an .xlsb, has the cells to its left and the columns of a table", async () => {
    const leftTwo = [0x2d, ...Array(8).fill(0), 0xfe, 0xff, 0xff, 0xff];
    const columnB = [0x18, 0x19, 0, 0, 0x41, 0, 7, 0, 0, 0, 1, 0, 1, 0];
    const book = await open(xlsbWith([...leftTwo, 0x19, 0x10, 0, 0, ...columnB, 0x05]));
    expect(formulasOf(book.sheets[0])).toEqual(["=SUM(A2:B2)*Runs[@b]", "=SUM(A3:B3)*Runs[@b]"]);
    expect(book.tables).toEqual([
      { name: "Runs", area: at("A1:B3", "Data"), body: at("A2:B3", "Data"), headers: ["a", "b"] },
    ]);
  });
});

test.each([
  [
    "of:=COM.MICROSOFT.IFS([.A1];1;TRUE();LEGACY.NORMSDIST([.B1]))",
    "=IFS(A1,1,TRUE(),NORMSDIST(B1))",
  ],
  ["of:=SUM(([.A1]~[.$C$3]))", "=SUM((A1,$C$3))"],
  ["of:=[$'a.b]'.A1]+[$Q1.B2:$Q1.C3]+[$2024.A1]", "='a.b]'!A1+'Q1'!B2:C3+'2024'!A1"],
  ["of:=[.#REF!]+[$#REF!.A1]+#DIV/0!", "=#REF!+#REF!+#DIV/0!"],
  ["of:=SUM([.$B$1:.$B$1048576];[.2:.3])", "=SUM($B:$B,2:3)"],
  ["oooc:=[.A1]", "=A1"],
  ["msoxl:=SUM(A1,{1;2})", "=SUM(A1,{1;2})"],
])("OpenFormula's %s is Excel's", (stored, shown) => {
  expect(fromOpenFormula(stored, [])).toBe(shown);
});

function odsWith(rows, parts = {}) {
  const body = `<office:spreadsheet><table:table table:name="Data">${rows}</table:table></office:spreadsheet>`;
  const files = {
    "content.xml": `<office:document-content>${body}</office:document-content>`,
    ...parts,
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, it]) => [name, strToU8(it)])),
  );
}

const row = (cells, times = 1) =>
  `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
const cell = (attributes, inner = "") =>
  `<table:table-cell ${attributes}>${inner}</table:table-cell>`;
const number = (value) => `office:value-type="float" office:value="${value}"`;

describe("in an .ods", () => {
  const valuesOf = async (...given) => (await open(odsWith(...given))).sheets[0].values;

  test("repeated, empty and covered cells keep their places, and a drawing's text is no cell's", async () => {
    const drawing = "<draw:frame><draw:text-box><text:p>no</text:p></draw:text-box></draw:frame>";
    const cells = `<table:covered-table-cell ${number(1)}/>${cell("", drawing)}${cell(`${number(2)} table:number-columns-repeated="2"`)}`;
    const line = Object.assign([], { 0: 1, 2: 2, 3: 2 });
    expect(await valuesOf(`<table:table-row/>${row(cells, 2)}${row(cell(""), 1e6)}`)).toEqual([
      undefined,
      line,
      line,
    ]);
  });

  test("a formula with no saved value, or with an error, is never 0", async () => {
    const formula = 'table:formula="of:=SQRT(-1)"';
    const failed = cell(`${formula} ${number(0)}`, "<text:p>Err:502</text:p>");
    expect(await valuesOf(row(`<table:table-cell ${formula}/>${failed}`))).toEqual([
      [UNCALCULATED, fault("#NUM!")],
    ]);
    const zero = row(cell(`${formula} ${number(0)}`));
    expect(await valuesOf(zero)).toEqual([[UNCALCULATED]]);
    expect(await valuesOf(zero, { "meta.xml": "<meta:generator>LibreOffice" })).toEqual([[0]]);
  });
});

function compound(name) {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, name, Buffer.alloc(100));
  return CFB.write(container, { type: "buffer" });
}

/** The sample, with the sector that holds its directory named as its own successor. */
function looped() {
  const bytes = sample("xls");
  const [table, directory] = [bytes.readInt32LE(76), bytes.readInt32LE(48)];
  bytes.writeInt32LE(directory, 512 * (table + 1) + 4 * directory);
  return bytes;
}

const WIDE = cell(`${number(1)} table:number-columns-repeated="16384"`);

test.each([
  ["an .xls whose sectors form a loop", looped, "damaged"],
  ["a Word document", () => compound("WordDocument"), "not a workbook"],
  ["an encrypted .xls", () => xlsWith([], [[0x2f, 0, 0]]), "is encrypted"],
  [
    "an .xls that would fill the memory",
    () => xlsWith([], Array(5000).fill(xlsRecords([[0xbd, ...Array(8000).fill(0)]]))),
    "1,024 MB of memory",
  ],
  [
    "an encrypted .ods",
    () => odsWith("", { "META-INF/manifest.xml": "<manifest:encryption-data>" }),
    "is encrypted",
  ],
  [
    "an .odt",
    () => odsWith("", { "content.xml": "</office:document-content>" }),
    "not a spreadsheet",
  ],
  [
    "an .ods that repeats a row without end",
    () => odsWith(row(WIDE, 1e6)),
    "over 20,000,000 cells",
  ],
])("%s is refused, with the cause", async (_, bytes, cause) => {
  const error = await open(bytes()).catch((it) => it);
  expect(error).toBeInstanceOf(Unreadable);
  expect(error.message).toContain(cause);
});
