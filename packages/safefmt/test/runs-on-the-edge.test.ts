import { EdgeRuntime } from "edge-runtime";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./checkout";

const WORKER = `
  import { formatEvent, tag } from "safefmt";
  import { toDiscord, toPush, toSms } from "safefmt/channels";
  import { button, renderEmail } from "safefmt/email";
  import { markdown } from "safefmt/markdown";
  import { definePreview } from "safefmt/preview";
  import { pickLocale, toResponse } from "safefmt/web";
  addEventListener("fetch", (event) => {
    const { request } = event;
    const preview = definePreview({ samples: { a: () => ({ subject: "Hi", body: markdown("~~&hearts;~~") }) } });
    if (request.url.endsWith("/preview")) return event.respondWith(preview.fetch(request));
    const locale = pickLocale(request.headers.get("accept-language"), ["en", "de"]);
    const note = formatEvent({ template: "%{user} &hearts;", objects: { user: ["<", "B"] } }, { locale, decorate: { user: tag.b } });
    const email = renderEmail({ subject: note, body: [note, button("Go", "/a")], baseUrl: request.url });
    const chat = [toDiscord(note.text).content, toPush("😀😀😀", { maxBytes: 20 }).body, toSms("It’s").body];
    event.respondWith(toResponse({ html: note.html, text: [email.text, ...chat].join("|") }, { request }));
  });`;

test("the built package runs on an edge runtime, which has no Node API and no eval", async () => {
  const { outputFiles } = await build({
    stdin: { contents: WORKER, resolveDir: ROOT },
    bundle: true,
    write: false,
    logLevel: "error",
    platform: "browser",
  });
  const runtime = new EdgeRuntime({ initialCode: outputFiles[0].text });
  const get = async (accept) => {
    const response = await runtime.dispatchFetch("https://a.test/", { headers: { accept, "accept-language": "de" } });
    return response.text();
  };
  expect(await get("text/html")).toBe("<b>&lt;</b> und <b>B</b> &hearts;");
  expect(await get("text/plain")).toBe("< und B ♥\n\nGo: https://a.test/a|\\< und B ♥|😀…|It's");
  expect(await (await runtime.dispatchFetch("https://a.test/preview")).text()).toContain("<s>♥</s>");
});
