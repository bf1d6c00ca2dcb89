import type { Part } from "@safefmt/notifications";
import { withoutHalfLink } from "./clickable";
import { clean, DIRECTION_CONTROL, MAY_BE_UNCLEAN, pairedControls, withPairedControls } from "./controls";
import { invalid } from "./errors";
import { resolveUrl } from "./links";
import { type ChannelOptions, checkOptions } from "./options";

export const BOLD = 1;
export const ITALIC = 2;
export const UNDERLINE = 4;
export const STRIKE = 8;
export const CODE = 16;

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

/**
 * Validates a message and its options. `keepsLinks` is false for channels that cannot show links in text. Link URLs are
 * then ignored, so they need no `baseUrl`.
 */
export function readRuns(message: readonly Part[] | string, options: ChannelOptions, keepsLinks = true): Run[] {
  checkOptions(options);
  const parts = typeof message === "string" ? [{ text: message, name: "" }] : message;
  if (!Array.isArray(parts)) {
    throw invalid("INVALID_PARTS", "a message", "text, or the parts from renderToParts or toParts", message);
  }
  let runs: Run[] = [];
  let inUrl = false;
  let hasControls = false;
  for (const part of parts as readonly Part[]) {
    if (typeof part?.text !== "string") throw invalid("INVALID_PARTS", "a part's text", "a string", part?.text);
    const name = part.name ?? undefined;
    const url = keepsLinks ? resolveUrl(part.url, options) : undefined;
    let text = clean(part.text, name !== undefined);
    if (text === "") continue;
    const mayLink = part.code !== true && url === undefined;
    if (name === undefined) hasControls ||= MAY_BE_UNCLEAN.test(text);
    else if (keepsLinks && mayLink) text = withoutHalfLink(text);
    // Readers copy code, and would copy the invisible isolate characters with it.
    const isolate = part.isolate === true && part.code !== true;
    // After a value in a URL, ASCII text may continue the path. Other characters belong to the sentence.
    const endsUrl: boolean =
      inUrl && mayLink && name === undefined && runs.at(-1)?.name !== undefined && /^[^!-&(-~\s]/.test(text);
    inUrl = text.includes("://") || (inUrl && !/\s/.test(text));
    runs.push({ text, marks: marksOf(part), url, name, isolate, endsUrl });
  }
  if (hasControls) runs = withClosedControls(runs);
  // The services reject a message with no visible text, so send an ellipsis instead.
  return runs.every(({ text }) => isBlank(text)) ? readRuns(ELLIPSIS, options) : runs;
}

export function joinedText(runs: readonly Run[]): string {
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
