// The text part of a safe value. The layout of a page has no marks for a quote, a task or struck text.
import { type PageText, richText } from "@safefmt/markup";
import { closeGaps } from "../links";

const HAS_MEANING = /<(?:blockquote|[uo]l|pre|th|s|del|strike|sup|img|input)[\s/>]/i;
/** Rows or items for the template's own table or list, a table for layout, or a list that counts down. */
const NEEDS_PAGE = /^\s*<(?:t[rdh]|li)[\s>]|<table[^<>]*\srole=["']?presentation|<ol[^<>]*\sreversed[\s=>]/i;
const HAS_BLOCK = /<(?:p|div|h\d|blockquote|[uo]l|pre|table)[\s>]/i;

function linkOf(href: string): string | undefined {
  const url = closeGaps(href.trim());
  return /^(?:$|#|about:)/.test(url) ? undefined : url;
}

/** Adds a safe value to a mail's text. */
export function addInserted(page: PageText, markup: string): void {
  if (!HAS_MEANING.test(markup) || NEEDS_PAGE.test(markup)) page.markup(markup);
  else {
    const isBlock = HAS_BLOCK.test(markup);
    // A space at the end of an inline value separates it from the next word.
    const after = !isBlock && /\s/.test(markup.slice(-1)) ? " " : "";
    page.laidOut(richText(markup, { collapses: true, hasBlankLines: true, linkOf }) + after, isBlock);
  }
}
