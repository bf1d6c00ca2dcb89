import { CodedError, CodedTypeError } from "@safefmt/base";

/** Where a conversion failed. */
export interface Place {
  offset: number;
  sourceEncoding: string;
  destinationEncoding: string;
}

export const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, "0");

/** A character as a message shows it. Invisible ones get only their number. */
export function showCharacter(character: string): string {
  const number = `U+${hex(character.codePointAt(0) ?? 0, 4)}`;
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? number : `${number} "${character}"`;
}

const showBytes = (bytes: Uint8Array): string => `"${Array.from(bytes, (byte) => `\\x${hex(byte, 2)}`).join("")}"`;

function invalidMessage(bytes: Uint8Array, incomplete: boolean, { offset, sourceEncoding }: Place): string {
  const what = `${showBytes(bytes)} at offset ${offset}`;
  if (incomplete) {
    return `The input ends inside a ${sourceEncoding} character: ${what}. Supply the rest, or pass { invalid: "replace" }.`;
  }
  const remedy = /^UTF-(16|32)$/.test(sourceEncoding)
    ? `Without a byte-order mark, name ${sourceEncoding}LE or ${sourceEncoding}BE; for damaged input,`
    : "Check that the input is whole and in that encoding, or";
  return `${what} is not valid ${sourceEncoding}. ${remedy} pass { invalid: "replace" }.`;
}

/**
 * The input holds bytes that spell no character of its encoding, or half a surrogate pair.
 * @example decode(Uint8Array.of(0x61, 0xff), "UTF-8") // throws, with offset 1 and errorBytes [0xff]
 */
export class InvalidByteSequenceError extends CodedError<"INVALID_BYTE_SEQUENCE"> {
  declare readonly name: "InvalidByteSequenceError";
  readonly errorBytes: Uint8Array;
  /** Whether the input ended inside a character. */
  readonly incompleteInput: boolean;
  /** From the start of the whole input: in bytes, or an index if the input was a string. */
  readonly offset: number;
  readonly sourceEncoding: string;
  readonly destinationEncoding: string;

  constructor(errorBytes: Uint8Array, incompleteInput: boolean, place: Place) {
    super("InvalidByteSequenceError", "INVALID_BYTE_SEQUENCE", invalidMessage(errorBytes, incompleteInput, place));
    this.errorBytes = errorBytes;
    this.incompleteInput = incompleteInput;
    this.offset = place.offset;
    this.sourceEncoding = place.sourceEncoding;
    this.destinationEncoding = place.destinationEncoding;
  }
}

function undefinedMessage(bytes: Uint8Array, character: string | undefined, place: Place): string {
  if (character === undefined) {
    const cause = `${showBytes(bytes)} at offset ${place.offset} is not an assigned character of ${place.sourceEncoding}`;
    return `${cause}. Check that the input is in that encoding, or pass { undef: "replace" }.`;
  }
  const cause = `${showCharacter(character)} at offset ${place.offset} does not exist in ${place.destinationEncoding}`;
  return `${cause}. Choose a wider encoding, or pass { undef: "replace" }, a fallback or the xml option.`;
}

/**
 * A well-formed character has no counterpart in the destination, or is not assigned in its own encoding.
 * @example encode("5 €", "ISO-8859-1") // throws, with offset 2 and errorChar "€"
 */
export class UndefinedConversionError extends CodedError<"UNDEFINED_CONVERSION"> {
  declare readonly name: "UndefinedConversionError";
  /** The character, unless its bytes are unassigned and so have no Unicode form. */
  readonly errorChar: string | undefined;
  /** The character's bytes in the source encoding. */
  readonly errorBytes: Uint8Array;
  /** From the start of the whole input: in bytes, or an index if the input was a string. */
  readonly offset: number;
  readonly sourceEncoding: string;
  readonly destinationEncoding: string;

  constructor(errorBytes: Uint8Array, errorChar: string | undefined, place: Place) {
    super("UndefinedConversionError", "UNDEFINED_CONVERSION", undefinedMessage(errorBytes, errorChar, place));
    this.errorChar = errorChar;
    this.errorBytes = errorBytes;
    this.offset = place.offset;
    this.sourceEncoding = place.sourceEncoding;
    this.destinationEncoding = place.destinationEncoding;
  }
}

/**
 * An encoding's name is unknown or, as in Ruby, the `replace` text cannot be written in the destination.
 * @example findEncoding("latin1") // throws, and suggests "ISO-8859-1"
 */
export class ConverterNotFoundError extends CodedError<"CONVERTER_NOT_FOUND"> {
  declare readonly name: "ConverterNotFoundError";

  constructor(message = "", options?: { cause?: unknown }) {
    super("ConverterNotFoundError", "CONVERTER_NOT_FOUND", message, options);
  }
}

/** A mistake in the calling code. */
export class EncodingArgumentError extends CodedTypeError<"INVALID_ARGUMENT"> {
  constructor(message: string) {
    super("EncodingArgumentError", "INVALID_ARGUMENT", message);
  }
}

/** A converter was given more input after its end. */
export class ConverterFinishedError extends CodedError<"CONVERTER_FINISHED"> {
  constructor() {
    super("ConverterFinishedError", "CONVERTER_FINISHED", "This converter has finished. Make a new one for new input.");
  }
}
