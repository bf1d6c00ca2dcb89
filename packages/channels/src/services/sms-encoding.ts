import { BARE_URL } from "../clickable";
import { graphemeStart } from "../cut";

// Characters per segment. In a message with several segments (`joined`), each segment loses some space to a header.
// Source: Twilio's glossary, "How long can a message be?" and "What is UCS-2 Character Encoding?".
export const GSM = { alone: 160, joined: 153 };
const UCS = { alone: 70, joined: 67 };

// Matches a character outside GSM-7. A test compares this alphabet with Twilio's `sms-segments-calculator`.
const NOT_GSM = /[^\n -_a-~¡£¤¥§¿ÄÅÆÇÉÑÖØÜßàäåæèéìñòöøùüΓΔΘΛΞΠΣΦΨΩ€]/;
const COUNTS_TWICE = /[[\\\]^{|}~€]/g;

/** Each key is the GSM-7 replacement for the punctuation or spaces in its value. */
const PLAINER = {
  "'": "‘’‚‛′‹›`´",
  '"': "“”„‟″«»",
  "-": "‐‑‒–—―−•·",
  "...": "…",
  " ": "\t\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000",
  "": "\u00ad\u200b\u200e\u200f\u2060\u2066\u2067\u2068\u2069\ufeff",
};
const FANCY = /* @__PURE__ */ Object.values(PLAINER).join("");
/** Matches only dots that act as separators. Other dots are spelling or arithmetic, as in "Paral·lel" and "3·5". */
const DOT_APART = "·(?<=\\s·)(?=\\s)|•(?<!\\w•)(?!\\d)";
const URL_OR_FANCY = /* @__PURE__ */ new RegExp(`${BARE_URL}|${DOT_APART}|(?![·•])[${FANCY}]`, "gu");

/** The GSM-7 replacement for a match. The pattern also matches URLs, so that characters inside them stay unchanged. */
const plainer = (found: string): string =>
  Object.entries(PLAINER).find(([, fancy]) => fancy.includes(found))?.[0] ?? found;

/** The text of an SMS, with its encoding and its number of segments. */
export interface SmsMessage {
  body: string;
  encoding: "GSM-7" | "UCS-2";
  segments: number;
}

function gsmSegments(body: string): number {
  // Each `COUNTS_TWICE` character is sent as an escape and a code, which must stay in the same segment.
  const septets = body.replace(COUNTS_TWICE, "\x1b.");
  if (septets.length <= GSM.alone) return 1;
  let segments = 0;
  for (let at = 0; at < septets.length; segments++)
    at += GSM.joined - (septets[at + GSM.joined - 1] === "\x1b" ? 1 : 0);
  return segments;
}

function ucsSegments(body: string): number {
  if (body.length <= UCS.alone) return 1;
  let segments = 1;
  for (let at = 0; at + UCS.joined < body.length; segments++) {
    // A grapheme stays in one segment, unless it is longer than one.
    const next = graphemeStart(body, at, at + UCS.joined);
    at = next > at ? next : at + UCS.joined;
  }
  return segments;
}

export function encode(text: string): SmsMessage {
  const other = NOT_GSM.exec(text)?.[0];
  const body = other && FANCY.includes(other) ? text.replace(URL_OR_FANCY, plainer) : text;
  if (other && NOT_GSM.test(body)) return { body: text, encoding: "UCS-2", segments: ucsSegments(text) };
  return { body, encoding: "GSM-7", segments: gsmSegments(body) };
}

/** The length of the text before the first character that is not in GSM-7 and has no GSM-7 replacement. */
export function lengthInGsm(text: string): number {
  const at = text.replace(URL_OR_FANCY, (found) => (found.length === 1 ? " " : found)).search(NOT_GSM);
  return at < 0 ? text.length : at;
}
