import { EmailError } from "../errors";

/** Text is copied to be wrapped or isolated, so it must fit in a heap of 256 MB several times. */
const MAX_LENGTH = 25_000_000;

/** Text for a part of a mail, unless it is over the limit. */
export function withinLimit(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  throw new EmailError("the length of a mail's HTML or text", "at most 25,000,000 characters", text.length);
}
