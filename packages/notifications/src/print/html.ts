// A message as HTML and as text.
import { isPlainUrl } from "@safefmt/base";
import { SafeString } from "@safefmt/safe-buffer";
import { checkedUrl, escapeText, SafeOutput } from "@safefmt/safe-buffer/internal";
import type { Message, Step, Words } from "../compile/message";
import { learnYou, type PlainStep } from "../compile/plain-steps";
import { type Fixed, HAS_LINK } from "../compile/template";
import { entityOf, nameOf } from "../events/entities";
import type { Reader } from "../events/reader";
import { find, type Scope } from "../events/scope";
import { isViewer } from "../events/viewer";
import { needsIsolation } from "../language/direction";
import type { Rendered } from "../types";
import { dressed } from "./dress";
import { inText, isRendered, textOf } from "./label";
import { hasBreak, type Note, notes, notesAt } from "./notes";
import type { Printer } from "./printer";
import { run } from "./run";

/** Short, and with nothing to escape, and no script or control of another direction. */
function isSimpleName(text: string, isRightToLeft: boolean): boolean {
  if (isRightToLeft === true || text.length > 16) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x3f && code < 0x590) continue;
    if (code < 0x3f ? code !== 0x20 && (code < 0x28 || code > 0x3b) : code < 0x2100 || code >= 0xd800) return false;
  }
  return true;
}

/** Plain text escaped, or undefined if it has to be isolated or noted too. */
const escapedAlone = (label: string, isRightToLeft: boolean): string | undefined =>
  needsIsolation(label, isRightToLeft) || hasBreak(label) ? undefined : escapeText(label);

const hrefOf = (url: unknown): string =>
  typeof url === "string" && isPlainUrl(url) ? url : escapeText(checkedUrl(url, "a"));

export class HtmlPrinter implements Printer {
  html: SafeOutput;
  text = "";
  #notes: Note[] = [];

  constructor({ template }: Message) {
    this.html = new SafeOutput("", template.plan.ending);
  }

  toRendered(): Rendered {
    const html = this.html.toSafe();
    if (this.#notes.length > 0) notes.set(html, this.#notes);
    return { html, text: this.text };
  }

  /** Notes what was printed since `start`. */
  #note(kind: Note["kind"], start: number): void {
    this.#notes.push({ kind, start, end: this.html.markup.length });
  }

  /** Prints a label's markup, and notes what a mail has to know of the label. */
  #addLabel(markup: SafeString, label: Words, value: unknown): void {
    const start = this.html.markup.length;
    this.html.safe(markup);
    if (typeof label === "string") {
      if (hasBreak(label)) this.#note("breaks", start);
    } else if (notes.has(label)) {
      const offset = markup.toString().indexOf(label.toString());
      if (offset >= 0) for (const note of notesAt(label, start + offset)) this.#notes.push(note);
    } else if (!isRendered(value) && HAS_LINK.test(label.toString())) this.#note("links", start);
  }

  fixed({ html, text, hasLink }: Fixed): void {
    const start = this.html.markup.length;
    if (html.length > 0) this.html.fixed(html);
    if (hasLink) this.#note("links", start);
    if (text.length > 0) this.text += text;
  }

  label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    const { tags, isRightToLeft } = step;
    let escaped: string | undefined;
    if (tags !== undefined && typeof label === "string") {
      escaped = isSimpleName(label, isRightToLeft) ? label : escapedAlone(label, isRightToLeft);
    }
    if (tags === undefined || escaped === undefined) {
      const text = textOf(label, value);
      this.#addLabel(dressed(label, text, value, url, isViewer, step), label, value);
      if (step.isShown) this.text += inText(text, value, step);
      return;
    }
    // What `dressed` would give, without the safe strings in between.
    if (url) {
      this.html.between('<a href="', hrefOf(url), tags.linkedStart);
      this.html.between("", escaped, tags.linkedEnd);
    } else this.html.between(tags.start, escaped, tags.end);
    if (step.isShown === true) this.text += label;
  }

  words(words: Words, step: Step): void {
    if (typeof words === "string") this.html.text(words);
    else this.#addLabel(words, words, undefined);
    if (step.isShown) this.text += textOf(words);
  }

  guarded({ index, placeholder: { writer } }: Step, print: () => void): void {
    const outer = this.html;
    const [start, noted] = [outer.markup.length, this.#notes.length];
    this.html = SafeOutput.ofValues();
    print();
    const values: unknown[] = [];
    values[index] = this.html.toSafe();
    if (writer) outer.step(writer, values);
    this.html = outer;
    // The guard may have moved what was noted, so each note covers all of the step.
    for (const { kind } of this.#notes.splice(noted)) this.#note(kind, start);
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
  if (from > 0) printer.html.fixed(markup, true);
  printer.text = text;
  run(message, scope, reader, printer, from, subject);
  return printer.toRendered();
}

/** Runs a message's steps. For as long as each meets a plain name that changes no other word, that takes no printer. */
export function renderHtml(message: Message, scope: Scope, reader: Reader): Rendered {
  const { objects } = scope;
  const { viewer } = reader;
  let step = message.plainSteps;
  let markup = "";
  let text = message.head.text;
  let subject = -1;
  while (step.next !== undefined && objects !== undefined) {
    const value = message.lookup.get(objects, step.name) ?? find(scope, step.name);
    const entity = entityOf(value);
    let label = entity !== undefined ? nameOf(entity) : typeof value === "number" ? `${value}` : value;
    if (isViewer(value, entity, viewer, step, scope)) {
      if (subject >= 0) break;
      label = step.you ?? learnYou(step, message);
      if (step.isSubject === true) subject = step.index;
    }
    if (typeof label !== "string" || label.length === 0) break;
    const escaped = isSimpleName(label, step.isRightToLeft) ? label : escapedAlone(label, step.isRightToLeft);
    if (escaped === undefined) break;
    const url = entity !== undefined && step.mayLink === true ? entity.url : undefined;
    text = (text.length === 0 ? label : text + label) + step.textAfter;
    if (!url) {
      markup = (step.index === 0 ? step.beforeLabel : markup + step.beforeLabel) + escaped;
      step = step.next;
    } else {
      markup = (step.index === 0 ? step.beforeUrl : markup + step.beforeUrl) + hrefOf(url) + step.afterUrl + escaped;
      step = step.nextAfterLink as PlainStep;
    }
  }
  if (step.index === 0) return finish(message, scope, reader, 0, "", "", -1);
  markup += step.before;
  if (step.index < message.steps.length) return finish(message, scope, reader, step.index, markup, text, subject);
  return { html: new SafeString(markup, undefined, true, message.template.plan.ending), text };
}
