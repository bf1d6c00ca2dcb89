import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { CodedError } from "@safefmt/base";
import { mailAt } from "./mail";
import { pageOf } from "./page";
import { SCRIPT } from "./script";
import { select } from "./selection";
import type { Snapshot } from "./snapshot";

const DEFAULT_PORT = 4747;
// Any port, since a container or a tunnel may forward another one.
const OWN_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i;

/** A catalog may come from a translator, so none of its markup gets to run. */
const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`,
    "style-src 'unsafe-inline'",
    "img-src data: https:",
    "connect-src 'self'",
    "frame-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
  ].join("; "),
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

function start(response: ServerResponse, status: number, type: string): ServerResponse {
  return response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8` });
}

/** The answer to anything but a request for changes. */
function answer(url: URL, snapshot: Snapshot): [status: number, type: string, body: string] {
  if (url.pathname === "/") return [200, "text/html", `${pageOf(snapshot, select(snapshot, url.searchParams))}`];
  const mail = url.pathname === "/email" ? mailAt(snapshot, url.searchParams) : undefined;
  return mail ? [200, "text/html", mail.html] : [404, "text/plain", "There is nothing here.\n"];
}

function refusalOf({ headers, method, url = "" }: IncomingMessage): [status: number, reason: string] | undefined {
  // Another site can point its own name at 127.0.0.1, and would then be allowed to read the catalog.
  if (!OWN_HOST.test(headers.host ?? "")) return [403, "The preview answers only to localhost and 127.0.0.1."];
  if (method !== "GET" && method !== "HEAD") return [405, "The preview only shows pages."];
  return url.startsWith("/") ? undefined : [400, "This is not a path."];
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    if (port === undefined) return listen(server, 0);
    const why = (cause as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is in use" : (cause as Error).message;
    const message = `port ${port} cannot be opened: ${why}.\nChoose another, or --port 0 for a free one.`;
    throw new CodedError("PreviewError", "UNAVAILABLE", message, { cause });
  }
}

/** Serves the current snapshot on loopback. `announce` tells open pages that there is a new one. */
export async function serve(current: () => Snapshot, port?: number): Promise<{ url: string; announce: () => void }> {
  const listeners = new Set<ServerResponse>();
  const tell = (listener: ServerResponse): void => void listener.write(`retry: 1000\ndata: ${current().version}\n\n`);

  const server = createServer((request, response) => {
    const refusal = refusalOf(request);
    if (refusal) return void start(response, refusal[0], "text/plain").end(`${refusal[1]}\n`);
    try {
      const url = new URL(`http://localhost${request.url}`);
      if (url.pathname === "/changes") {
        listeners.add(response.on("close", () => listeners.delete(response)));
        return tell(start(response, 200, "text/event-stream"));
      }
      const [status, type, body] = answer(url, current());
      start(response, status, type).end(body);
    } catch (error) {
      start(response, 500, "text/plain").end(`${(error as Error).message}\n`);
    }
  });
  return { url: `http://127.0.0.1:${await listen(server, port)}/`, announce: () => listeners.forEach(tell) };
}
