import { replaceEach } from "@safefmt/base";
import { type Align, type Block, block } from "./block";
import { checkAlign, checkList } from "./checks";
import { type Content, contentText } from "./content";

/**
 * A heading, of level 1 or 2.
 * @example heading("Hello")
 */
export function heading(content: Content, { level = 1 }: { readonly level?: 1 | 2 } = {}): Block {
  return block("heading", { content, level });
}

/**
 * A paragraph. The line breaks of plain text are kept. A `muted` one is small and grey.
 * @example paragraph("The link works for an hour.", { muted: true, align: "center" })
 */
export function paragraph(
  content: Content,
  { muted, align }: { readonly muted?: boolean; readonly align?: Align } = {},
): Block {
  checkAlign("a paragraph's align", align);
  return block("paragraph", { content, muted, align });
}

/**
 * A block quote. Its text direction comes from the quoted text.
 * @example quote(comment)
 */
export function quote(content: Content): Block {
  return block("quote", { content });
}

/**
 * A list with bullets, or numbers if `ordered`.
 * @example list(notifications.feed(events).items)
 */
export function list(items: readonly Content[], { ordered = false }: { readonly ordered?: boolean } = {}): Block {
  checkList("a list's items", items);
  return block("list", { items, ordered });
}

/**
 * A one-time code, shown large and left to right. Content with line breaks is shown as a code snippet that wraps.
 * @example code("123 456")
 */
export function code(content: Content): Block {
  const given = replaceEach(contentText(content, "a code"), /\r\n?/g, "\n");
  const isSnippet = given.includes("\n");
  // Readers copy a one-time code, so remove invisible direction controls and surrounding whitespace.
  const text = isSnippet ? given : replaceEach(given, /\p{Bidi_Control}/gu, "").trim();
  return block("code", { text, isSnippet });
}

/**
 * A line across the message.
 * @example divider()
 */
export function divider(): Block {
  return block("divider", {});
}
