import { mkdirSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { homedir } from "node:os";
import { join } from "node:path";
import { addInId, relocated } from "./built-files";
import { fileHandler, listen, LOOPBACK } from "./server";
import { sideloadingSteps } from "./sideloading";

export async function servePlayground(dist: string, port: number): Promise<http.Server> {
  const server = http.createServer(fileHandler(dist));
  const actual = await listen(server, port);
  console.log(`The QuadRoot playground is at http://${LOOPBACK}:${actual}/\nPress Ctrl+C to stop.`);
  return server;
}

async function trustedCertificate(): Promise<https.ServerOptions> {
  console.log(
    "Excel loads add-ins only over HTTPS. Unless it is there already, a certificate authority for\n" +
      "localhost will now be added to this computer's trust store. You may be asked for your password.\n" +
      "To remove it later: npx office-addin-dev-certs uninstall\n",
  );
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return getHttpsServerOptions();
}

/** Desktop Excel reads the manifest at every start, so it is kept in a lasting place. */
function saveManifest(manifest: string): string {
  const folder = join(homedir(), ".quadroot");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "manifest.xml"), manifest);
  return join(folder, "manifest.xml");
}

export async function serveAddIn(dist: string, port: number): Promise<https.Server> {
  // The port is taken first, so that a busy one leaves the trust store alone.
  const server = https.createServer();
  const url = `https://localhost:${await listen(server, port)}`;
  try {
    server.setSecureContext(await trustedCertificate());
    server.on("request", fileHandler(dist, url));
    const manifest = relocated(dist, "manifest.xml", url);
    const path = saveManifest(manifest);
    const lines = [
      `\nThe QuadRoot add-in, and its playground, are at ${url}/`,
      `The manifest is ${path}\n`,
      ...sideloadingSteps(process.platform, path, addInId(manifest)!),
      '\nThen choose Home > Explain roots, and on its Check tab, "Check this Excel".',
      "Keep this running while you use the formulas. Press Ctrl+C to stop.",
    ];
    console.log(lines.join("\n"));
  } catch (error) {
    server.close();
    throw error;
  }
  return server;
}
