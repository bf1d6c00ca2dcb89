const TYPES = [..."bBdiuoxXeEfffgGaAcpss"];
const TEXTS = [
  "",
  "a",
  "hello",
  "héllo wörld",
  "日本語",
  "😀👍🏽x",
  "e\u0301",
  'q"\\#{x}#$y#',
  "\t\n\0\x1b\x7f\u200b\u2028",
];
const NUMERIC_BITS = [..."0011257899", "_", ".", "-", "+", " ", "e", "E", "0x", "0b", "0o", "0d", "f", "p", "\n"];
const SPECIAL_FLOATS = [
  -0,
  Infinity,
  -Infinity,
  Number.NaN,
  5e-324,
  2.2250738585072014e-308,
  Number.MAX_VALUE,
  1e21,
  1e23,
];
const MALFORMED_BITS = [..."%%%%% #+-0*$.123<>{}adsfxcyz\n\0é", "<a>", "{a}", "1$", "2$", "*1$"];

function float(random) {
  const { below, pick, next } = random;
  const bits = () => new Float64Array(new Uint32Array([below(2 ** 32), below(2 ** 32)]).buffer)[0];
  const tie = () => Number(`${below(10 ** below(13))}5e${pick([below(12) - 11, -3, below(600) - 320])}`);
  const size = pick([
    bits,
    tie,
    tie,
    () => tie() * (1 + (below(41) - 20) * Number.EPSILON),
    () => (below(1e5) / 100) * (below(400) / 100),
    () => next() * 10 ** (below(30) - 12),
    () => below(1e6) / 2 ** below(20),
    () => below(2 ** 30) * 5e-324,
    () => Number(`${pick(["1", "9.5", "9.995", "9.9999999"])}e${below(60) - 30}`),
    () => pick(SPECIAL_FLOATS),
  ])();
  return random.chance(0.3) ? -size : size;
}

function integer(random) {
  const { below, pick, join } = random;
  const sign = pick([1, 1, -1]);
  return pick([
    () => sign * below(20) || 0,
    () => sign * below(2 ** below(53)) || 0,
    () => BigInt(sign) * (2n ** BigInt(below(130)) + BigInt(below(3) - 1)),
    () => BigInt(sign) * BigInt(`1${join([..."0123456789"], 50)}`),
  ])();
}

function valueFor(type, random) {
  const { pick, join, below, chance } = random;
  if (type === "s") return pick([pick(TEXTS), pick(TEXTS), integer(random), null, true, [1, "a", null]]);
  if (type === "p") return pick([pick(TEXTS), integer(random), float(random), null, false, [1, [pick(TEXTS)]]]);
  if (type === "c") return pick([pick(TEXTS), below(128), below(0xd000), 0x1f600, -1, 0x110000, 65.7, null]);
  if (chance(0.02)) return pick([null, true, pick(TEXTS), [1]]);
  if (chance(0.15)) return pick([join(NUMERIC_BITS, 6), String(integer(random)), String(float(random))]);
  return chance("feEgGaA".includes(type) ? 0.85 : 0.2) ? float(random) : integer(random);
}

function wellFormed(random) {
  const { pick, join, below, chance } = random;
  const style = pick(["unnumbered", "unnumbered", "numbered", "named"]);
  const args = [];
  const names = {};
  const take = (value) => (args.push(value) && style === "numbered" ? `${args.length}$` : "");
  const size = (limit) => (style !== "named" && chance(0.2) ? `*${take(below(30) - 10)}` : below(limit));
  let format = "";
  for (let i = chance(0.8) ? 1 : 3; i > 0; i--) {
    const type = pick(TYPES);
    const width = chance(0.5) ? size(25) : "";
    const precision = chance(0.6) ? `.${chance(0.05) ? "" : size(pick([4, 8, 18, 120]))}` : "";
    const pieces = [join([..." #+-0"], 3), width, precision];
    const value = valueFor(type, random);
    names[`n${i}`] = value;
    const braced = style === "named" && type === "s" && chance(0.7);
    if (!braced) pieces.splice(style === "named" ? below(4) : 0, 0, style === "named" ? `<n${i}>` : take(value));
    format += `${pick(["", "", "é ", "%%"])}%${pieces.join("")}${braced ? `{n${i}}` : type}`;
  }
  return { format, args: style === "named" ? [names] : args };
}

function jumbled(random) {
  const format = `%${random.join(MALFORMED_BITS, 6)}`;
  // `%s` of a Hash is left out: by design it is an error here.
  const named = random.chance(0.3) && !format.includes("s");
  return { format, args: named ? [{ a: 7 }] : Array.from({ length: random.below(4) }, () => random.below(9)) };
}

/** A format with its arguments: mostly well formed, and one in five a jumble of the grammar's characters. */
export const randomCase = (random) => (random.chance(0.2) ? jumbled(random) : wellFormed(random));
