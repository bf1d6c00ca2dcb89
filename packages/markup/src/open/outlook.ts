// Outlook parses the tables in `<!--[if mso]>` comments, so a section's tags must be balanced in those comments too.

import type { Span } from "@safefmt/base";
import { type LooseTags, looseTags } from "../balance";
import { CONDITION, type Token, tokenize } from "../tokenize";

const WRAPPER = /^(?:table|tbody|tr|td|th|div|center|v:(?:rect|roundrect|textbox|shape|group))$/;

/** The unmatched tags that Outlook sees in the conditional comments of a span of markup. */
interface OutlookView extends LooseTags {
  /** Whether content comes before an end tag whose start tag is outside the span. */
  readonly isLate: boolean;
  /** Not 0 if the span starts or ends inside a part that is hidden from Outlook. */
  readonly hidden: number;
}

function outlookView(markup: string): OutlookView {
  const tags: Token[] = [];
  const afterContent = new Set<Token>();
  let [hasContent, hidden] = [false, 0];
  for (const { kind, start, end } of tokenize(markup)) {
    const written = markup.slice(start, end);
    const condition = kind === "comment" ? CONDITION.exec(written)?.[0] : undefined;
    // `<!--[if !mso]><!-->` hides what follows from Outlook, up to `<!--<![endif]-->`.
    if (condition && !/\[endif\]/i.test(written)) hidden++;
    if (!condition && kind === "comment" && /<!\[endif\]/i.test(written) && --hidden < 0) break;
    hasContent ||= kind !== "comment" && /[^\s\x1a]/.test(written);
    for (const tag of tokenize(condition ? written.slice(condition.length) : "")) {
      if (WRAPPER.test(tag.name)) tags.push(tag);
      if (hasContent) afterContent.add(tag);
    }
  }
  const loose = looseTags(tags);
  return { ...loose, isLate: loose.strays.some(({ tag }) => afterContent.has(tag)), hidden };
}

/** How many more elements a comment opens for Outlook than it closes. A part that is hidden from Outlook counts as one. */
export function outlookDepth(comment: string): number {
  const { open, strays, hidden } = outlookView(comment);
  return open.length - strays.length + hidden;
}

const sourcesOf = (tags: readonly Token[]): string =>
  tags.map(({ source, start, end }) => source.slice(start, end)).join();

/** Whether Outlook has the same tables open after a span of markup as before it. */
export function isWholeForOutlook(markup: string, { start, end }: Span): boolean {
  const within = markup.slice(start, end);
  if (!/\[(?:if\s|endif\])/i.test(within)) return true;
  const { strays, open, isLate, hidden } = outlookView(within);
  if (hidden !== 0 || `${strays.map(({ tag }) => tag.name).reverse()}` !== `${open.map(({ name }) => name)}`)
    return false;
  if (!isLate) return true;
  // MJML closes one table and opens the next in a single comment. When the section repeats, later items land in that
  // new table, so its start tags must match those before the section.
  const before = outlookView(markup.slice(markup.lastIndexOf("<!--[if", start), start)).open;
  return sourcesOf(before.slice(-open.length)) === sourcesOf(open);
}
