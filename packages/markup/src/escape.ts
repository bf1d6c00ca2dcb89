import { flattened, LONG_TEXT, replaceEach } from "@safefmt/base";

/** Below this length a plain loop beats five calls to `indexOf`, which scans many characters at a step. */
const SHORT = 20;
/** `indexOf(…) & NOWHERE` turns -1 (not found) into this value, which is past the end of any string. */
const NOWHERE = 0x3fffffff;

const referenceTo = (code: number): string =>
  code === 38 ? "&amp;" : code === 60 ? "&lt;" : code === 62 ? "&gt;" : code === 34 ? "&quot;" : "&#39;";

function escapeShort(text: string): string {
  let escaped = "";
  let taken = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 63 && (code === 38 || code === 60 || code === 62 || code === 34 || code === 39)) {
      escaped += text.slice(taken, at) + referenceTo(code);
      taken = at + 1;
    }
  }
  return taken === 0 ? text : escaped + text.slice(taken);
}

function escapeLong(text: string): string {
  let ampersand = text.indexOf("&") & NOWHERE;
  let less = text.indexOf("<") & NOWHERE;
  let greater = text.indexOf(">") & NOWHERE;
  let quote = text.indexOf('"') & NOWHERE;
  let apostrophe = text.indexOf("'") & NOWHERE;
  let escaped = "";
  let taken = 0;
  for (;;) {
    const at = Math.min(ampersand, less, greater, quote, apostrophe);
    if (at === NOWHERE) return taken === 0 ? text : escaped + text.slice(taken);
    escaped += text.slice(taken, at);
    taken = at + 1;
    if (at === ampersand) {
      escaped += "&amp;";
      ampersand = text.indexOf("&", taken) & NOWHERE;
    } else if (at === less) {
      escaped += "&lt;";
      less = text.indexOf("<", taken) & NOWHERE;
    } else if (at === greater) {
      escaped += "&gt;";
      greater = text.indexOf(">", taken) & NOWHERE;
    } else if (at === quote) {
      escaped += "&quot;";
      quote = text.indexOf('"', taken) & NOWHERE;
    } else {
      escaped += "&#39;";
      apostrophe = text.indexOf("'", taken) & NOWHERE;
    }
  }
}

/** Escapes and flattens one chunk at a time, so that the engine never holds a rope string of millions of pieces. */
function escapeInChunks(text: string): string {
  const size = LONG_TEXT >> 4;
  let escaped = "";
  for (let at = 0; at < text.length; at += size) escaped += flattened(escapeLong(text.slice(at, at + size)));
  return escaped.length === text.length ? text : escaped;
}

/** Escapes the same five characters as Rails, with identical output. Text without them is returned unchanged. */
export function escapeText(text: string): string {
  if (text.length < SHORT) return escapeShort(text);
  return text.length <= LONG_TEXT ? escapeLong(text) : escapeInChunks(text);
}

/** Escaped text with `<br>` in place of each line break. */
export const withBreaks = (escaped: string): string => replaceEach(escaped, /\r\n?|\n/g, "<br>");
