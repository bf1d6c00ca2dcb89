import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { CodedError } from "@safefmt/base";
import { answer, headersFor } from "@safefmt/preview/internal";
import { mailAt } from "./mail";
import { siteOf } from "./site";
import type { Snapshot } from "./snapshot";

const DEFAULT_PORT = 4747;
// Any port, since a container or a tunnel may forward another one.
const OWN_HOST = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i;

function start(response: ServerResponse, status: number, type: string): ServerResponse {
  return response.writeHead(status, headersFor(type));
}

async function respond({ pathname, searchParams }: URL, snapshot: Snapshot, response: ServerResponse): Promise<void> {
  if (pathname === "/") {
    const { status, headers, body } = await answer(siteOf(snapshot), searchParams);
    response.writeHead(status, headers).end(body);
    return;
  }
  const mail = pathname === "/email" ? mailAt(snapshot, searchParams) : undefined;
  if (mail) start(response, 200, "text/html").end(mail.html);
  else start(response, 404, "text/plain").end("There is nothing here.\n");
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

  const server = createServer(async (request, response) => {
    const refusal = refusalOf(request);
    if (refusal) return void start(response, refusal[0], "text/plain").end(`${refusal[1]}\n`);
    try {
      const url = new URL(`http://localhost${request.url}`);
      if (url.pathname === "/changes") {
        listeners.add(response.on("close", () => listeners.delete(response)));
        return tell(start(response, 200, "text/event-stream"));
      }
      await respond(url, current(), response);
    } catch (error) {
      start(response, 500, "text/plain").end(`${(error as Error).message}\n`);
    }
  });
  return { url: `http://127.0.0.1:${await listen(server, port)}/`, announce: () => listeners.forEach(tell) };
}
