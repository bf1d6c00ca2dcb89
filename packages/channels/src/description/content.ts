// Converts one block's content to passages.

import { needsIsolation, replaceEach } from "@safefmt/base";
import { type Content, contentText } from "@safefmt/blocks/internal";
import { type Passage, plainSpan, prefixesOf, type RichSpan, readRich, writeSpans } from "@safefmt/markup";
import { isRendered } from "@safefmt/notifications/internal";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { namedSpans, VALUES } from "@safefmt/safe-buffer/internal";

export const paragraphOf = (spans: readonly RichSpan[]): Passage => ({
  kind: "paragraph",
  spans,
  within: [],
  isSpaced: false,
});

export class ContentReader {
  /** The spans of rendered notifications, under their objects' own names, for the option `link`. */
  readonly objects: RichSpan[] = [];
  #count = 0;

  constructor(readonly isRightToLeft: boolean) {}

  /** A name for one value. Neighbours that shared a name would be cut as one. */
  newName(): string {
    return `${this.#count++}`;
  }

  /**
   * Each value gets a name that no other content has. A notification's own words get none, so they are cut last.
   * `sharesLine` is true if other content is on the same line.
   */
  read(content: Content | null, sharesLine = false): Passage[] {
    const own = this.newName();
    const html = isRendered(content) ? content.html : content;
    if (!isHtmlSafe(html)) {
      const text = contentText(content, "a block's content")
        .trimEnd()
        .replace(/^[\r\n]+/, "");
      const isolate = sharesLine && typeof content === "string" && needsIsolation(text, this.isRightToLeft);
      return text === "" ? [] : [paragraphOf([{ ...plainSpan(text, own), isolate }])];
    }
    const values = namedSpans(html[VALUES]);
    // A value's name is `own`, a colon, and the object's name. Markup with no named values is one value.
    const renamed = values.map((value) => ({ ...value, name: `${own}:${value.name}` }));
    const passages: Passage[] = [];
    readRich(html.toString(), (passage) => passages.push(passage), {
      values: values.length > 0 ? renamed : [{ start: 0, end: Infinity, name: own }],
    });
    if (values.length === 0) return passages;
    for (const span of passages.flatMap(({ spans }) => spans)) {
      if (span.url && span.name) this.objects.push({ ...span, name: span.name.slice(own.length + 1) });
    }
    return passages;
  }

  /** Content on one line, for a subject, a label or a cell. */
  readLine(content: Content | null, sharesLine = false): RichSpan[] {
    return onOneLine(this.read(content, sharesLine));
  }
}

export function onOneLine(passages: readonly Passage[]): RichSpan[] {
  const spans: RichSpan[] = [];
  for (const [i, passage] of passages.entries()) {
    writeSpans(passage.spans, prefixesOf(passage, passages[i - 1], false), (text, span) => {
      const flat = replaceEach(text, /[\n\r\v\f\x85\u2028\u2029]+/g, " ");
      spans.push({ ...(span ?? plainSpan("", passage.spans[0]?.name)), text: flat });
    });
  }
  return spans;
}
