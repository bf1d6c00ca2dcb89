import { withoutNulls } from "@safefmt/base";
import { bodyOf, hasBothForms, type Sendable, varyingByAccept } from "./body";
import { type HeaderReader, isFresh } from "./conditional";

/** What `send` uses of a `node:http` or Express response. */
interface NodeResponse {
  statusCode: number;
  readonly req?: { readonly method?: string | undefined; readonly headers: { readonly accept?: string | undefined } };
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  removeHeader?(name: string): unknown;
  end(content: string): unknown;
}

/** One interface to a request and its response headers, for both Node and Fetch servers. */
interface Exchange {
  readonly method: string | undefined;
  /** Absent if the request is not known. */
  readonly request: HeaderReader | undefined;
  readonly response: HeaderReader;
  set(name: string, value: string): void;
  remove(name: string): void;
  etagOf?(content: string): unknown;
}

function setLength({ response, set }: Exchange, content: string): void {
  // HTTP forbids `Content-Length` together with `Transfer-Encoding`.
  if (!response("transfer-encoding")) set("Content-Length", `${new TextEncoder().encode(content).length}`);
}

/** Sets the headers, and gives the status and the body, which is null if there is to be none. */
function answer(value: Sendable, status: number, exchange: Exchange): { status: number; body: string | null } {
  const { method, request, response, set, remove } = exchange;
  const { content, type } = bodyOf(value, request?.("accept"), response("content-type"));
  set("Content-Type", type);
  set("X-Content-Type-Options", "nosniff");
  if (request && hasBothForms(value)) set("Vary", varyingByAccept(response("vary") ?? ""));
  const etag = response("etag") ? undefined : exchange.etagOf?.(content);
  if (etag) set("ETag", String(etag));

  if (request && isFresh(method, status, request, response)) status = 304;
  if (status === 204 || status === 304) {
    for (const name of ["Content-Type", "Content-Length", "Transfer-Encoding"]) remove(name);
  } else if (status === 205) {
    remove("Transfer-Encoding");
    setLength(exchange, "");
  } else if (method === "HEAD") setLength(exchange, content);
  else return { status, body: content };
  return { status, body: null };
}

/** Express stores its ETag function in the setting `etag fn`, which is unset if ETags are off. */
function expressEtag(res: object, content: string): unknown {
  const makeTag = (res as { app?: { get?(setting: string): unknown } }).app?.get?.("etag fn");
  return typeof makeTag === "function" ? makeTag(content, "utf8") : undefined;
}

/**
 * Answers an Express or `node:http` request. Express's own `res.send` would send a safe string as JSON.
 * @example app.get("/feed", (req, res) => send(res, notifications.feed(events)))
 */
export function send(res: NodeResponse, value: Sendable, options?: { readonly status?: number }): void {
  const requestHeaders: Readonly<Record<string, string | undefined>> | undefined = res.req?.headers;
  const exchange: Exchange = {
    method: res.req?.method,
    request: (name) => requestHeaders?.[name],
    response: (name) => res.getHeader(name)?.toString(),
    set: (name, header) => res.setHeader(name, header),
    remove: (name) => res.removeHeader?.(name),
    etagOf: (content) => expressEtag(res, content),
  };
  const answered = answer(value, options?.status ?? res.statusCode, exchange);
  if (answered.body !== null) setLength(exchange, answered.body);
  res.statusCode = answered.status;
  res.end(answered.body ?? "");
}

/**
 * Creates a Fetch `Response`. If you pass `request`, the response respects its method, its `Accept` header and its
 * conditional headers, such as `If-None-Match`.
 * @example export const GET = (request) => toResponse(notifications.feed(events), { request })
 */
export function toResponse(
  value: Sendable,
  given?: ResponseInit & {
    readonly request?: { readonly method?: string; readonly headers: { get(name: string): string | null } };
  },
): Response {
  const init = withoutNulls(given);
  const { request, ...rest } = init;
  const headers = new Headers(init.headers);
  // The runtime sets the `Content-Length` of a body, because middleware may still change the body.
  const { status, body } = answer(value, init.status ?? 200, {
    method: request?.method,
    request: request ? (name) => request.headers.get(name) ?? undefined : undefined,
    response: (name) => headers.get(name) ?? undefined,
    set: (name, header) => headers.set(name, header),
    remove: (name) => headers.delete(name),
  });
  const statusText = status === (init.status ?? 200) ? init.statusText : undefined;
  return new Response(body, { ...rest, status, statusText, headers });
}
