import { deepEqual } from "node:assert/strict";
import he from "he";
import { inputs } from "./inputs.mjs";
import { jobs } from "./jobs.mjs";
import { figure, printTable, race } from "./measure.mjs";

/** Contenders spell entities in their own ways, but must otherwise print the same. */
function checkSameWork(contenders) {
  const meaning = (result) => [result].flat().map((text) => he.decode(text));
  for (const [name, action] of Object.entries(contenders)) {
    for (const input of inputs) deepEqual(meaning(action(input)), meaning(contenders.safefmt(input)), name);
  }
}

export async function speed(isWanted) {
  const rows = [];
  for (const { name, target, contenders, hasOwnLayouts } of jobs.filter((job) => isWanted(job.name))) {
    if (!hasOwnLayouts) checkSameWork(contenders);
    const { safefmt, floor, ...times } = await race(contenders, inputs);
    const peers = Object.entries(times).sort((a, b) => a[1] - b[1]);
    rows.push([
      name,
      figure(safefmt),
      peers.map(([peer, time]) => `${peer} ${figure(time)}`).join("; "),
      floor ? figure(floor) : "",
      peers.length > 0 ? `${figure(peers[0][1] / safefmt)}×` : "",
      target ? `${target}×` : "",
    ]);
  }
  if (rows.length > 0)
    printTable(["job", "safefmt, ns", "peers, ns", "floor, ns", "against the fastest", "target"], rows);
}
