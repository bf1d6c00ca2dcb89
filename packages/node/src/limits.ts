import { FileError, type FilePlace } from "./errors";

const MIB = 1024 * 1024;

/** Characters that are parsed at once: a catalog file, or one event. */
export const MAX_TEXT = 8 * MIB;
export const MAX_EMAIL = MIB;
/** Inlining tries each rule on each element. */
export const MAX_RULES_BY_ELEMENTS = 5_000_000;
/** The words, spaces and marks of YAML that is parsed at once. Each takes the parser some hundred bytes. */
export const MAX_TOKENS = 1_000_000;
export const MAX_DEPTH = 64;
export const MAX_FILES = 20_000;
/** Values that a file's aliases may stand for: this many, and `ALIASES_PER_VALUE` for each that is written out. */
export const MAX_ALIASED = 1_000_000;
export const ALIASES_PER_VALUE = 20;

export function tooLong(place: FilePlace, what: string, limit: number, remedy: string): FileError {
  return new FileError("LIMIT_EXCEEDED", place, `${what} is longer than the limit of ${limit / MIB} MiB.\n${remedy}`);
}

export function tooDeep(place: FilePlace): FileError {
  const remedy = "Look for brackets that are never closed, or flatten the data.";
  return new FileError("LIMIT_EXCEEDED", place, `this is nested deeper than the limit of ${MAX_DEPTH}.\n${remedy}`);
}

export function tooMany(place: FilePlace, what: string, limit: number, remedy: string): FileError {
  const cause = `${what} are more than the limit of ${limit.toLocaleString("en")}.`;
  return new FileError("LIMIT_EXCEEDED", place, `${cause}\n${remedy}`);
}
