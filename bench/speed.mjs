import { inputs } from "./inputs.mjs";
import { emailJobs } from "./jobs/email.mjs";
import { importJobs } from "./jobs/import.mjs";
import { markupJobs } from "./jobs/markup.mjs";
import { messageJobs } from "./jobs/messages.mjs";
import { stringJobs } from "./jobs/strings.mjs";
import { duration, figure, printTable, race } from "./measure.mjs";
import { checkSameWork } from "./same.mjs";

/**
 * A job's `load` imports its peers and gives the contenders: safefmt, the peers as their manuals use them, and
 * hand-written code as the floor. A job that is no call in this process has a `measure` of its own.
 */
export const jobs = { ...stringJobs, ...markupJobs, ...messageJobs, ...emailJobs, ...importJobs };

async function measureCalls({ load, hasOwnLayouts }) {
  const contenders = await load();
  if (!hasOwnLayouts) checkSameWork(contenders, inputs);
  return race(contenders, inputs);
}

export async function speed(names) {
  const rows = [];
  for (const name of names) {
    const job = jobs[name];
    const { safefmt, floor, ...times } = await (job.measure?.() ?? measureCalls(job));
    const peers = Object.entries(times).sort((a, b) => a[1] - b[1]);
    rows.push([
      name,
      duration(safefmt),
      peers.map(([peer, time]) => `${peer} ${duration(time)}`).join("; "),
      floor ? duration(floor) : "",
      `${figure(peers[0][1] / safefmt)}×`,
    ]);
  }
  if (rows.length > 0) printTable(["job", "safefmt", "peers", "floor", "against the fastest"], rows);
}
