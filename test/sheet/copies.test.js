import { copierOf } from "../../src/sheet/copies";
import { at } from "../support/books";

test("a filled formula moves its relative references, and nothing that looks like one", () => {
  const fill = copierOf(
    `=A2+$B2*C$1+$D$4+SUM('Q1 B2'!Z2:AA3,E:E,5:$6)+LOG10(2E3)&"A2"&T[A2]`,
    at("C2"),
  );
  expect(fill(at("D12"))).toBe(
    `=B12+$B12*D$1+$D$4+SUM('Q1 B2'!AA12:AB13,F:F,15:$6)+LOG10(2E3)&"A2"&T[A2]`,
  );
});

test("a copy keeps the spelling of the formula", () => {
  expect(copierOf("=sum( A2:A2 ) + Runs[mass @ 20C]", at("C2"))(at("C3"))).toBe(
    "=sum( A3:A3 ) + Runs[mass @ 20C]",
  );
});
