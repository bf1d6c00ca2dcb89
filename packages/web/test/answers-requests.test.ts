import express from "express";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tag } from "../../safe-buffer/src";
import { innerHtml, pickLocale, send, toResponse } from "../src";

const both = { html: tag.b("é&"), text: "é&" };
const VALUES = { safe: both.html, plain: "<b>", both, stored: JSON.parse(JSON.stringify(both)) };
const HTML = ["text/html; charset=utf-8", "<b>é&amp;</b>"];
const TEXT = ["text/plain; charset=utf-8", "é&"];

let server;
beforeAll(async () => {
  const app = express().get("/:name", (req, res) => send(res.vary("Cookie"), VALUES[req.params.name], { status: 201 }));
  await new Promise((resolve) => {
    server = app.listen(0, "127.0.0.1", resolve);
  });
});
afterAll(() => server.close());

describe.each([
  ["send", (name, headers) => fetch(`http://127.0.0.1:${server.address().port}/${name}`, { headers })],
  [
    "toResponse",
    (name, headers) =>
      toResponse(VALUES[name], {
        status: 201,
        headers: { Vary: "Cookie" },
        request: new Request("http://a.test", { headers }),
      }),
  ],
])("%s", (_, get) => {
  test.each([
    ["safe", "text/plain", HTML],
    ["plain", "text/html", [TEXT[0], "<b>"]],
    ["both", "*/*", HTML],
    ["both", "text/plain", TEXT],
    ["both", "text/plain; charset=UTF-8", TEXT],
    ["both", "text/plain, text/html", HTML],
    ["both", "text/html;q=0.5, text/*", TEXT],
    ["both", "application/json", HTML],
    ["both", "application/json, text/plain, */*", TEXT],
    ["stored", "text/html", TEXT],
  ])("answers with %s for %s", async (name, accept, expected) => {
    const response = await get(name, { accept });
    expect([response.headers.get("content-type"), await response.text()]).toEqual(expected);
    expect([response.status, response.headers.get("x-content-type-options")]).toEqual([201, "nosniff"]);
    expect(response.headers.get("vary")).toBe(["both", "stored"].includes(name) ? "Cookie, Accept" : "Cookie");
  });
});

test("what is neither text nor markup is refused", () => {
  expect(() => toResponse({ a: 1 })).toThrow(/must be a safe string/);
});

test("React shows a safe string as markup and a plain one as text", () => {
  const markup = (value) => renderToStaticMarkup(createElement("li", innerHtml(value)));
  expect([markup(tag.b("a")), markup("<b>")]).toEqual(["<li><b>a</b></li>", "<li>&lt;b&gt;</li>"]);
});

test.each([
  ["de-AT,en;q=0.8", "de"],
  ["fr, de;q=0.2, en;q=0.1", "de"],
  ["PT-br", "pt_BR"],
  ["pt-PT", "pt_BR"],
  ["zh-TW", "zh-Hant"],
  ["zh-CN", "zh-Hans"],
  ["en;q=0, *", "de"],
  ["de;q=0", "en"],
  ["fr", "en"],
  [";;,=!", "en"],
  [undefined, "en"],
  [null, "en"],
])("Accept-Language %j picks %s", (header, expected) => {
  expect(pickLocale(header, ["en", "de", "pt_BR", "zh-Hant", "zh-Hans"])).toBe(expected);
});
