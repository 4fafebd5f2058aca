/** Edits of XML as text, which leave all else in it as it was. */
import { elementsIn, escaped, type Found } from "../xml";

/** Null takes an attribute away. */
export type Attributes = Record<string, string | number | null>;

/** A line break or a tab in an attribute would be read as a space. */
const attributeText = (name: string, value: string | number): string =>
  ` ${name}="${escaped(String(value)).replaceAll("\n", "_x000a_").replaceAll("\t", "_x0009_")}"`;

/** Sets attributes of the tag with which `xml` starts. */
export function withAttributes(xml: string, attributes: Attributes): string {
  const unset = new Map(Object.entries(attributes));
  const set = (name: string): string => {
    const value = unset.get(name) ?? null;
    unset.delete(name);
    return value === null ? "" : attributeText(name, value);
  };
  return xml.replace(
    /^((?:[^>"']|"[^"]*"|'[^']*')*?)(\s*\/?>)/,
    (_, start: string, end: string) => {
      const kept = start.replace(/\s+([\w.:-]+)\s*=\s*(?:"[^"]*"|'[^']*')/g, (all, name: string) =>
        unset.has(name) ? set(name) : all,
      );
      return kept + [...unset.keys()].map(set).join("") + end;
    },
  );
}

/** A new element. `inner` is XML. */
export function element(name: string, attributes: Attributes = {}, inner = ""): string {
  return withAttributes(inner ? `<${name}>${inner}</${name}>` : `<${name}/>`, attributes);
}

/** Gives the prefix of the document that new XML goes into to its elements that have none. */
export const prefixed = (xml: string, prefix: string): string =>
  prefix ? xml.replace(/<\/?(?=\w+[\s/>])/g, `$&${prefix}`) : xml;

export function withInner({ prefix, name, tag }: Found, inner: string): string {
  return `${tag.replace(/\s*\/>$/, ">")}${inner}</${prefix}${name}>`;
}

export function withEach(xml: string, names: string, change: (found: Found) => string): string {
  let [changed, at] = ["", 0];
  for (const found of elementsIn(xml, names)) {
    changed += xml.slice(at, found.start) + change(found);
    at = found.end;
  }
  return changed + xml.slice(at);
}

/**
 * Adds a child to the element of that name.
 * @param later The children that the schema puts after it.
 */
export function withChild(xml: string, parent: string, child: string, later = ""): string {
  return withEach(xml, parent, (found) => {
    const { inner, prefix } = found;
    const next = elementsIn(inner).find(({ name }) => later.split("|").includes(name));
    const at = next?.start ?? inner.length;
    return withInner(found, inner.slice(0, at) + prefixed(child, prefix) + inner.slice(at));
  });
}

/** A list with one more item, and its count to match. */
export function withItem(list: Found, item: string): string {
  const items = elementsIn(list.inner).filter(({ name }) => name !== "extLst");
  const at = items.at(-1)?.end ?? 0;
  const inner = list.inner.slice(0, at) + prefixed(item, list.prefix) + list.inner.slice(at);
  return withAttributes(withInner(list, inner), { count: items.length + 1 });
}
