import type { Part } from "@safefmt/notifications";
import { invalid } from "./errors";
import { resolveUrl } from "./links";
import { type ChannelOptions, checkOptions } from "./options";

export const BOLD = 1;
export const ITALIC = 2;
export const UNDERLINE = 4;
export const STRIKE = 8;
export const CODE = 16;

/** A part that has been checked. Neighbours with one `name` are one value, and a run with none is fixed words. */
export interface Run {
  readonly text: string;
  readonly marks: number;
  readonly url: string | undefined;
  readonly name: string | undefined;
  readonly isolate: boolean;
}

export const ELLIPSIS = "…";

const MAY_BE_UNCLEAN = /[\0-\x08\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}\u2800]/u;

export const isBlank = (text: string): boolean => !VISIBLE.test(text);

function clean(text: string, isValue: boolean): string {
  if (!MAY_BE_UNCLEAN.test(text)) return text;
  const plain = text
    .replace(/\p{Surrogate}/gu, "\ufffd")
    .replace(/\r\n?|[\v\f\x85\u2028\u2029]/g, "\n")
    .replace(/[^\P{Cc}\t\n]/gu, "");
  // A value's own embeddings and isolates could turn the rest of the sentence around.
  return isValue ? plain.replace(/[\u202a-\u202e\u2066-\u2069]/g, "") : plain;
}

const marksOf = ({ bold, italic, underline, strike, code }: Part): number =>
  (bold === true ? BOLD : 0) |
  (italic === true ? ITALIC : 0) |
  (underline === true ? UNDERLINE : 0) |
  (strike === true ? STRIKE : 0) |
  (code === true ? CODE : 0);

/** Checks a message and its options. `keepsLinks` is false where a link cannot be shown, and so needs no `baseUrl`. */
export function readRuns(message: readonly Part[] | string, options: ChannelOptions, keepsLinks = true): Run[] {
  checkOptions(options);
  const parts = typeof message === "string" ? [{ text: message, name: "" }] : message;
  if (!Array.isArray(parts)) {
    throw invalid("INVALID_PARTS", "a message", "text, or the parts from renderToParts or toParts", message);
  }
  const runs: Run[] = [];
  for (const part of parts as readonly Part[]) {
    if (typeof part?.text !== "string") throw invalid("INVALID_PARTS", "a part's text", "a string", part?.text);
    const name = part.name ?? undefined;
    const text = clean(part.text, name !== undefined);
    const url = keepsLinks ? resolveUrl(part.url, options) : undefined;
    // Code gets copied, and an isolate would go with it.
    const isolate = part.isolate === true && part.code !== true;
    if (text !== "") runs.push({ text, marks: marksOf(part), url, name, isolate });
  }
  // The services refuse a message with nothing to see.
  return runs.every(({ text }) => isBlank(text)) ? readRuns(ELLIPSIS, options) : runs;
}

export function textOf(runs: readonly Run[]): string {
  let text = "";
  for (const run of runs) text += run.text;
  return text;
}

/** Joins neighbours that look the same, so that escaping sees what they spell together. */
export function merge(runs: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    if (!last || last.marks !== run.marks || last.url !== run.url) merged.push(run);
    else merged[merged.length - 1] = { ...last, text: last.text + run.text };
  }
  return merged;
}
