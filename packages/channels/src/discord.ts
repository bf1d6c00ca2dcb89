// Discord has no structured form for a message's text, so this is the one channel that writes markup. Its parser finds
// the end of a link or a mark by pattern, without regard to what stands between, which is why escaping is not enough.
import { percentEncode, withoutNulls } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { BARE_URL } from "./clickable";
import { canMask, hasTooManyBrackets, labelOf } from "./discord-links";
import { fit, noRoom } from "./fit";
import { type ChannelOptions, limitOf } from "./options";
import { BOLD, CODE, ITALIC, isBlank, merge, type Run, readRuns, STRIKE, UNDERLINE } from "./runs";

// Discord's "Create Message", as `discord-api-types` has it.
const MAX_LENGTH = 2000;

const ZERO_WIDTH_SPACE = "\u200b";

/** From the inside out, each with what would end it early. */
const MARKERS = [
  [ITALIC, "*", "*"],
  [BOLD, "**", "*"],
  [UNDERLINE, "__", "__"],
  [STRIKE, "~~", "~~"],
] as const;

const MARKUP = [
  /[\\*~`<]/,
  /\|(?=\|)|(?<=\|)\|/,
  /\((?<=\]\()/,
  /@(?=everyone|here)/,
  /:(?=\/\/)/,
  // A quote, heading, subtext or list, at the start of a line.
  /(?:>|#(?=#*\s)|[-+](?=#?\s))(?<=^[^\S\n]*.)|\.(?=\s)(?<=^[^\S\n]*\d+\.)/,
]
  .map(({ source }) => source)
  .join("|");
const IN_TEXT = /* @__PURE__ */ new RegExp(`${BARE_URL}|${MARKUP}|[_[\\]]`, "gmu");

/** The body for "Create Message" or a webhook. */
export interface DiscordMessage {
  content: string;
  allowed_mentions: { parse: [] };
}

const plain = (run: Run, text: string): Run => ({ ...run, text, marks: 0, url: undefined });

/** A run without its link. The spaces at its edges lose their marks, because a marker must touch a word. */
function unlinked(run: Run, text: string = run.text): Run[] {
  if (text === "") return [];
  if (run.marks === 0 || run.marks & CODE) return [{ ...run, text, url: undefined }];
  const inner = text.trim();
  const start = text.indexOf(inner);
  const pieces = [
    plain(run, text.slice(0, start)),
    { ...run, text: inner, url: undefined },
    plain(run, text.slice(start + inner.length)),
  ];
  return pieces.filter((piece) => piece.text !== "");
}

/** A run with its link on the stretch that can be a label, or nothing if it has no such stretch. */
function masked(run: Run): Run[] | undefined {
  const found = labelOf(run.text, (run.marks & CODE) !== 0);
  if (!found) return undefined;
  const [start, label] = found;
  // Marks around an isolate alone would be empty markup.
  const beside = (text: string): Run[] => unlinked(isBlank(text) ? plain(run, text) : run, text);
  return [
    ...beside(run.text.slice(0, start)),
    { ...run, text: label },
    ...beside(run.text.slice(start + label.length)),
  ];
}

/** The URL in parentheses. A run whose text is its own URL is written in `<…>`, which keeps punctuation at its end. */
function urlAfter(run: Run, url: string): Run[] {
  if (!/^https?:/.test(url) || /[\w/=]$/.test(url)) return [plain(run, ` (${url})`)];
  return [plain(run, " ("), { ...plain(run, url), url }, plain(run, ")")];
}

/** The runs as Discord can show them. A link that gets no label follows its text. */
function piecesOf(runs: readonly Run[], mayMask: boolean): Run[] {
  const pieces: Run[] = [];
  // One link can cover several runs with different marks.
  let linkText = "";
  let hasLabel = false;
  for (const [i, run] of runs.entries()) {
    const { url } = run;
    const withLabel = url !== undefined && mayMask && canMask(url) ? masked(run) : undefined;
    pieces.push(...(withLabel ?? unlinked(run)));
    if (url === undefined) continue;
    linkText += run.text;
    hasLabel ||= withLabel !== undefined;
    if (runs[i + 1]?.url === url) continue;
    if (!hasLabel && !isBlank(linkText) && linkText.trim() !== url) pieces.push(...urlAfter(run, url));
    linkText = "";
    hasLabel = false;
  }
  return merge(pieces);
}

/** A backslash would become a piece of a URL. It stays bare where its end is plain, and else goes in `<…>`. */
function urlInText(url: string, after: string, marks: number): string {
  const inert = url.replace(marks ? /\((?<=\]\()|\*|__+|~~+/g : /\((?<=\]\()/g, percentEncode);
  return /^https?:.*[^)]$/.test(url) && /^[.,:;"')]*\s/.test(after) ? inert : `<${inert}>`;
}

function escapeText({ text, marks, url }: Run, isLast: boolean): string {
  if (url !== undefined) return text;
  return text.replace(IN_TEXT, (found: string, index: number) => {
    if (found.length === 1) return `\\${found}`;
    return urlInText(found, text.slice(index + found.length) + (isLast && marks === 0 ? "\n" : ""), marks);
  });
}

/** Nothing can be escaped in code, so a space of no width parts what would end it, or end an earlier link. */
function codeOf(text: string): string {
  const code = text
    .replace(/(?<!`)``(?!`)/g, `\`${ZERO_WIDTH_SPACE}\``)
    .replace(/^[^[]*/, (start) => start.replaceAll("](", `]${ZERO_WIDTH_SPACE}(`));
  if (!code.includes("`")) return `\`${code}\``;
  return `\`\`${/^ *`/.test(code) ? " " : ""}${code}${/` *$/.test(code) ? " " : ""}\`\``;
}

function markupOf(run: Run, isLast: boolean): string {
  const { text, marks, url } = run;
  const target = url?.replace(/[()]/g, percentEncode);
  if (text === url && /^https?:/.test(text)) return `<${target}>`;
  let markup = marks & CODE ? codeOf(text) : escapeText(run, isLast);
  for (const [mark, marker, ending] of MARKERS) {
    if (!(marks & mark) || (marks & CODE && text.includes(ending))) continue;
    // The end of `~~` is found without regard to backslashes.
    markup = marker + markup + (mark === STRIKE && markup.endsWith("~") ? ZERO_WIDTH_SPACE : "") + marker;
  }
  return url === undefined ? markup : `[${markup}](${target})`;
}

function contentOf(runs: readonly Run[], mayMask: boolean): string {
  const writable = piecesOf(runs, mayMask);
  let firstLink: number | undefined;
  let content = "";
  let last = "";
  for (const [i, run] of writable.entries()) {
    const markup = markupOf(run, i === writable.length - 1);
    // Two markers side by side would be read as a third.
    if (/^(?:\*\*|__|~[~_]|``)/.test(last + markup[0])) content += ZERO_WIDTH_SPACE;
    if (run.url !== undefined) firstLink ??= content.length;
    content += markup;
    last = markup.at(-1) as string;
  }
  const losesLink = mayMask && firstLink !== undefined && hasTooManyBrackets(content.slice(firstLink));
  return losesLink ? contentOf(runs, false) : content;
}

/**
 * A message for Discord, as escaped Markdown that mentions nobody.
 * @example toDiscord("@everyone *hi*").content // "\\@everyone \\*hi\\*"
 */
export function toDiscord(message: readonly Part[] | string, options?: ChannelOptions): DiscordMessage {
  options = withoutNulls(options);
  const runs = readRuns(message, options);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_LENGTH, MAX_LENGTH);
  const print = (kept: readonly Run[]): DiscordMessage | undefined => {
    const content = contentOf(kept, true);
    return content.length > maxLength ? undefined : { content, allowed_mentions: { parse: [] } };
  };
  return fit(runs, maxLength, print) ?? noRoom();
}
