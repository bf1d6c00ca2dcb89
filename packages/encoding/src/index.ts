export type { Bytes } from "./arguments";
export { decode, encode, transcode } from "./convert";
export { Converter } from "./converter";
export { type Encoding, findEncoding } from "./encodings";
export { ConverterNotFoundError, InvalidByteSequenceError, UndefinedConversionError } from "./errors";
export type { EncodingOptions } from "./options";
export { isAsciiOnly, isValidEncoding, scrub } from "./validity";
