// A message as HTML and as text.
import { escapeText, hrefOf, Output, safeOf } from "@safefmt/safe-buffer/internal";
import { BARE, LINKED, type Message, type Step, TAGGED, type Tags, type Words } from "../compile/message";
import type { Fixed } from "../compile/template";
import { isEntity, isSameEntity } from "../events/entities";
import type { Reader } from "../events/reader";
import { find, type Scope } from "../events/scope";
import { needsIsolation } from "../language/direction";
import type { Rendered } from "../types";
import { dressed } from "./dress";
import { inText, textOf } from "./label";
import type { Printer } from "./printer";
import { run } from "./run";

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

/** Plain text escaped, or undefined if it has to be isolated too. */
function escapedAlone(label: string, { isRightToLeft }: Step): string | undefined {
  if (!isRightToLeft && isSimpleName(label)) return label;
  return needsIsolation(label, isRightToLeft) ? undefined : escapeText(label);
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
    const escaped = tags && typeof label === "string" ? escapedAlone(label, step) : undefined;
    if (tags === undefined || escaped === undefined) {
      const text = textOf(label, value);
      this.html.safe(dressed(label, text, value, url, isViewer, step));
      if (step.isShown) this.text += inText(text, value, step);
      return;
    }
    // What `dressed` would give, without the safe strings in between.
    if (url) this.html.between('<a href="', hrefOf(url), tags.linkedStart);
    this.html.between(url ? "" : tags.start, escaped, url ? tags.linkedEnd : tags.end);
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

/** Prints the steps from `from` on, after the markup and text of those before. `subject` is the one that read "You". */
function finish(
  message: Message,
  scope: Scope,
  reader: Reader,
  from: number,
  markup: string,
  text: string,
  subject: number,
): Rendered {
  const printer = new HtmlPrinter(message);
  printer.html.fixed(markup, true);
  printer.text = text;
  run(message, scope, reader, printer, from, subject);
  return { html: safeOf(printer.html), text: printer.text };
}

/** Runs a message's steps. For as long as each meets a plain name that changes no other word, that takes no printer. */
export function renderHtml(message: Message, scope: Scope, reader: Reader): Rendered {
  const { steps } = message;
  const { viewer } = reader;
  let markup = "";
  let text = message.head.text;
  let wrapped: number = BARE;
  let subject = -1;
  let i = 0;
  for (; i < steps.length; i++) {
    const step = steps[i] as Step;
    const value = step.isPlain && scope.rest === undefined ? find(scope, step.name) : undefined;
    const entity = isEntity(value) ? value : undefined;
    let label = entity ? entity.name : typeof value === "number" ? `${value}` : value;
    if (typeof label !== "string" || label === "") break;
    if (entity ? typeof viewer === "object" && isSameEntity(entity, viewer) : step.isPerson && value === viewer) {
      const role = message.grammar?.roles[i];
      if (role?.you === undefined || role.edits.length > 0 || role.verb >= 0 || subject >= 0) break;
      label = role.you;
      if (role.isSubject) subject = i;
    }
    const escaped = escapedAlone(label as string, step);
    if (escaped === undefined) break;
    const url = step.mayLink && entity?.url;
    markup += message.markupBefore(i, wrapped, url ? LINKED : TAGGED);
    markup = url ? markup + hrefOf(url) + (step.tags as Tags).linkedStart + escaped : markup + escaped;
    text = text + label + step.after.text;
    wrapped = url ? LINKED : TAGGED;
  }
  if (i === 0) return finish(message, scope, reader, 0, "", "", subject);
  markup += message.markupBefore(i, wrapped, BARE);
  if (i < steps.length) return finish(message, scope, reader, i, markup, text, subject);
  return { html: safeOf({ markup, values: true, ending: message.template.plan.ending }), text };
}
