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
 * office.js gathers results into one message, and never manages to resend two of over 2 MB that
 * were refused together. So results are handed over at most RESULT_BYTES at a time, with this
 * pause between. After a message it waits twice as long as that one took, so the pause is enough
 * while a message takes under a second.
 */
const PAUSE_MS = 3000;

const waiting: { bytes: number; deliver: () => void }[] = [];
let handedOver = 0;
let lastHandedAt = -Infinity;

function handOver(): void {
  if (Math.abs(Date.now() - lastHandedAt) >= PAUSE_MS) handedOver = 0;
  while (waiting.length > 0 && handedOver + waiting[0].bytes <= RESULT_BYTES) {
    const { bytes, deliver } = waiting.shift()!;
    handedOver += bytes;
    lastHandedAt = Date.now();
    deliver();
  }
  if (waiting.length > 0) setTimeout(handOver, PAUSE_MS / 10);
}

/** Delivers a result of at most RESULT_BYTES, as soon as it is sure to fit in a message. */
export function deliverInTurn(bytes: number, deliver: () => void): void {
  if (waiting.push({ bytes, deliver }) === 1) handOver();
}
