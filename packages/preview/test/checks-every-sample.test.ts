import { execFileSync } from "node:child_process";
import { button } from "@safefmt/blocks";
import { emailTemplate } from "@safefmt/email";
import { defineNotifications } from "@safefmt/notifications";
import { afterEach, expect, test, vi } from "vitest";
import { ROOT } from "../../safefmt/test/checkout";
import { definePreview } from "../src";

const notifications = defineNotifications({ locales: { en: { hi: "Hi %{name}" }, de: { hi: "Hallo %{nmae}" } } });
const hi = (reader) => notifications.for(reader)("hi", { name: "Al" });
const found = async (options) =>
  (await definePreview(options).check()).map(
    ({ sample, locale, channel, code }) => `${sample} ${locale} ${channel} ${code}`,
  );
const get = (preview, query = "", method = "GET") =>
  preview.fetch(new Request(`https://app.test/a/b${query}`, { method }));

afterEach(() => vi.unstubAllEnvs());

test("a description, a finished mail, a line and an async sample that are right give no finding", async () => {
  const samples = {
    described: (reader) => ({ subject: hi(reader), body: [button("Open", "/7")] }),
    mail: (reader) => emailTemplate({ subject: "Hi", html: "<p>Hi</p>" })({}, reader),
    line: async (reader) => hi(reader),
  };
  expect(await found({ samples, baseUrl: "https://app.test" })).toEqual([]);
});

test("a translation that is passed over is reported once, with its type", async () => {
  const samples = { hi: (reader) => ({ subject: hi(reader), body: hi(reader) }) };
  expect(await definePreview({ locales: ["en", "de"], samples }).check()).toEqual([
    {
      sample: "hi",
      locale: "de",
      channel: "all",
      code: "MISSING_NAME",
      message: expect.stringMatching(/^The de translation of "hi" was passed over: there is no value for "nmae"/),
    },
  ]);
});

test("each channel reports its own error or warning", async () => {
  const channels = ["slack", "discord", "telegram", "teams", "push", "sms", "email"];
  expect(await found({ samples: { a: () => ({ subject: "Hi", body: button("Open", "/7") }) } })).toEqual(
    channels.map((channel) => `a en ${channel} RELATIVE_URL`),
  );
});

test("a sample that throws, rejects or returns nothing does not stop the others", async () => {
  const samples = {
    throws: () => notifications.for()("ho"),
    rejects: () => Promise.reject("no"),
    empty() {},
    mail: () => emailTemplate({ subject: "", html: '<img src="https://a.test/a.png">' })({}),
  };
  expect(await found({ samples })).toEqual([
    "throws en all UNKNOWN_TYPE",
    "rejects en all SAMPLE_FAILED",
    "empty en all SAMPLE_FAILED",
    "mail en email MISSING_ALT",
  ]);
});

test("the option email is added to a description, whose own fields win", async () => {
  const samples = { a: () => ({ subject: "Hi", body: "", footer: "Own", theme: undefined }) };
  const page = await (
    await get(definePreview({ samples, email: { footer: "Shared", theme: { brand: "Acme" } } }))
  ).text();
  expect(["Own", "Shared", "Acme"].map((word) => page.includes(word))).toEqual([true, false, true]);
});

test.each([
  ["production", undefined, 404],
  ["production", "false", 404],
  ["production", true, 200],
  ["development", undefined, 200],
  ["development", false, 404],
])("with NODE_ENV %s and enabled %j, both handlers answer %i", async (mode, enabled, status) => {
  vi.stubEnv("NODE_ENV", mode);
  const { fetch, handle } = definePreview({ samples: { hi }, enabled });
  const response = { writeHead: vi.fn(), end: vi.fn() };
  await handle({ url: "/", method: "GET" }, response);
  expect([(await fetch(new Request("https://app.test/"))).status, response.writeHead.mock.calls[0][0]]).toEqual([
    status,
    status,
  ]);
});

test("an unknown sample is not found, an unknown language is the first, and only reading is allowed", async () => {
  const preview = definePreview({ locales: ["en", "de"], samples: { hello: hi } });
  const missing = await get(preview, "?sample=helo");
  expect([missing.status, await missing.text()]).toEqual([
    404,
    expect.stringContaining("Did you mean &quot;hello&quot;?"),
  ]);
  expect((await get(preview, "?sample=constructor")).status).toBe(404);
  expect(await (await get(preview, "?locale=%3Cx%3E")).text()).toContain('<option value="en" selected');
  expect([(await get(preview, "", "POST")).status, await (await get(preview, "", "HEAD")).text()]).toEqual([405, ""]);
});

test.each([
  [{}, "samples must be"],
  [{ samples: { a: { subject: "Hi" } } }, "samples.a must be a function"],
  [{ samples: {}, locales: [] }, "locales must be"],
  [{ samples: {}, locales: ["not a tag"] }, "each of locales must be"],
])("the options %j are refused", (options, message) => {
  expect(() => definePreview(options)).toThrow(message);
});

test.each(["import", "require"])("the built package reads NODE_ENV when it runs, by %s", (load) => {
  const program = `Promise.resolve(${load}("safefmt/preview"))
    .then(({ definePreview }) => definePreview({ samples: {} }).fetch(new Request("https://app.test/")))
    .then(({ status }) => console.log(\`\${status}\`))`;
  const statusIn = (mode) =>
    execFileSync(process.execPath, ["-e", program], {
      cwd: ROOT,
      env: { ...process.env, NODE_ENV: mode },
      encoding: "utf8",
    });
  expect([statusIn("production"), statusIn("development")]).toEqual(["404\n", "200\n"]);
});

test("the inbox row collapses white space across many empty elements", async () => {
  const html = `<b>One</b>${"<b> </b>".repeat(5000)}two`;
  const page = await get(definePreview({ samples: { a: () => ({ subject: "Hi", html }) } }));
  expect(/<p class="preheader">([^<]*)/.exec(await page.text())?.[1]).toBe("One two");
});

test("a description with no subject keeps its own baseUrl", async () => {
  const samples = { chat: () => ({ body: [button("Open", "/7")], baseUrl: "https://own.test" }) };
  const page = await (await get(definePreview({ samples, baseUrl: "https://app.test" }))).text();
  expect([page.includes("https://own.test/7"), page.includes("https://app.test/7")]).toEqual([true, false]);
});
