import { FileError, type FilePlace } from "./errors";

const MIB = 1024 * 1024;

/** Maximum length of text that is parsed in one piece: a catalog file, or one event. */
export const MAX_TEXT = 8 * MIB;
export const MAX_EMAIL = MIB;
/** Limit on CSS rules times elements, because inlining tests each rule against each element. */
export const MAX_RULES_BY_ELEMENTS = 5_000_000;
/** Maximum number of YAML tokens parsed in one piece. The parser needs a few hundred bytes for each token. */
export const MAX_TOKENS = 1_000_000;
/** Maximum number of Handlebars tags and texts in a mail, counting those of a partial each time it is included. */
export const MAX_TAGS = 200_000;
export const MAX_DEPTH = 64;
export const MAX_FILES = 20_000;
/**
 * A file's YAML aliases may expand to this many values, plus `ALIASES_PER_VALUE` for each value written in the file.
 */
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
