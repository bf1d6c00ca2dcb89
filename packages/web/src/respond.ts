import { bodyOf, hasBothForms, type Sendable, varyingByAccept } from "./body";

/** The part of a `node:http` or Express response that `send` uses. */
interface NodeResponse {
  statusCode: number;
  readonly req?: { readonly headers: { readonly accept?: string | undefined } };
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  end(content: string): unknown;
}

/**
 * Answers an Express or `node:http` request. Express's own `res.send` would send a safe string as JSON.
 * @example app.get("/feed", (req, res) => send(res, notifications.feed(events)))
 */
export function send(res: NodeResponse, value: Sendable, { status }: { readonly status?: number } = {}): void {
  const { content, type } = bodyOf(value, res.req?.headers.accept);
  if (status !== undefined) res.statusCode = status;
  res.setHeader("Content-Type", type);
  res.setHeader("X-Content-Type-Options", "nosniff");
  if (hasBothForms(value)) res.setHeader("Vary", varyingByAccept(String(res.getHeader("Vary") ?? "")));
  res.end(content);
}

/**
 * A Fetch `Response`. Given `request`, `{ html, text }` follows its `Accept` header.
 * @example export const GET = (request) => toResponse(notifications.feed(events), { request })
 */
export function toResponse(
  value: Sendable,
  init: ResponseInit & { readonly request?: { readonly headers: { get(name: string): string | null } } } = {},
): Response {
  const { request, ...rest } = init;
  const { content, type } = bodyOf(value, request?.headers.get("accept"));
  const headers = new Headers(init.headers);
  headers.set("Content-Type", type);
  headers.set("X-Content-Type-Options", "nosniff");
  if (request && hasBothForms(value)) headers.set("Vary", varyingByAccept(headers.get("Vary") ?? ""));
  return new Response([204, 205, 304].includes(init.status ?? 200) ? null : content, { ...rest, headers });
}
