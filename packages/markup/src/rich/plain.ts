// Rich text in an output that has no form for it: `> ` for a quote, `- ` and `1. ` for a list, `~3pm~` for struck text.
import { append, inIsolates, splitLazily } from "@safefmt/base";
import { BLOCK_ELEMENTS } from "../elements";
import { urlAfter } from "../text/layout";
import { STRIKE } from "./marks";
import type { Container, Passage, Placing, RichSpan } from "./passage";
import { type RichOptions, readRich } from "./read";

const BLOCK_TAG = /* @__PURE__ */ new RegExp(`<(?:${[...BLOCK_ELEMENTS].join("|")})[\\s/>]`, "i");

/** Whether markup has a block element anywhere. */
export const hasBlock = (markup: string): boolean => BLOCK_TAG.test(markup);

/** Whether markup has more than words, marks and links. */
export const isRich = (markup: string): boolean =>
  hasBlock(markup) || /<(?:s|del|strike|sup|img|input)[\s/>]/i.test(markup);

const needsOwnLine = ({ kind, within, row }: Passage): boolean => within.length > 0 || kind === "code" || !!row;

/** Whether markup starts, and whether it ends, with a block that must not share its line with other words. */
export function needsOwnLines(markup: string): [start: boolean, end: boolean] {
  let start: boolean | undefined;
  let end = false;
  if (/<(?:blockquote|li|pre|table)[\s/>]/i.test(markup)) {
    readRich(markup, (passage) => {
      end = needsOwnLine(passage);
      start ??= end;
    });
  }
  return [start ?? false, end];
}

export const LINE_BREAK = /\r\n?|[\n\v\f\x85\u2028\u2029]/g;

const indentOf = (container: Container): string =>
  container.kind === "quote" ? "> " : " ".repeat(container.marker.length);

/** What goes before each line of a passage. */
export interface Prefixes {
  /** The line break after the previous passage, and perhaps a blank line. */
  readonly gap: string;
  readonly first: string;
  readonly others: string;
}

/** A passage's prefixes. The first `drawn` containers are left out, because the output has its own form for them. */
export function prefixesOf(
  { within, isSpaced }: Placing,
  previous: Placing | undefined,
  hasBlankLines: boolean,
  drawn = 0,
): Prefixes {
  let [first, others, blank] = ["", "", ""];
  for (let i = drawn; i < within.length; i++) {
    const container = within[i] as Container;
    const isNew = previous?.within[i] !== container;
    first += isNew && container.kind === "item" ? container.marker : indentOf(container);
    others += indentOf(container);
    if (!isNew) blank = others;
  }
  return { gap: !previous ? "" : hasBlankLines && isSpaced ? `\n${blank.trimEnd()}\n` : "\n", first, others };
}

/** Calls `write` with each piece of a passage's text. A prefix has no span. */
export function writeSpans<Piece extends { readonly text: string }>(
  spans: readonly Piece[],
  { gap, first, others }: Prefixes,
  write: (text: string, span?: Piece) => void,
): void {
  if (gap + first !== "") write(gap + first);
  let breaks = "";
  for (const span of spans) {
    if (others === "") {
      write(span.text, span);
      continue;
    }
    let index = 0;
    for (const line of splitLazily(span.text, LINE_BREAK)) {
      if (index++ > 0) breaks = append(breaks, breaks === "" ? "\n" : `${others.trimEnd()}\n`);
      if (line === "") continue;
      if (breaks !== "") write(breaks + others);
      write(line, span);
      breaks = "";
    }
  }
}

/** Spans with `~` around each stretch of struck text. */
export function withTildes<Piece extends { readonly text: string; readonly marks: number }>(
  spans: readonly Piece[],
): readonly Piece[] {
  const isStruck = (span: Piece | undefined): boolean => span !== undefined && (span.marks & STRIKE) !== 0;
  if (!spans.some(isStruck)) return spans;
  return spans.map((span, i) => {
    const [opens, closes] = [!isStruck(spans[i - 1]), !isStruck(spans[i + 1])];
    if (!isStruck(span) || (opens && closes && span.text.trim() === "")) return span;
    return { ...span, text: `${opens ? "~" : ""}${span.text}${closes ? "~" : ""}` };
  });
}

/** Spans with each link's URL after its label. */
function withUrls(spans: readonly RichSpan[]): RichSpan[] {
  let label = "";
  return spans.map((span, i) => {
    if (span.url === undefined) return span;
    label += span.text;
    if (spans[i + 1]?.url === span.url) return span;
    // A bare `www.` address says its URL already.
    const after = span.url === `http://${label}` ? "" : urlAfter(label.trim(), span.url);
    label = "";
    return { ...span, text: span.text + after };
  });
}

/** An isolate would become part of the link that an email client makes of a web address. */
const isolated = (span: RichSpan): RichSpan =>
  span.isolate && !/^https?:\/\/\S+$/.test(span.text) ? { ...span, text: inIsolates(span.text) } : span;

/** Markup as plain text that keeps its meaning. With `linkOf`, each link's URL follows its label. */
export function richText(
  markup: string,
  options: RichOptions & { readonly hasBlankLines?: boolean; readonly isolates?: boolean } = {},
): string {
  const { hasBlankLines = false, isolates, linkOf } = options;
  let text = "";
  let previous: Placing | undefined;
  readRich(
    markup,
    (passage) => {
      const ordered = isolates ? passage.spans.map(isolated) : passage.spans;
      const spans = withTildes(linkOf ? withUrls(ordered) : ordered);
      writeSpans(spans, prefixesOf(passage, previous, hasBlankLines), (piece) => {
        text = append(text, piece);
      });
      previous = passage;
    },
    options,
  );
  return text;
}
