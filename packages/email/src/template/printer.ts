// Renders an email's HTML part and text part. The text follows the layout of the HTML, and each URL in a value is made
// absolute.

import { HOLE, hasBreak, inIsolates, pairIsolates, type Span } from "@safefmt/base";
import { escapeText, isPhrase, type PageText, startsWithBlock, withBreaks } from "@safefmt/markup";
import type { Fixed, Message, Scope, Step, Template, Words } from "@safefmt/notifications/internal";
import {
  dressed,
  isAddress,
  isDisturbing,
  isRendered,
  labelText,
  lineMarkup,
  lineText,
} from "@safefmt/notifications/internal";
import { ANYWHERE, isTrusted, markupWithValues, reviseMarkup } from "@safefmt/safe-buffer/internal";
import type { Links } from "../links";
import { isolateMarkup, isolateText, isolateValue } from "../text/direction";
import { addInserted } from "../text/inserted";
import { AddressPrinter } from "./address-printer";
import { type BlockDrawer, holdsBlocks } from "./blocks";

/** Whether a value in a right-to-left message has digits, such as a phone number, that may need isolating. */
const mayHoldNumbers = (text: string, value: unknown, step: Step): boolean =>
  step.isRightToLeft && typeof value !== "number" && !(value instanceof Date) && /\p{Nd}/u.test(text);

/** The attributes that show in the text part. */
const IN_PAGE_TEXT = /* @__PURE__ */ new Set(["href", "alt", "start", "value"]);
const HOLDS_IMAGES = /* @__PURE__ */ new Set(["src", "srcset", "background", "style"]);
const NO_TARGET = /^(?:mailto:|tel:)?\s*$/;
const IN_TEXT = { slot: 0, write: undefined, after: "" };

/** The state shared by the printers of one email's subject, HTML and text. */
interface Mailing {
  readonly links: Links;
  readonly include: (step: Step, scope: Scope) => unknown;
  /** The names of the placeholders that make up a whole `href` in the HTML. */
  readonly linkNames: ReadonlySet<string>;
  readonly blocks: BlockDrawer;
}

const NAMES_URL = /(?:ur[il]|link|href)$/i;

/** Whether a value that stands alone in plain text should be treated as a URL. A user's comment "/help" is not. */
function isLoneUrl(text: string, { name }: Step, before: string, { linkNames }: Mailing): boolean {
  if (!/^(?:(?:\.\.?|[\w-]+)?\/|https?:\/\/)[^\n\r]*$/.test(text) || !/^$|[\s(<:]$/.test(before)) return false;
  return linkNames.has(name) || NAMES_URL.test(name) || /^\/\S*\?[\w-]+=\S*$/.test(text);
}

/** Without `page`, this class prints a plain-text template, and only its `text` output is used. */
export class MailPrinter extends AddressPrinter {
  readonly #outline: Template["plan"]["outline"];
  /** The text printed so far of an unfinished attribute. */
  #attribute = "";
  /** The markup that values and included messages have inserted. */
  inserted = "";
  /** Whether a section or a list of blocks may have made a line longer than it was written. */
  hasGrown = false;

  /** The fixed text that was printed last. */
  #last: Fixed;
  readonly links: Links;
  readonly include: Mailing["include"];

  /** `isBody` is false for a subject, where links are printed without their URLs. */
  constructor(
    message: Message,
    readonly mailing: Mailing,
    readonly page: PageText | undefined,
    readonly isBody: boolean,
  ) {
    super(message, (url) => mailing.links.forText(url));
    this.#outline = message.template.plan.outline;
    this.#last = message.head;
    ({ links: this.links, include: this.include } = mailing);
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

  /**
   * Whether a value's line breaks need `<br>` here. They do not if the parent element already preserves line breaks.
   */
  #showsBreaks({ isShown, placeholder }: Step): boolean {
    // A <br> would end an <svg> or a <math>.
    if (!isShown || placeholder.place.parents || this.#last.page?.within.whiteSpace !== "normal") return false;
    this.hasGrown = true;
    return true;
  }

  /** A label with `<br>` for its line breaks, where needed. The label may be a rendered notification. */
  #showingBreaks(label: Words, step: Step): Words {
    if (typeof label === "string" && !hasBreak(label)) return label;
    const markup = typeof label === "string" ? withBreaks(escapeText(label)) : lineMarkup(label);
    return markup !== label.toString() && this.#showsBreaks(step) ? markupWithValues(markup, ANYWHERE) : label;
  }

  /** A label in the plain text of a subject or a text part. */
  #plain(label: Words, value: unknown, step: Step): string {
    const text = labelText(label, value);
    if (!this.isBody) return text;
    if (isRendered(value) && label === value.html) return lineText(value, this.resolve);
    return isLoneUrl(text, step, this.#last.text, this.mailing) ? this.resolve(text) : text;
  }

  blocks(value: unknown, step: Step): boolean {
    if (!holdsBlocks(value)) return false;
    const { html, text } = this.mailing.blocks.draw(value);
    this.hasGrown = true;
    if (!this.page) this.text += text;
    else {
      this.html.safe(html);
      if (step.isShown) this.page.block(text);
    }
    return true;
  }

  repeat(): void {
    this.hasGrown = true;
  }

  noteMissing(name: string): void {
    const remedy = "Pass a value, or null for none. Inside {{#each}} or {{#with}}, an outer value needs ../ or @root.";
    this.links.warn("MISSING_VALUE", `There is no value for "${name}", so nothing was printed. ${remedy}`);
  }

  noteEscaped(name: string): void {
    const remedy = `For markup, pass a safe string, such as the result of html\`…\`. For text, write {{${name}}}.`;
    this.links.warn("ESCAPED_VALUE", `The value of {{{${name}}}} is a plain string, so it was escaped. ${remedy}`);
  }

  override label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    const text = this.page ? labelText(label, value) : this.#plain(label, value, step);
    if (this.page && (typeof label !== "string" || url)) {
      this.#insert(dressed(this.#showingBreaks(label, step), text, value, url, isViewer, step), step);
      return;
    }
    const disturbs = isDisturbing(value, text, step);
    if (!disturbs && !mayHoldNumbers(text, value, step)) {
      if (this.page) this.words(text, step);
      else this.addText(text, label, step);
      return;
    }
    const isolated = isAddress(text, step) ? text : disturbs ? inIsolates(text) : isolateText(text);
    if (!this.page) this.addText(isolated, label, step);
    else {
      if (step.placeholder.place.inSvg) this.html.safe(dressed(label, text, value, url, isViewer, step));
      else {
        const markup = isolateValue(pairIsolates(text), disturbs);
        this.html.step(IN_TEXT, [label], () =>
          hasBreak(text) && this.#showsBreaks(step) ? withBreaks(markup) : markup,
        );
      }
      if (step.isShown) this.page.value(isolated);
    }
  }

  override words(words: Words, step: Step): void {
    if (!this.page) this.addText(labelText(words), words, step);
    else if (typeof words !== "string") this.#insert(words, step);
    else {
      if (hasBreak(words) && this.#showsBreaks(step)) this.html.step(IN_TEXT, [words], withBreaks);
      else this.html.text(words);
      if (step.placeholder.isShown) this.page.value(words);
    }
  }

  #insert(safe: Words, { placeholder, isRightToLeft }: Step): void {
    if (
      !isRightToLeft &&
      typeof safe !== "string" &&
      typeof this.html.ending === "number" &&
      placeholder.isShown &&
      isPhrase(safe.toString())
    ) {
      // Fast path: simple inline markup (see `isPhrase`) has no <bdi>, no block element and no unclosed tag.
      const phrase = this.links.revisePhrase(safe.toString());
      this.html.value(phrase);
      this.inserted += phrase;
      this.page?.markup(phrase, true);
      return;
    }
    let revised = "";
    this.html.step(IN_TEXT, [safe], (markup) => {
      revised = this.links.revise(markup);
      return placeholder.place.inSvg ? revised : isolateMarkup(revised, isRightToLeft);
    });
    this.inserted += revised;
    this.hasGrown ||= startsWithBlock(revised);
    if (placeholder.isShown && this.page)
      addInserted(this.page, isRightToLeft ? isolateMarkup(revised, true, true) : revised);
  }

  protected override addOutside(step: Step, values: readonly unknown[]): void {
    const { writer, place, isShown } = step.placeholder;
    if (!writer) return;
    const { attribute } = place;
    const markup = writer.write?.(values, this.html.markup) ?? "";
    const isAbsolute = writer.isUrl && markup.startsWith("https://");
    const isOwnCss = place.kind === "style" && isTrusted(values[step.index]);
    const printed = isAbsolute || isOwnCss ? markup : this.#withAbsoluteUrls(markup, step);
    this.html.value(printed);
    if (!isAbsolute && place.attributeKind === "url" && NO_TARGET.test(markup)) this.links.noteEmpty(`%{${step.name}}`);
    if (attribute ? HOLDS_IMAGES.has(attribute.name) : writer.isUrl && !isOwnCss) this.links.noteSource(printed);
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
    const urlKind = place.kind === "style" ? "sheet-url" : attributeKind === "style" ? "style-url" : "url";
    const kind = writer?.isUrl ? urlKind : attributeKind;
    return reviseMarkup(
      markup,
      { url: (url) => this.links.absolute(url, isWritten) },
      { kind, name: attribute?.name ?? "" },
    );
  }

  /**
   * Passes an attribute to `page` after the attribute's last value is printed. `isWhole` is true for a URL, because a
   * URL writer prints the whole attribute, including its fixed text.
   */
  #noteAttribute(printed: string, index: number, attribute: Span & { name: string }, isWhole = false): void {
    const { text, holes } = this.#outline;
    const [previous = -1, hole = 0, next = Infinity] = [holes[index - 1], holes[index], holes[index + 1]];
    this.#attribute += isWhole ? printed : text.slice(Math.max(attribute.start, previous + 1), hole) + printed;
    if (next < attribute.end) return;
    this.page?.attribute(attribute.name, this.#attribute + (isWhole ? "" : text.slice(hole + 1, attribute.end)));
    this.#attribute = "";
  }
}
