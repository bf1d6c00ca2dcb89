const ROUNDS = Number(process.env.ROUNDS ?? 41);
const ROUND_MS = 25;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Reads all of a result, so that lazy string joins are paid for. */
function bytesOf(result) {
  if (typeof result === "string") return Buffer.byteLength(result);
  if (typeof result[0] === "string") return Buffer.byteLength(result[0]) + Buffer.byteLength(result[1]);
  if (result[0].parts)
    return result.reduce((bytes, row) => bytes + bytesOf([row.day, row.ago]) + bytesOf(row.parts), 0);
  return result.reduce((bytes, part) => bytes + Buffer.byteLength(part.text), 0);
}

/** The two outputs of one of safefmt's results, as a peer gives them. */
export const both = ({ html, text }) => [html.toString(), text];

function timeSync(action, inputs, from, calls) {
  let bytes = 0;
  const start = performance.now();
  for (let i = from; i < from + calls; i++) bytes += bytesOf(action(inputs[i % inputs.length]));
  return bytes > 0 ? performance.now() - start : Number.NaN;
}

async function timeAsync(action, inputs, from, calls) {
  let bytes = 0;
  const start = performance.now();
  for (let i = from; i < from + calls; i++) bytes += bytesOf(await action(inputs[i % inputs.length]));
  return bytes > 0 ? performance.now() - start : Number.NaN;
}

/** The median of each sampler's results, over rounds in which they take turns. */
export async function takeTurns(samplers) {
  const runners = Object.entries(samplers).map(([name, sample]) => ({ name, sample, samples: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      const { sample, samples } = runners[(turn + round) % runners.length];
      samples.push(await sample(round));
    }
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, median(samples)]));
}

/** The median nanoseconds that a call of each contender takes. */
export async function race(contenders, inputs) {
  const samplers = {};
  for (const [name, action] of Object.entries(contenders)) {
    const time = action(inputs[0]) instanceof Promise ? timeAsync : timeSync;
    // Doubling until a round is long enough warms the code up too.
    let warmUp = 8;
    while ((await time(action, inputs, 0, warmUp)) < ROUND_MS * 8) warmUp *= 2;
    const calls = Math.max(4, warmUp / 8);
    samplers[name] = async (round) => ((await time(action, inputs, round * calls, calls)) * 1e6) / calls;
  }
  return takeTurns(samplers);
}

export function printTable(titles, rows) {
  console.log(`\n${[titles, titles.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
}

export const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });

export function duration(nanoseconds) {
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)} ms`;
  return nanoseconds >= 1e4 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds)} ns`;
}
