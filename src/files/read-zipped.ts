/** The workbooks that are zip files: .xlsx and .xlsm, .xlsb and .ods. */
import { checkLimit } from "./limits";
import type { Pace } from "./pace";
import type { SavedBook } from "./saved";
import { workbookPart } from "./xlsx/package";
import { readXlsx } from "./xlsx/read";
import { partsOfZip } from "./xlsx/zip";

/** @throws Unreadable */
export async function readZipped(bytes: Uint8Array, pace: Pace): Promise<SavedBook> {
  const parts = partsOfZip(bytes);
  const unpacked = [...parts.values()].reduce((sum, { size }) => sum + size, 0);
  checkLimit("unpacked", unpacked);
  const isOds = parts.has("content.xml");
  const isXlsb = !isOds && /\.bin$/i.test(workbookPart(parts).name);
  if (!isXlsb && !isOds) return { ...(await readXlsx(parts, pace)), packed: bytes };
  const others = await import(/* webpackChunkName: "other-formats" */ "./other-formats");
  return isXlsb ? others.readXlsb(parts, pace) : others.readOds(parts, pace);
}
