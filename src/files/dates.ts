/** Dates, which a workbook holds as counts of days under a number format. */

const DAY_MS = 86_400_000;

/** Excel's count for 1 January 1970. */
const UNIX_EPOCH = 25_569;

/** Excel counts a 29 February 1900, so its days agree with the calendar only from March. */
const [FIRST_DAY, LAST_DAY] = [61, 2_958_465];

/** What to add to a date in a workbook that counts from 1904. */
const DAYS_TO_1904 = 1462;

/** The count of days for an ISO 8601 date or time, or NaN. */
export function serialOf(iso: string, isFrom1904 = false): number {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?([\d:.]+)?Z?$/.exec(iso) ?? [];
  if (!day && !time) return NaN;
  const days = Date.parse(`${day ?? "1970-01-01"}T${time ?? "00:00"}Z`) / DAY_MS;
  return day ? days + UNIX_EPOCH - (isFrom1904 ? DAYS_TO_1904 : 0) : days;
}

/** As 2024-03-01, 2024-03-01 14:30:00 or 14:30:00. Null if the count is no such day or time. */
export function dateText(count: number, kind: "day" | "time", isFrom1904 = false): string | null {
  const isTime = kind === "time" && count >= 0 && count < 1;
  // A count this small is a length of time, such as 2.5 days.
  if (!isTime && count < FIRST_DAY) return null;
  const serial = count + (isFrom1904 ? DAYS_TO_1904 : 0);
  if (!(serial <= LAST_DAY)) return null;
  const iso = new Date(Math.round((serial - UNIX_EPOCH) * DAY_MS)).toISOString();
  const [day, time] = iso.replace(/(\.000)?Z/, "").split("T");
  if (isTime) return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}
