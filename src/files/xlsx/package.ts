/** The parts of a zipped workbook, and the links by which one leads to another. */
import { checkLimit, damaged, Unreadable } from "../limits";
import { markedEncoding } from "../text/decode";
import { attributesIn, elementIn, elementsIn } from "./xml";
import { bytesOf, type Part } from "./zip";

/** By name, in lower case. */
export type Parts = Map<string, Part>;

/** A sheet of any kind, as the workbook lists it. */
export interface Tab {
  name: string;
  xml: string;
  isHidden: boolean;
  /** Of its link. */
  id?: string;
  /** Such as "worksheet" or "chartsheet". */
  type?: string;
  part?: Part;
  /** Its place in the list that was read. A new sheet has none. */
  index?: number;
}

/** A part by which to know each of the other zipped kinds of file. */
const OTHER_KINDS = {
  "index/document.iwa": "a Numbers document",
  "word/document.xml": "a Word document",
  "ppt/presentation.xml": "a PowerPoint presentation",
};

export function textOf(part: Part): string {
  checkLimit("held", part.size);
  const bytes = bytesOf(part);
  return new TextDecoder(markedEncoding(bytes)).decode(bytes);
}

/** The part that lists what a part refers to. The package itself is the part named "". */
export const linksPartOf = (name: string): string => name.replace(/[^/]*$/, "_rels/$&.rels");

/** What a part refers to. */
export function linksOf(parts: Parts, name: string): { id?: string; type: string; part?: Part }[] {
  const list = parts.get(linksPartOf(name).toLowerCase());
  return elementsIn(list ? textOf(list) : "", "Relationship").map((link) => {
    const { Id: id, Type = "", Target = "" } = attributesIn(link);
    const path = (Target[0] === "/" ? Target : `${name}/../${Target}`).toLowerCase();
    const steps: string[] = [];
    for (const step of path.split(/[/\\]/)) {
      if (step === "..") steps.pop();
      else if (step && step !== ".") steps.push(step);
    }
    return { id, type: Type.replace(/.*\//, ""), part: parts.get(steps.join("/")) };
  });
}

export function workbookPart(parts: Parts): Part {
  const other = Object.entries(OTHER_KINDS).find(([name]) => parts.has(name))?.[1];
  if (other) throw new Unreadable(`The file is ${other}. Save it as .xlsx or .csv.`);
  const main = linksOf(parts, "").find(({ type }) => type === "officeDocument");
  const workbook = main?.part ?? parts.get("xl/workbook.xml");
  if (workbook) return workbook;
  if (parts.has("[content_types].xml")) throw damaged("it has no list of sheets");
  throw new Unreadable("The file is a zip archive, not a workbook. Unpack it first.");
}

export function tabsOf(parts: Parts): Tab[] {
  const workbook = workbookPart(parts);
  const links = new Map(linksOf(parts, workbook.name).map((link) => [link.id, link]));
  const list = elementIn(textOf(workbook), "sheets")?.inner ?? "";
  return elementsIn(list, "sheet").map((found, index) => {
    const { name = "", id, state = "visible" } = attributesIn(found);
    const { type, part } = links.get(id) ?? {};
    return { name, xml: found.xml, isHidden: state !== "visible", id, type, part, index };
  });
}
