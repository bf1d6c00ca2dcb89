import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { simpleParser } from "mailparser";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { folderOf, launch, layoutOf, npmStart, visible } from "./running-example";

const folder = folderOf("mailer");
const scratch = mkdtempSync(join(tmpdir(), "safefmt-mailer-"));
const inbox = join(scratch, "inbox");
let firstRun;
let result;

beforeAll(async () => {
  firstRun = npmStart("mailer", { INBOX: inbox });
  result = await firstRun.ended;
  if (result.status !== 0) throw new Error(result.output);
});
afterAll(async () => {
  await firstRun?.stop();
  rmSync(scratch, { recursive: true, force: true });
});

const parse = (source) => simpleParser(source, { skipTextToHtml: true, skipImageLinks: true });
const received = (id) => parse(readFileSync(join(inbox, `reader${id}@example.com.eml`)));

/** What `npm start` runs once it has installed. */
function run(env) {
  const mailer = launch(process.execPath, ["index.mjs"], folder, { INBOX: join(scratch, "other"), ...env });
  onTestFinished(mailer.stop);
  return mailer;
}

async function startRedis() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const redis = launch("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], scratch);
  onTestFinished(redis.stop);
  await redis.until((output) => output.includes("Ready to accept connections"));
  return { url: `redis://127.0.0.1:${port}`, stop: redis.stop };
}

/** An SMTP server with the given handlers, and its URL. */
async function startSmtp(handlers) {
  const { SMTPServer } = createRequire(join(folder, "package.json"))("smtp-server");
  const smtp = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    socketTimeout: 600_000,
    ...handlers,
  });
  // A killed worker's connections are reset.
  smtp.on("error", () => {});
  await once(smtp.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void smtp.close());
  return `smtp://127.0.0.1:${smtp.server.address().port}`;
}

/** Readers take these in turn, and have three to seven events. */
const LANGUAGES = [
  ["en", (count) => `Ann, you have ${count} new notifications`, "Here is what you missed"],
  ["de", (count) => `Jürgen, ${count} Neuigkeiten für dich`, "Das hast du verpasst"],
  ["ja", (count) => `さくらさん、新しいお知らせが${count}件あります`, "新着のお知らせ"],
  ["he", (count) => `נועה, יש לך ${count} התראות חדשות`, "הנה מה שפספסת"],
];

function expectDigestOf(id, mail) {
  const [lang, subject, heading] = LANGUAGES[(id - 1) % 4];
  expect(mail.to.value[0].address).toBe(`reader${id}@example.com`);
  expect(mail.subject).toBe(subject(3 + (id % 5)));
  expect(mail.text.split("\n", 1)[0]).toBe(heading);
  expect(mail.html).toContain(`<html lang="${lang}"`);
  expect(mail.html).toContain(`href="https://example.com/posts/${id}"`);
}

test("the catalog has no faults", async () => {
  const { notifications } = await import(`${folder}/digest.mjs`);
  expect(notifications.check()).toEqual([]);
});

test("with no Redis, each of 200 readers gets a digest in their own language", async () => {
  expect(result.output).toContain("All 200 readers have today's digest.");
  expect(result.output).not.toMatch(/Worker|@example\.com: /);
  expect(readdirSync(inbox)).toHaveLength(200);
  for (let id = 1; id <= 200; id++) expectDigestOf(id, await received(id));
});

test("the text part reads as a person would type it", async () => {
  const mail = await received(14);
  expect(visible(mail.text).trimEnd().split("\n\n")).toEqual([
    "Das hast du verpasst",
    "Zoë, Bob und 3 weitere Personen mögen deinen Beitrag Tea & toast",
    "Inès folgt dir jetzt",
    "Zoë hat Tea & toast kommentiert",
    "> Needs more <b>butter</b> & jam",
    "Alle Aktivitäten ansehen: https://example.com/activity",
    "-- \nDu erhältst diese Übersicht, weil du sie abonniert hast.\nAbbestellen: https://example.com/unsubscribe/14",
  ]);
  expect(mail.headers.get("list").unsubscribe.url).toBe("https://example.com/unsubscribe/14");
});

test("a received digest fits a phone, and shows a comment's markup as text", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const tab = await browser.newPage();
  tab.setDefaultTimeout(0);
  for (const [i, [lang]] of LANGUAGES.entries()) {
    await tab.setContent((await received(i + 1)).html);
    expect(await layoutOf(tab, `digest-${lang}`)).toEqual({
      lang,
      dir: lang === "he" ? "rtl" : "ltr",
      overflows: false,
    });
    expect(await tab.locator("blockquote").textContent()).toBe("Needs more <b>butter</b> & jam");
  }
});

test("2,000 readers get theirs though one of two workers is killed, and a repeat has the same Message-ID", async () => {
  const { CONCURRENCY } = await import(`${folder}/deliver.mjs`);
  const sources = [];
  const unanswered = [];
  let hasKilled = false;
  // From halfway on, mails are kept but not acknowledged. So the worker dies with jobs whose mail has arrived.
  const SMTP_URL = await startSmtp({
    async onData(stream, _session, done) {
      sources.push(await buffer(stream));
      if (sources.length > 1000 && !hasKilled) unanswered.push(done);
      else done();
    },
  });
  const mailer = run({ REDIS_URL: (await startRedis()).url, SMTP_URL, READERS: "2000" });

  await mailer.until(() => unanswered.length === 2 * CONCURRENCY);
  const [, pid] = await mailer.until((output) => output.match(/Worker (\d+) started/));
  process.kill(Number(pid), "SIGKILL");
  hasKilled = true;
  for (const done of unanswered) done();
  expect(await mailer.ended).toEqual({ status: 0, output: expect.stringContaining("All 2000 readers") });

  const copiesOf = new Map();
  for (const source of sources) {
    const mail = await parse(source);
    const id = Number(mail.to.value[0].address.match(/\d+/)[0]);
    expectDigestOf(id, mail);
    copiesOf.set(id, [...(copiesOf.get(id) ?? []), { messageId: mail.messageId, text: mail.text }]);
  }
  const copies = [...copiesOf.values()];
  expect([...copiesOf.keys()].sort((a, b) => a - b)).toEqual(Array.from({ length: 2000 }, (_, i) => i + 1));
  expect(new Set(copies.map(([first]) => first.messageId)).size).toBe(2000);
  const repeated = copies.filter(({ length }) => length > 1);
  expect(repeated.length).toBeGreaterThanOrEqual(CONCURRENCY);
  for (const [first, ...repeats] of repeated) for (const repeat of repeats) expect(repeat).toEqual(first);
});

test("a second run on the queue mails only those whom the first did not", async () => {
  const REDIS_URL = (await startRedis()).url;
  const INBOX = join(scratch, "second");
  expect((await run({ REDIS_URL, READERS: "3" }).ended).status).toBe(0);
  expect((await run({ REDIS_URL, READERS: "5", INBOX }).ended).status).toBe(0);
  expect(readdirSync(INBOX).sort()).toEqual(["reader4@example.com.eml", "reader5@example.com.eml"]);
});

test("a refused address is reported, and the others still get their mail", async () => {
  const accepted = [];
  const SMTP_URL = await startSmtp({
    onRcptTo: ({ address }, _session, done) => done(address.startsWith("reader2@") ? new Error("No such box") : null),
    async onData(stream, { envelope }, done) {
      await buffer(stream);
      accepted.push(envelope.rcptTo[0].address);
      done();
    },
  });
  const { status, output } = await run({ SMTP_URL, READERS: "8" }).ended;
  expect(status).toBe(1);
  expect(output).toMatch(/^Reader 2: .*No such box\n1 of 8 digests could not be sent\.\n$/);
  expect(accepted).toHaveLength(7);
});

test("a Redis that has stopped ends the run with a message", async () => {
  const redis = await startRedis();
  await redis.stop();
  const { status, output } = await run({ REDIS_URL: redis.url }).ended;
  expect(status).toBe(1);
  expect(output).toContain("No Redis answers at REDIS_URL.");
});

test("a number of readers that is not a number is refused", async () => {
  expect(await run({ READERS: "many" }).ended).toEqual({
    status: 1,
    output: "READERS must be a whole number from 0 to 1000000.\n",
  });
});
