export { Cache } from "./cache";
export { FIRST_STRONG_ISOLATE, HOLE, hasBreak, POP_ISOLATE } from "./characters";
export {
  type Direction,
  directionOf,
  inIsolates,
  missingIsolates,
  needsIsolation,
  pairIsolates,
  RTL_LETTERS,
} from "./direction";
export { CodedError, CodedTypeError } from "./error";
export { describe, type Edit, explain, mustBe, type Span } from "./excerpt";
export { FormatError, invalidArgument, locate, Problem } from "./format-error";
export { graphemeEnds, isSimpleBoundary, keptLength } from "./graphemes";
export { canonicalLocale, languagePart, withoutAliases } from "./locale";
export { append, flattened, isDueToFlatten, LONG_TEXT, replaceEach, splitLazily } from "./long-text";
export { fieldNames, hasField, lookUp, missingName } from "./names";
export { enclosingLocales, nearestLocales } from "./nearest-locales";
export { copyOf, withoutNulls } from "./options";
export { lazyPattern } from "./pattern";
export { suggest } from "./suggest";
export {
  allowedUrl,
  BLOCKED_URL,
  basePathOf,
  CODE_SCHEMES,
  isPlainUrl,
  percentEncode,
  schemeOf,
  withBasePath,
} from "./url";
