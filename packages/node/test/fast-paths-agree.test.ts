import * as parser from "@formatjs/icu-messageformat-parser";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { MergedCatalog } from "../src/catalog/merge";
import { convert } from "../src/convert/convert";
import { icuLanguage, readIcu, simpleTemplateOf } from "../src/convert/icu";
import { entryOf } from "../src/convert/pieces";
import { markUp } from "../src/convert/tags";
import { parseJson } from "../src/syntax/json";
import { isTree, Places } from "../src/syntax/tree";
import { decodedText } from "../src/text/source";
import { utf8TextOf } from "../src/text/utf8";

const ICU = [..."a é😀'''{}#%&<>|\n\\\"", "\ud83d", "{name}", "{0}", "{_}", "{ n }", "{a.b}", "{rest}", "word "];
const MESSAGES = [...ICU, "<b>x</b>", "<u1>y</u1>", "{n, plural, one {#} other {# x}}", "{n, number}"];
const KEYS = ["a", "b", "a.b", "1", "one", "other", "by", "message", "$schema", "smartling", "__proto__"];

/** Each key of a tree in order, with its value and its place. */
const listed = (tree, places) =>
  Object.entries(tree).map(([key, value]) => [
    key,
    isTree(value) ? listed(value, places) : value,
    places.of(tree, key),
  ]);

/** An object as JSON with a line for each key. A key may repeat. */
const jsonOf = (random, value) =>
  `{${Array.from({ length: random.below(6) }, () => `\n"${random.pick(KEYS)}": ${value()}`)}}`;

test("a simple ICU message gets the template that the parser would give it", () => {
  const random = seeded();
  const language = icuLanguage("en", parser);
  const conversion = { places: new Places(), spend() {}, markUp: (text) => markUp(text, new Map(), () => {}) };
  let simple = 0;
  for (let i = 0; i < caseCount(10_000); i++) {
    const message = random.join(ICU, 6);
    const template = simpleTemplateOf(message);
    if (template === undefined) continue;
    simple++;
    expect(template, message).toBe(entryOf(readIcu(message, language), conversion as never));
  }
  expect(simple).toBeGreaterThan(caseCount(10_000) / 10);
});

test("a flat ICU catalog converts to the same messages, places and warnings as any other", async () => {
  const random = seeded();
  async function outcome(json, isFlat) {
    const warnings = [];
    const options = { from: "icu", onWarning: (warning) => warnings.push(warning) } as const;
    const places = new Places();
    const tree = parseJson(json, 1, { file: "en.json", options, places }) as Record<string, unknown>;
    // A null is no message, but takes the catalog off the fast path.
    if (!isFlat) tree.nothing = null;
    const locales = { en: tree };
    await convert({ locales, places }, options, "en.json");
    return [listed(locales.en, places), warnings];
  }
  for (let i = 0; i < caseCount(1000); i++) {
    const json = jsonOf(random, () => JSON.stringify(random.join(MESSAGES, 4)));
    expect(await outcome(json, true), json).toEqual(await outcome(json, false));
  }
});

test("a catalog that adopts a file's maps has the same messages, places and warnings as one that copies them", () => {
  const random = seeded();
  const value = (depth) =>
    depth < 3 && random.chance(0.4)
      ? jsonOf(random, () => value(depth + 1))
      : random.pick(['"x"', '"y"', "null", "[1]"]);
  function outcome(files, method) {
    const warnings = [];
    const catalog = new MergedCatalog({ onWarning: (warning) => warnings.push(warning) });
    const { options, places } = catalog;
    for (const [i, [locale, json]] of files.entries()) {
      const file = `${i}.json`;
      catalog[method](locale, parseJson(json, 1, { file, options, places }), { file, line: 1 });
    }
    return [listed(catalog.locales, places), warnings];
  }
  for (let i = 0; i < caseCount(500); i++) {
    const files = Array.from({ length: 3 }, () => [
      random.pick(["en", "pt_BR", "pt-BR"]),
      jsonOf(random, () => value(1)),
    ]);
    expect(outcome(files, "adopt")).toEqual(outcome(files, "add"));
  }
});

test("an ordinary UTF-8 file has the text that the decoder would give it", () => {
  const random = seeded();
  const texts = [..."a{é😀\n\r\ufeff\ufffd\0\x1f", "\r\n", "word", "%PDF", "PK\x03\x04", "\ufdd0\uffff\ufdd1"];
  const pieces = [...texts.map((text) => Buffer.from(text)), Buffer.of(0xe9), Buffer.of(0xff, 0xfe), Buffer.of(0x8b)];
  let ordinary = 0;
  for (let i = 0; i < caseCount(5000); i++) {
    const bytes = Buffer.concat(Array.from({ length: random.below(6) }, () => random.pick(pieces)));
    const encoding = random.pick([undefined, undefined, "UTF-8", "utf8", "latin1"]);
    const options = { encoding, onWarning: () => expect.unreachable() };
    const text = utf8TextOf(bytes, options);
    if (text === undefined) continue;
    ordinary++;
    expect(text, bytes.toString("hex")).toBe(decodedText(bytes, "en.json", options));
  }
  expect(ordinary).toBeGreaterThan(caseCount(5000) / 10);
});
