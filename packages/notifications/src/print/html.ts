// A message as HTML and as text.
import { html, type SafeString } from "@safefmt/safe-buffer";
import { escapeText, Output, safeOf, startsWithBlock } from "@safefmt/safe-buffer/internal";
import type { Message, Step, Tags, Words } from "../compile/message";
import type { Fixed } from "../compile/template";
import { isEntity, isSameEntity } from "../events/entities";
import type { Reader } from "../events/reader";
import type { Scope } from "../events/scope";
import { balanced, missingIsolates, needsIsolation } from "../language/direction";
import type { Label, Rendered, Viewer } from "../types";
import { inText, isDisturbing, textOf } from "./label";
import type { Printer } from "./printer";
import { run } from "./run";

export const HAS_LINK = /<a[\s>/]/i;

function isolated(label: Words): SafeString {
  if (typeof label === "string") return html`<bdi>${balanced(label)}</bdi>`;
  // A block is isolated by being one, and <bdi> cannot stand around a row.
  if (startsWithBlock(label.toString())) return label;
  const [before, after] = missingIsolates(label.toString());
  return html`<bdi>${before}${label}${after}</bdi>`;
}

/** What a step's decorator makes of a label. */
export function decorated(label: Words, text: string, value: unknown, isViewer: boolean, step: Step): SafeString {
  const safe = html`${label}`;
  if (!step.decorator) return safe;
  const given: Label = Object.assign(safe, { text, value, isViewer });
  return html`${step.decorator(given)}`;
}

/** A label in its sentence: isolated, then decorated, then linked. */
export function dressed(
  label: Words,
  text: string,
  value: unknown,
  url: unknown,
  isViewer: boolean,
  step: Step,
): SafeString {
  const isolates = isDisturbing(value, text, step);
  let markup = decorated(isolates ? isolated(label) : label, text, value, isViewer, step);
  // A decorator may have printed `text` in place of the label.
  if (isolates && !step.tags && !markup.toString().includes("<bdi>")) markup = isolated(markup);
  return url && !HAS_LINK.test(markup.toString()) ? html`<a href="${url}">${markup}</a>` : markup;
}

/** Short, and with nothing to escape, and no script or control of another direction. */
function isSimpleName(text: string): boolean {
  if (text.length > 16) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (
      code < 0x3f ? code !== 0x20 && (code < 0x28 || code > 0x3b) : code >= 0x590 && (code < 0x2100 || code >= 0xd800)
    )
      return false;
  }
  return true;
}

function dress(printer: HtmlPrinter, label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
  const text = textOf(label, value);
  printer.html.safe(dressed(label, text, value, url, isViewer, step));
  if (step.isShown) printer.text += inText(text, value, step);
}

export class HtmlPrinter implements Printer {
  html: Output;
  text = "";

  constructor({ template }: Message) {
    this.html = new Output("", template.plan.ending);
  }

  fixed({ html, text }: Fixed): void {
    this.html.fixed(html);
    this.text += text;
  }

  label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    if (typeof label !== "string" || !step.tags || !this.plain(label, url, step.tags, step)) {
      dress(this, label, value, url, isViewer, step);
    } else if (step.isShown) this.text += label;
  }

  shortCut(value: unknown, step: Step, viewer: Viewer | undefined): boolean {
    const tags = step.tagsAndAfter;
    if (tags === undefined || value === viewer) return false;
    let label = typeof value === "number" ? `${value}` : value;
    let url: unknown;
    if (isEntity(value)) {
      if (typeof viewer === "object" && isSameEntity(value, viewer)) return false;
      label = value.name;
      url = step.mayLink && value.url;
    }
    if (typeof label !== "string" || label === "" || !this.plain(label, url, tags, step)) return false;
    this.text = this.text + label + step.after.text;
    return true;
  }

  /** What `dressed` gives for plain text in known tags, unless it has to be isolated. */
  plain(label: string, url: unknown, tags: Tags, { isRightToLeft }: Step): boolean {
    const isSimple = !isRightToLeft && isSimpleName(label);
    if (!isSimple && needsIsolation(label, isRightToLeft)) return false;
    const escaped = isSimple ? label : escapeText(label);
    if (url) this.html.link(url, tags.linkedStart, escaped, tags.linkedEnd);
    else this.html.between(tags.start, escaped, tags.end);
    return true;
  }

  words(words: Words, step: Step): void {
    if (typeof words === "string") this.html.text(words);
    else this.html.safe(words);
    if (step.isShown) this.text += textOf(words);
  }

  guarded({ index, placeholder: { writer } }: Step, print: () => void): void {
    const outer = this.html;
    this.html = Output.ofValues();
    print();
    const values: unknown[] = [];
    values[index] = safeOf(this.html);
    if (writer) outer.step(writer, values);
    this.html = outer;
  }

  outside({ index, placeholder: { writer, isShown } }: Step, values: readonly unknown[]): void {
    if (writer) this.html.step(writer, values);
    if (isShown) this.text += values[index];
  }
}

export function renderHtml(message: Message, scope: Scope, reader: Reader): Rendered {
  const printer = new HtmlPrinter(message);
  run(message, scope, reader, printer);
  return { html: safeOf(printer.html), text: printer.text };
}
