/** .xls and .xlsb workbooks put together from records, for what no program at hand will write. */
import { strToU8, zipSync } from "fflate";

const bytesOf = (Type, numbers) => [...new Uint8Array(Type.from(numbers).buffer)];
const u16 = (...numbers) => bytesOf(Uint16Array, numbers);
const i32 = (...numbers) => bytesOf(Int32Array, numbers);
const double = (number) => bytesOf(Float64Array, [number]);
const zeros = (count) => Array(count).fill(0);

/** Each record is its type and its bytes, or else a Buffer of whole records. */
export const xlsRecords = (records) =>
  Buffer.concat(
    records.map((it) =>
      Buffer.isBuffer(it) ? it : Buffer.from(u16(it[0], it.length - 1).concat(it.slice(1))),
    ),
  );

/**
 * A sheet named Data, with these formulas down column A. The first span of sheets that they can
 * refer to is the sheet Data of another workbook.
 * @param more Other records of the sheet.
 */
export function xlsWith(formulas, more = []) {
  const start = (kind) => [0x809, ...u16(0x600, kind), ...zeros(12)];
  const data = [0, ...Buffer.from("Data")];
  const workbook = (sheetStart) =>
    xlsRecords([
      start(5),
      [0x85, ...i32(sheetStart), 0, 0, 4, ...data],
      [0x1ae, ...u16(1, 1), 0, 0x78, ...u16(4), ...data],
      [0x17, ...u16(1, 0, 0, 0)],
      [0x0a],
    ]);
  const cells = formulas.map(({ value, isStale, tokens }, row) => [
    0x06,
    ...u16(row, 0, 0),
    ...(value === "" ? u16(3, 0, 0, 0xffff) : double(value)),
    ...u16(isStale ? 2 : 0, 0, 0, tokens.length),
    ...tokens,
  ]);
  const sheet = xlsRecords([start(0x10), ...cells, ...more, [0x0a]]);
  return Buffer.concat([workbook(workbook(0).length), sheet]);
}

const varying = (number) => (number < 0x80 ? [number] : [(number & 0x7f) | 0x80, number >> 7]);
const wide = (text) => [...i32(text.length), ...Buffer.from(text, "utf16le")];
const xlsbRecords = (...records) =>
  Uint8Array.from(
    records.flatMap(([type, ...it]) => [...varying(type), ...varying(it.length), ...it]),
  );
const link = (type, target) =>
  strToU8(
    `<Relationships><Relationship Id="r" Type="/${type}" Target="${target}"/></Relationships>`,
  );

/** A sheet named Data, with the table Runs, numbered 7, in A1:B3, and these tokens shared by C2:C3. */
export function xlsbWith(tokens) {
  const row = (number) => [0, ...i32(number), ...zeros(13)];
  const copy = [9, ...i32(2, 0), ...double(1), 0, 0, ...i32(5), 0x01, ...i32(1, 4, 2)];
  const column = (name) => [347, ...zeros(24), ...i32(-1), ...wide(name)];
  return zipSync({
    "_rels/.rels": link("officeDocument", "xl/workbook.bin"),
    "xl/workbook.bin": xlsbRecords([156, ...i32(0, 1), ...wide("r"), ...wide("Data")]),
    "xl/_rels/workbook.bin.rels": link("worksheet", "data.bin"),
    "xl/data.bin": xlsbRecords(
      row(1),
      copy,
      [427, ...i32(0, 2, 2, 2, tokens.length), ...tokens, ...i32(0)],
      row(2),
      copy,
      [130],
    ),
    "xl/_rels/data.bin.rels": link("table", "runs.bin"),
    "xl/runs.bin": xlsbRecords(
      [343, ...i32(0, 2, 0, 1, 0, 7, 1, 0), ...zeros(32), ...wide("Table1"), ...wide("Runs")],
      column("a"),
      column("b"),
    ),
  });
}
