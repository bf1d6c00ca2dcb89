import { Worker } from "bullmq";
import { Redis } from "ioredis";
import { CONCURRENCY, connect, deliver } from "./deliver.mjs";

const { REDIS_URL, SMTP_URL } = process.env;
if (!REDIS_URL || !SMTP_URL) throw new Error("A worker needs REDIS_URL and SMTP_URL.");

const transport = connect(SMTP_URL);
const worker = new Worker("digest", (job) => deliver(transport, job.data), {
  connection: new Redis(REDIS_URL, { maxRetriesPerRequest: null }),
  concurrency: CONCURRENCY,
  // The jobs of a worker that died go to another one when their locks run out.
  lockDuration: 10_000,
  stalledInterval: 2_000,
  maxStalledCount: 5,
});
worker.on("failed", (job, error) => console.error(`Reader ${job?.data.readerId}: ${error.message}`));
worker.on("error", (error) => console.error(error.message));

// Finish the mails under way, then leave. "disconnect" comes when the process that started this one is done.
for (const event of ["SIGINT", "SIGTERM", "disconnect"]) {
  process.once(event, () => worker.close().then(() => process.exit()));
}
