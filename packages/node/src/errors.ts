import { CodedError } from "@safefmt/base";

/** A location in a file. `line` starts at 1, and is absent if the location is the whole file. */
export interface FilePlace {
  readonly file: string;
  readonly line?: number | undefined;
  /** True if the value is the Ruby symbol `:key`. After parsing, a symbol looks the same as the string `":key"`. */
  readonly isSymbol?: boolean;
  /** For a PO entry, the text that is to be translated. Empty if its `msgid` is an id and not a text. */
  readonly sourceText?: string;
}

export const placeText = ({ file, line }: FilePlace): string => (line === undefined ? file : `${file}:${line}`);

/** Why a file cannot be used. */
export type FileErrorCode =
  | "UNREADABLE_FILE"
  | "INVALID_ENCODING"
  | "INVALID_YAML"
  | "INVALID_JSON"
  | "INVALID_PO"
  | "INVALID_CATALOG"
  | "INVALID_EVENT"
  | "INVALID_TEMPLATE"
  | "INVALID_OPTION"
  | "LIMIT_EXCEEDED";

/**
 * A file that cannot be read. Its message starts with `file:line`, and gives the cause and the remedy.
 * @example await loadCatalog("missing.yml") // throws, with code "UNREADABLE_FILE"
 */
export class FileError extends CodedError<FileErrorCode> {
  readonly file: string;
  /** Counted from 1. Undefined if the error is about the whole file. */
  readonly line: number | undefined;

  constructor(code: FileErrorCode, place: FilePlace, message: string, options?: { cause?: unknown }) {
    super("FileError", code, `${placeText(place)}: ${message}`, options);
    this.file = place.file;
    this.line = place.line;
  }
}

/**
 * Something in a file that was read, though perhaps not as its author meant. `message` starts with `file:line`.
 * @example loadCatalog("locales", { onWarning: (warning: FileWarning) => logger.warn(warning.message) })
 */
export interface FileWarning {
  readonly code:
    | "DUPLICATE_KEY"
    | "NOT_UTF8"
    | "IGNORED_KEY"
    | "NO_LOCALE"
    | "SKIPPED_FILE"
    | "UNQUOTED_TEXT"
    | "FOREIGN_SYNTAX"
    | "NOT_CONVERTED"
    | "UNKNOWN_TAG";
  readonly file: string;
  readonly line: number | undefined;
  readonly message: string;
}

/** Options shared by all functions that read files. */
export interface ReadOptions {
  /** The encoding of files with no byte-order mark. Default: UTF-8, with Windows-1252 for bytes that are not UTF-8. */
  readonly encoding?: string;
  /** Default `process.emitWarning`. */
  readonly onWarning?: (warning: FileWarning) => void;
}

export function warn({ onWarning }: ReadOptions, code: FileWarning["code"], place: FilePlace, cause: string): void {
  const message = `${placeText(place)}: ${cause}`;
  if (onWarning) onWarning({ code, file: place.file, line: place.line, message });
  else process.emitWarning(message, { type: "FileWarning", code });
}
