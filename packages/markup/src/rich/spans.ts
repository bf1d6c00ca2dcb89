// Collects the spans of one passage or table cell, and tidies their white space.
import { replaceEach } from "@safefmt/base";
import { plainSpan, type RichSpan } from "./passage";

const SPACES = /[\t\n\f\r ]+/g;

const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

function withoutStart(text: string): string {
  let at = 0;
  while (isSpace(text.charCodeAt(at))) at++;
  return text.slice(at);
}

function withoutEnd(text: string): string {
  let at = text.length;
  while (isSpace(text.charCodeAt(at - 1))) at--;
  return text.slice(0, at);
}

/** Text with its line breaks, but without the indentation of the source around them. */
export const withoutIndentation = (text: string): string =>
  text.includes("\n")
    ? replaceEach(text, SPACES, (spaces) => (spaces.includes("\n") ? spaces.replace(/[^\n]+/g, "") : spaces))
    : text;

export class Spans {
  all: RichSpan[] = [];
  /** Whether white space would be invisible here, as at the start of a block or after a line break. */
  skipsSpace = false;

  /** Adds text whose leading white space may be dropped. */
  flow(span: RichSpan): void {
    const text = this.skipsSpace ? withoutStart(span.text) : span.text;
    if (text !== "") this.add(text === span.text ? span : { ...span, text });
  }

  add(span: RichSpan): void {
    this.all.push(span);
    this.skipsSpace = false;
  }

  /** Adds a line break or a space that a tag implies. It replaces the white space on both sides. */
  separate(separator: RichSpan): void {
    if (!this.skipsSpace) this.trimEnd();
    this.all.push(separator);
    this.skipsSpace = true;
  }

  trimEnd(): void {
    for (let last = this.all.pop(); last; last = this.all.pop()) {
      const text = withoutEnd(last.text);
      if (text === "") continue;
      this.all.push(text === last.text ? last : { ...last, text });
      return;
    }
  }

  /** Marks the spans from `start` on as raised text: `2^10`, or `2^(n+1)` if it is more than one term. */
  raise(start: number): void {
    const raised = this.all.splice(start);
    const [first] = raised;
    if (!first) return;
    const needsBrackets = /.[\s+*/−-]./s.test(raised.map(({ text }) => text).join(""));
    this.all.push({ ...first, text: needsBrackets ? "^(" : "^" });
    for (const span of raised) this.all.push(span);
    if (needsBrackets) this.all.push(plainSpan(")", first.name));
  }

  take(): RichSpan[] {
    const { all } = this;
    this.all = [];
    this.skipsSpace = true;
    return all;
  }
}
