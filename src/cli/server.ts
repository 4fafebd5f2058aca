/** Serves the built files, on the loopback interface only. */
import { once } from "node:events";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { FILES_WITH_URLS, relocated } from "./built-files";

export const LOOPBACK = "127.0.0.1";

/** Starts listening, and gives the port, which the system picks if 0 is asked for. */
export async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const reasons: Record<string, string> = {
      EADDRINUSE: "is in use by another program",
      EACCES: "is not open to this user",
    };
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ""];
    if (!reason) throw error;
    throw new Error(`Port ${port} ${reason}. Choose another with --port.`, { cause: error });
  }
  return (server.address() as AddressInfo).port;
}

/** @param addInUrl Where Excel will find the add-in, if it is to. */
export function fileHandler(dist: string, addInUrl?: string): RequestListener {
  // sirv lists the folder once, and serves nothing that is not on the list.
  const files = sirv(dist, {
    etag: true,
    // Office refuses icons that may not be cached.
    setHeaders: (response, path) =>
      response.setHeader("Cache-Control", path.endsWith(".png") ? "max-age=86400" : "no-cache"),
  });
  const rewritten = new Map(
    addInUrl ? FILES_WITH_URLS.map((file) => [`/${file}`, relocated(dist, file, addInUrl)]) : [],
  );

  return (request, response) => {
    const path = (request.url ?? "/").split("?")[0];
    if (addInUrl && path === "/functions.json") {
      // Excel for the web fetches it from Microsoft's origin.
      response.setHeader("Access-Control-Allow-Origin", "*");
      response.setHeader("Access-Control-Allow-Headers", "*");
      response.setHeader("Access-Control-Allow-Private-Network", "true");
    }
    const body = rewritten.get(path);
    if (request.method !== "GET" && request.method !== "HEAD") {
      response
        .writeHead(request.method === "OPTIONS" ? 204 : 405, { Allow: "GET, HEAD, OPTIONS" })
        .end();
    } else if (body) {
      const type = path.endsWith(".json") ? "application/json" : "text/xml";
      response
        .writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" })
        .end(body);
    } else {
      files(request, response);
    }
  };
}
