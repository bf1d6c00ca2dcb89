// A message as HTML and as text.

import { hasBreak } from "@safefmt/base";
import { isRich } from "@safefmt/markup";
import type { SafeString } from "@safefmt/safe-buffer";
import { SafeOutput, withNamedSpan } from "@safefmt/safe-buffer/internal";
import type { Message, Step } from "../compile/message";
import { type Fixed, HAS_LINK } from "../compile/template";
import type { Rendered } from "../types";
import type { Words } from "../values/words";
import { isRendered, labelText } from "../values/words";
import { dressed } from "./dress";
import { breaksAround, inText } from "./label";
import { type Note, notes, notesAt } from "./notes";
import { escapedAlone, hrefOf } from "./plain-label";
import type { Printer } from "./printer";

export class HtmlPrinter implements Printer {
  html: SafeOutput;
  text = "";
  #notes: Note[] = [];

  readonly #lastStep: number;

  constructor({ template, steps }: Message) {
    this.#lastStep = steps.length - 1;
    this.html = new SafeOutput("", template.ending);
  }

  toRendered(): Rendered {
    const html = this.html.toSafe();
    // Storing notes is slow. `decorated` notes are read only if the line also has a link, so alone they are not stored.
    if (this.#notes.some(({ kind }) => kind !== "decorated")) notes.set(html, this.#notes);
    return { html, text: this.text };
  }

  /** Adds a note that covers the markup printed since `start`. */
  #note(kind: Note["kind"], start: number): void {
    this.#notes.push({ kind, start, end: this.html.markup.length });
  }

  /** Prints a label's markup, and adds the notes that an email needs about its line breaks and links. */
  #addLabel(markup: SafeString, label: Words, value: unknown): void {
    const start = this.html.markup.length;
    this.html.safe(markup);
    if (typeof label === "string") {
      if (hasBreak(label)) this.#note("breaks", start);
    } else if (notes.has(label)) {
      const offset = markup.toString().indexOf(label.toString());
      if (offset >= 0) for (const note of notesAt(label, start + offset)) this.#notes.push(note);
    } else if (!isRendered(value)) {
      if (HAS_LINK.test(label.toString())) this.#note("links", start);
      if (isRich(label.toString())) this.#note("rich", start);
    }
  }

  /** Adds the text of a label. */
  protected addText(text: string, label: Words, step: Step): void {
    if (typeof label === "string" || text === "") this.text += text;
    else {
      const [before, after] = breaksAround(label, this.text, step, step.index === this.#lastStep);
      this.text += before + text + after;
    }
  }

  fixed({ html, text, hasLink }: Fixed): void {
    const start = this.html.markup.length;
    if (html.length > 0) this.html.fixed(html);
    if (hasLink) this.#note("links", start);
    if (text.length > 0) this.text += text;
  }

  label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    const { html } = this;
    const start = html.markup.length;
    this.#printLabel(label, value, url, isViewer, step);
    html.values = withNamedSpan(html.values, start, html.markup.length - start, undefined, step.name);
  }

  #printLabel(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void {
    const { tags, isRightToLeft } = step;
    const escaped = tags && typeof label === "string" ? escapedAlone(label, isRightToLeft) : undefined;
    if (tags === undefined || escaped === undefined) {
      const text = labelText(label, value);
      const start = this.html.markup.length;
      this.#addLabel(dressed(label, text, value, url, isViewer, step), label, value);
      if (!step.isShown) return;
      const shown = inText(text, value, step);
      this.addText(shown, label, step);
      if (!tags && typeof label === "string") {
        this.#notes.push({ kind: "decorated", start, end: this.html.markup.length, text: shown });
      }
      return;
    }
    // Fast path: what `dressed` would give, without the safe strings in between.
    if (url) {
      this.html.between('<a href="', hrefOf(url), tags.linkedStart);
      this.html.between("", escaped, tags.linkedEnd);
    } else this.html.between(tags.start, escaped, tags.end);
    if (step.isShown) this.text += label;
  }

  words(words: Words, step: Step): void {
    if (typeof words === "string") this.html.text(words);
    else this.#addLabel(words, words, undefined);
    if (step.isShown) this.addText(labelText(words), words, step);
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
    // The safety check may have changed the offsets, so each note is widened to cover the whole step.
    for (const { kind } of this.#notes.splice(noted)) if (kind !== "decorated") this.#note(kind, start);
  }

  outside({ index, placeholder: { writer, isShown } }: Step, values: readonly unknown[]): void {
    if (writer) this.html.step(writer, values);
    if (isShown) this.text += values[index];
  }
}
