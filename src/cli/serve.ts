/** `quadroot serve`, and `quadroot remove`, which undoes what it leaves behind. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { messageOf } from "../cells/problem";
import { idIn, relocated } from "./built-files";
import { fileHandler, listen, listenOnLocalhost, LOOPBACK } from "./server";
import { desktopSteps, hasDesktopExcel, PICK_IT, removalCommand, webSteps } from "./sideloading";

const UNTRUST = "npx office-addin-dev-certs uninstall";

/** Desktop Excel reads the manifest at every start, so it is kept in a lasting place. */
const savedManifest = (): string => join(homedir(), ".quadroot", "manifest.xml");

/** The chunk is one folder down, since Microsoft's code in it looks for its workbook in ../templates. */
const desktopExcel = (): Promise<typeof import("./desktop-excel")> =>
  import(/* webpackChunkName: "desktop/excel" */ "./desktop-excel");

const reasonFor = (error: unknown): string => messageOf(error).replace(/\s+/g, " ").trim();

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
      `To remove it later: ${UNTRUST}\n`,
  );
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return getHttpsServerOptions();
}

/** Gives the lines that say how it went, and what is left to do by hand. */
async function openExcel(path: string, id: string): Promise<string[]> {
  if (!hasDesktopExcel(process.platform)) {
    return ["There is no desktop Excel to open on this system.\n"];
  }
  try {
    await (await desktopExcel()).registerAndOpen(path, id);
    return [
      "Desktop Excel",
      "  QuadRoot is registered, and a new workbook should now open with it. If it does not:",
      `  ${PICK_IT}`,
      "  To undo this: quadroot remove",
    ];
  } catch (error) {
    return [
      `QuadRoot could not be opened in Excel: ${reasonFor(error)}`,
      "Add it by hand instead.\n",
      ...desktopSteps(process.platform, path, id),
    ];
  }
}

export async function serveAddIn(dist: string, port: number, opens = false): Promise<https.Server> {
  // The port is taken first, so that a busy one leaves the trust store alone.
  const server = https.createServer();
  const url = `https://localhost:${await listenOnLocalhost(server, port)}`;
  try {
    server.setSecureContext(await trustedCertificate());
    server.on("request", fileHandler(dist, url));
    const [path, id] = [savedManifest(), idIn(dist)!];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, relocated(dist, "manifest.xml", url));
    const lines = [
      `\nThe QuadRoot add-in, and its playground, are at ${url}/`,
      `The manifest is ${path}\n`,
      ...(opens ? await openExcel(path, id) : desktopSteps(process.platform, path, id)),
      ...webSteps(process.platform),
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

async function removeAddIn(dist: string): Promise<void> {
  const id = idIn(dist)!;
  if (hasDesktopExcel(process.platform)) {
    try {
      await (await desktopExcel()).unregister(join(dist, "manifest.xml"), id);
    } catch (error) {
      console.log(`To remove it by hand, run:\n  ${removalCommand(process.platform, id)}`);
      throw new Error(`It could not be removed from Excel: ${reasonFor(error)}`, { cause: error });
    }
    console.log("QuadRoot is no longer registered with desktop Excel. Restart Excel.");
  }
  rmSync(savedManifest(), { force: true });
  const lines = [
    "In Excel for the web, clear the browser's stored data for Excel's site.",
    "The certificate authority for localhost stays, since other add-ins may use it.",
    `To remove it: ${UNTRUST}`,
  ];
  console.log(lines.join("\n"));
}

async function portNumber(text: string): Promise<number> {
  const { parseNumber } = await import("office-addin-cli");
  // parseNumber alone would take "3000abc" for 3000.
  const port = /^\d+$/.test(text) ? parseNumber(text) : undefined;
  if (port !== undefined && port <= 65535) return port;
  throw new Error(`Cannot use --port "${text}". A port is a whole number from 0 to 65535.`);
}

interface ServeOptions {
  port: string;
  excel?: boolean;
  open?: boolean;
}

/** Adds `serve` and `remove` to the command. */
export function addServeCommands(program: Command, dist: string): void {
  program
    .command("serve")
    .description("serve the playground, or the add-in, to this computer only")
    .option("--port <number>", "the port to listen on; 0 picks a free one", "3000")
    .option("--excel", "serve the add-in over HTTPS, trusting a localhost certificate if need be")
    .option("--open", "with --excel, on Windows or a Mac: register the add-in and open Excel")
    .action(async ({ port: text, excel, open }: ServeOptions) => {
      const port = await portNumber(text);
      if (open && !excel) throw new Error("--open starts Excel, so it needs --excel too.");
      await (excel ? serveAddIn(dist, port, open) : servePlayground(dist, port));
    });

  program
    .command("remove")
    .description("take the add-in out of desktop Excel again")
    .action(() => removeAddIn(dist));
}
