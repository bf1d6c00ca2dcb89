// A message as HTML and as text.
import { html, type SafeString } from "@safefmt/safe-buffer";
import { checkedUrl, escapeText, Output, safeOf, startsWithBlock } from "@safefmt/safe-buffer/internal";
import type { Message, Step, Words } from "../compile/message";
import type { Fixed } from "../compile/template";
import type { Reader } from "../events/reader";
import type { Scope } from "../events/scope";
import { balanced, missingIsolates } from "../language/direction";
import type { Label, Rendered } from "../types";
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

/** Short, and all spaces or characters from `?` on, outside the scripts and controls of direction. */
function isSimpleName(text: string): boolean {
  if (text.length > 16) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x3f ? code !== 0x20 : code >= 0x590 && (code < 0x2100 || code >= 0xd800)) return false;
  }
  return true;
}

/** A label escaped, or undefined if it has to be isolated too. */
function escapedAlone(label: string, value: unknown, step: Step): string | undefined {
  if (typeof value === "number" ? step.isVerbatim : !step.isRightToLeft && isSimpleName(label)) return label;
  return isDisturbing(value, label, step) ? undefined : escapeText(label);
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
    const { tags } = step;
    const escaped = typeof label === "string" && tags ? escapedAlone(label, value, step) : undefined;
    if (escaped === undefined || !tags) {
      dress(this, label, value, url, isViewer, step);
      return;
    }
    // What `dressed` would give for plain text in known tags, without the safe strings in between.
    if (url) {
      this.html.between('<a href="', escapeText(checkedUrl(url, "a")), tags.linkedStart);
      this.html.between("", escaped, tags.linkedEnd);
    } else this.html.between(tags.start, escaped, tags.end);
    if (step.isShown) this.text += label;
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
