/** Reads as much of XML as a workbook needs, in linear time. Names match under any prefix. */
import { damaged } from "../limits";

/** An element, and where it is in the text that was searched. */
export interface Found {
  /** With its colon, or empty. */
  prefix: string;
  name: string;
  /** The opening tag, which may close itself. */
  tag: string;
  inner: string;
  xml: string;
  start: number;
  end: number;
}

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const PREFIX = String.raw`(?:[\w.-]+:)?`;
const ATTRIBUTES = String.raw`(?=[\s/>])([^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*)`;

/** Comments and CDATA, which may hold anything, and may be cut off at the end of a piece. */
const OPAQUE = String.raw`<!(?:--[^]*?(?:-->|$)|\[CDATA\[[^]*?(?:\]\]>|$))`;

const tagPatterns = new Map<string, RegExp>();

function nextTag(xml: string, names: string, from: number): RegExpExecArray | null {
  if (!tagPatterns.has(names)) {
    tagPatterns.set(names, new RegExp(`${OPAQUE}|<(/?)(${PREFIX})(${names})${ATTRIBUTES}>`, "g"));
  }
  const pattern = tagPatterns.get(names)!;
  pattern.lastIndex = from;
  let tag = pattern.exec(xml);
  while (tag && !tag[3]) tag = pattern.exec(xml);
  return tag;
}

/** The first opening tag of that name, whether or not the text reaches the element's end. */
export function openingOf(xml: string, names: string, from = 0): Found | undefined {
  let found = nextTag(xml, names, from);
  while (found?.[1]) found = nextTag(xml, names, found.index + 1);
  if (!found) return undefined;
  const [tag, , prefix, name] = found;
  const start = found.index;
  return { prefix, name, tag, inner: "", xml: tag, start, end: start + tag.length };
}

/** An opening tag, made into its whole element. Undefined if the text stops short of that. */
function completed(xml: string, found: Found): Found | undefined {
  if (found.tag.endsWith("/>")) return found;
  for (let at = found.end, depth = 1; ;) {
    const tag = nextTag(xml, found.name, at);
    if (!tag) return undefined;
    at = tag.index + tag[0].length;
    if (tag[1]) depth--;
    else if (!tag[0].endsWith("/>")) depth++;
    if (depth > 0) continue;
    found.inner = xml.slice(found.end, tag.index);
    found.xml = xml.slice(found.start, at);
    found.end = at;
    return found;
  }
}

/** The first whole element with one of these names, which are a pattern such as "row|c". */
export function elementIn(xml: string, names: string, from = 0): Found | undefined {
  const found = openingOf(xml, names, from);
  return found && completed(xml, found);
}

/**
 * The outermost ones, in order.
 * @param opened A name whose content is searched too, and of which only the opening tag is given.
 * @throws Unreadable, if one has no end.
 */
export function elementsIn(xml: string, names = String.raw`[\w.-]+`, opened?: string): Found[] {
  const all: Found[] = [];
  for (let it = openingOf(xml, names); it; it = openingOf(xml, names, it.end)) {
    if (it.name !== opened && !completed(xml, it))
      throw damaged(`its XML has a <${it.name}> with no end`);
    all.push(it);
  }
  return all;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Office writes what XML cannot hold as _x000D_ and the like. */
export function unescaped(xml: string): string {
  if (!/[&<_\r]/.test(xml)) return xml;
  return xml
    .replace(/\r\n?/g, "\n")
    .replace(/<!\[CDATA\[(.*?)(?:\]\]>|$)|&(#?\w+);/gs, (all, data?: string, entity?: string) => {
      if (!entity) return data!;
      const code = entity[0] === "#" ? Number(entity.replace("#", "0")) : NaN;
      return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES[entity] ?? all);
    })
    .replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function escaped(text: string): string {
  if (/^[ a-zA-Z\d.,=]*$/.test(text)) return text;
  return text
    .replace(/_(?=x[\da-f]{4}_)|[^\t\n\P{Cc}]|[\p{Cs}\ufffe\uffff]/giu, (character) => {
      return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
    })
    .replace(
      /[&<>"]/g,
      (character) => `&${Object.keys(ENTITIES).find((name) => ENTITIES[name] === character)};`,
    );
}

const ATTRIBUTE = /\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** By their names, without any prefix. */
export function attributesIn({ tag }: Pick<Found, "tag">): Record<string, string | undefined> {
  const values: Record<string, string> = {};
  for (let it = ATTRIBUTE.exec(tag); it; it = ATTRIBUTE.exec(tag)) {
    values[it[1]] = unescaped(it[2] ?? it[3]);
  }
  return values;
}

export const isTrue = (value: unknown): boolean => ["1", "true"].includes(String(value));
