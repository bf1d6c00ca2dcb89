// Passages as Discord's Markdown. A button is a link on its own line, because a plain webhook ignores components unless
// its URL has `with_components=true`.

import type { Container } from "@safefmt/markup";
import { type ChatLine, chatLines, prefixedRuns } from "../description/layout";
import type { ChatPassage } from "../description/message";
import { inBold } from "../description/rows";
import { fixedRun, joinedText, type Run } from "../runs";
import { type DiscordMarkup, fenced, inlineMarkup } from "./discord-markup";

function linesOf(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    for (const [i, text] of run.text.split("\n").entries()) {
      if (i > 0) lines.push([]);
      if (text !== "") lines.at(-1)?.push(text === run.text ? run : { ...run, text });
    }
  }
  return lines;
}

/** A passage's lines, without their prefixes. No mark or link goes past the end of a line. */
function markupLines(line: ChatLine, mayMask: boolean): DiscordMarkup[] {
  const { kind, level, spans } = line.passage;
  if (kind === "code") {
    const lines = fenced(joinedText(prefixedRuns(line))).split("\n");
    return lines.map((content) => ({ content, firstLink: undefined }));
  }
  // In bold, a URL that is its own label would have its `*` and `__` percent-encoded.
  const isLabel = kind === "button" && joinedText(spans) !== spans[0]?.url;
  const isBold = kind === "subject" || isLabel || (kind === "heading" && level === undefined);
  return linesOf(isBold ? inBold(spans) : spans).map((runs) => {
    // A line break follows each line, and would make a marker of a last `#`, `-` or `1.`.
    const { content, firstLink } = inlineMarkup([...runs, fixedRun("\n")], mayMask);
    return { content: content.slice(0, -1), firstLink };
  });
}

/** Returns a function that writes passages. Fitting calls it several times, so it keeps what it wrote for each passage. */
export function passageWriter(): (passages: readonly ChatPassage[], mayMask: boolean) => DiscordMarkup {
  const known = new Map<ChatPassage, DiscordMarkup[]>();
  return (passages, mayMask) => {
    let content = "";
    let firstLink: number | undefined;
    let lastQuote: Container | undefined;
    for (const line of chatLines(passages)) {
      const { passage, quote, gap } = line;
      const lines = (mayMask && known.get(passage)) || markupLines(line, mayMask);
      if (mayMask) known.set(passage, lines);
      // Discord has one level of quote. The marks of the others are text.
      const prefix = (marks: string): string => (quote ? "> " : "") + marks.replaceAll(">", "\\>");
      content +=
        gap.length > 1 && quote && quote === lastQuote ? `\n${prefix(gap.trim())}\n` : gap.replaceAll(">", "\\>");
      const heading = passage.level === undefined ? "" : passage.level === 1 ? "## " : "### ";
      for (const [i, written] of lines.entries()) {
        const marks = passage.kind === "code" ? "" : i === 0 ? line.first + heading : line.others;
        content += (i === 0 ? "" : "\n") + prefix(marks);
        if (written.firstLink !== undefined) firstLink ??= content.length + written.firstLink;
        content += written.content;
      }
      lastQuote = quote;
    }
    return { content, firstLink };
  };
}
