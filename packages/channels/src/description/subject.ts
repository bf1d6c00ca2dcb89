// A description often has the same line as its subject and at the start of its body.

import type { Passage } from "@safefmt/markup";
import { joinedText } from "../runs";
import type { PlacedRun, Slot } from "./message";

const GAP = /[\s\p{Cf}]*/uy;

/** The rest of a word or a number, as after `$5` in `$5,000`. */
const GOES_ON = /^[-.,:'’]?[\p{L}\p{N}]/u;

const isSetApart = ({ kind, within }: Passage | Slot): boolean =>
  within.length > 0 || kind === "code" || kind === "image";

/**
 * Where the subject's words end in the body, if the body starts with them. Words in a quote, a list, code or an image
 * count only if the subject has such a passage too.
 */
export function endOfSubject(passages: readonly Passage[], body: readonly PlacedRun[]): number | undefined {
  const subject = passages.map(({ spans }) => joinedText(spans)).join(" ");
  const apart = passages.some(isSetApart) ? -1 : body.findIndex(({ slot }) => isSetApart(slot));
  const text = joinedText(apart < 0 ? body : body.slice(0, apart));
  let at = 0;
  for (const [word] of subject
    .trimEnd()
    .replace(/[.!:]$/, "")
    .matchAll(/[^\s\p{Cf}]+/gu)) {
    GAP.lastIndex = at;
    GAP.test(text);
    if (!text.startsWith(word, GAP.lastIndex)) return undefined;
    at = GAP.lastIndex + word.length;
  }
  return at === 0 || GOES_ON.test(text.slice(at, at + 3)) ? undefined : at;
}

/** The body without its first `end` units. If the sentence goes on from there, the body stays whole. */
export function afterSubject(body: readonly PlacedRun[], end: number): readonly PlacedRun[] {
  const rest = /^(?:[.!?:]{1,3}\s+| *\n+)/.exec(joinedText(body).slice(end, end + 100))?.[0];
  if (rest === undefined) return body;
  let left = end + rest.length;
  return body.flatMap((run) => {
    const text = run.text.slice(Math.max(0, left));
    left -= run.text.length;
    return text === "" ? [] : text === run.text ? run : { ...run, text };
  });
}
