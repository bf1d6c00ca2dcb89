// A mail's two parts. The text is laid out as a page's is, and each URL in a value is made absolute.
import { HOLE, type Span } from "@safefmt/base";
import { SafeString } from "@safefmt/safe-buffer";
import { escapeText, type PageText, reviseMarkup, startsWithBlock } from "@safefmt/safe-buffer/internal";
import type { Message, Step, Words } from "../compile/message";
import type { Fixed, Template } from "../compile/template";
import type { Scope } from "../events/scope";
import { balanced, isolateText } from "../language/direction";
import { dressed } from "../print/dress";
import { isAddress, isDisturbing, isRendered, textOf } from "../print/label";
import { hasBreak, notes } from "../print/notes";
import { AddressPrinter } from "./address-printer";
import { lineMarkup, lineText, withBreaks } from "./lines";

/** What a mail does to its URLs. */
export interface Links {
  /** The same for two that make each URL absolute in the same way. */
  readonly key: string;
  readonly warnings: readonly { readonly code: string; readonly message: string }[];
  /** `isWritten` if the template wrote the start of the URL. */
  absolute(url: string, isWritten?: boolean): string;
  /** The same, and with nothing in it that would end it in plain text. */
  forText(url: string): string;
  readonly closeGaps: (url: string) => string;
  /** Markup with each of its URLs made absolute. In a template, those that hold a value are left. */
  revise(markup: string, isTemplate?: boolean): string;
  noteEmpty(what: string): void;
  /** Warns of an image that mail programs do not show. */
  noteSource(source: string): void;
  /** Gives again the warnings that the same fixed text gave before. */
  repeat(warnings: this["warnings"]): void;
}

/** How a mail keeps the order of numbers and addresses, with what mail programs know. */
export interface Isolation {
  /** Right-to-left text with those in it isolated. */
  text(text: string): string;
  /** The same as markup, and in an element of its own direction if `isWhole`. */
  value(text: string, isWhole: boolean): string;
  /** Markup with no `<bdi>`, and with those in its right-to-left text isolated. */
  markup(markup: string, isRightToLeft: boolean, forText?: boolean): string;
}

/** Right-to-left words may have a phone number among them. */
const mayHoldNumbers = (text: string, value: unknown, step: Step): boolean =>
  step.isRightToLeft && typeof value !== "number" && !(value instanceof Date) && /\p{Nd}/u.test(text);

/** The attributes that show in the text part. */
const IN_PAGE_TEXT = /* @__PURE__ */ new Set(["href", "alt", "start", "value"]);
const HOLDS_IMAGES = /* @__PURE__ */ new Set(["src", "srcset", "background", "style"]);
const NO_TARGET = /^(?:mailto:|tel:)?\s*$/;
const IN_TEXT = { slot: 0, write: undefined, after: "" };

/** What all the parts of one mail are printed with. */
export interface Mailing {
  readonly links: Links;
  readonly isolation: Isolation;
  readonly include: (step: Step, scope: Scope) => unknown;
  /** The names whose value is all of an `href` in the HTML. */
  readonly linkNames: ReadonlySet<string>;
}

const NAMES_URL = /(?:ur[il]|link|href)$/i;

/** Whether a value that is a word of its own in plain text is a URL. A comment that says "/help" is not. */
function isLoneUrl(text: string, { name }: Step, before: string, { linkNames }: Mailing): boolean {
  if (!/^(?:(?:\.\.?|[\w-]+)?\/|https?:\/\/)[^\n\r]*$/.test(text) || !/^$|[\s(<:]$/.test(before)) return false;
  return linkNames.has(name) || NAMES_URL.test(name) || /^\/\S*\?[\w-]+=\S*$/.test(text);
}

/** Without `page`, it prints a plain-text template, of which only `text` counts. */
export class MailPrinter extends AddressPrinter {
  readonly #outline: Template["plan"]["outline"];
  /** What has been printed of an attribute that is not finished yet. */
  #attribute = "";
  /** The markup that values and messages have put in. */
  inserted = "";
  /** Whether a section or a list of blocks may have made a line longer than it was written. */
  hasGrown = false;

  /** The fixed text that was printed last. */
  #last: Fixed;
  readonly links: Links;
  readonly isolation: Isolation;
  readonly include: Mailing["include"];

  /** `isBody` is false for a subject, which shows no URL of a link. */
  constructor(
    message: Message,
    readonly mailing: Mailing,
    readonly page: PageText | undefined,
    readonly isBody: boolean,
  ) {
    super(message, (url) => mailing.links.forText(url));
    this.#outline = message.template.plan.outline;
    this.#last = message.head;
    ({ links: this.links, isolation: this.isolation, include: this.include } = mailing);
  }

  protected override addFixed(fixed: Fixed): void {
    this.#last = fixed;
    this.html.fixed(fixed.html);
    if (fixed.page) this.page?.run(fixed.page);
    else this.text += fixed.text;
  }

  protected override addAddress(markup: string, text: string): void {
    super.addAddress(markup, text);
    this.page?.value(text);
  }

  /** Escaped text with its line breaks shown, unless the element around it shows them already. */
  #withBreaks(markup: string, { isShown, placeholder }: Step): string {
    // A <br> would end an <svg> or a <math>.
    if (!isShown || placeholder.place.parents || this.#last.page?.within.whiteSpace !== "normal") return markup;
    this.hasGrown = true;
    return withBreaks(markup);
  }

  /** The same for a label, which may be a rendered line. */
  #showingBreaks(label: Words, step: Step): Words {
    if (typeof label === "string" ? !hasBreak(label) : !notes.has(label)) return label;
    const markup = typeof label === "string" ? escapeText(label) : label.toString();
    const shown = this.#withBreaks(markup, step);
    if (shown === markup) return label;
    return new SafeString(typeof label === "string" ? shown : lineMarkup(label), undefined, true);
  }

  /** A label in the plain text of a subject or a text part. */
  #plain(label: Words, value: unknown, step: Step): string {
    const text = textOf(label, value);
    if (!this.isBody) return text;
    if (isRendered(value) && label === value.html) return lineText(value, this.resolve);
    return isLoneUrl(text, step, this.#last.text, this.mailing) ? this.resolve(text) : text;
  }

  repeat(): void {
    this.hasGrown = true;
  }

  override label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    const text = this.page ? textOf(label, value) : this.#plain(label, value, step);
    if (this.page && (typeof label !== "string" || url)) {
      this.#insert(dressed(this.#showingBreaks(label, step), text, value, url, isViewer, step), step);
      return;
    }
    const disturbs = isDisturbing(value, text, step);
    if (!disturbs && !mayHoldNumbers(text, value, step)) {
      this.words(text, step);
      return;
    }
    const isolated = isAddress(text, step) ? text : disturbs ? isolateText(text) : this.isolation.text(text);
    if (!this.page) this.text += isolated;
    else {
      if (step.placeholder.place.inSvg) this.html.safe(dressed(label, text, value, url, isViewer, step));
      else {
        const markup = this.isolation.value(balanced(text), disturbs);
        this.html.step(IN_TEXT, [label], () => (hasBreak(text) ? this.#withBreaks(markup, step) : markup));
      }
      if (step.isShown) this.page.value(isolated);
    }
  }

  override words(words: Words, step: Step): void {
    if (!this.page) this.text += textOf(words);
    else if (typeof words !== "string") this.#insert(words, step);
    else {
      if (hasBreak(words)) this.html.step(IN_TEXT, [words], (markup) => this.#withBreaks(markup, step));
      else this.html.text(words);
      if (step.placeholder.isShown) this.page.value(words);
    }
  }

  #insert(safe: Words, { placeholder, isRightToLeft }: Step): void {
    let revised = "";
    this.html.step(IN_TEXT, [safe], (markup) => {
      revised = this.links.revise(markup);
      return placeholder.place.inSvg ? revised : this.isolation.markup(revised, isRightToLeft);
    });
    this.inserted += revised;
    this.hasGrown ||= startsWithBlock(revised);
    if (placeholder.isShown) this.page?.markup(isRightToLeft ? this.isolation.markup(revised, true, true) : revised);
  }

  protected override addOutside(step: Step, values: readonly unknown[]): void {
    const { writer, place, isShown } = step.placeholder;
    if (!writer) return;
    const { attribute } = place;
    const markup = writer.write?.(values, this.html.markup) ?? "";
    const isAbsolute = writer.isUrl && markup.startsWith("https://");
    const printed = isAbsolute ? markup : this.#withAbsoluteUrls(markup, step);
    this.html.value(printed);
    if (!isAbsolute && place.attributeKind === "url" && NO_TARGET.test(markup)) this.links.noteEmpty(`%{${step.name}}`);
    if (attribute && HOLDS_IMAGES.has(attribute.name)) this.links.noteSource(printed);
    if (isShown) {
      const text = `${values[step.index]}`;
      if (this.page) this.page.value(text);
      else this.text += text;
    } else if (attribute && !place.inComment && IN_PAGE_TEXT.has(attribute.name)) {
      this.#noteAttribute(printed, step.index, attribute, writer.isUrl);
    }
  }

  #withAbsoluteUrls(markup: string, { placeholder: { writer, place } }: Step): string {
    const { attribute, attributeKind = "text" } = place;
    const isWritten = attribute !== undefined && this.#outline.text[attribute.start] !== HOLE;
    const kind = !writer?.isUrl ? attributeKind : attributeKind === "style" ? "style-url" : "url";
    return reviseMarkup(
      markup,
      { url: (url) => this.links.absolute(url, isWritten) },
      { kind, name: attribute?.name ?? "" },
    );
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
