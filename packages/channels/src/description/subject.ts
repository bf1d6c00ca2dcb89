// A description often has the same line as its subject and at the start of its body.
import { joinedText } from "../runs";
import type { PlacedRun } from "./message";

const GAP = /[\s\p{Cf}]*/uy;

/** Where the subject's words end in the body, if the body starts with them. A quote of those words does not count. */
export function endOfSubject(subject: string, body: readonly PlacedRun[]): number | undefined {
  const nested = body.findIndex(({ slot }) => slot.within.length > 0);
  const text = joinedText(nested < 0 ? body : body.slice(0, nested));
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
  return at === 0 || /^[\p{L}\p{N}]/u.test(text.slice(at, at + 2)) ? undefined : at;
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
