/** Whether a number format shows a day, only a time, or neither. */
export function dateKind(format: string): "day" | "time" | null {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|General/gi, "");
  if (/[dy]|mmm/i.test(codes)) return "day";
  return /[hs]/i.test(codes) ? "time" : null;
}
