// Fast path for converting a rendered line of an email to text. Nearly every such line is a "phrase": only words, a few
// inline tags and simple links.
//
//   <a href="/al"><b>Al</b></a> liked <a href="/7">Tea</a>      Al (/al) liked Tea (/7)

import { decodeEntities } from "../entities";
import { type Shown, showsText } from "../tree/hiding";
import { urlAfter } from "./layout";

const TAG = "</?(?:b|i|strong|em)>";
const WORDS = "[^<]";
const HREF = '[^"<>\\s&]*(?:&amp;[^"<>\\s&]*){0,50}';
const INSIDE = `${WORDS}*(?:${TAG}${WORDS}*){0,20}`;
/** Tags inside a link must be paired. A browser would end the link at the end tag of an element opened outside it. */
const LABEL = `${WORDS}*(?:(?:${["b", "i", "strong", "em"].map((name) => `<${name}>${WORDS}*</${name}>`).join("|")})${WORDS}*){0,20}`;
const PHRASE = /* @__PURE__ */ new RegExp(
  `^${INSIDE}(?:<a href="${HREF}">${LABEL}</a>${INSIDE}){0,20}$(?<!&#?\\w{0,40})`,
);
/** White space other than single spaces between words, and the characters that mails use as spacers. */
const NEEDS_LAYOUT = /[^\S ]|\u034f|[\u00ad\u200b\u200c]|^ | {2}| $/;
const NAMES = ["a", "b", "i", "strong", "em"];
const LINK = '<a href="';

export const isPhrase = (markup: string): boolean => PHRASE.test(markup);

/** Replaces the start tag of each link in a phrase with `write(url)`. */
export function mapLinks(phrase: string, write: (url: string) => string): string {
  let mapped = "";
  let taken = 0;
  for (let at = phrase.indexOf(LINK); at >= 0; at = phrase.indexOf(LINK, taken)) {
    const end = phrase.indexOf('"', at + LINK.length);
    mapped += phrase.slice(taken, at) + write(decodeEntities(phrase.slice(at + LINK.length, end)));
    taken = end + '">'.length;
  }
  return mapped + phrase.slice(taken);
}

/** Whether a phrase has the same text inside this element as on its own: no style can move or hide its tags. */
export function takesPhrase(within: Shown): boolean {
  const { namespace, whiteSpace, display, draws, sheet } = within;
  const isOrdinary = namespace === "html" && whiteSpace === "normal" && draws === "all" && !/flex|grid/.test(display);
  return isOrdinary && showsText(within) && !sheet.hasRulesFor(NAMES);
}

/** A phrase's text, with the URL after each link. Undefined if the phrase needs the full layout code. */
export function phraseText(phrase: string): string | undefined {
  const decode = phrase.includes("&") ? decodeEntities : String;
  let text = "";
  let label = "";
  let url = "";
  let taken = 0;
  for (let at = phrase.indexOf("<"); at >= 0; at = phrase.indexOf("<", taken)) {
    if (at > taken) {
      const words = decode(phrase.slice(taken, at));
      text += words;
      label += words;
    }
    taken = phrase.indexOf(">", at) + 1;
    if (phrase[at + 1] === "a") {
      label = "";
      url = decode(phrase.slice(at + LINK.length, taken - 2));
    } else if (phrase[at + 2] === "a") {
      if (label === "" || label !== label.trim() || !/^(?:https?:|mailto:|\/)/.test(url)) return undefined;
      text += urlAfter(label, url);
    }
  }
  text += decode(phrase.slice(taken));
  return text === "" || NEEDS_LAYOUT.test(text) ? undefined : text;
}
