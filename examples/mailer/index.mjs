import { resolve } from "node:path";
import { runInProcess } from "./in-process.mjs";
import { startInbox } from "./inbox.mjs";
import { runOnQueue } from "./queue.mjs";

const { REDIS_URL, SMTP_URL, INBOX = "inbox" } = process.env;

function setting(name, fallback, max) {
  const value = process.env[name] || String(fallback);
  if (/^\d+$/.test(value) && Number(value) <= max) return Number(value);
  throw new Error(`${name} must be a whole number from 0 to ${max}.`);
}

try {
  const day = new Date().toISOString().slice(0, 10);
  const jobs = Array.from({ length: setting("READERS", 200, 1_000_000) }, (_, i) => ({ day, readerId: i + 1 }));
  const inbox = SMTP_URL ? undefined : await startInbox(INBOX, setting("PORT", 0, 65_535));
  const smtpUrl = SMTP_URL || inbox.url;

  const failed = REDIS_URL
    ? await runOnQueue(jobs, smtpUrl, REDIS_URL, setting("WORKERS", 2, 64))
    : await runInProcess(jobs, smtpUrl);

  inbox?.close();
  if (failed > 0) throw new Error(`${failed} of ${jobs.length} digests could not be sent.`);
  console.log(`All ${jobs.length} readers have today's digest.${inbox ? ` The mails are in ${resolve(INBOX)}` : ""}`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
