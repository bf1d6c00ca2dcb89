import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import {
  Converter,
  ConverterNotFoundError,
  decode,
  encode,
  findEncoding,
  InvalidByteSequenceError,
  isAsciiOnly,
  isValidEncoding,
  scrub,
  transcode,
  UndefinedConversionError,
} from "../src/index";
import { fromHex, toHex } from "./cases";

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

test("invalid bytes are reported with their offset and both encodings", () => {
  const error = errorOf(() => transcode(fromHex("82 a0 82 20"), "sjis", "utf-16le"));
  expect(error).toBeInstanceOf(InvalidByteSequenceError);
  expect({ ...error }).toEqual({
    name: "InvalidByteSequenceError",
    code: "INVALID_BYTE_SEQUENCE",
    errorBytes: Uint8Array.of(0x82),
    incompleteInput: false,
    offset: 2,
    sourceEncoding: "Windows-31J",
    destinationEncoding: "UTF-16LE",
  });
  expect(error.message).toContain('"\\x82" at offset 2 is not valid Windows-31J');
});

test("a missing character is reported by its index in a string, and by its byte offset in bytes", () => {
  const error = errorOf(() => encode("é<\n€", "ISO-8859-1", { newline: "crlf" }));
  expect(error).toBeInstanceOf(UndefinedConversionError);
  expect(error).toMatchObject({ errorChar: "€", errorBytes: Uint8Array.of(0xe2, 0x82, 0xac), offset: 3 });
  expect(error.message).toContain('U+20AC "€" at offset 3 does not exist in ISO-8859-1');
  expect(errorOf(() => transcode(Buffer.from("é<\n€"), "UTF-8", "ISO-8859-1")).offset).toBe(4);
});

test("an unassigned byte has no character", () => {
  expect(errorOf(() => decode(fromHex("61 81"), "Windows-1252"))).toMatchObject({
    code: "UNDEFINED_CONVERSION",
    errorChar: undefined,
    errorBytes: Uint8Array.of(0x81),
    offset: 1,
  });
});

test("half a surrogate pair is one invalid character", () => {
  expect(errorOf(() => encode("😀\ud83d", "UTF-8"))).toMatchObject({
    offset: 2,
    errorBytes: Uint8Array.of(0xed, 0xa0, 0xbd),
  });
  expect(toHex(encode("\ude00a\ud83d", "US-ASCII", { invalid: "replace" }))).toBe("3f613f");
  expect(scrub("😀\ud83d😀\ude00", "$&")).toBe("😀$&😀$&");
  expect(scrub("\ud800", toHex)).toBe("eda080");
});

test("an encoding converted to itself is checked, and its characters keep their bytes", () => {
  expect(toHex(transcode(fromHex("ed40 8540"), "SJIS", "SJIS"))).toBe("ed408540");
  expect(errorOf(() => transcode(fromHex("ff"), "UTF-8", "UTF-8")).code).toBe("INVALID_BYTE_SEQUENCE");
});

test("a fallback may be a Map or a function, and may decline", () => {
  expect(toHex(encode("é", "US-ASCII", { fallback: new Map([["é", "e"]]) }))).toBe("65");
  expect(toHex(encode("😀", "US-ASCII", { fallback: (character) => String(character.length) }))).toBe("32");
  expect(errorOf(() => encode("é", "US-ASCII", { fallback: () => null })).code).toBe("UNDEFINED_CONVERSION");
  expect(decode(fromHex("81"), "Windows-1252", { fallback: (character) => `[${character}]` })).toBe("[\ufffd]");
});

test("an attribute starts with its quote even if its first character is replaced", () => {
  expect(Buffer.from(encode("é x", "US-ASCII", { xml: "attr" })).toString()).toBe('"&#xE9; x"');
});

test("Windows-1258 converts, though Ruby has no converter for it", () => {
  expect(decode(fromHex("f0 f5 fe"), "cp1258")).toBe("đơ₫");
});

test("bytes may be a view, an ArrayBuffer or from another realm, and an encoding may be an object", () => {
  const inputs = [
    fromHex("00 e9 00").subarray(1, 2),
    Uint8Array.of(0xe9).buffer,
    runInNewContext("Uint8Array.of(0xe9)"),
  ];
  expect(inputs.map((bytes) => decode(bytes, findEncoding("ISO8859-1")))).toEqual(["é", "é", "é"]);
});

test.each([
  ["utf8", 'Did you mean "UTF-8"?'],
  ["latin1", 'Did you mean "ISO-8859-1"?'],
  ["latin2", 'Did you mean "ISO-8859-2"?'],
  ["shift-jis", 'Did you mean "Shift_JIS"?'],
  ["ks_c_5601-1987", 'Did you mean "EUC-KR"?'],
  ["__proto__", "Use one of Ruby's names"],
  ["", "Use one of Ruby's names"],
])("the unknown name %j gets a remedy", (name, remedy) => {
  const error = errorOf(() => encode("a", name));
  expect(error).toBeInstanceOf(ConverterNotFoundError);
  expect(error.message).toContain(remedy);
});

test.each([
  ["To convert bytes, use transcode", () => encode(fromHex("61"), "UTF-8")],
  ["A string is already decoded", () => decode("a", "UTF-8")],
  ["not an array", () => transcode([1], "UTF-8", "GBK")],
  ["An encoding must be a name", () => decode(fromHex("61"))],
  ["The options must be an object", () => encode("a", "UTF-8", "replace")],
  ['There is no option "undefined"', () => encode("a", "UTF-8", { undefined: "replace" })],
  ['invalid must be "replace", not "ignore"', () => encode("a", "UTF-8", { invalid: "ignore" })],
  ['xml must be "text" or "attr", not true', () => encode("a", "UTF-8", { xml: true })],
  ["The option newline must be", () => new Converter("UTF-8", "GBK", { newline: "\r\n" })],
  ["replace must be a well-formed string, not 0", () => encode("a", "UTF-8", { replace: 0 })],
  ["fallback must be an object, a Map or a function", () => encode("a", "UTF-8", { fallback: "?" })],
  ["result of fallback must be a well-formed string", () => encode("é", "ASCII", { fallback: () => 1 })],
  ["which does not exist in US-ASCII", () => encode("é", "ASCII", { fallback: { é: "è" } })],
  ["A chunk of GBK must be a Uint8Array", () => new Converter("GBK", "UTF-8").convert("a")],
  ["The replacement must be a well-formed string", () => scrub("a", "\ud800")],
  ["The input of isValidEncoding must be", () => isValidEncoding(null, "UTF-8")],
  ["The input of isAsciiOnly must be", () => isAsciiOnly(7)],
])("a wrong call is told: %s", (words, call) => {
  const error = errorOf(call);
  expect(error).toBeInstanceOf(TypeError);
  expect(error).toMatchObject({ code: "INVALID_ARGUMENT", message: expect.stringContaining(words) });
});

function convertAfterFinish() {
  const converter = new Converter("UTF-8", "GBK");
  converter.finish();
  converter.convert("a");
}

test.each([
  ["InvalidByteSequenceError [INVALID_BYTE_SEQUENCE]", () => decode(fromHex("ff"), "UTF-8")],
  ["UndefinedConversionError [UNDEFINED_CONVERSION]", () => encode("é", "ASCII")],
  ["ConverterNotFoundError [CONVERTER_NOT_FOUND]", () => findEncoding("utf8")],
  ["EncodingArgumentError [INVALID_ARGUMENT]", () => decode("a", "UTF-8")],
  ["ConverterFinishedError [CONVERTER_FINISHED]", convertAfterFinish],
])("an error prints as %s, and so does its stack", (title, call) => {
  const error = errorOf(call);
  const line = `${title}: ${error.message}`;
  expect([String(error), error.stack.split("\n")[0]]).toEqual([line, line]);
});
