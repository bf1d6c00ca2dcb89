import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import express from "express";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tag } from "../../safe-buffer/src";
import { send, toResponse } from "../src";

const safe = tag.b("é😀");
const both = { html: safe, text: "é😀" };
const MARKUP = "<b>é😀</b>";
const MONDAY = "Mon, 02 Mar 2026 09:00:00 GMT";
const TUESDAY = "Tue, 03 Mar 2026 09:00:00 GMT";
const TURBO = "text/vnd.turbo-stream.html";

let handle;
// This server throws on a body where HTTP allows none, where others drop it.
const server = createServer({ rejectNonStandardBodyWrites: true }, (req, res) => handle(req, res));
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close());

/** Not by `fetch`, which adds `Cache-Control: no-cache` to a conditional request. */
async function ask(handler, { method = "GET", asks = {} } = {}) {
  handle = handler;
  const options = { host: "127.0.0.1", port: server.address().port, method, headers: asks, agent: false };
  const [response] = await once(request(options).end(), "response");
  const { date: _date, "x-content-type-options": _sniffing, ...headers } = response.headers;
  return { status: response.statusCode, headers, body: await text(response) };
}

function inExpress(write, { etag = true, status = 200, sets = {} } = {}) {
  return express()
    .set("etag", etag)
    .use((_, res) => write(res.status(status).set(sets)));
}

describe("under Express, send answers as res.send does with the same markup", () => {
  const hashed = (body, encoding) => `"${createHash("md5").update(body, encoding).digest("hex")}"`;
  const OWN_HEADERS = [
    {},
    { ETag: '"v1"' },
    { "Last-Modified": MONDAY },
    { "Content-Length": "1" },
    { "Transfer-Encoding": "chunked" },
    { "Content-Type": "application/atom+xml; charset=iso-8859-1" },
  ];

  async function compare(scene) {
    const expected = await ask(
      inExpress((res) => res.send(MARKUP), scene),
      scene,
    );
    expect(
      await ask(
        inExpress((res) => send(res, safe), scene),
        scene,
      ),
      JSON.stringify(scene),
    ).toEqual(expected);
    return expected;
  }

  test.each([200, 201, 204, 205, 304, 404])("for status %i, by any method and with any headers set", async (status) => {
    for (const method of ["GET", "HEAD", "POST"]) {
      for (const sets of OWN_HEADERS) {
        for (const asks of [{}, { "If-None-Match": '"v1"' }]) await compare({ status, method, sets, asks });
      }
    }
  });

  test.each([[true], ["strong"], [false], [hashed], [() => undefined]])("with the etag setting %s", async (etag) => {
    const { headers } = await compare({ etag });
    const again = await compare({ etag, asks: { "If-None-Match": headers.etag ?? '"none"' } });
    expect(again.status).toBe(headers.etag ? 304 : 200);
  });
});

test("the tag of the HTML does not stand for the text", async () => {
  const app = inExpress((res) => send(res, both));
  const { etag } = (await ask(app)).headers;
  const asText = await ask(app, { asks: { "If-None-Match": etag, Accept: "text/plain" } });
  const asHtml = await ask(app, { asks: { "If-None-Match": etag } });
  expect([asText.status, asText.body, asHtml.status, asHtml.headers.vary]).toEqual([200, "é😀", 304, "Accept"]);
});

function fromNode({ value = safe, status, sets = {}, ...scene }) {
  return ask((_, res) => send(res.setHeaders(new Headers(sets)), value, { status }), scene);
}

async function fromFetch({ value = safe, status, sets, method, asks }) {
  const asked = new Request("http://a.test", { method, headers: asks });
  const response = toResponse(value, { status, headers: sets, request: asked });
  return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.text() };
}

describe.each([
  ["send under node:http", fromNode],
  ["toResponse", fromFetch],
])("%s", (_, get) => {
  test.each([
    [{ method: "HEAD" }, 200, "text/html; charset=utf-8", "13"],
    [{ method: "HEAD", value: both, asks: { Accept: "text/plain" } }, 200, "text/plain; charset=utf-8", "6"],
    [{ status: 204, sets: { "Content-Length": "13" } }, 204, undefined, undefined],
    [{ status: 304 }, 304, undefined, undefined],
    [{ status: 205, sets: { "Transfer-Encoding": "chunked" } }, 205, "text/html; charset=utf-8", "0"],
  ])("sends no body for %j", async (scene, ...expected) => {
    const { status, headers, body } = await get(scene);
    expect([status, headers["content-type"], headers["content-length"], body]).toEqual([...expected, ""]);
  });

  test.each([
    [{ "If-None-Match": '"v,1"' }, {}, 304],
    [{ "If-None-Match": '"v0", W/"v,1"' }, { method: "HEAD" }, 304],
    [{ "If-None-Match": '"v1"' }, { sets: { ETag: 'W/"v1"' } }, 304],
    [{ "If-None-Match": "*" }, {}, 304],
    [{ "If-None-Match": '"v2"' }, {}, 200],
    [{ "If-None-Match": "W/" }, { sets: {} }, 200],
    [{ "If-None-Match": '"v,1"' }, { method: "POST" }, 200],
    [{ "If-None-Match": '"v,1"' }, { status: 404 }, 404],
    [{ "If-None-Match": '"v,1"', "Cache-Control": "max-age=0, no-cache" }, {}, 200],
    [{ "If-None-Match": '"v2"', "If-Modified-Since": TUESDAY }, {}, 200],
    [{ "If-Modified-Since": TUESDAY }, {}, 304],
    [{ "If-Modified-Since": MONDAY }, {}, 200],
    [{ "If-Modified-Since": "soon" }, {}, 200],
  ])("answers the conditions %j, given %j, with %i", async (asks, scene, expected) => {
    const { status, body } = await get({ asks, sets: { ETag: '"v,1"', "Last-Modified": TUESDAY }, ...scene });
    expect([status, body]).toEqual([expected, expected === 304 ? "" : MARKUP]);
  });

  test.each([
    [TURBO, `${TURBO}; charset=utf-8`],
    ["text/html;", "text/html; charset=utf-8"],
    ['application/atom+xml; Charset="UTF-16"; type=feed', "application/atom+xml; type=feed; charset=utf-8"],
    ['text/html; note=";charset=x"', 'text/html; note=";charset=x"; charset=utf-8'],
    ["text/plain", "text/plain; charset=utf-8"],
  ])("keeps %s for a safe string, as UTF-8", async (type, expected) => {
    const { headers, body } = await get({ sets: { "Content-Type": type } });
    expect([headers["content-type"], body]).toEqual([expected, MARKUP]);
  });

  test.each(["text/html", "image/svg+xml", "application/xml", TURBO])("never sends text as %s", async (type) => {
    for (const value of ["<b>", { html: "<b>", text: "<b>" }]) {
      const { headers, body } = await get({ value, sets: { "Content-Type": type } });
      expect([headers["content-type"], body]).toEqual(["text/plain; charset=utf-8", "<b>"]);
    }
  });

  test.each([
    [TURBO, `${TURBO}, text/plain;q=0.5`, TURBO, MARKUP],
    [TURBO, "*/*", TURBO, MARKUP],
    [TURBO, "text/plain", "text/plain", "é😀"],
    ["text/plain", "text/html", "text/plain", "é😀"],
  ])("given both forms and the type %s, answers %s with %s", async (type, accept, expectedType, expectedBody) => {
    const { headers, body } = await get({ value: both, sets: { "Content-Type": type }, asks: { Accept: accept } });
    expect([headers["content-type"], body]).toEqual([`${expectedType}; charset=utf-8`, expectedBody]);
  });
});

test("send needs no request, app or removeHeader", () => {
  const ended = [];
  const res = { statusCode: 200, getHeader() {}, setHeader() {}, end: (body) => ended.push(body) };
  send(res, both);
  send(res, both, { status: 204 });
  expect(ended).toEqual([MARKUP, ""]);
});
