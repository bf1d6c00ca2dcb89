// Prints markdown-it's tokens. Every tag and attribute name is a constant of this file, and all other text is escaped.

import { lazyPattern } from "@safefmt/base";
import { escapeText, setOf } from "@safefmt/markup";
import type { Token } from "./parse";
import { imageUrl, linkUrl, mayHoldPlaceholder } from "./urls";

/**
 * What `markdown` takes.
 * @example markdown(comment, { images: true, mention: (handle) => `/u/${handle}` })
 */
export interface MarkdownOptions {
  /** Show images. By default an image is a link, because loading it would tell its owner who is reading. */
  readonly images?: boolean;
  /** Called for each `@handle` outside code and links, without the `@`. Return a URL to link the handle. */
  readonly mention?: (handle: string) => string | URL | false | null | undefined;
}

const BLOCKS = setOf("p h1 h2 h3 h4 h5 h6 blockquote ul ol li table thead tbody tr th td");
const HOLDS_BLOCKS = setOf("blockquote ul ol table thead tbody tr");
const MARKS = setOf("em strong s");
/** Marks that are nested deeper add nothing that a reader could see. */
const MAX_MARKS = 20;
/** One long URL can be used many times by reference, so all URLs and titles together have a limit. */
const urlRoomFor = (sourceLength: number): number => 100_000 + sourceLength * 10;

const HANDLE = /* @__PURE__ */ lazyPattern(
  String.raw`(?<![\w@/.+\x60-])@([\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_.-]{0,98}[\p{L}\p{M}\p{N}_])?)(?![\p{L}\p{N}_@])`,
  "gu",
);
const TASK = /^\[([ xX])\] +/;

const attribute = (name: string, value: unknown): string => (value ? ` ${name}="${escapeText(`${value}`)}"` : "");

/** A link's start tag, or "" if there is no link. */
const linkStart = (url: string | undefined, title?: unknown): string =>
  url ? `<a${attribute("href", url)}${attribute("title", title)} rel="nofollow ugc noopener">` : "";

/** The text of an image's description. */
function altOf({ children }: Token): string {
  const texts = (children ?? []).map((child) =>
    child.type === "image" ? altOf(child) : child.type.endsWith("break") ? " " : child.content,
  );
  return texts.join("");
}

/** Whether the text at `i` is the first paragraph of a list item, where a task's checkbox may stand. */
const startsItem = (tokens: readonly Token[], i: number): boolean =>
  tokens[i - 2]?.type === "list_item_open" && tokens[i - 1]?.type === "paragraph_open";

/** Whether a list starts at `i` and has one empty item. The answer "42." is such a list. */
const isLoneMarker = (tokens: readonly Token[], i: number): boolean =>
  tokens[i + 1]?.type === "list_item_open" &&
  tokens[i + 2]?.type === "list_item_close" &&
  tokens[i]?.nesting === 1 &&
  tokens[i + 3]?.nesting === -1;

export class Printer {
  html = "";
  #urlRoom: number;

  constructor(
    sourceLength: number,
    readonly options: MarkdownOptions,
  ) {
    this.#urlRoom = urlRoomFor(sourceLength);
  }

  blocks(tokens: readonly Token[]): void {
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i] as Token;
      const { type, tag, nesting } = token;
      if (isLoneMarker(tokens, i)) {
        const { info, markup } = tokens[i + 1] as Token;
        this.html += `<p>${escapeText(info + markup)}</p>\n`;
        i += 3;
      } else if (type === "inline") this.#inline(token.children ?? [], startsItem(tokens, i));
      else if (type === "fence" || type === "code_block") this.#code(token);
      else if (type === "hr") this.html += "<hr>\n";
      // The paragraphs of a tight list are hidden.
      else if (token.hidden) this.html += nesting < 0 && tokens[i + 1]?.nesting !== -1 ? "\n" : "";
      else if (BLOCKS.has(tag)) this.html += nesting < 0 ? `</${tag}>\n` : this.#startTag(token);
    }
  }

  #startTag(token: Token): string {
    if (token.attrs === null) return `<${token.tag}>${HOLDS_BLOCKS.has(token.tag) ? "\n" : ""}`;
    if (token.tag === "ol") return `<ol start="${Number(token.attrGet("start"))}">\n`;
    return `<${token.tag}${attribute("align", /left|center|right/.exec(`${token.attrGet("style")}`)?.[0])}>`;
  }

  #code({ info, content }: Token): void {
    // A comment such as `~~~ Happy birthday ~~~` is a fence with no code. It would otherwise be empty.
    if (content === "") [content, info] = [info.trim(), ""];
    const language = /^\s*((?:\w|\\?[+#.-]){1,40})(?!\S)/.exec(info)?.[1]?.replaceAll("\\", "");
    this.html += `<pre><code${attribute("class", language && `language-${language}`)}>${escapeText(content)}</code></pre>\n`;
  }

  #inline(tokens: readonly Token[], mayBeTask: boolean): void {
    let marks = 0;
    /** What ends the open link, or undefined outside a link. A blocked link has no tags. */
    let linkEnd: string | undefined;
    let links = 0;
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i] as Token;
      const { type, tag, nesting } = token;
      let { content } = token;
      if (type === "text") {
        const task = mayBeTask && i === 0 && TASK.exec(content);
        if (task) {
          this.html += `<input type="checkbox" disabled${task[1] === " " ? "" : " checked"}> `;
          content = content.slice(task[0].length);
        }
        this.html += links === 0 ? this.#withMentions(content) : escapeText(content);
      } else if (type === "softbreak" || type === "hardbreak") this.html += "<br>\n";
      else if (type === "code_inline") this.html += `<code>${escapeText(content)}</code>`;
      else if (type === "image") this.#image(token, links > 0);
      else if (type === "link_open") {
        // An autolink can stand in a link's label, but links do not nest in HTML.
        if (links++ > 0) continue;
        const label = tokens[i + 1]?.content ?? "";
        const url = this.#hasRoomFor(token, "href") ? linkUrl(token.attrGet("href")) : undefined;
        const start = linkStart(url, token.attrGet("title"));
        this.html += start;
        linkEnd = start && "</a>";
        // A link with no words shows its URL. So does a bare URL in which a provider could fill a placeholder.
        const hidesPlaceholder = token.info === "auto" && mayHoldPlaceholder(label);
        if (start && (hidesPlaceholder || tokens[i + 1]?.type === "link_close")) this.html += escapeText(url as string);
        if (start && hidesPlaceholder) i++;
      } else if (type === "link_close") this.html += --links === 0 ? linkEnd : "";
      else if (!MARKS.has(tag)) this.html += escapeText(content);
      else if (nesting > 0) this.html += marks++ < MAX_MARKS ? `<${tag}>` : "";
      else this.html += --marks < MAX_MARKS ? `</${tag}>` : "";
    }
  }

  /** Counts a token's URL and title against the limit. Call this first, because checking a long URL takes time too. */
  #hasRoomFor(token: Token, name: "href" | "src"): boolean {
    this.#urlRoom -= `${token.attrGet(name)}`.length + `${token.attrGet("title") ?? ""}`.length;
    return this.#urlRoom >= 0;
  }

  #image(token: Token, isInLink: boolean): void {
    const url = this.#hasRoomFor(token, "src") ? imageUrl(token.attrGet("src")) : undefined;
    const title = token.attrGet("title");
    const alt = altOf(token);
    if (this.options.images && url) {
      const fileName = url.split(/[?#]/, 1)[0]?.split("/").at(-1);
      this.html += `<img${attribute("src", url)} alt="${escapeText(alt || fileName || "")}"${attribute("title", title)}>`;
      return;
    }
    const start = isInLink ? "" : linkStart(url, title);
    this.html += start + escapeText(alt.trim() === "" && url ? url : alt) + (start && "</a>");
  }

  #withMentions(text: string): string {
    const { mention } = this.options;
    if (!mention || !text.includes("@")) return escapeText(text);
    let html = "";
    let taken = 0;
    for (const { 0: written, 1: handle, index } of text.matchAll(HANDLE())) {
      const start = linkStart(linkUrl(mention(handle as string)));
      if (start === "") continue;
      html += `${escapeText(text.slice(taken, index))}${start}${escapeText(written)}</a>`;
      taken = index + written.length;
    }
    return html + escapeText(text.slice(taken));
  }
}
