/**
 * The parts of a zip file, unpacked and packed by fflate a piece at a time. The directory is read here because
 * fflate does not give its checksums, without which a damaged digit would pass for another.
 */
import { Inflate, strFromU8, Zip, ZipDeflate, type ZipInputFile, ZipPassThrough } from "fflate";
import { damaged, Unreadable } from "../limits";

export interface Part {
  name: string;
  /** Unpacked. */
  size: number;
  packed: Uint8Array;
  method: number;
  crc: number;
}

const [ENTRY, END, END_64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];

/** A field with this value is in the entry's Zip64 record instead. */
const OVERFLOWED = 0xffffffff;

/** Deflate packs at most 1032 to 1, so a piece unpacks to 16 MB at worst. */
const PIECE = 2 ** 14;

function readDirectory(bytes: Uint8Array): Part[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== END) end--;
  const isZip64 = end >= 20 && u32(end - 20) === END_64_LOCATOR;
  const parts: Part[] = [];
  for (let at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16); u32(at) === ENTRY;) {
    if (u16(at + 8) & 1) throw new Unreadable("The file is encrypted. Save it without a password.");
    const nameEnd = at + 46 + u16(at + 28);
    const extrasEnd = nameEnd + u16(at + 30);
    let wide = nameEnd;
    while (wide < extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const [size, length, header] = [24, 20, 42].map((field) =>
      u32(at + field) === OVERFLOWED ? u64((wide += 8) - 4) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    parts.push({
      name: strFromU8(bytes.subarray(at + 46, nameEnd)).replaceAll("\\", "/"),
      size,
      packed: bytes.subarray(start, start + length),
      method: u16(at + 10),
      crc: u32(at + 16),
    });
    at = extrasEnd + u16(at + 32);
  }
  return parts;
}

/** By name, in lower case. */
export function partsOfZip(bytes: Uint8Array): Map<string, Part> {
  try {
    return new Map(readDirectory(bytes).map((part) => [part.name.toLowerCase(), part]));
  } catch (error) {
    throw error instanceof RangeError ? damaged("it is cut short") : error;
  }
}

/** The part's bytes, in pieces that never add up to more than the size that it claims. */
export function* unpack({ name, size, packed, method, crc }: Part): Generator<Uint8Array> {
  const corrupt = damaged(`${name} cannot be unpacked`);
  if (method !== STORED && method !== DEFLATED) throw corrupt;
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((piece) => pieces.push(piece));
  const sum = new ZipPassThrough(name);
  sum.ondata = () => {};
  let unpacked = 0;
  for (let at = 0; at < packed.length; at += PIECE) {
    const piece = packed.subarray(at, at + PIECE);
    try {
      if (method === STORED) pieces.push(piece);
      else inflate.push(piece, at + PIECE >= packed.length);
    } catch {
      throw corrupt;
    }
    for (const bytes of pieces.splice(0)) {
      if ((unpacked += bytes.length) > size) throw corrupt;
      sum.push(bytes);
      yield bytes;
    }
  }
  sum.push(new Uint8Array(), true);
  if (unpacked !== size || sum.crc >>> 0 !== crc) throw corrupt;
}

export const bytesOf = (part: Part): Uint8Array => joined(unpack(part), part.size);

const sizeOf = (pieces: Uint8Array[]): number =>
  pieces.reduce((sum, { length }) => sum + length, 0);

function joined(pieces: Iterable<Uint8Array>, size: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** Makes a part from its bytes, a piece at a time. */
export class PartPacker {
  private readonly deflate: ZipDeflate;
  private readonly pieces: Uint8Array[] = [];

  constructor(name: string) {
    this.deflate = new ZipDeflate(name, { level: 2 });
    this.deflate.ondata = (_, piece) => this.pieces.push(piece);
  }

  push(bytes: Uint8Array): void {
    this.deflate.push(bytes);
  }

  end(): Part {
    this.deflate.push(new Uint8Array(), true);
    const { filename: name, size, crc } = this.deflate;
    const packed = joined(this.pieces, sizeOf(this.pieces));
    return { name, size, crc: crc >>> 0, method: DEFLATED, packed };
  }
}

/** fflate gives each entry's size after its bytes, which some readers allow only if it is deflated. */
function deflated(part: Part): Part {
  if (part.method !== STORED) return part;
  const packer = new PartPacker(part.name);
  for (const piece of unpack(part)) packer.push(piece);
  return packer.end();
}

/** A zip file of parts, which are copied as they are packed. */
export function zipOf(parts: Iterable<Part>): Uint8Array<ArrayBuffer> {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const part of parts) {
    if (part.name.endsWith("/")) continue;
    const { name, size, crc, method, packed } = deflated(part);
    const file: ZipInputFile = { filename: name, size, crc, compression: method };
    zip.add(file);
    file.ondata!(null, packed as Uint8Array<ArrayBuffer>, true);
  }
  zip.end();
  return joined(pieces, sizeOf(pieces));
}
