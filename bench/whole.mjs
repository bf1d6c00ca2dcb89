// Jobs of the size that a deployment pays for. Each has one peer, with hand-written code for what the peer lacks.
import { duration, figure, printTable, race } from "./measure.mjs";
import { checkSameWork } from "./same.mjs";
import { builtStart, coldStart } from "./whole/cold-start.mjs";
import { digest } from "./whole/digest.mjs";
import { formats } from "./whole/formats.mjs";
import { inbox } from "./whole/inbox.mjs";
import { messages } from "./whole/messages.mjs";
import { receipt } from "./whole/receipt.mjs";

/** A job's `load` gives `safefmt`, `peer` and their `inputs`. A job that is no call in this process has a `measure`. */
export const wholeJobs = { messages, formats, inbox, digest, receipt, builtStart, coldStart };

async function measureCalls(job) {
  const { inputs, ...contenders } = await job.load();
  checkSameWork(contenders, inputs);
  return race(contenders, inputs);
}

export async function whole(names) {
  const rows = [];
  for (const name of names) {
    const job = wholeJobs[name];
    const { safefmt, peer } = await (job.measure?.() ?? measureCalls(job));
    rows.push([
      name,
      duration(safefmt),
      `${job.peer} ${duration(peer)}`,
      `${figure(peer / safefmt)}×`,
      `${job.target}×`,
    ]);
  }
  if (rows.length > 0) printTable(["whole job", "safefmt", "peer", "the peer's time over ours", "at least"], rows);
}
