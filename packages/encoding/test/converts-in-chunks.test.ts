import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Converter, encode, transcode } from "../src/index";
import { fromHex, generator, toHex } from "./cases";

function attempt(run) {
  try {
    return toHex(run());
  } catch (error) {
    return { ...error, message: error.message };
  }
}

function inChunks(input, cuts, from, to, options) {
  const converter = new Converter(from, to, options);
  const ends = [...cuts.map((cut) => cut % (input.length + 1)).sort((a, b) => a - b), input.length];
  const parts = ends.map((end, i) => converter.convert(input.slice(ends[i - 1] ?? 0, end)));
  return Buffer.concat([...parts, converter.finish()]);
}

const cuts = fc.array(fc.nat(200), { maxLength: 30 });
const writable = (options) => ({ ...options, replace: options.replace && "*" });

test("output and errors, offsets included, are the same wherever bytes are cut", () => {
  const property = fc.property(fc.integer(), cuts, (seed, places) => {
    const random = generator(seed);
    const [from, to] = [random.encoding(), random.pick([random.encoding(), "UTF-8"])];
    const [bytes, options] = [random.bytes(from), writable(random.options())];
    expect(attempt(() => inChunks(bytes, places, from, to, options))).toEqual(
      attempt(() => transcode(bytes, from, to, options)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("they are the same wherever a string is cut, inside a surrogate pair too", () => {
  const property = fc.property(fc.integer(), cuts, (seed, places) => {
    const random = generator(seed);
    const text = random.text() + random.pick(["😀", "\ud83d", "\ude00"]) + random.text();
    const [to, options] = [random.pick([random.encoding(), "UTF-8"]), writable(random.options())];
    expect(attempt(() => inChunks(text, places, "UTF-8", to, options))).toEqual(
      attempt(() => encode(text, to, options)),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test("the fast path for UTF-8 gives what the general path gives", () => {
  const property = fc.property(fc.integer(), cuts, (seed, places) => {
    const random = generator(seed);
    const [bytes, options] = [random.bytes("UTF-8"), { ...random.options(), invalid: "replace" }];
    const general = transcode(transcode(bytes, "UTF-8", "UTF-32LE", options), "UTF-32LE", "UTF-8");
    expect(toHex(inChunks(bytes, places, "UTF-8", "UTF-8", options))).toBe(toHex(general));
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test("a CRLF cut in two is one line break, and a last CR comes with finish", () => {
  const converter = new Converter("UTF-8", "UTF-8", { newline: "universal" });
  const parts = [converter.convert("a\r"), converter.convert("\nb\r"), converter.finish()];
  expect(parts.map((part) => Buffer.from(part).toString())).toEqual(["a", "\nb", "\n"]);
});

test("finish reports an incomplete tail with its offset in the whole input", () => {
  const converter = new Converter("UTF-8", "UTF-16LE");
  converter.convert(fromHex("61 62"));
  expect(toHex(converter.convert(fromHex("63 e3 81")))).toBe("6300");
  expect(attempt(() => converter.finish())).toMatchObject({
    name: "InvalidByteSequenceError",
    incompleteInput: true,
    errorBytes: Uint8Array.of(0xe3, 0x81),
    offset: 3,
  });
});

test("finish returns ISO-2022-JP to ASCII, once", () => {
  const converter = new Converter("UTF-8", "ISO-2022-JP");
  expect([converter.convert("あ"), converter.finish(), converter.finish()].map(toHex)).toEqual([
    "1b24422422",
    "1b2842",
    "",
  ]);
  expect(attempt(() => converter.convert("a"))).toMatchObject({ code: "CONVERTER_FINISHED" });
});

test("a converter that has failed keeps failing", () => {
  const converter = new Converter("UTF-8", "US-ASCII");
  const first = attempt(() => converter.convert("é"));
  expect(first).toMatchObject({ code: "UNDEFINED_CONVERSION" });
  expect([attempt(() => converter.convert("a")), attempt(() => converter.finish())]).toEqual([first, first]);
});

test("the caller may reuse a chunk's memory", () => {
  const converter = new Converter("UTF-8", "UTF-8");
  const chunk = fromHex("61 c3");
  const first = converter.convert(chunk);
  chunk.set([0xa9, 0x62]);
  expect([first, converter.convert(chunk)].map(toHex)).toEqual(["61", "c3a962"]);
});

const streamed = (chunks, converter) => buffer(Readable.toWeb(Readable.from(chunks)).pipeThrough(converter.stream()));

test("a stream converts, and fails if it ends inside a character", async () => {
  const chunks = ["93", "fa 96", "7b"].map(fromHex);
  expect(String(await streamed(chunks, new Converter("Shift_JIS", "UTF-8")))).toBe("日本");
  await expect(streamed(chunks.slice(0, 2), new Converter("Shift_JIS", "UTF-8"))).rejects.toMatchObject({ offset: 2 });
});
