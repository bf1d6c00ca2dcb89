import { type Container, type Prefixes, prefixesOf, withTildes, writeSpans } from "@safefmt/markup";
import { graphemeStart } from "../cut";
import { ELLIPSIS, fixedRun, joinedText, type Run } from "../runs";
import type { ChatPassage } from "./message";
import { inBold } from "./rows";

/** A passage with its prefixes. Chat services draw only code and the outermost quote themselves. */
export interface ChatLine extends Prefixes {
  readonly passage: ChatPassage;
  /** The outermost quote, which the service draws. The prefixes stand for the other quotes and the list items. */
  readonly quote: Container | undefined;
}

export function* chatLines(passages: readonly ChatPassage[]): Generator<ChatLine> {
  let previous: ChatPassage | undefined;
  for (const passage of passages) {
    const { within, kind } = passage;
    const quote = within[0]?.kind === "quote" ? within[0] : undefined;
    const isBesideButton = kind === "button" && previous?.kind === "button";
    const { gap, first, others } = prefixesOf(passage, previous, !isBesideButton, quote ? 1 : 0);
    previous = passage;
    if (kind !== "code") {
      yield { gap, first, others, passage, quote };
      continue;
    }
    // Code keeps its own indentation, so an item's marker goes on the line above.
    const opensItem = first !== others;
    if (opensItem) yield { gap, first, others, passage: { ...passage, kind: "paragraph", spans: [] }, quote };
    const quotes = others.replace(/[^>]/g, "").replaceAll(">", "> ");
    yield { gap: opensItem ? "\n" : gap, first: quotes, others: quotes, passage, quote };
  }
}

/** A line's runs with their prefixes. A subject or a heading is bold. */
export function prefixedRuns({ passage: { kind, spans }, first, others }: ChatLine): Run[] {
  const runs: Run[] = [];
  const marked = kind === "subject" || kind === "heading" ? inBold(spans) : spans;
  writeSpans(marked, { gap: "", first, others }, (text, run) =>
    runs.push(!run ? fixedRun(text) : run.text === text ? run : { ...run, text }),
  );
  return runs;
}

/** Passages as plain lines, for a push, an SMS or a notification's preview. */
export function plainLines(passages: readonly ChatPassage[]): string {
  let text = "";
  for (const [i, passage] of passages.entries()) {
    writeSpans(withTildes(passage.spans), prefixesOf(passage, passages[i - 1], false), (piece) => {
      text += piece;
    });
  }
  return text;
}

/** A button's label, in at most `length` units. */
export function buttonLabel({ spans }: ChatPassage, length: number): string {
  const label = joinedText(spans);
  return label.length <= length ? label : label.slice(0, graphemeStart(label, 0, length - 1)) + ELLIPSIS;
}
