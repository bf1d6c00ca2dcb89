// Renders a message as parts. Only safe strings and the results of custom decorators need HTML parsing at render time.

import { invalidArgument, pairIsolates, schemeOf } from "@safefmt/base";
import type { InlineRun } from "@safefmt/markup";
import {
  BOLD,
  CODE,
  ITALIC,
  isRich,
  Marks,
  type Placing,
  prefixesOf,
  readRich,
  STRIKE,
  UNDERLINE,
  writeSpans,
} from "@safefmt/markup";
import { isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import { checkedUrl } from "@safefmt/safe-buffer/internal";
import { marksAround, runsOf } from "../compile/marks";
import type { Message, Step } from "../compile/message";
import { type Fixed, HAS_LINK } from "../compile/template";
import type { Reader } from "../events/reader";
import type { Scope } from "../events/scope";
import type { Entity, Part, Rendered } from "../types";
import { idText, isEntity } from "../values/entities";
import type { Words } from "../values/words";
import { contentOf, labelText } from "../values/words";
import { decorated } from "./dress";
import { breaksAround, isAddress, isDisturbing } from "./label";
import type { Printer } from "./printer";
import { run } from "./run";

type Draft = { -readonly [Field in keyof Part]: Part[Field] };

/** Replaces a safe label in a decorator's result, so that the label's own tags are not mistaken for the decorator's. */
const STAND_IN = "\ufffc";

function partEntity({ type, id }: Entity): Part["entity"] {
  const hasType = type !== undefined && type !== null;
  const plain = typeof id === "number" ? id : idText(id);
  if (plain === undefined) return hasType ? { type } : undefined;
  return hasType ? { type, id: plain } : { id: plain };
}

class PartsPrinter implements Printer {
  readonly parts: Draft[] = [];
  readonly #marks = new Marks();
  /** The marks of the last part, or -1 if no more text may be appended to that part. */
  #lastBits = -1;

  /** `lastStep` is the index of the message's last step. */
  constructor(readonly lastStep = -1) {}

  #add(text: string, around: number, link: string | undefined): void {
    const bits = this.#marks.bits | around;
    const url = this.#marks.url ?? link;
    const last = bits === this.#lastBits ? this.parts[this.parts.length - 1] : undefined;
    if (last && url === last.url) {
      last.text += text;
      return;
    }
    const part: Draft = { text };
    if (bits & BOLD) part.bold = true;
    if (bits & ITALIC) part.italic = true;
    if (bits & UNDERLINE) part.underline = true;
    if (bits & STRIKE) part.strike = true;
    if (bits & CODE) part.code = true;
    if (url !== undefined) part.url = url;
    this.parts.push(part);
    this.#lastBits = bits;
  }

  /** Adds a safe value. Quotes and lists get the marks that they have in `text`. */
  addMarkup(markup: string, around = 0, link?: string): void {
    if (!isRich(markup) && !/\bugc\b/i.test(markup)) {
      this.#addRuns(runsOf(markup), around, link);
      return;
    }
    let previous: Placing | undefined;
    readRich(markup, (passage) => {
      writeSpans(passage.spans, prefixesOf(passage, previous, false), (text, span) => {
        this.#add(text, around | (span?.marks ?? 0), span?.url ?? link);
        if (span?.url !== undefined && span.isUsersLink && schemeOf(span.url) === undefined) {
          (this.parts.at(-1) as Draft).ugc = true;
        }
      });
      previous = passage;
    });
  }

  /** Calls `print`, with the line breaks that a label needs around it. */
  #onOwnLines(label: Words, step: Step, print: () => void): void {
    const [before, after] = breaksAround(label, this.parts.at(-1)?.text ?? "", step, step.index === this.lastStep);
    if (before !== "") this.#add(before, 0, undefined);
    print();
    if (after !== "") this.#add(after, 0, undefined);
  }

  #addRuns(runs: readonly InlineRun[], around = 0, link?: string): void {
    for (const { text, tag } of runs) {
      if (tag) this.#marks.pass(tag);
      else this.#add(text, around, link);
    }
  }

  fixed({ runs, text }: Fixed): void {
    if (runs) this.#addRuns(runs);
    else if (text !== "") this.#add(text, 0, undefined);
  }

  label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    if (!step.isShown) return;
    if (typeof label === "string") this.#addLabel(label, value, url, isViewer, step);
    else this.#onOwnLines(label, step, () => this.#addLabel(label, value, url, isViewer, step));
  }

  #addLabel(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    const text = labelText(label, value);
    let markup = typeof label === "string" ? undefined : label.toString();
    let bits = step.tags?.mark ?? 0;
    let link: string | undefined;
    let hasLink = markup !== undefined && HAS_LINK.test(markup);
    if (!step.tags) {
      const result = decorated(label, text, value, isViewer, step).toString();
      // The label's own marks apply only if the decorator printed the label itself, not `label.text`.
      if (!markup?.includes("<") || !result.includes(markup)) markup = undefined;
      ({ bits, url: link } = markup
        ? marksAround(result.replace(markup, STAND_IN), STAND_IN)
        : marksAround(result, text));
      hasLink = HAS_LINK.test(result);
    }
    if (url && !hasLink) link = checkedUrl(url, "a");
    // Links cannot nest, so a new link closes the enclosing link.
    if (link !== undefined) this.#marks.url = undefined;

    const isolates = isDisturbing(value, text, step) && !isAddress(text, step);
    const first = this.parts.length;
    this.#lastBits = -1;
    if (markup !== undefined) this.addMarkup(markup, bits, link);
    else if (text !== "") this.#add(isolates ? pairIsolates(text) : text, bits, link);
    this.#lastBits = -1;
    for (let i = first; i < this.parts.length; i++) {
      const part = this.parts[i] as Draft;
      const entity = isEntity(value) ? partEntity(value) : undefined;
      part.name = step.name;
      if (entity) part.entity = entity;
      if (isViewer) part.isViewer = true;
      if (isolates) part.isolate = true;
    }
  }

  words(words: Words, step: Step): void {
    if (!step.isShown) return;
    if (typeof words === "string") this.#add(words, 0, undefined);
    else this.#onOwnLines(words, step, () => this.addMarkup(words.toString()));
  }

  guarded(_: Step, print: () => void): void {
    print();
  }

  outside({ index, isShown, placeholder: { writer, place } }: Step, values: readonly unknown[]): void {
    // Run the writer even if no part shows the value, so that `renderToParts` rejects the same values as `render`.
    const markup = writer?.write?.(values, "") ?? "";
    if (isShown && values[index] !== "") this.#add(`${values[index]}`, 0, undefined);
    if (place.element !== "a" || place.inComment) return;
    const isHref = writer?.isUrl && place.attribute?.name === "href";
    if (isHref && !markup.includes("&")) this.#marks.nextUrl = markup;
    else if (isHref || place.kind === "attributes") {
      const [link] = runsOf(isHref ? `<a href="${markup.replaceAll('"', "&quot;")}">` : `<a ${markup}>`);
      this.#marks.nextUrl ??= link?.tag?.href ?? undefined;
    }
  }
}

export function renderParts(message: Message, scope: Scope, reader: Reader): Part[] {
  const printer = new PartsPrinter(message.steps.length - 1);
  run(message, scope, reader, printer);
  return printer.parts;
}

/**
 * The parts of a safe string, or the one part of plain text.
 * @example toParts(html`<b>Hi</b> there`) // [{ text: "Hi", bold: true }, { text: " there" }]
 */
export function toParts(value: SafeString | string | Rendered): Part[] {
  const words = contentOf(value);
  if (typeof words === "string") return words === "" ? [] : [{ text: words }];
  if (!isHtmlSafe(words)) throw invalidArgument("the argument of toParts", "a safe string or text", value);
  const printer = new PartsPrinter();
  printer.addMarkup(words.toString());
  return printer.parts;
}
