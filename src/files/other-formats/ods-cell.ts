/** The value of a cell of an .ods. */
import { serialOf } from "../dates";
import { LONGEST_TEXT, type SavedValue, STORED_ERRORS } from "../saved";
import { copyOf, storedNumber } from "../sheet-builder";
import { elementsIn, type Found, isTrue, unescaped } from "../xlsx/xml";

function textIn(inner: string): string {
  let room = LONGEST_TEXT;
  const spaces = (_: string, count = "1"): string => {
    const given = Math.min(Number(count), room);
    room -= given;
    return " ".repeat(given);
  };
  const lines = elementsIn(inner, "p|h").map((paragraph) =>
    paragraph.inner
      .replace(/<text:s(?: text:c="(\d+)")?\s*\/?>/g, spaces)
      .replace(/<text:tab\b[^<>]*>/g, "\t")
      .replace(/<text:line-break\b[^<>]*>/g, "\n")
      .replace(/<[^<>]*>/g, "")
      // Only Office gives _x0041_ a meaning.
      .replaceAll("_x", "_x005F_x"),
  );
  return copyOf(unescaped(lines.join("\n")));
}

/** From a duration such as PT14H30M00S. */
function daysOf(duration: string): number {
  const match = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration);
  if (!match) return NaN;
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  return (match[1] ? -1 : 1) * (days + (hours * 3600 + minutes * 60 + seconds) / 86_400);
}

/** LibreOffice's own errors, by Excel's for the same cause. Any other is #VALUE!. */
const OWN_ERRORS: Record<string, string> = {
  "Err:502": "#NUM!",
  "Err:503": "#NUM!",
  "Err:523": "#NUM!",
};

/** The type as the standard has it. LibreOffice adds one of its own under the same name. */
export const typeOf = ({ tag }: Found): string | undefined =>
  /office:value-type=["'](\w+)/.exec(tag)?.[1];

export function odsValue(
  cell: Found,
  attributes: Record<string, string | undefined>,
  isFrom1904: boolean,
): SavedValue {
  const type = typeOf(cell);
  // A formula that failed may have 0 for its value, and the error only as its text.
  const mayHaveFailed = attributes.formula !== undefined || attributes["value-type"] === "error";
  if (mayHaveFailed && /[>](#|Err:)/.test(cell.inner)) {
    const text = textIn(cell.inner);
    const isError = attributes["value-type"] === "error" || STORED_ERRORS.includes(text);
    if (text.startsWith("Err:") && text.length === 7)
      return { type: "Error", code: OWN_ERRORS[text] ?? "#VALUE!" };
    if (isError) return { type: "Error", code: text };
  }
  if (type === "boolean") return isTrue(attributes["boolean-value"]);
  if (type === undefined || type === "string" || type === "void") {
    const hasText = type === "string" || cell.inner.includes("<text:");
    return attributes["string-value"] || (hasText ? textIn(cell.inner) : null);
  }
  const text = attributes[type === "date" || type === "time" ? `${type}-value` : "value"];
  if (!text) return null;
  if (type === "date") return storedNumber(serialOf(text, isFrom1904), text);
  return storedNumber(type === "time" ? daysOf(text) : Number(text), text);
}
