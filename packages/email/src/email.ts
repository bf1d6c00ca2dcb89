import { graphemeEnds } from "@safefmt/base";

/** A problem that the recipient of an email will run into. */
export interface EmailWarning {
  readonly code:
    | "CLIPPED"
    | "RELATIVE_URL"
    | "BLOCKED_URL"
    | "EMPTY_URL"
    | "MISSING_ALT"
    | "UNSUPPORTED_IMAGE"
    | "ONE_CLICK_NEEDS_HTTPS"
    | "BASE_PATH_IGNORED"
    | "UNFILLED_PLACEHOLDER"
    | "MISSING_VALUE"
    | "ESCAPED_VALUE"
    | "LONG_SUBJECT"
    | "LONG_HEADER";
  readonly message: string;
}

/** A finished mail, ready to spread into nodemailer's `sendMail`. */
export interface Email {
  readonly subject: string;
  readonly html: string;
  readonly text: string;
  readonly headers: Record<string, string>;
  readonly warnings: EmailWarning[];
}

export const GMAIL_LIMIT = 102 * 1024;

const BREAKS = /[\0-\x1f\x7f-\x9f\u2028\u2029]+/;

/** Text on one line, so that it cannot add a header. */
export const oneLine = (text: string): string => (BREAKS.test(text) ? text.split(BREAKS).join(" ") : text).trim();

/**
 * An email client decodes `=?UTF-8?Q?…?=` in a subject, and the result can contain line breaks. An invisible word
 * joiner after the `=` prevents the decoding.
 */
export function subjectLine(text: string): string {
  return oneLine(text.includes("=?") ? text.replace(/=(?=\?[^?\s]+\?[bq]\?)/gi, "=\u2060") : text);
}

/**
 * RFC 5322 limits a line to 998 characters, including `Subject: `. Providers reject subjects from about this length.
 */
const LONGEST_SUBJECT = 989;

/** A subject that fits, and a warning if it had to be cut. */
export function fitSubject(subject: string, warnings: EmailWarning[]): string {
  if (subject.length <= LONGEST_SUBJECT) return subject;
  const cause = `The subject had ${subject.length} characters, and was cut to ${LONGEST_SUBJECT}.`;
  warnings.push({ code: "LONG_SUBJECT", message: `${cause} Shorten its values, for example with excerpt().` });
  const ends = graphemeEnds(subject.slice(0, LONGEST_SUBJECT + 1), LONGEST_SUBJECT);
  return `${subject.slice(0, ends.findLast((end) => end < LONGEST_SUBJECT) ?? 0)}…`;
}

/** The warnings, with one more if the mail is too large. */
export function withSizeWarning(warnings: EmailWarning[], html: string): EmailWarning[] {
  // Fast path: a UTF-16 code unit is at most three bytes of UTF-8, so most emails are too short to reach the limit.
  const bytes = html.length * 3 > GMAIL_LIMIT ? new TextEncoder().encode(html).length : 0;
  if (bytes <= GMAIL_LIMIT) return warnings;
  const message = `The HTML is ${Math.ceil(bytes / 1024)} KB, and Gmail clips it at 102 KB. Send less, and link to the rest.`;
  return [...warnings, { code: "CLIPPED", message }];
}
