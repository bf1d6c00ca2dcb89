// `npm run bench` runs everything, and `npm run bench -- html growth` the parts named.
import { cpus } from "node:os";

// React and its like are several times slower in development.
process.env.NODE_ENV = "production";

const wanted = process.argv.slice(2);
const isWanted = (name) => wanted.length === 0 || wanted.includes(name);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
await (await import("./speed.mjs")).speed(isWanted);
if (isWanted("footprint")) (await import("./footprint.mjs")).footprint();
if (isWanted("growth")) (await import("./growth.mjs")).growth();
