// Discord has no structured format for message text, so this is the only channel that writes markup. Escaping is not
// enough: Discord's parser finds the end of a link or of formatting with a pattern that ignores the text in between.
import { percentEncode } from "@safefmt/base";
import { BOLD, CODE, ITALIC, STRIKE, UNDERLINE } from "@safefmt/markup";
import { BARE_URL } from "../clickable";
import { isBlank, merge, type Run } from "../runs";
import { canMask, labelOf } from "./discord-links";

const ZERO_WIDTH_SPACE = "\u200b";

/** Each entry is a mark, its Markdown delimiter, and the text that would close the mark early. Innermost first. */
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

/** Markdown, and the offset of its first link. */
export interface DiscordMarkup {
  readonly content: string;
  readonly firstLink: number | undefined;
}

const withoutLinkEnd = (code: string): string =>
  code.replace(/^[^[]*/, (start) => start.replaceAll("](", `]${ZERO_WIDTH_SPACE}(`));

const plain = (run: Run, text: string): Run => ({ ...run, text, marks: 0, url: undefined });

/** Removes a run's link. Leading and trailing spaces lose their formatting, because a delimiter must touch a word. */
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

/** Puts a run's link on the span that can be a label. Returns `undefined` if the run has no such span. */
function masked(run: Run): Run[] | undefined {
  const found = labelOf(run.text, (run.marks & CODE) !== 0);
  if (!found) return undefined;
  const [start, label] = found;
  // Do not format invisible text, such as a lone isolate character. The result would be empty markup.
  const beside = (text: string): Run[] => unlinked(isBlank(text) ? plain(run, text) : run, text);
  return [
    ...beside(run.text.slice(0, start)),
    { ...run, text: label },
    ...beside(run.text.slice(start + label.length)),
  ];
}

/**
 * The URL in parentheses, to follow the link text. A web URL that ends in punctuation gets its own run, which
 * `markupOf` writes as `<url>`. The angle brackets keep that punctuation in the link.
 */
function urlAfter(run: Run, url: string): Run[] {
  if (!/^https?:/.test(url) || /[\w/=]$/.test(url)) return [plain(run, ` (${url})`)];
  return [plain(run, " ("), { ...plain(run, url), url }, plain(run, ")")];
}

/** Splits the runs into pieces that Discord can show. If a link gets no label, its URL is written after its text. */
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

/**
 * A URL cannot be escaped with backslashes, because they would become part of the URL. So markup characters are
 * percent-encoded. The URL goes in `<…>` unless the text after it shows clearly where it ends.
 */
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

/**
 * Code spans have no escapes. A zero-width space breaks up each sequence that would end the span or an earlier link.
 */
function codeOf(text: string): string {
  const code = withoutLinkEnd(text.replace(/(?<!`)``(?!`)/g, `\`${ZERO_WIDTH_SPACE}\``));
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
    // Discord ignores backslashes when it looks for the closing `~~`.
    markup = marker + markup + (mark === STRIKE && markup.endsWith("~") ? ZERO_WIDTH_SPACE : "") + marker;
  }
  return url === undefined ? markup : `[${markup}](${target})`;
}

/** Runs as Markdown. `mayMask` is false if each link must follow its text. */
export function inlineMarkup(runs: readonly Run[], mayMask: boolean): DiscordMarkup {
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
  return { content, firstLink };
}

/** A block of code. Nothing can be escaped in it, so a zero-width space breaks up whatever would end it early. */
export const fenced = (code: string): string =>
  `\`\`\`\n${withoutLinkEnd(code.replace(/`(?=``)/g, `\`${ZERO_WIDTH_SPACE}`))}\n\`\`\``;
