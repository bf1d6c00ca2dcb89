// `npm run bench` runs everything, and `npm run bench -- html growth` the jobs and reports named.
import { cpus } from "node:os";
import { causeReports } from "./causes.mjs";
import { jobs, speed } from "./speed.mjs";
import { whole, wholeJobs } from "./whole.mjs";

// React and its like are several times slower in development. No peer is loaded yet.
process.env.NODE_ENV = "production";

const known = [...[wholeJobs, jobs, causeReports].flatMap(Object.keys), "channels", "footprint", "growth"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no job "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
await whole(wanted.filter((name) => name in wholeJobs));
await speed(wanted.filter((name) => name in jobs));
for (const name of wanted) await causeReports[name]?.();
if (wanted.includes("channels")) await (await import("./channels.mjs")).channels();
if (wanted.includes("footprint")) (await import("./footprint.mjs")).footprint();
if (wanted.includes("growth")) (await import("./growth.mjs")).growth();
