import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Controller, Get, Module, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import Fastify from "fastify";
import Koa from "koa";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tag } from "../../safe-buffer/src";
import { send } from "../src";

const both = { html: tag.b("é&"), text: "é&" };
const MARKUP = "<b>é&amp;</b>";
const HTML = "text/html; charset=utf-8";
const TEXT = "text/plain; charset=utf-8";

/** What the next request's handler does. */
let scene;

async function handle(res) {
  await setImmediate();
  const isKoa = "cookies" in res;
  for (const [name, value] of Object.entries(scene.sets ?? {})) res[isKoa ? "set" : "header"](name, value);
  if (scene.status) res[isKoa ? "status" : "statusCode"] = scene.status;
  return send(res, scene.value ?? both, scene.options);
}

async function nest(adapter) {
  class Inbox {
    show(res) {
      return handle(res);
    }
  }
  class App {}
  Res()(Inbox.prototype, "show", 0);
  Get()(Inbox.prototype, "show", Object.getOwnPropertyDescriptor(Inbox.prototype, "show"));
  Controller()(Inbox);
  Module({ controllers: [Inbox] })(App);
  const app = await NestFactory.create(App, adapter, { logger: false, abortOnError: false });
  await app.listen(0, "127.0.0.1");
  return app.getHttpServer();
}

const SERVERS = {
  async Fastify() {
    const app = Fastify().get("/", (_, reply) => handle(reply));
    await app.listen({ port: 0, host: "127.0.0.1" });
    return app.server;
  },
  async Koa() {
    const server = Object.assign(new Koa(), { silent: true }).use(handle).listen(0, "127.0.0.1");
    await once(server, "listening");
    return server;
  },
  "Nest on Express": () => nest(new ExpressAdapter()),
  "Nest on Fastify": () => nest(new FastifyAdapter()),
};

describe.each(Object.keys(SERVERS))("in %s", (name) => {
  let server;
  beforeAll(async () => {
    server = await SERVERS[name]();
  });
  afterAll(() => server.close());

  const current = { sets: { ETag: '"v1"' }, asks: { "If-None-Match": '"v1"' } };

  test.each([
    ["markup", {}, 200, MARKUP, { "content-type": HTML, "content-length": "14", "x-content-type-options": "nosniff" }],
    ["the text", { asks: { Accept: "text/plain" } }, 200, "é&", { "content-type": TEXT, vary: "Accept" }],
    ["a plain string", { value: "<b>", sets: { "Content-Type": HTML } }, 200, "<b>", { "content-type": TEXT }],
    ["an empty string", { value: "" }, 200, "", { "content-type": TEXT }],
    ["the app's Vary", { sets: { Vary: "Cookie" } }, 200, MARKUP, { vary: "Cookie, Accept" }],
    [
      "the app's type",
      { sets: { "Content-Type": "text/xml" } },
      200,
      MARKUP,
      { "content-type": "text/xml; charset=utf-8" },
    ],
    ["the app's 404", { status: 404, ...current }, 404, MARKUP, {}],
    ["a given status", { status: 404, options: { status: 201 } }, 201, MARKUP, {}],
    ["HEAD", { method: "HEAD" }, 200, "", { "content-type": HTML, "content-length": "14" }],
    ["304", current, 304, "", { etag: '"v1"', "content-type": undefined, "content-length": undefined }],
    ["304 to HEAD", { method: "HEAD", ...current }, 304, "", {}],
    ["204", { status: 204 }, 204, "", { "content-type": undefined, "content-length": undefined }],
    ["205", { status: 205 }, 205, "", {}],
    ["500 for a wrong value", { value: { a: 1 } }, 500, expect.any(String), {}],
  ])("send answers with %s", async (_, given, status, body, headers) => {
    scene = given;
    const { port } = server.address();
    const options = { host: "127.0.0.1", port, method: given.method, headers: given.asks, agent: false };
    const [response] = await once(request(options).end(), "response");
    expect([response.statusCode, await text(response)]).toEqual([status, body]);
    expect(Object.keys(headers).map((header) => response.headers[header])).toEqual(Object.values(headers));
  });
});

test("Fastify's async hooks see the body once", async () => {
  const seen = [];
  const app = Fastify()
    .addHook("onSend", async (_request, _reply, body) => {
      seen.push(body);
      await setImmediate();
      return `${body}!`;
    })
    .get("/", async (_, reply) => send(reply, both));
  expect([(await app.inject("/")).body, seen]).toEqual([`${MARKUP}!`, [MARKUP]]);
});

test("Koa's middleware can still change the response", async () => {
  const app = new Koa()
    .use(async (ctx, next) => {
      await next();
      ctx.body += "!";
    })
    .use((ctx) => send(ctx, both));
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
  expect(await response.text()).toBe(`${MARKUP}!`);
  server.close();
});

test.each([[undefined], [{}], [{ headers: {}, res: { end() {} } }]])("%j is refused as a response", (res) => {
  expect(() => send(res, both)).toThrow(/must be a Node or Express response, a Fastify reply or a Koa context/);
});

test("the frameworks' own types fit send", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
  const project = fileURLToPath(new URL("framework-types", import.meta.url));
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", project], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
