// Finds text that a chat service or a phone may make clickable, such as a URL or a handle. Cutting such text would
// produce a different link, or mention a different person. Quantifiers are bounded to keep the search linear.
import { lazyPattern, type Span } from "@safefmt/base";

/**
 * Characters that can follow a URL or a name without a space: Thai, Lao, Burmese, Khmer, Japanese, Chinese, Korean and
 * emoji.
 */
const UNSPACED =
  "\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005-\\u3007\\u3040-\\u30ff\\u3400-\\u9fff\\uf900-\\ufaff" +
  "\\uff66-\\uff9f\\u{20000}-\\u{3ffff}\\uac00-\\ud7af\\u2600-\\u27bf\\u{1f000}-\\u{1faff}";
const ENDS_URL = '\\s<>"`\\\\“”«»…\\u2066-\\u2069\\u3000-\\u3004\\u3008-\\u301f\\uff01-\\uff0f\\uff1a-\\uff1f';

/**
 * `UNSPACED` text counts as part of a URL, unless it starts with the particle を or exceeds the 255 bytes that Wikipedia
 * allows for a title. Matching too much only keeps a few extra words with the URL. Matching too little produces a
 * different URL.
 */
const UNSPACED_IN_URL = `(?!を)[${UNSPACED}]{1,85}(?![${UNSPACED}])`;
/** The bound exceeds every service's limit. Without it, megabytes of text would overflow the regex engine's stack. */
const SPACED_IN_URL = `[^${ENDS_URL}${UNSPACED}]{0,65536}`;

/** Trailing punctuation belongs to the sentence, except a `)` that closes a `(` in the URL. */
const REST_OF_URL = `${SPACED_IN_URL}(?:${UNSPACED_IN_URL}${SPACED_IN_URL}){0,32}(?<![.,:;!?'’*)\\]])(?:\\)(?<=\\([^\\s()/]*\\)))?`;

/** The pattern of a web address in text. */
export const BARE_URL = `[hH][tT][tT][pP][sS]?://(?=[\\p{L}\\d])${REST_OF_URL}(?<!://)`;

const IN_NAME = `(?:[\\w\\u0300-\\u036f]|(?![\\0-\\x7f\\u0300-\\u036f${UNSPACED}])[\\p{L}\\p{M}\\p{N}])`;
const NAME = `(?:${IN_NAME}{1,64}|(?=\\p{L})[${UNSPACED}]{1,20})`;
/** Matches only at the start of a word. Otherwise the regex engine would retry at every letter. */
const NAMES = `(?:(?<!${IN_NAME})(?=${IN_NAME})|(?<![${UNSPACED}])(?=[${UNSPACED}]))${NAME}(?:[.+'-]{1,3}${NAME}){0,8}`;

const SCHEME = "(?<![a-zA-Z\\d])(?:[a-zA-Z][a-zA-Z\\d+.-]{0,31}://|(?:mailto|tel|sms|geo|magnet|xmpp):(?=\\S))";
const HANDLE = `@${NAME}(?:[.:@-]{1,3}${NAME}){0,8}`;
/**
 * Non-Latin top-level domains. Only real ones are listed, because sentences and titles in these scripts often have a
 * full stop with no space after it.
 */
const OTHER_ENDINGS =
  "рф|рус|укр|бел|бг|срб|мкд|қаз|мон|сайт|онлайн|ελ|ευ|հայ|გე|ישראל|مصر|السعودية|امارات|ایران|قطر|شبكة|भारत|ไทย|한국|中国|中國|香港|台灣|公司|コム";
const TOP_DOMAIN = `\\.(?:[a-zA-Z]{2}[a-zA-Z\\d-]{0,61}(?<!-)|(?:${OTHER_ENDINGS})(?![\\p{L}\\p{M}]))`;
const IP_ADDRESS = "(?<![\\w.])\\d{1,3}(?:\\.\\d{1,3}){3}";
const PATH = `(?::\\d{1,5})?(?:(?=[/?#]|://)${REST_OF_URL})?`;
const HASHTAG = `#(?=[\\p{L}_])${NAME}(?:-${NAME}){0,8}`;
const COMMAND = `(?<!\\S)/\\w{1,64}(?:${HANDLE})?`;

const clickable = /* @__PURE__ */ lazyPattern(
  [
    BARE_URL,
    SCHEME + REST_OF_URL,
    `(?:${HANDLE}|${NAMES}(?:${HANDLE}|${TOP_DOMAIN})|${IP_ADDRESS}|${COMMAND})${PATH}`,
    HASHTAG,
  ].join("|"),
  "gu",
);

/** Prefilter: every clickable word contains one of `.:@#/`. Other words skip the large pattern above. */
const CANDIDATE = /(?<!\S)\S*?[.:@#/]\S+/g;

/** The span of each URL, domain, address, handle, hashtag and command. `offset` is added to each position. */
export function clickableSpans(text: string, offset = 0): Span[] {
  const spans: Span[] = [];
  for (const { 0: word, index: at } of text.matchAll(CANDIDATE)) {
    const pattern = clickable();
    // Not `matchAll`, which would copy this large pattern for each word.
    pattern.lastIndex = 0;
    for (let found = pattern.exec(word); found; found = pattern.exec(word)) {
      spans.push({ start: offset + at + found.index, end: offset + at + pattern.lastIndex });
    }
  }
  return spans;
}

const WORD_JOINER = "\u2060";

/**
 * Text that ends in `…` was truncated, for example by `excerpt`. If the cut went through a URL or a handle, this
 * function inserts invisible word joiners, so that the remaining half does not become a link.
 */
export function withoutHalfLink(text: string): string {
  if (!text.endsWith("…")) return text;
  const { start = 0, end = 0 } = clickableSpans(text).at(-1) ?? {};
  // Without a `/` or `@`, a name with a dot may well be a file name, as in "Loading report.pdf…".
  if (!/[/@]/.test(text.slice(start, end)) || !/^[.,:;!?@-]?…$/.test(text.slice(end))) return text;
  return text.slice(0, start) + text.slice(start, end).replace(/[.:@#]|^\//g, `$&${WORD_JOINER}`) + text.slice(end);
}
