import { Readable } from "node:stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readEvents } from "../src";
import { parseJson, parseJsonQuickly } from "../src/syntax/json";
import { Places } from "../src/syntax/tree";
import { fileOf, SAVED_AS } from "./files";

async function read(source, options = {}) {
  const [events, errors, warnings] = [[], [], []];
  const onError = ({ code, line }) => errors.push(`${code} ${line}`);
  const onWarning = ({ code, line }) => warnings.push(`${code} ${line}`);
  for await (const event of readEvents(source, { onError, onWarning, ...options })) events.push(event);
  return { events, errors, warnings };
}

function inChunks(content, size) {
  const bytes = Buffer.from(content);
  return Readable.from(
    Array.from({ length: bytes.length / size + 1 }, (_, i) => bytes.subarray(i * size, (i + 1) * size)),
  );
}

const EVENTS = [
  { type: "a", objects: { user: 'Zoë "},{" \\ 🙂', tags: [{ id: 1 }, { id: 2 }] } },
  { type: "b", objects: { count: 2 } },
];
const CLEAN = { events: EVENTS, errors: [], warnings: [] };
const FIRST = `type: a\nobjects:\n  user: 'Zoë "},{" \\ 🙂'\n  tags:\n  - id: 1\n  - id: 2`;
const LIST = `- ${FIRST.replaceAll("\n", "\n  ")}\n# next\n- { type: b, objects: { count: 2 } }\n`;

describe.each([
  ["a JSON list", "e.json", `${JSON.stringify(EVENTS, null, 2)}\n`],
  ["a JSON list on one line", "e.json", JSON.stringify(EVENTS)],
  ["JSON Lines", "e.jsonl", EVENTS.map((event) => `${JSON.stringify(event)}\n`).join("")],
  ["JSON values in a row", "e.json", EVENTS.map((event) => JSON.stringify(event, null, 2)).join("\n")],
  ["a JSON list under a key", "e.json", JSON.stringify({ events: EVENTS }, null, 2)],
  ["a YAML list", "e.yml", `# events\n---\n${LIST}`],
  ["a YAML list under a key", "e.yaml", `events:\n${LIST}`],
  ["YAML documents", "E.YML", `${FIRST}\n---\ntype: b\nobjects: { count: 2 }\n`],
])("%s", (_, name, text) => {
  test("gives its events however it was saved", async () => {
    for (const [how, save] of SAVED_AS) expect(await read(fileOf(name, save(text))), how).toEqual(CLEAN);
  });

  test("is recognised in a stream, wherever the chunks are cut", async () => {
    for (const [how, save] of SAVED_AS) {
      for (const size of [1, 7, 1000]) expect(await read(inChunks(save(text), size)), `${how}, ${size}`).toEqual(CLEAN);
    }
  });
});

test("web streams and streams of strings are read", async () => {
  expect(await read(new Response(JSON.stringify(EVENTS)).body)).toEqual(CLEAN);
  expect(await read(Readable.from(["\ufeff", ...JSON.stringify(EVENTS)]))).toEqual(CLEAN);
});

test.each(["", "\n", "[]", "# nothing\n---\n"])("%j holds no events", async (text) => {
  expect(await read(inChunks(text, 9))).toEqual({ events: [], errors: [], warnings: [] });
});

test.each([
  ['{"n":1}\n\n{"n":\n{"n":2}\n', ["INVALID_JSON 3"]],
  ['{"n":{\n{"n":1}\n{"n":2}', ["INVALID_JSON 1"]],
  ['oops\n{"n":1}\n7\n{"n":2}', ["INVALID_JSON 1", "INVALID_EVENT 3"]],
  ['[\n{"n":1},\n{"n":\nnope},\n{"n":2}\n]', ["INVALID_JSON 4"]],
  ['[\n{"n":1},\n{"n":{"m":0},\n{"n":2}\n]', ["INVALID_JSON 3"]],
  ['[\n{"n":"open},\n{"n":1},\n{"n":2}\n]', ["INVALID_JSON 2"]],
  ['[\n{"n":1}\n{"n":2},\n]', ["INVALID_JSON 3", "INVALID_JSON 4"]],
  ['[\n{"n":1},\n// note\nnull,\n{"n":2}', ["INVALID_JSON 3", "INVALID_EVENT 4", "INVALID_JSON 5"]],
  ["- n: 1\n- n: %{x}\n- text\n- n: 2\n", ["INVALID_YAML 2", "INVALID_EVENT 3"]],
  [`{"n":1}\n{"n":${"[".repeat(65)}${"]".repeat(65)}}\n{"n":2}`, ["LIMIT_EXCEEDED 2"]],
])("a bad event in %j is reported with its line, and the others are read", async (text, errors) => {
  expect(await read(inChunks(text, 5))).toEqual({ events: [{ n: 1 }, { n: 2 }], errors, warnings: [] });
});

test.each([
  ["e.jsonl", '{"n":1}\n{"n":"LONG"}\n{"n":2}'],
  ["e.json", '[{"n":1},\n{"n":"LONG"},{"n":2}]'],
])("an event of %s that is past the size limit is skipped", async (name, text) => {
  const { events, errors } = await read(fileOf(name, text.replace("LONG", "x".repeat(9 * 1024 * 1024))));
  expect([events, errors]).toEqual([[{ n: 1 }, { n: 2 }], ["LIMIT_EXCEEDED 2"]]);
});

test("with no onError, the events before a bad line come first, and then its error", async () => {
  const events = readEvents(fileOf("e.jsonl", '{"n":1}\n{n}\n'));
  expect((await events.next()).value).toEqual({ n: 1 });
  await expect(events.next()).rejects.toThrow(/e\.jsonl:2: this is not valid JSON/);
});

test.each([
  ["", '{"n":1}\n'],
  ["[\n", '{"n":1},\n'],
  ["", "- n: 1\n"],
])("an endless stream gives events as they come, and is closed when the loop ends", async (head, item) => {
  const stream = Readable.from(
    (function* () {
      for (yield head; ; ) yield item;
    })(),
  );
  let count = 0;
  for await (const event of readEvents<{ n: number }>(stream)) {
    count += event.n;
    if (count === 100) break;
  }
  expect([count, stream.destroyed]).toEqual([100, true]);
});

test("a late Windows-1252 line gets one warning, and undecodable bytes fail only their line", async () => {
  const bytes = Buffer.concat([
    Buffer.from('{"n":"é"}\n'),
    Buffer.from('{"n":"\xe9"}\n{"n":"\x81"}\n{"n":"\xfc"}', "latin1"),
  ]);
  const events = [{ n: "é" }, { n: "é" }, { n: "ü" }];
  expect(await read(inChunks(bytes, 4))).toEqual({ events, errors: ["INVALID_ENCODING 3"], warnings: ["NOT_UTF8 2"] });
});

test("a long line is not cut inside a character", async () => {
  const events = [{ n: "🙂é日".repeat(30_000) }];
  expect(await read(inChunks(JSON.stringify(events), 10_001))).toEqual({ events, errors: [], warnings: [] });
});

test("long ids and leading zeros keep their digits, and a repeated key gets a warning", async () => {
  const json = await read(inChunks('{"id":9007199254740993}\n\ufeff{"a":1,"a":2}', 99));
  expect(json).toEqual({ events: [{ id: "9007199254740993" }, { a: 2 }], errors: [], warnings: ["DUPLICATE_KEY 2"] });
  const { events } = await read(inChunks("- { id: 9007199254740993, zip: 01234, n: 1.5 }", 99));
  expect(events).toEqual([{ id: "9007199254740993", zip: "01234", n: 1.5 }]);
});

test("a YAML event can use the anchors of an earlier one", async () => {
  const { events } = await read(fileOf("e.yml", "- &first { type: a, n: 1 }\n- <<: *first\n  n: 2\n"));
  expect(events[1]).toEqual({ type: "a", n: 2 });
});

test("the quick and the full JSON parser agree with each other, and with JSON.parse on what is valid", () => {
  const outcome = (parse, text) => {
    const warnings = [];
    const reading = { file: "f", places: new Places(), options: { onWarning: (warning) => warnings.push(warning) } };
    try {
      return { value: parse(text, 1, reading), warnings };
    } catch (error) {
      return { error: error.message };
    }
  };
  const pieces = fc.constantFrom(
    "{",
    "}",
    "[",
    "]",
    ",",
    ":",
    '"a"',
    '"a":',
    '"\\":"',
    "1",
    "-",
    "e",
    ".",
    " ",
    "null",
  );
  const repeated = fc.array(fc.constantFrom('"a":1', '"a" :2', '"b":" :"', '"c":{"a":1}')).map((keys) => `{${keys}}`);
  fc.assert(
    fc.property(fc.oneof(fc.json(), repeated, fc.string({ unit: pieces })), (text) => {
      const full = outcome(parseJson, text);
      expect(outcome(parseJsonQuickly, text)).toEqual(full);
      if (/\d{16}/.test(text)) return;
      expect(full.value).toEqual(outcome((json) => JSON.parse(json), text).value);
    }),
    { numRuns: 2000 },
  );
});
