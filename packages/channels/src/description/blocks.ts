// Converts each kind of block to passages.

import { replaceEach } from "@safefmt/base";
import type { BlockData, Content, Row } from "@safefmt/blocks/internal";
import {
  CODE,
  type Container,
  inside,
  joinCells,
  joinSpans,
  LINE_BREAK,
  type Passage,
  plainSpan,
  type RichSpan,
  withTildes,
} from "@safefmt/markup";
import { clean } from "../controls";
import { resolveBlockUrl } from "../links";
import type { ChannelOptions } from "../options";
import { isBlank, joinedText } from "../runs";
import { type ContentReader, paragraphOf } from "./content";
import type { Slot } from "./message";
import { labelled, withLabelledRows } from "./rows";

type PassageOrSlot = Omit<Slot, "index"> & { readonly spans: readonly RichSpan[] };

const isOneLine = (passages: readonly Passage[]): boolean =>
  passages.length <= 1 && passages.every(({ kind, within }) => kind === "paragraph" && within.length === 0);

/** Moves passages into a quote or a list item. */
function into(container: Container, passages: readonly Passage[]): Passage[] {
  return passages.map((passage) => ({ ...passage, within: passage.within.reduce(inside, [container]) }));
}

const indentBreaks = (spans: readonly RichSpan[]): RichSpan[] =>
  spans.map((span) => ({ ...span, text: replaceEach(span.text, LINE_BREAK, "\n  ") }));

/** Indents a passage, unless it is code or has the prefix of a quote or a list. */
function indented(passage: Passage): Passage {
  const { kind, within, spans } = passage;
  if (kind === "code" || within.length > 0) return passage;
  return { ...passage, spans: [plainSpan("  ", spans[0]?.name), ...indentBreaks(spans)] };
}

export class BlockReader {
  /** `isChat` is false for a push or an SMS, which show no link, image or button. */
  constructor(
    readonly content: ContentReader,
    readonly options: ChannelOptions,
    readonly isChat: boolean,
  ) {}

  read(block: Exclude<BlockData, { kind: "avatar" | "columns" }>): PassageOrSlot[] {
    switch (block.kind) {
      case "paragraph":
        return this.#rich(block.content);
      case "heading":
        return [{ ...paragraphOf(this.content.readLine(block.content)), kind: "heading", level: block.level }];
      case "quote":
        return into({ kind: "quote" }, this.#rich(block.content));
      case "list":
        return this.#list(block);
      case "code": {
        const text = block.text.trimEnd().replace(/^\n+/, "");
        const span = { ...plainSpan(text, this.content.newName()), marks: CODE };
        return [{ ...paragraphOf([span]), kind: "code" }];
      }
      case "divider":
        return [{ ...paragraphOf([plainSpan("---")]), kind: "divider" }];
      case "details":
        return block.facts.flatMap(([label, value]) => this.#fact(label, value));
      case "table":
        return this.#table(block);
      case "button":
        return this.#button(block);
      case "image":
        return this.isChat ? this.#image(block) : [];
    }
  }

  #rich(content: Content | null, sharesLine = false): Passage[] {
    const passages = this.content.read(content, sharesLine);
    return this.isChat ? withLabelledRows(passages) : passages;
  }

  #list(list: BlockData<"list">): Passage[] {
    return list.items.flatMap((item, i) => {
      const passages = this.#rich(item).map((passage) => ({ ...passage, isSpaced: false }));
      return into({ kind: "item", marker: list.ordered ? `${i + 1}. ` : "- ", list }, passages);
    });
  }

  #fact(label: Content | null, value: Content | null): Passage[] {
    const title = this.content.readLine(label, true);
    const passages = this.#rich(value, true);
    // A value's lines are indented, so that none can pass for another fact.
    if (isOneLine(passages)) return [paragraphOf(labelled(title, indentBreaks(passages[0]?.spans ?? [])))];
    const lines = passages.map((passage, i) => indented(i === 0 ? { ...passage, isSpaced: false } : passage));
    return [paragraphOf(labelled(title, [])), ...lines];
  }

  #table({ header, rows, footer }: BlockData<"table">): Passage[] {
    const cellsOf = (row: Row): RichSpan[][] => row.map((cell) => this.content.readLine(cell, true));
    const titles = header && cellsOf(header);
    const passages = [...(titles ? [titles] : []), ...rows.map(cellsOf)].map((cells): Passage => {
      // Bars separate the cells even if there is no header.
      return { ...paragraphOf(joinCells({ cells, titles: cells })), row: { cells, titles } };
    });
    const totals = footer.map(cellsOf).map(([label = [], ...others]) => {
      const sums = joinSpans(
        others.filter((cell) => cell.length > 0),
        plainSpan(" · "),
      );
      return paragraphOf(sums.length > 0 ? labelled(label, sums) : label);
    });
    return [...(this.isChat ? withLabelledRows(passages) : passages), ...totals];
  }

  #button({ label, url: given, secondary }: BlockData<"button">): PassageOrSlot[] {
    const text = joinedText(withTildes(this.content.readLine(label))).trim();
    if (!this.isChat) return [];
    const url = resolveBlockUrl(given, this.options);
    const span = { ...plainSpan(isBlank(clean(text, true)) ? (url ?? "") : text, "label"), url };
    return [{ ...paragraphOf([span]), kind: url === undefined ? "paragraph" : "button", isSecondary: secondary }];
  }

  #image({ src: given, alt, href }: BlockData<"image">): PassageOrSlot[] {
    const source = resolveBlockUrl(given, this.options);
    const src = source !== undefined && /^https?:/.test(source) ? source : undefined;
    const url = (href ? resolveBlockUrl(href, this.options) : undefined) ?? src;
    // An empty alt text means that the image is decoration.
    const text = alt === "" && !href ? "" : joinedText(this.content.readLine(alt || url || ""));
    return [{ ...paragraphOf([{ ...plainSpan(text, this.content.newName()), url }]), kind: "image", src }];
  }
}
