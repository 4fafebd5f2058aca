/** Excel for the web never answers a message over 5 MB: the cell would stay at #BUSY! for ever. */
import { Problem } from "../cells/problem";

/** The smaller reading of "5 MB", less room for the request that carries the result. */
export const RESULT_BYTES = 5_000_000 - 10_000;

/** The bytes that one row adds to the result: its JSON in UTF-8, and a comma. */
export function bytesOf(cells: unknown[]): number {
  const json = JSON.stringify(cells);
  let bytes = json.length + 1;
  for (let i = 0; i < json.length; i++) {
    const code = json.charCodeAt(i);
    // Each half of a surrogate pair takes two bytes.
    if (code > 0x7f) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

export function tooLargeForTheWeb(fitting: number, height: number): Problem {
  return new Problem(
    "#VALUE!",
    `Only ${fitting} rows of these ${height} fit in the 5 MB that Excel for the web takes from one formula. Split the range, or use desktop Excel.`,
  );
}

/**
 * office.js sends results in batches, and when a batch is refused it resends in parts only those
 * results under this size. Two larger ones in one batch would fail together every time.
 */
const RESENT_BYTES = 2_000_000;

/** office.js waits at most 2 s after one batch has gone before it sends the next. */
const BATCH_GAP_MS = 3000;

let nextLargeAt = 0;

/** Delivers a result at once, unless it and the one before are both too large to be resent. */
export function deliverInTurn(bytes: number, deliver: () => void): void {
  if (bytes < RESENT_BYTES) return deliver();
  const wait = Math.max(0, nextLargeAt - Date.now());
  nextLargeAt = Date.now() + wait + BATCH_GAP_MS;
  if (wait > 0) setTimeout(deliver, wait);
  else deliver();
}
