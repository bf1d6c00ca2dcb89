import { fork } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { Redis } from "ioredis";

const BATCH = 1000;
const TWO_DAYS = 2 * 24 * 60 * 60;

function startWorker(smtpUrl) {
  const worker = fork(new URL("worker.mjs", import.meta.url), { env: { ...process.env, SMTP_URL: smtpUrl } });
  console.log(`Worker ${worker.pid} started.`);
  return worker;
}

/** Queues the jobs, starts workers on this machine, waits until the queue is empty, and returns how many failed. */
export async function runOnQueue(jobs, smtpUrl, redisUrl, workerCount) {
  const connection = new Redis(redisUrl, { lazyConnect: true });
  connection.on("error", (error) => console.error(error.message));
  await connection.connect().catch(() => {
    throw new Error("No Redis answers at REDIS_URL.");
  });
  const queue = new Queue("digest", {
    connection,
    defaultJobOptions: {
      attempts: 5,
      backoff: { type: "exponential", delay: 1000 },
      removeOnComplete: { age: TWO_DAYS },
    },
  });

  // Redis knows a job by its id, so a second run on the same day mails only those whom the first one missed.
  await queue.retryJobs({ state: "failed" });
  const entries = jobs.map((data) => ({ name: "digest", data, opts: { jobId: `${data.day}-${data.readerId}` } }));
  for (let i = 0; i < entries.length; i += BATCH) await queue.addBulk(entries.slice(i, i + BATCH));

  const workers = Array.from({ length: workerCount }, () => startWorker(smtpUrl));
  const running = () => workers.filter((worker) => worker.connected);
  while ((await queue.getJobCountByTypes("waiting", "active", "delayed")) > 0) {
    if (workerCount > 0 && running().length === 0) throw new Error("Every worker has stopped. Run again to go on.");
    await sleep(250);
  }

  const failed = await queue.getFailedCount();
  for (const worker of running()) worker.disconnect();
  await queue.close();
  await connection.quit();
  return failed;
}
