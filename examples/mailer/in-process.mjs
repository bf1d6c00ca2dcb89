import { CONCURRENCY, connect, deliver } from "./deliver.mjs";

/** Runs the jobs here, a few at a time, and returns how many failed. */
export async function runInProcess(jobs, smtpUrl) {
  const transport = connect(smtpUrl);
  const pending = jobs.values();
  let failed = 0;
  async function work() {
    for (const job of pending) {
      await deliver(transport, job).catch((error) => {
        failed++;
        console.error(`Reader ${job.readerId}: ${error.message}`);
      });
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  transport.close();
  return failed;
}
