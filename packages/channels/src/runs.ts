import { BOLD, CODE, ITALIC, plainSpan, type RichSpan, STRIKE, UNDERLINE } from "@safefmt/markup";
import type { Part } from "@safefmt/notifications";
import { withoutHalfLink } from "./clickable";
import { clean, DIRECTION_CONTROL, MAY_BE_UNCLEAN, pairedControls, withPairedControls } from "./controls";
import { invalid } from "./errors";
import { resolveUrl } from "./links";
import { type ChannelOptions, checkOptions } from "./options";

/** A validated part. Adjacent runs with the same `name` form one value. A run without a name is fixed text. */
export interface Run {
  readonly text: string;
  readonly marks: number;
  readonly url: string | undefined;
  readonly name: string | undefined;
  readonly isolate: boolean;
  /** Whether this is fixed text that follows a value inside a URL, and is not part of that URL. */
  readonly endsUrl: boolean;
}

export const ELLIPSIS = "…";

// Telegram deletes U+030A, U+0333 and U+033F, and counts U+2800 and U+FFFC as spaces (tdlib's `misc.cpp`).
const VISIBLE = /(?!\u030a|\u0333|\u033f)[^\s\p{Default_Ignorable_Code_Point}\u2800\ufffc]/u;

export const isBlank = (text: string): boolean => !VISIBLE.test(text);

/**
 * Removes direction overrides and unbalanced direction controls. Parts without a name can contain user text too, as the
 * parts from `toParts` do. Balanced embeddings and isolates stay, because a translator may need them.
 */
function withClosedControls(runs: Run[]): Run[] {
  const text = joinedText(runs);
  if (text.search(DIRECTION_CONTROL) < 0) return runs;
  const paired = pairedControls(text);
  let start = 0;
  return runs.flatMap((run) => {
    const kept = withPairedControls(run.text, paired, start);
    start += run.text.length;
    return kept === "" ? [] : { ...run, text: kept };
  });
}

const marksOf = ({ bold, italic, underline, strike, code }: Part): number =>
  (bold === true ? BOLD : 0) |
  (italic === true ? ITALIC : 0) |
  (underline === true ? UNDERLINE : 0) |
  (strike === true ? STRIKE : 0) |
  (code === true ? CODE : 0);

function spanOf(part: Part): RichSpan {
  if (typeof part?.text !== "string") throw invalid("INVALID_PARTS", "a part's text", "a string", part?.text);
  const { text, url, name, isolate, ugc } = part;
  return {
    text,
    marks: marksOf(part),
    url,
    isUsersLink: ugc === true,
    name: name ?? undefined,
    isolate: isolate === true,
  };
}

/** Cleans spans and resolves their links. `keepsLinks` is false where a link cannot be shown, and so needs no `baseUrl`. */
export function checkedRuns(spans: readonly RichSpan[], options: ChannelOptions, keepsLinks: boolean): Run[] {
  const runs: Run[] = [];
  let inUrl = false;
  let hasControls = false;
  let link: { given: unknown; url: string | undefined } = { given: undefined, url: undefined };
  for (const span of spans) {
    const { name, marks } = span;
    if (keepsLinks && span.url !== link.given) {
      link = { given: span.url, url: resolveUrl(span.url, options, span.isUsersLink) };
    }
    const { url } = link;
    let text = clean(span.text, name !== undefined);
    if (text === "") continue;
    const isCode = (marks & CODE) !== 0;
    const mayLink = !isCode && url === undefined;
    if (name === undefined) hasControls ||= MAY_BE_UNCLEAN.test(text);
    else if (keepsLinks && mayLink) text = withoutHalfLink(text);
    // Readers copy code, and an isolate would be copied with it.
    const isolate = span.isolate && !isCode;
    // After a value, a template may continue a URL with a path. Any other letters belong to the sentence.
    const endsUrl: boolean =
      inUrl && mayLink && name === undefined && runs.at(-1)?.name !== undefined && /^[^!-&(-~\s]/.test(text);
    inUrl = text.includes("://") || (inUrl && !/\s/.test(text));
    runs.push({ text, marks, url, name, isolate, endsUrl });
  }
  return hasControls ? withClosedControls(runs) : runs;
}

/** Checks parts or plain text, and the options. */
export function readRuns(message: readonly Part[] | string, options: ChannelOptions, keepsLinks = true): Run[] {
  checkOptions(options);
  const spans = typeof message === "string" ? [plainSpan(message, "")] : Array.from(message, spanOf);
  const runs = checkedRuns(spans, options, keepsLinks);
  // The services refuse a message with nothing to see.
  return runs.every(({ text }) => isBlank(text)) ? readRuns(ELLIPSIS, options) : runs;
}

/** Text with no marks, which is never cut. */
export const fixedRun = (text: string): Run => ({
  text,
  marks: 0,
  url: undefined,
  name: undefined,
  isolate: false,
  endsUrl: false,
});

export function joinedText(runs: readonly { readonly text: string }[]): string {
  let text = "";
  for (const run of runs) text += run.text;
  return text;
}

/** Merges adjacent runs with the same formatting and link, so that escaping sees markup that spans two runs. */
export function merge(runs: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    if (!last || last.marks !== run.marks || last.url !== run.url || run.endsUrl) merged.push(run);
    else merged[merged.length - 1] = { ...last, text: last.text + run.text };
  }
  return merged;
}
