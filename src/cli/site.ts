import {
  cpSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { addInId, FILES_WITH_URLS, relocated, siteUrl } from "./built-files";

function idIn(folder: string): string | undefined {
  const manifest = join(folder, "manifest.xml");
  return existsSync(manifest) ? addInId(readFileSync(manifest, "utf8")) : undefined;
}

/** The first thing in `out` that a site would not have put there. */
function strangerIn(out: string, dist: string, within = ""): string | undefined {
  for (const name of readdirSync(join(out, within))) {
    const path = join(within, name);
    const found = lstatSync(join(out, path));
    const own = statSync(join(dist, path), { throwIfNoEntry: false });
    if (!own || (own.isFile() ? !found.isFile() : !found.isDirectory())) return path;
    const stranger = own.isDirectory() ? strangerIn(out, dist, path) : undefined;
    if (stranger) return stranger;
  }
  return undefined;
}

function checkFolder(out: string, dist: string): void {
  if (out.trim() === "") throw new Error("Give --out the name of a folder.");
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw new Error(`${out} is a file, not a folder.`);
  // Someone's own index.html has one of our names, so names count only beside our manifest.
  const stranger =
    strangerIn(out, dist) ?? (idIn(out) === idIn(dist) ? undefined : readdirSync(out)[0]);
  if (stranger) {
    throw new Error(
      `${out} holds other files, such as ${stranger}. Nothing was written. Give a new or empty folder.`,
    );
  }
}

/** Writes a static site for `address` into a new or empty folder, or over an earlier site. Gives its URL. */
export function writeSite(dist: string, address: string, out: string): string {
  const url = siteUrl(address);
  checkFolder(out, dist);
  cpSync(dist, out, { recursive: true });
  for (const file of FILES_WITH_URLS) writeFileSync(join(out, file), relocated(dist, file, url));
  return url;
}
