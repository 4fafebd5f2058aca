/** A sheet's XML as a stream: what comes before its rows, the rows, and what comes after. */
import { damaged } from "../../../limits";
import { elementIn, type Found, openingOf } from "../../xml";
import type { Draft } from "../draft";

export type Section =
  /** Up to and with the tag that opens sheetData. */
  | { kind: "head"; xml: string; prefix: string }
  /** `xml` is what stands between this row and the last. */
  | { kind: "row"; xml: string; row: Found }
  | { kind: "tail"; xml: string };

export function* sectionsOf(draft: Draft, name: string): Generator<Section> {
  let rest = "";
  let next: Section["kind"] = "head";
  for (const piece of draft.pieces(name)) {
    rest += piece;
    const data = next === "head" && openingOf(rest, "sheetData");
    if (data) {
      const { prefix, tag, start, end } = data;
      yield { kind: "head", xml: rest.slice(0, start) + tag.replace(/\s*\/>$/, ">"), prefix };
      rest = (tag.endsWith("/>") ? `</${prefix}sheetData>` : "") + rest.slice(end);
      next = "row";
    }
    let at = 0;
    while (next === "row") {
      const row = elementIn(rest, "row", at);
      const between = rest.slice(at, row?.start);
      // The anchors of controls, which come later, have elements named row too.
      if (/<\/([\w.-]+:)?sheetData\s*>/.test(between)) next = "tail";
      if (!row || next === "tail") break;
      yield { kind: "row", xml: between, row };
      at = row.end;
    }
    rest = rest.slice(at);
  }
  if (next !== "tail") throw damaged(`${name} has no list of cells`);
  yield { kind: "tail", xml: rest };
}

/** A sheet's XML without its rows. */
export function settingsOf(draft: Draft, name: string): string {
  let xml = "";
  for (const section of sectionsOf(draft, name)) if (section.kind !== "row") xml += section.xml;
  return xml;
}
