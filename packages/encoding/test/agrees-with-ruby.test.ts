import { expect, test } from "vitest";
import { startRuby } from "../../sprintf/test/ruby";
import { Converter, decode, encode, findEncoding, isAsciiOnly, isValidEncoding, scrub } from "../src/index";
import { CHINESE_KOREAN, ENCODINGS, fromHex, generator, JAPANESE, SINGLE_BYTE, toHex, UNICODE } from "./cases";
import { kindOf, RUBY_FAULTS } from "./differences";
import { outcomeOf, RUBY_OUTCOME } from "./outcomes";

const CASES = Number(process.env.ENCODING_CASES ?? 5000);
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

const ruby = await startRuby();

test("conversions give Ruby's bytes or Ruby's error, and every difference is of a documented kind", () => {
  const cases = Array.from({ length: CASES }, generator(2024).conversion);
  const differences = ruby(cases, RUBY_OUTCOME)
    .map((rubys, i) => ({ conversion: cases[i], ours: outcomeOf(cases[i]), rubys }))
    .filter(({ ours, rubys }) => ours !== rubys)
    .map((found) => ({ ...found, kind: kindOf(found.conversion, found.ours, found.rubys) }));
  const counts = {};
  for (const { kind } of differences) counts[kind] = (counts[kind] ?? 0) + 1;
  if (process.env.ENCODING_CASES) console.log({ cases: CASES, identical: CASES - differences.length, ...counts });

  expect(differences.filter(({ kind }) => !kind)).toEqual([]);
  const faults = differences.filter(({ kind }) => RUBY_FAULTS.includes(kind)).length;
  expect((CASES - differences.length) / (CASES - faults)).toBeGreaterThan(0.99);
  expect(faults / CASES).toBeLessThan(0.03);
});

const DECODE_LENIENTLY = `{ |name, hex| [hex].pack("H*").encode("UTF-8", name, invalid: :replace, undef: :replace) }`;
const TABLES = [...JAPANESE.slice(0, 4), ...CHINESE_KOREAN].filter((name) => name !== "Big5-HKSCS");

test("every byte of every single-byte encoding reads as in Ruby, and is written back as in Ruby", () => {
  const bytes = Uint8Array.from(range(0, 255));
  const texts = SINGLE_BYTE.map((name) => decode(bytes, name, { invalid: "replace", undef: "replace" }));
  expect(texts).toEqual(
    ruby(
      SINGLE_BYTE.map((name) => [name, toHex(bytes)]),
      DECODE_LENIENTLY,
    ),
  );

  const text = [...new Set(texts.join(""))].join("") + String.fromCodePoint(...range(0xfb1d, 0xfb4f));
  expect(SINGLE_BYTE.map((name) => toHex(encode(text, name, { undef: "replace" })))).toEqual(
    ruby(
      SINGLE_BYTE.map((name) => [name, text]),
      `{ |name, text| text.encode(name, undef: :replace).unpack1("H*") }`,
    ),
  );
});

test.each(TABLES)("every pair of bytes in %s reads as in Ruby", (name) => {
  const prefixes = name === "EUC-JP" ? [[], [0x8f]] : [[]];
  const pairs = range(0x80, 0xff).flatMap((lead) => range(0x40, 0xff).map((trail) => [lead, trail, 0x0a]));
  const bytes = Uint8Array.from(prefixes.flatMap((prefix) => pairs.flatMap((pair) => [...prefix, ...pair])));
  const [rubys] = ruby([[name, toHex(bytes)]], DECODE_LENIENTLY);
  expect(decode(bytes, name, { invalid: "replace", undef: "replace" })).toBe(rubys);
});

test("every character of the first plane is written as in Ruby", () => {
  const names = [...TABLES, ...JAPANESE.slice(4)].filter((name) => name !== "CP950");
  const text = [...range(0, 0xd7ff), ...range(0xe000, 0xffff)].map((point) => String.fromCodePoint(point)).join("");
  const written = ruby(
    names,
    `{ |name| [($plane ||= [*0..0xd7ff, *0xe000..0xffff].pack("U*")).encode(name, replace: "")].pack("m0") }`,
  );
  const differing = names.filter(
    (name, i) => !Buffer.from(written[i], "base64").equals(encode(text, name, { replace: "" })),
  );
  expect(differing).toEqual([]);
});

test("validity, ASCII-ness and scrubbing of damaged bytes are Ruby's", () => {
  const random = generator(7);
  const cases = Array.from({ length: Math.ceil(CASES / 3) }, random.encoding).map((name) => [
    name,
    toHex(random.bytes(name)),
  ]);
  const ours = cases.map(([name, hex]) => {
    const bytes = fromHex(hex);
    return [isValidEncoding(bytes, name), isAsciiOnly(bytes), scrub(bytes), scrub(bytes, (bad) => `<${toHex(bad)}>`)];
  });
  const block = `{ |name, hex|
    text = [hex].pack("H*").force_encoding("UTF-8")
    [text.dup.force_encoding(name).valid_encoding?, text.ascii_only?, text.scrub, text.scrub { "<#{_1.unpack1("H*")}>" }]
  }`;
  expect(ours).toEqual(ruby(cases, block));
});

test("names, aliases and traits are Ruby's", () => {
  const names = [...ENCODINGS, "Windows-1258"];
  const block = `{ |name|
    e = Encoding.find(name)
    { name: e.name, names: e.names - %w[locale external filesystem], asciiCompatible: e.ascii_compatible?, dummy: e.dummy? }
  }`;
  for (const encoding of ruby(names, block)) {
    for (const alias of encoding.names) {
      expect([findEncoding(alias.toLowerCase()), findEncoding(alias.toUpperCase())]).toEqual([encoding, encoding]);
    }
  }
});

test("a converter's path is Ruby's", () => {
  const names = [...UNICODE.slice(0, 4), ...JAPANESE, "GBK", "ISO-8859-1"];
  const { options } = generator(3);
  const cases = names.flatMap((from) =>
    names.filter((to) => to !== from).map((to) => [from, to, { xml: options().xml, newline: options().newline }]),
  );
  const block = `{ |from, to, options|
    path = Encoding::Converter.new(from, to, **options.to_h { [_1.to_sym, _2.to_sym] }).convpath
    path.map { _1.is_a?(Array) ? _1.map(&:name) : _1 }
  }`;
  expect(cases.map((args) => new Converter(...args).convpath)).toEqual(ruby(cases, block));
});
