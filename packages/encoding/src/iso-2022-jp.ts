import { advance, type Charset, type Codec, type Cursor, INCOMPLETE, INVALID, type Reader, SHIFT } from "./codec";
import { numbersIn } from "./grammar";
import type { Output } from "./output";

// These encodings are EUC-JP in seven bits: an escape sequence picks a set, and the codes here are the EUC ones.

const ESCAPE = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;

const ASCII = 0;
const KANJI = 1;
const KANA = 2;
const KANJI_1978 = 3;

/** The escape sequence that is written for each mode: `ESC ( B`, `ESC $ B` and `ESC ( I`. */
const ESCAPES = [0x1b2842, 0x1b2442, 0x1b2849];
const MODES = new Map([
  [0x2842, ASCII],
  [0x284a, ASCII],
  [0x2442, KANJI],
  [0x2440, KANJI_1978],
  [0x2849, KANA],
]);

const isGraphic = (byte: number): boolean => byte >= 0x21 && byte <= 0x7e;
const isShiftControl = (code: number): boolean => code === ESCAPE || code === SHIFT_OUT || code === SHIFT_IN;
const isKana = (code: number): boolean => code >> 8 === 0x8e;
const isAssignedKana = (code: number): boolean => isKana(code) && code <= 0x8edf;

function readEscape(bytes: Uint8Array, cursor: Cursor, allowKana: boolean): number {
  const second = bytes[cursor.at + 1];
  const third = bytes[cursor.at + 2];
  if (second === undefined) return INCOMPLETE;
  if (second !== 0x24 && second !== 0x28) return advance(cursor, 1, INVALID);
  if (third === undefined) return INCOMPLETE;
  const mode = MODES.get((second << 8) | third);
  if (mode === undefined || (mode === KANA && !allowKana)) return advance(cursor, 2, INVALID);
  cursor.mode = mode;
  return advance(cursor, 3, SHIFT);
}

function readKanji(bytes: Uint8Array, cursor: Cursor): number {
  const trail = bytes[cursor.at + 1];
  if (trail === undefined) return INCOMPLETE;
  if (!isGraphic(trail)) return advance(cursor, 1, INVALID);
  return advance(cursor, 2, ((bytes[cursor.at] as number) << 8) | trail | 0x8080);
}

const readStandard: Reader = (bytes, cursor) => {
  const byte = bytes[cursor.at] as number;
  if (byte === ESCAPE) return readEscape(bytes, cursor, false);
  if (cursor.mode === ASCII) return advance(cursor, 1, byte > 0x7f || isShiftControl(byte) ? INVALID : byte);
  return isGraphic(byte) ? readKanji(bytes, cursor) : advance(cursor, 1, INVALID);
};

const ROWS_1978 = new Set(numbersIn("21-28,30-74"));
const ROWS_WINDOWS = new Set(numbersIn("21-28,2d,30-74,79-7c"));

/** Windows adds half-width kana in three spellings: after `ESC ( I`, after Shift Out, and as eight-bit bytes. */
const readWindows: Reader = (bytes, cursor) => {
  const byte = bytes[cursor.at] as number;
  if (byte === ESCAPE) return readEscape(bytes, cursor, true);
  if (byte === SHIFT_OUT || byte === SHIFT_IN) {
    cursor.mode = byte === SHIFT_OUT ? KANA : ASCII;
    return advance(cursor, 1, SHIFT);
  }
  const { mode } = cursor;
  const kana = mode === KANA ? byte | 0x80 : byte;
  if (kana >= 0xa1 && kana <= 0xdf && (mode === ASCII || mode === KANA)) return advance(cursor, 1, 0x8e00 | kana);
  if (mode === ASCII) return advance(cursor, 1, byte > 0x7f ? INVALID : byte);
  const isRow = mode !== KANA && (mode === KANJI ? ROWS_WINDOWS : ROWS_1978).has(byte);
  return isRow ? readKanji(bytes, cursor) : advance(cursor, 1, INVALID);
};

function shiftTo(mode: number, output: Output): void {
  if (output.mode !== mode) output.pushCode(ESCAPES[mode] as number);
  output.mode = mode;
}

function write(code: number, output: Output): void {
  shiftTo(code < 0x80 ? ASCII : isKana(code) ? KANA : KANJI, output);
  output.pushCode(code & (isKana(code) ? 0x7f : 0x7f7f));
}

const close = (output: Output): void => shiftTo(ASCII, output);

export const iso2022jp = ({ toUnicode, fromUnicode }: Charset): Codec => ({
  toUnicode,
  fromUnicode,
  read: readStandard,
  refuses: (code) => isShiftControl(code) || isKana(code) || code > 0xffff,
  write,
  close,
});

export const cp50221 = (charset: Charset): Codec => ({
  ...iso2022jp(charset),
  read: readWindows,
  refuses: isShiftControl,
});

/** Writes half-width kana as full-width, joining a kana to the voicing mark after it. */
export function cp50220(charset: Charset): Codec {
  const widen = (...codes: number[]): string => String.fromCharCode(...codes.map(charset.toUnicode)).normalize("NFKC");
  const writeWide = (kana: string, output: Output): void => {
    const point = kana.charCodeAt(0);
    // A voicing mark on its own widens to the combining form, and JIS has the spacing one.
    write(charset.fromUnicode(point === 0x3099 || point === 0x309a ? point + 2 : point), output);
    output.held = 0;
  };
  return {
    ...cp50221(charset),
    write(code, output) {
      const joined = output.held && isAssignedKana(code) ? widen(output.held, code) : "";
      if (/^[ガ-ポ]$/.test(joined)) return writeWide(joined, output);
      if (output.held) writeWide(widen(output.held), output);
      if (isAssignedKana(code)) output.held = code;
      else write(code, output);
    },
    close(output) {
      if (output.held) writeWide(widen(output.held), output);
      close(output);
    },
  };
}
