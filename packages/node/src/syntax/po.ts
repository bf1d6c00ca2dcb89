// Reads gettext's PO files with pofile-ts, the parser that Lingui uses. That parser reports no lines, and passes over
// what it does not understand. So this module first checks each line and finds where each entry starts, and then hands
// over one entry at a time.
import { describe, explain } from "@safefmt/base";
import { parsePo } from "pofile-ts";
import { FileError, warn } from "../errors";
import { putKey, type Reading, type Tree } from "./tree";

/** One file's messages. An untranslated message is null. */
export interface PoFile {
  readonly messages: Tree;
  /** The header `Language`, as it is written. */
  readonly language: string | undefined;
}

interface Entry {
  readonly lines: string[];
  /** The line of the first `msgstr`, where a translator would make a correction. */
  readonly line: number;
}

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d{1,2}\])?)?[ \t]*(?=")/;
/** The keywords that may follow each keyword. "" is the start of an entry. */
const NEXT: Readonly<Record<string, readonly string[]>> = {
  "": ["msgctxt", "msgid"],
  msgctxt: ["msgid"],
  msgid: ["msgstr", "msgid_plural"],
  msgid_plural: ["msgstr[0]"],
  "msgstr[0]": ["msgstr[0]"],
};
/** The parser takes a file's first entry for its header. */
const NO_HEADER = 'msgid ""\nmsgstr ""\n\n';

/** What is wrong with a quoted string, if anything. */
function faultOfString(text: string): string | undefined {
  const bare = text.replace(/\\(?:[abfnrtv"'?\\]|[01]?[0-7]{1,2}(?![0-7])|x[0-7][\da-fA-F])/g, "");
  if (bare.includes("\\")) return "a backslash here starts no escape of an ASCII character.";
  if (bare.indexOf('"', 1) < 0) return "the string is not closed.";
  return bare.indexOf('"', 1) < bare.length - 1 ? "there is text after the string's closing quote." : undefined;
}

function* entriesOf(text: string, file: string): Generator<Entry> {
  const all = text.split("\n");
  let [lines, last, line, lastLine]: [string[], string, number, number] = [[], "", 0, 0];
  function invalid(at: number, cause: string, remedy: string): FileError {
    const source = (all[at] as string).trim();
    const message = explain(cause, source, { start: 0, end: source.length }, remedy);
    return new FileError("INVALID_PO", { file, line: at + 1 }, message);
  }
  const order = "Write each entry as an optional msgctxt, a msgid and a msgstr, in that order.";

  for (const [at, untrimmed] of all.entries()) {
    const written = untrimmed.trim();
    if (written === "") continue;
    const [start, keyword] = KEYWORD.exec(written) ?? [];
    if (line > 0 && (written.startsWith("#") || keyword === "msgid" || keyword === "msgctxt")) {
      yield { lines, line };
      [lines, last, line] = [[], "", 0];
    }
    if (written.startsWith("#")) {
      // `#~` marks an obsolete entry. The comments above it are its own, and must not pass to the next entry.
      if (last === "" && written.startsWith("#~")) lines = [];
      else if (last === "") lines.push(written);
      continue;
    }
    if (start === undefined) {
      const remedy = 'Write msgid "…" or msgstr "…" in lower case and double quotes, or start a comment with #.';
      throw invalid(at, "this is not a line of a PO file.", remedy);
    }
    const fault = faultOfString(written.slice(start.length));
    if (fault)
      throw invalid(at, fault, 'Keep it on one line, write \\" and \\\\, and write other characters as they are.');
    const kind = keyword?.replace(/\d+/, "0");
    if (kind ? !NEXT[last]?.includes(kind) : last === "") {
      throw invalid(at, `${keyword ?? "a string"} cannot ${last ? `follow ${last}` : "start an entry"}.`, order);
    }
    if (line === 0 && kind?.startsWith("msgstr")) line = at + 1;
    [last, lastLine] = [kind ?? last, at];
    lines.push(written);
  }
  if (line > 0) yield { lines, line };
  else if (last !== "") throw invalid(lastLine, "the file ends before this entry's msgstr.", order);
}

export function readPo(text: string, reading: Reading): PoFile {
  const { file, options } = reading;
  const messages: Tree = {};
  let headers = "";
  let hasIds = false;
  for (const { lines, line } of entriesOf(text, file)) {
    const entry = lines.join("\n");
    const [item] = parsePo(NO_HEADER + entry).items;
    if (!item && headers !== "") continue;
    if (!item) {
      // Only the header has an empty msgid. Given one, it is read as a message, however its lines are wrapped.
      headers = parsePo(NO_HEADER + entry.replace(/^msgid[ \t]*""/m, 'msgid "header"')).items[0]?.msgstr[0] ?? "";
      // next-intl writes this header, to say that the source text is in the msgstr.
      hasIds = /^X-Crowdin-SourceKey:[ \t]*msgstr/im.test(headers);
      continue;
    }
    const key = item.msgctxt ? `${item.msgctxt}.${item.msgid}` : item.msgid;
    if (item.msgid_plural !== null) {
      const cause = `the message ${describe(key)} is left out, since msgid_plural is not read.`;
      const remedy = 'Write one msgstr such as {count, plural, one {…} other {…}}, and load it with from: "icu".';
      warn(options, "NOT_CONVERTED", { file, line }, `${cause}\n${remedy}`);
      continue;
    }
    const isId =
      hasIds || item.extractedComments.some((comment) => /^js-lingui-(?:explicit|generated)-id$/.test(comment));
    const place = { file, line, sourceText: isId ? "" : item.msgid };
    putKey(reading, messages, key, (!item.flags.fuzzy && item.msgstr[0]) || null, place);
  }
  return { messages, language: /^Language:[ \t]*(\S+)/im.exec(headers)?.[1] };
}
