import { advance, type Codec, INCOMPLETE, INVALID, type Reader, SHIFT } from "./codec";
import type { Output } from "./output";

const BYTE_ORDER_MARK = 0xfeff;
const same = (code: number): number => code;
const unicode = (read: Reader, write: Codec["write"]): Codec => ({ read, write, toUnicode: same, fromUnicode: same });

const readUtf8: Reader = (bytes, cursor) => {
  const { at } = cursor;
  const lead = bytes[at] as number;
  if (lead < 0x80) return advance(cursor, 1, lead);
  if (lead < 0xc2 || lead > 0xf4) return advance(cursor, 1, INVALID);
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates and anything past U+10FFFF.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  let code = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    if (at + i === bytes.length) return INCOMPLETE;
    const byte = bytes[at + i] as number;
    if (byte < low || byte > high) return advance(cursor, i, INVALID);
    code = (code << 6) | (byte & 0x3f);
    low = 0x80;
    high = 0xbf;
  }
  return advance(cursor, length, code);
};

function writeUtf8(code: number, output: Output): void {
  if (code < 0x80) {
    output.push(code);
    return;
  }
  const trails = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  output.push((0xff80 >> trails) | (code >> (6 * trails)));
  for (let shift = 6 * (trails - 1); shift >= 0; shift -= 6) output.push(0x80 | ((code >> shift) & 0x3f));
}

export const utf8 = unicode(readUtf8, writeUtf8);

/** The bytes that Ruby would hold for half a surrogate pair. */
export const surrogateBytes = (unit: number): Uint8Array =>
  Uint8Array.of(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));

/** Where a character that the end of the UTF-8 bytes cuts short begins; their length if there is none. */
export function endOfWholeUtf8(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    if ((bytes[at] as number) < 0xc0) continue;
    return readUtf8(bytes, { at, mode: 0 }) === INCOMPLETE ? at : bytes.length;
  }
  return bytes.length;
}

function utf16(littleEndian: boolean): Codec {
  const high = littleEndian ? 1 : 0;
  const unitAt = (bytes: Uint8Array, at: number): number =>
    ((bytes[at + high] as number) << 8) | (bytes[at + 1 - high] as number);
  const writeUnit = (unit: number, output: Output): void => {
    output.push(littleEndian ? unit : unit >> 8);
    output.push(littleEndian ? unit >> 8 : unit);
  };
  return unicode(
    (bytes, cursor) => {
      const { at } = cursor;
      if (bytes.length - at < 2) return INCOMPLETE;
      const unit = unitAt(bytes, at);
      if (unit < 0xd800 || unit > 0xdfff) return advance(cursor, 2, unit);
      const next = bytes[at + 2 + high];
      if (unit > 0xdbff || (next !== undefined && (next & 0xfc) !== 0xdc)) return advance(cursor, 2, INVALID);
      if (bytes.length - at < 4) return INCOMPLETE;
      return advance(cursor, 4, 0x10000 + ((unit & 0x3ff) << 10) + (unitAt(bytes, at + 2) & 0x3ff));
    },
    (code, output) => {
      if (code > 0xffff) writeUnit(0xd7c0 + (code >> 10), output);
      writeUnit(code > 0xffff ? 0xdc00 | (code & 0x3ff) : code, output);
    },
  );
}

function utf32(littleEndian: boolean): Codec {
  const shiftOf = (index: number): number => 8 * (littleEndian ? index : 3 - index);
  return unicode(
    (bytes, cursor) => {
      if (bytes.length - cursor.at < 4) return INCOMPLETE;
      let code = 0;
      for (let i = 0; i < 4; i++) code |= (bytes[cursor.at + i] as number) << shiftOf(i);
      const isCharacter = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      return advance(cursor, 4, isCharacter ? code : INVALID);
    },
    (code, output) => {
      for (let i = 0; i < 4; i++) output.push(code >> shiftOf(i));
    },
  );
}

const isSurrogateRow = (byte = 0): boolean => (byte & 0xf8) === 0xd8;

export const utf16be: Codec = { ...utf16(false), isDeadEnd: ([high = 0]) => (high & 0xfc) === 0xdc };
export const utf16le = utf16(true);
export const utf32be: Codec = {
  ...utf32(false),
  isDeadEnd: ([top, plane = 0, row]) => top !== 0 || plane > 0x10 || (plane === 0 && isSurrogateRow(row)),
};
export const utf32le: Codec = {
  ...utf32(true),
  isDeadEnd: ([, row, plane]) => plane !== undefined && (plane > 0x10 || (plane === 0 && isSurrogateRow(row))),
};

/** Plain "UTF-16" and "UTF-32": every unit is invalid until a mark gives the byte order. Written big-endian. */
function marked(size: number, big: Codec, little: Codec): Codec {
  const orders = [big, little];
  return unicode(
    (bytes, cursor) => {
      if (cursor.mode > 0) return (cursor.mode === 1 ? big : little).read(bytes, cursor);
      if (bytes.length - cursor.at < size) return INCOMPLETE;
      cursor.mode = 1 + orders.findIndex((order) => order.read(bytes, { ...cursor }) === BYTE_ORDER_MARK);
      return advance(cursor, size, cursor.mode > 0 ? SHIFT : INVALID);
    },
    (code, output) => {
      if (output.mode === 0) big.write(BYTE_ORDER_MARK, output);
      output.mode = 1;
      big.write(code, output);
    },
  );
}

export const utf16Marked = marked(2, utf16be, utf16le);
export const utf32Marked = marked(4, utf32be, utf32le);
