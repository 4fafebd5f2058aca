/** Insert formulas gives a formula only to a row that the pane reads as that same equation. */
import { findRows } from "../../src/sheet/find-rows";
import { rowKinds } from "../../src/taskpane/actions/insert/rows";
import { at, bookWith } from "../support/books";

async function kindsIn(rows) {
  const book = bookWith({ A1: rows });
  const { columns } = await findRows(book, [at("A:XFD")], {});
  const read = jest.spyOn(book, "read");
  return { kinds: await rowKinds(book, columns), reads: read.mock.calls.length };
}

test("rows under another table's headings get none, though their numbers are text", async () => {
  const rows = [["a", "b", "c"], [1, -5, 6], [], ["c", "b", "a"], ["6", "-5", "1"]];
  expect(await kindsIn(rows)).toEqual({
    kinds: ["numbers", "blank", "remark", "remark"],
    reads: 3,
  });
});

test("numbers among equations as text get none", async () => {
  const equations = ["x^2 = 1", "x^2 = 4", "x^2 = 9", "x^2 = 16"];
  const { kinds } = await kindsIn([...equations, 1, -5, 6].map((cell) => [cell]));
  expect(kinds.slice(3)).toEqual(["text", "remark", "remark", "remark"]);
});
