import { EmailError } from "@safefmt/blocks/internal";

/** Wrapping and isolating both copy the text, so several copies must fit in a heap of 256 MB. */
const MAX_LENGTH = 25_000_000;

/** Returns the HTML or text of an email unchanged, or throws if it is over the length limit. */
export function withinLimit(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  throw new EmailError("the length of a mail's HTML or text", "at most 25,000,000 characters", text.length);
}
