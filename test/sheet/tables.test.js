import { addressOf } from "../../src/sheet/area";
import { tablePart } from "../../src/sheet/tables";
import { tableReference } from "../../src/sheet/tokens";
import { at } from "../support/books";

const RUNS = { name: "Runs", area: at("B2:D6"), body: at("B3:D5"), headers: ["a", "b", "c @ 20C"] };

test.each([
  ["Runs[B]", "F4", "C3:C5"],
  ["Runs[c @ 20C]", "F4", "D3:D5"],
  ["Runs[@[a]:[b]]", "F4", "B4:C4"],
  ["Runs[@a]", "F6", null],
  ["Runs[#All]", "F4", "B2:D6"],
  ["Runs[[#Headers],[#Data],[a]]", "F4", "B2:B5"],
  ["Runs[[#Totals],[b]]", "F4", "C6"],
  ["Runs[d]", "F4", null],
])("%s in %s stands for %s", (text, home, address) => {
  const area = tablePart(RUNS, tableReference(text), at(home));
  expect(area && addressOf(area)).toBe(address);
});

test("a table with no total row has no totals", () => {
  const table = { ...RUNS, area: at("B2:D5") };
  expect(tablePart(table, tableReference("Runs[#Totals]"), at("F4"))).toBeNull();
});
