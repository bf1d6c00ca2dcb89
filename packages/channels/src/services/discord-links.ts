// What Discord's client accepts as a masked link, `[label](url)`. It reads a label as Markdown with escapes switched
// off (discord/discord-api-docs#6185). If it rejects the label or the URL, it shows the link's raw markup. So a link
// goes on the longest stretch of its text that needs no escape:
//
//   __init__.py      \_\_[init](url)\_\_.py
//   Launch day 🎉    [Launch day](url) 🎉
//   🎉               🎉 (url)
import { lazyPattern } from "@safefmt/base";
import { BARE_URL } from "../clickable";
import { isBlank } from "../runs";

// The client reads these look-alikes as `:` and `/` when it checks a label.
const COLON =
  "[\\u0903\\u0a83:;\\u02d0\\u02f8\\u037e\\u0589\\u05c3\\u0703\\u0704\\u16ec\\u1803\\u1809\\u205a\\u2236\\ua4fd\\ua789\\ufe30\\uff1a]";
const SLASH =
  "[/\\u1735\\u2041\\u2044\\u2215\\u2571\\u27cb\\u29f8\\u2cc6\\u2f03\\u3033\\u30ce\\u31d3\\u4e3f\\u{1d23a}]";

/** Persian and Indic words are spelled with joiners. Ending a link at one would split the word. */
const JOINER_IN_WORD = "(?<=[\\u0600-\\u0dff])[\\u200c\\u200d](?=[\\u0600-\\u0dff])";

/** Text that a label cannot contain, even if the label is formatted as code. */
const NEVER_IN_LABEL = [
  // A URL, or a link into Discord such as an invite.
  BARE_URL,
  `[a-zA-Z]{0,32}${COLON}${SLASH}{2}\\S*`,
  "discord(?:app)?\\.(?:com|gg|new)/\\S*",
  // A bracket with no partner, or a link inside the link.
  "\\[(?![^[\\]\\n]*\\])|\\](?<!\\[[^[\\]\\n]*\\])|\\((?<=\\]\\()",
  // A mention, timestamp or custom emoji. `a < b` and `List<T>` are only text.
  "<(?! |[\\w ,]*>)(?:[^\\s<>]*>)?",
  "@(?:everyone|(?:[hH]|[^\\0-\\x7f])ere|[sS]ilen[tT])",
  // An emoji (discord/discord-api-docs#6810), or its name. The `:30:` of a time is no name.
  "[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\p{Emoji_Modifier}]|[#*\\d]\\ufe0f?\\u20e3",
  `${COLON}(?!\\d\\d${COLON})[\\wñ+-]+${COLON}`,
  // The client deletes invisible characters from a label, so an isolate would be lost and two markers could meet.
  `(?!${JOINER_IN_WORD})[\\p{Cf}\\u034f\\u1160\\u17b4\\u17b5\\u3164\\uffa0]`,
  "`",
];

const FORMATTING = [
  "[\\\\*~]|\\|\\|+",
  // An underscore inside a word is text, unless it could close italics. For that, only ASCII counts as a word.
  "_(?:(?<![\\p{L}\\p{N}]_)|(?![\\p{L}\\p{N}])|(?![a-zA-Z\\d])(?<=_[^_\\n]*_))",
  // A quote, heading, subtext or list.
  "^ *(?:(?:>+|#+|-#?|\\+|\\d+\\.) +)+",
];

/** Combining marks stay with the character before them. */
const anyOf = (sources: readonly string[]): (() => RegExp) => lazyPattern(`(?:${sources.join("|")})\\p{M}*`, "gmu");
const endsCodeLabel = /* @__PURE__ */ anyOf(NEVER_IN_LABEL);
const endsLabel = /* @__PURE__ */ anyOf(/* @__PURE__ */ NEVER_IN_LABEL.concat(FORMATTING));

/** The client would delete these spaces from a label, which would join the words around them. */
const OTHER_SPACE = /[\t\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
const HAS_WORD = /[\p{L}\p{N}]/u;

/** The longest span of `text` that can be a label, with its offset. `undefined` if no span makes a useful link. */
export function labelOf(text: string, isCode: boolean): [start: number, label: string] | undefined {
  const pattern = isCode ? endsCodeLabel() : endsLabel();
  const spaced = text.replace(OTHER_SPACE, " ");
  let lines = spaced;
  // Repeat until nothing changes. Removing a URL between two brackets, for example, leaves both brackets unmatched.
  for (let before = ""; lines !== before; ) {
    before = lines;
    lines = lines.replace(pattern, (found) => "\n".repeat(found.length));
  }
  let best: [start: number, label: string] | undefined;
  let start = 0;
  for (const line of lines.split("\n")) {
    const label = line.trim();
    // Leftover punctuation, such as the dot of `*.*`, is too small to find and click.
    const isUseful = label.length > (best?.[1].length ?? 0) && (lines === spaced || HAS_WORD.test(label));
    if (isUseful && !isBlank(label)) best = [start + line.indexOf(label), label];
    start += line.length + 1;
  }
  return best;
}

/** The client takes only these schemes, and no percent escape before the path. Its URL decoder throws at `%25`. */
export const canMask = (url: string): boolean =>
  /^(?:https?:\/\/[^/%]*(?:\/|$)|(?:discord|mailto|sms|tel):)/.test(url) && !url.includes("%25");

const MAX_OPEN_BRACKETS = 10;
const MAX_NESTED_LENGTH = 100;
const MAX_BRACKETS_IN_A_ROW = 200;

/**
 * Whether the client would give up on a link at the start of `markup`. To bound its own work, it first counts the brackets
 * from there to the end of the message, escaped or not.
 */
export function hasTooManyBrackets(markup: string): boolean {
  let open = 0;
  // The last offset at which fewer than two square brackets were open.
  let nestedFrom = 0;
  // Brackets of either shape since the last `)`.
  let inRow = 0;
  for (const { 0: bracket, index } of markup.matchAll(/[[\]()]|$/g)) {
    if (open < 2) nestedFrom = index;
    else if (index + bracket.length - 1 - nestedFrom > MAX_NESTED_LENGTH) return true;
    if (bracket === "[") open++;
    else if (bracket === "]") open = Math.max(0, open - 1);
    inRow = bracket === ")" ? 0 : inRow + bracket.length;
    if (open > MAX_OPEN_BRACKETS || inRow > MAX_BRACKETS_IN_A_ROW) return true;
  }
  return false;
}
