// Discord, drawn from its real payload. This reads only the Markdown that `toDiscord` writes.

import type { DiscordMessage } from "@safefmt/channels";
import { html, type SafeString } from "@safefmt/safe-buffer";
import { type Look, SENDER, withLook } from "./marks";

const INLINE = new RegExp(
  [
    String.raw`\\(?<escaped>[^\w\s]|_)`,
    "(?<ticks>``?)(?<code>.+?)\\k<ticks>(?!`)",
    String.raw`\[(?<label>(?:[^[\]]|\[[^[\]]*\])+)\]\((?<href>[^\s)]+)\)`,
    String.raw`<(?<inBrackets>https?:[^\s>]+)>|(?<bare>https?://[^\s<]*[^\s<.,:;"')])`,
    String.raw`(?<marker>\*\*\*|\*\*|\*|__|~~)(?<inner>(?:\\.|[^\\])+?)\k<marker>`,
  ].join("|"),
  "gs",
);

const LOOKS: Readonly<Record<string, Look>> = {
  "***": { bold: true, italic: true },
  "**": { bold: true },
  "*": { italic: true },
  __: { underline: true },
  "~~": { strike: true },
};

function inline(markdown: string): SafeString {
  const pieces: (string | SafeString)[] = [];
  let at = 0;
  for (const { 0: found, index, groups = {} } of markdown.matchAll(INLINE)) {
    const { escaped, code, label, href, marker = "", inner } = groups;
    const url = groups.inBrackets ?? groups.bare;
    pieces.push(markdown.slice(at, index));
    if (code !== undefined) pieces.push(withLook(code, { code: true }));
    else if (label !== undefined) pieces.push(withLook(inline(label), { url: href }));
    else if (inner !== undefined) pieces.push(withLook(inline(inner), LOOKS[marker] ?? {}));
    else pieces.push(url === undefined ? (escaped ?? "") : withLook(url, { url }));
    at = index + found.length;
  }
  return html`${pieces}${markdown.slice(at)}`;
}

function line(text: string): SafeString {
  const heading = /^#{2,3} /.exec(text)?.[0];
  if (heading) return html`<p class="big">${inline(text.slice(heading.length))}</p>`;
  return html`<p>${inline(text.replace(/^( *)- /, "$1• "))}</p>`;
}

function blocks(lines: readonly string[]): SafeString[] {
  const drawn: SafeString[] = [];
  for (let at = 0; at < lines.length; ) {
    const first = lines[at] as string;
    let end = at + 1;
    if (first.startsWith("> ")) {
      while (lines[end]?.startsWith("> ")) end++;
      drawn.push(html`<blockquote>${blocks(lines.slice(at, end).map((each) => each.slice(2)))}</blockquote>`);
    } else if (first === "```") {
      while (end < lines.length && lines[end] !== "```") end++;
      drawn.push(html`<pre dir="ltr">${lines.slice(at + 1, end++).join("\n")}</pre>`);
    } else drawn.push(line(first));
    at = end;
  }
  return drawn;
}

export const discordView = ({ content }: DiscordMessage): SafeString => html`${SENDER}${blocks(content.split("\n"))}`;
