import { invalidArgument, withoutNulls } from "@safefmt/base";
import { bodyOf, hasBothForms, type Sendable, varyingByAccept } from "./body";
import { type HeaderReader, isFresh } from "./conditional";

interface NodeRequest {
  readonly method?: string | undefined;
  readonly headers: { readonly accept?: string | undefined };
}

/** What `send` uses of a `node:http` or Express response. */
interface NodeResponse {
  statusCode: number;
  readonly req?: NodeRequest;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  removeHeader?(name: string): unknown;
  end(content: string): unknown;
}

/** What `send` uses of a Fastify reply. */
interface FastifyReply {
  statusCode: number;
  readonly request: NodeRequest;
  getHeader(name: string): unknown;
  header(name: string, value: string): unknown;
  removeHeader(name: string): unknown;
  send(content?: string): unknown;
}

/** What `send` uses of a Koa context. */
interface KoaContext {
  status: number;
  body: unknown;
  readonly req: NodeRequest;
  readonly res: NodeResponse;
}

interface SendOptions {
  readonly status?: number;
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

function headersOf(req: NodeRequest | undefined): HeaderReader {
  const headers: Readonly<Record<string, string | undefined>> | undefined = req?.headers;
  return (name) => headers?.[name];
}

function nodeExchange(res: NodeResponse): Exchange {
  return {
    method: res.req?.method,
    request: headersOf(res.req),
    response: (name) => res.getHeader(name)?.toString(),
    set: (name, header) => res.setHeader(name, header),
    remove: (name) => res.removeHeader?.(name),
    etagOf: (content) => expressEtag(res, content),
  };
}

/** Fastify and Koa drop the body of a HEAD response themselves, after their plugins have measured or hashed it. */
const headAsGet = ({ method }: NodeRequest): string | undefined => (method === "HEAD" ? "GET" : method);

function sendToNode(res: NodeResponse, value: Sendable, status: number | undefined): void {
  const exchange = nodeExchange(res);
  const answered = answer(value, status ?? res.statusCode, exchange);
  if (answered.body !== null) setLength(exchange, answered.body);
  res.statusCode = answered.status;
  res.end(answered.body ?? "");
}

function sendToFastify(reply: FastifyReply, value: Sendable, status: number | undefined): FastifyReply {
  const answered = answer(value, status ?? reply.statusCode, {
    method: headAsGet(reply.request),
    request: headersOf(reply.request),
    response: (name) => reply.getHeader(name)?.toString(),
    set: (name, header) => reply.header(name, header),
    remove: (name) => reply.removeHeader(name),
  });
  reply.statusCode = answered.status;
  reply.send(answered.body ?? undefined);
  // An async handler must return the reply. Otherwise Fastify sends a second response while an async hook is running.
  return reply;
}

function sendToKoa(ctx: KoaContext, value: Sendable, status: number | undefined): void {
  const exchange = { ...nodeExchange(ctx.res), method: headAsGet(ctx.req) };
  const hasOwnType = exchange.response("content-type") !== undefined;
  // Koa's status starts as 404. Setting a body makes it 200, unless the app chose a status. It also guesses a type.
  ctx.body = "";
  if (!hasOwnType) exchange.remove("Content-Type");
  const answered = answer(value, status ?? ctx.status, exchange);
  ctx.status = answered.status;
  if (answered.body !== null) ctx.body = answered.body;
}

const hasMethod = (value: unknown, name: string): boolean => typeof Object(value)[name] === "function";
const isNodeResponse = (value: unknown): value is NodeResponse => hasMethod(value, "end");
const isFastifyReply = (value: unknown): value is FastifyReply => hasMethod(value, "send") && hasMethod(value, "code");

/**
 * Answers a Fastify request. Return the result from your handler.
 * @example app.get("/feed", async (request, reply) => send(reply, notifications.feed(events)))
 */
export function send<Reply extends FastifyReply>(reply: Reply, value: Sendable, options?: SendOptions): Reply;
/**
 * Answers an Express, Koa or `node:http` request. Express's own `res.send` would send a safe string as JSON.
 * @example app.get("/feed", (req, res) => send(res, notifications.feed(events)))
 */
export function send(res: NodeResponse | KoaContext, value: Sendable, options?: SendOptions): void;
export function send(res: NodeResponse | FastifyReply | KoaContext, value: Sendable, options?: SendOptions): unknown {
  if (isNodeResponse(res)) return sendToNode(res, value, options?.status);
  if (isFastifyReply(res)) return sendToFastify(res, value, options?.status);
  // An Express request has a `res` too, but no `req`.
  if (isNodeResponse(res?.res) && res.req) return sendToKoa(res, value, options?.status);
  throw invalidArgument(
    "the first argument of send",
    "a Node or Express response, a Fastify reply or a Koa context",
    res,
  );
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
