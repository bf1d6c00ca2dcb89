// The text part of a safe value. `PageText` cannot write `> `, `[x]` or `~3pm~`, so a value that needs them goes
// through `richText`.
import { hasBlock, type PageText, richText } from "@safefmt/markup";
import { closeGaps } from "../links";

const NEEDS_MARKS = /<(?:blockquote|pre|th|s|del|strike|sup|img|input)[\s/>]/i;
const HAS_LIST = /<[uo]l[\s/>]/i;
/** Rows or items for the template's own table or list, a table for layout, or a list that counts down. */
const NEEDS_PAGE = /^\s*<(?:t[rdh]|li)[\s>]|<table[^<>]*\srole=["']?presentation|<ol[^<>]*\sreversed[\s=>]/i;

const LEADING_GAP = /^(?:\s|<br\s?\/?>){0,40}/i;
const TRAILING_GAP = /(?:\s|<br\s?\/?>){0,40}$/i;
/** The longest match of `TRAILING_GAP`. Searching only the end of a value keeps a long value fast. */
const LONGEST_GAP = 40 * "<br />".length;

const linkOf = (href: string): string => closeGaps(href.trim());

/** Adds a safe value to a mail's text. */
export function addInserted(page: PageText, markup: string): void {
  // Only the page can indent a list that is inside one of the template's own items.
  const needsRichText = NEEDS_MARKS.test(markup) || (!page.isInListItem && HAS_LIST.test(markup));
  const textOf = (html: string): string => richText(html, { collapses: page.collapses, hasBlankLines: true, linkOf });
  if (!needsRichText || NEEDS_PAGE.test(markup)) page.markup(markup);
  else if (hasBlock(markup)) page.block(textOf(markup));
  else {
    // Spaces and line breaks at the ends of an inline value separate it from the template's words.
    const before = LEADING_GAP.exec(markup)?.[0] ?? "";
    const after = TRAILING_GAP.exec(markup.slice(-LONGEST_GAP))?.[0] ?? "";
    page.markup(before);
    page.value(textOf(markup.slice(before.length, markup.length - after.length)));
    page.markup(after);
  }
}
