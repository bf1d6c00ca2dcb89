// A mail's two parts. The text is laid out as a page's is, and each URL in a value is made absolute.
import type { Span } from "@safefmt/base";
import { inlineText, type PageText, reviseUrls } from "@safefmt/safe-buffer/internal";
import type { Message, Step, Words } from "../compile/message";
import type { Fixed, Template } from "../compile/template";
import type { Scope } from "../events/scope";
import { dressed, HtmlPrinter } from "../print/html";
import { inText, isDisturbing, textOf } from "../print/label";
import type { Rendered } from "../types";

/** What a mail does to its URLs. */
export interface Links {
  /** What they are relative to, or "". */
  readonly base: string;
  readonly warnings: readonly { readonly code: string; readonly message: string }[];
  absolute(url: string): string;
  /** Markup with each of its URLs made absolute. In a template, those that hold a value are left. */
  revise(markup: string, isTemplate?: boolean): string;
  noteEmpty(what: string): void;
  /** Gives again the warnings that the same fixed text gave before. */
  repeat(warnings: this["warnings"]): void;
}

/** The attributes that show in the text part. */
const IN_PAGE_TEXT = /^(?:href|alt|start|value)$/;
const NO_TARGET = /^(?:mailto:|tel:)?\s*$/;
const IN_TEXT = { slot: 0, write: undefined, after: "" };

/** Without `page`, it prints a plain-text template, of which only `text` counts. */
export class MailPrinter extends HtmlPrinter {
  readonly #outline: Template["plan"]["outline"];
  /** What has been printed of an attribute that is not finished yet. */
  #attribute = "";
  /** The markup that values and messages have put in. */
  inserted = "";

  constructor(
    message: Message,
    readonly page: PageText | undefined,
    readonly links: Links,
    readonly include: (key: string, scope: Scope) => Rendered,
  ) {
    super(message);
    this.#outline = message.template.plan.outline;
  }

  override fixed(fixed: Fixed): void {
    this.html.fixed(fixed.html);
    if (fixed.page) this.page?.run(fixed.page);
    else this.text += fixed.text;
  }

  override label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    const text = textOf(label, value);
    const isPlain = typeof label === "string" && !url;
    if (!this.page) this.text += inText(text, value, step);
    else if (isPlain && !isDisturbing(value, text, step)) this.words(label, step);
    else
      this.#insert(
        dressed(label, text, value, url, isViewer, step),
        step,
        isPlain ? inText(text, value, step) : undefined,
      );
  }

  override words(words: Words, step: Step): void {
    if (!this.page) this.text += textOf(words);
    else if (typeof words !== "string") this.#insert(words, step);
    else {
      this.html.text(words);
      if (step.placeholder.isShown) this.page.value(words);
    }
  }

  #insert(safe: Words, { placeholder }: Step, text?: string): void {
    let revised = "";
    this.html.step(IN_TEXT, [safe], (markup) => {
      revised = this.links.revise(markup);
      return revised;
    });
    this.inserted += revised;
    if (!placeholder.isShown) return;
    if (text === undefined) this.page?.markup(revised);
    else this.page?.value(text);
  }

  override outside(step: Step, values: readonly unknown[]): void {
    const { writer, place, address, isShown } = step.placeholder;
    if (!writer) return;
    const { attribute } = place;
    const markup = writer.write?.(values, this.html.markup) ?? "";
    const printed = this.#withAbsoluteUrls(markup, step.placeholder);
    this.html.value(printed);
    if (place.attributeKind === "url" && NO_TARGET.test(markup)) this.links.noteEmpty(`%{${step.name}}`);
    if (isShown) {
      const text = address ? inlineText(printed) : `${values[step.index]}`;
      if (this.page) this.page.value(text);
      else this.text += text;
    } else if (attribute && !place.inComment && IN_PAGE_TEXT.test(attribute.name)) {
      this.#noteAttribute(printed, step.index, attribute, writer.isUrl);
    }
  }

  #withAbsoluteUrls(markup: string, { address, writer, place }: Step["placeholder"]): string {
    const { attribute, attributeKind = "text" } = place;
    const isOne = address || writer?.isUrl;
    if (isOne && markup.startsWith("https://")) return markup;
    const kind = !isOne ? attributeKind : attributeKind === "style" ? "style-url" : "url";
    return reviseUrls(markup, kind, attribute?.name ?? "", (url) => this.links.absolute(url));
  }

  /** Gives the page an attribute once its last value is printed. A URL's writer prints all of it. */
  #noteAttribute(printed: string, index: number, attribute: Span & { name: string }, isWhole = false): void {
    const { text, holes } = this.#outline;
    const [previous = -1, hole = 0, next = Infinity] = [holes[index - 1], holes[index], holes[index + 1]];
    this.#attribute += isWhole ? printed : text.slice(Math.max(attribute.start, previous + 1), hole) + printed;
    if (next < attribute.end) return;
    this.page?.attribute(attribute.name, this.#attribute + (isWhole ? "" : text.slice(hole + 1, attribute.end)));
    this.#attribute = "";
  }
}
