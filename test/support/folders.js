import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const made = [];
afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true })));

/** A new folder that holds these files, and is removed after the tests of the file. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "quadroot-"));
  made.push(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
