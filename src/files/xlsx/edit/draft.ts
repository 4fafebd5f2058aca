/** A package that is being edited. A part that is not changed is never even unpacked. */
import { reachable } from "../../../sheet/collections";
import { damaged } from "../../limits";
import { markedEncoding } from "../../text/decode";
import { linksOf, linksPartOf, type Parts, workbookPart } from "../package";
import {
  attributesIn,
  DECLARATION,
  elementsIn,
  type Found,
  SCHEMAS,
  SPREADSHEET_TYPE,
} from "../xml";
import { PartPacker, unpack } from "../zip";
import { element, withAttributes, withChild, withEach } from "./markup";

export const TYPES = "[Content_Types].xml";

/** The namespaces of the two forms of the standard. */
const TRANSITIONAL = {
  main: `${SCHEMAS}/spreadsheetml/2006/main`,
  links: `${SCHEMAS}/officeDocument/2006/relationships`,
};
const STRICT = {
  main: "http://purl.oclc.org/ooxml/spreadsheetml/main",
  links: "http://purl.oclc.org/ooxml/officeDocument/relationships",
};

function encoded(text: string, encoding = "utf-8"): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(2 * i, text.charCodeAt(i), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

/** A part in plain ASCII may claim any code page, but what is added to it is UTF-8. */
const declaredAsUnicode = (xml: string): string =>
  xml.replace(/^(<\?xml[^>]*encoding=["'])(?!utf-)[\w-]+/i, "$1UTF-8");

function pathBetween(from: string, to: string): string {
  const [source, target] = [from.split("/").slice(0, -1), to.split("/")];
  while (source.length > 0 && source[0] === target[0]) [source, target].forEach((it) => it.shift());
  return "../".repeat(source.length) + target.join("/");
}

export class Draft {
  /** The name of the part that lists the sheets. */
  readonly workbook: string;
  readonly namespaces: typeof TRANSITIONAL;
  private readonly encodings = new Map<string, string | undefined>();

  constructor(readonly parts: Parts) {
    this.workbook = workbookPart(parts).name;
    this.namespaces = this.text(this.workbook).includes(STRICT.main) ? STRICT : TRANSITIONAL;
  }

  has(name: string): boolean {
    return this.parts.has(name.toLowerCase());
  }

  /** A part's text, a piece at a time, with its byte-order mark. */
  *pieces(name: string): Generator<string> {
    const part = this.parts.get(name.toLowerCase());
    let decoder: TextDecoder | undefined;
    for (const bytes of part ? unpack(part) : []) {
      decoder ??= new TextDecoder(markedEncoding(bytes), { ignoreBOM: true, fatal: true });
      this.encodings.set(name.toLowerCase(), decoder.encoding);
      let text: string;
      try {
        text = decoder.decode(bytes, { stream: true });
      } catch {
        throw damaged(`${name} is not valid Unicode`);
      }
      yield text;
    }
  }

  /** Empty if there is no such part. */
  text(name: string): string {
    return [...this.pieces(name)].join("");
  }

  /** Gives a function that takes the new text of a part, a piece at a time. */
  rewrite(name: string): (xml: string, isLast?: boolean) => void {
    const key = name.toLowerCase();
    const packer = new PartPacker(this.parts.get(key)?.name ?? name);
    return (xml, isLast) => {
      packer.push(encoded(declaredAsUnicode(xml), this.encodings.get(key)));
      if (isLast) this.parts.set(key, packer.end());
    };
  }

  edit(name: string, change: (xml: string) => string): void {
    const xml = this.text(name);
    const changed = change(xml);
    if (changed !== xml) this.rewrite(name)(changed, true);
  }

  /** The parts of a kind, such as "table", that a part refers to. */
  linked(from: string, type: string): string[] {
    return linksOf(this.parts, from).flatMap((it) => (it.type === type && it.part?.name) || []);
  }

  /** The workbook's one part of a kind, which some writers do not refer to. */
  shared(type: string, usualName: string): string | undefined {
    return this.linked(this.workbook, type)[0] ?? (this.has(usualName) ? usualName : undefined);
  }

  /** Such as xl/tables/table3.xml, for "tables/table". */
  freeName(stem: string): string {
    const nameOf = (n: number): string => this.workbook.replace(/[^/]*$/, `${stem}${n}.xml`);
    let n = 1;
    while (this.has(nameOf(n))) n++;
    return nameOf(n);
  }

  /** Makes one part refer to another, and gives the id of the link. */
  link(from: string, type: string, to: string): string {
    const taken = new Set(linksOf(this.parts, from).map(({ id }) => id));
    let n = taken.size + 1;
    while (taken.has(`rId${n}`)) n++;
    const [Type, Target] = [`${this.namespaces.links}/${type}`, pathBetween(from, to)];
    const link = element("Relationship", { Id: `rId${n}`, Type, Target });
    const none = element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` });
    this.edit(linksPartOf(from), (xml) =>
      withChild(xml || DECLARATION + none, "Relationships", link),
    );
    return `rId${n}`;
  }

  setContentType(name: string, ContentType: string): void {
    this.edit(TYPES, (xml) => {
      const isOwn = (it: Found): boolean =>
        attributesIn(it).PartName?.toLowerCase() === `/${name.toLowerCase()}`;
      if (!elementsIn(xml, "Override").some(isOwn)) {
        const defaults = elementsIn(xml, "Default").map(attributesIn);
        const usual = defaults.find(({ Extension }) => name.endsWith(`.${Extension}`));
        if (usual?.ContentType === ContentType) return xml;
        return withChild(xml, "Types", element("Override", { PartName: `/${name}`, ContentType }));
      }
      return withEach(xml, "Override", (it) =>
        isOwn(it) ? withAttributes(it.xml, { ContentType }) : it.xml,
      );
    });
  }

  /**
   * Adds a part of a spreadsheet, and gives the id of the link to it.
   * @param type The last word of its link's type and of its content type, such as "table".
   * @param root Its element, without a namespace.
   */
  add(from: string, type: string, name: string, root: string): string {
    this.encodings.delete(name.toLowerCase());
    this.rewrite(name)(DECLARATION + withAttributes(root, { xmlns: this.namespaces.main }), true);
    this.setContentType(name, `${SPREADSHEET_TYPE}.${type}+xml`);
    return this.link(from, type, name);
  }

  /** The parts that can be reached from the package, in lower case. */
  private linkedParts(): Set<string> {
    return reachable([""], (name) =>
      linksOf(this.parts, name).flatMap(({ part }) => part?.name.toLowerCase() ?? []),
    );
  }

  /** Takes away some of a part's links, and every part that was reached only through them. */
  unlink(from: string, isUnwanted: (link: { id?: string; type: string }) => boolean): void {
    const ids = linksOf(this.parts, from).flatMap((link) => (isUnwanted(link) ? link.id : []));
    if (ids.length === 0) return;
    const before = this.linkedParts();
    this.edit(linksPartOf(from), (xml) =>
      withEach(xml, "Relationship", (it) => (ids.includes(attributesIn(it).Id) ? "" : it.xml)),
    );
    const after = this.linkedParts();
    const gone = [...before].filter((name) => !after.has(name));
    for (const name of gone) [name, linksPartOf(name)].forEach((it) => this.parts.delete(it));
    this.edit(TYPES, (xml) =>
      withEach(xml, "Override", (it) =>
        gone.includes(attributesIn(it).PartName?.slice(1).toLowerCase() ?? "") ? "" : it.xml,
      ),
    );
  }
}
