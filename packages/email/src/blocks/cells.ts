// Scripts do not run in an email, so this file estimates from a table's text whether the table fits a screen.

import { type Content, contentText } from "@safefmt/blocks/internal";
import type { Rendered } from "@safefmt/notifications";
import { html, type SafeString } from "@safefmt/safe-buffer";
import { SafeOutput } from "@safefmt/safe-buffer/internal";
import { oneLine } from "../email";
import { type Amount, kindOfAmount } from "../text/amounts";
import { draw } from "./content";
import type { Context } from "./context";

/** The pixels between two columns. */
export const GAP = 16;
/** A column of prose needs this many pixels to be read with ease. */
const PROSE = 88;
/** The width of the card's content on a phone that is 360 px wide. */
export const PHONE = 302;
/** A word wider than this many pixels leaves no room for another column on any screen. */
const LONGEST_WORD = 440;
/** A table that needs more than `room` pixels stacks on screens up to `screen`. Widest first. */
const BREAKPOINTS = [
  { room: 399, screen: 599 },
  { room: PHONE, screen: 480 },
  { room: 262, screen: 359 },
];
/** Character widths in pixels, at 15 px in the widest of the common fonts. The first matching pattern is used. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijl.,:;'|!\s]/, 4.4],
  [/[frtI()/-]/, 5.8],
  [/[mwMW@%\u0900-\u0dff\u2e80-\u{10ffff}]/u, 14.5],
  [/\p{Lu}/u, 10.6],
];

const pixelsOfOne = (character: string): number => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 8.9;

/** Cache of character widths in pixels, for code points below U+2E80. */
const knownPixels = /* @__PURE__ */ new Float64Array(0x2e80);

/** Chinese, Japanese and Thai wrap without spaces. */
const endsWord = (code: number): boolean =>
  code === 0x20 || (code >= 0x0e00 && code <= 0x0eff) || (code >= 0x2e80 && code <= 0x9fff);

/** The width of a span of text in pixels. Only the first 100 characters are measured. */
function pixelsOf(text: string, start: number, end: number): number {
  let pixels = 0;
  for (let at = start; at < Math.min(end, start + 100); at++) {
    const code = text.codePointAt(at) as number;
    if (code > 0xffff) at++;
    if (code < knownPixels.length) knownPixels[code] ||= pixelsOfOne(String.fromCodePoint(code));
    pixels += knownPixels[code] ?? pixelsOfOne(String.fromCodePoint(code));
  }
  return Math.ceil(pixels);
}

/** A cell's content, and how it may wrap. */
export interface Cell extends Rendered {
  /** What a reader sees, on one line. */
  readonly shown: string;
  readonly amount: Amount | undefined;
  /** The minimum width of the cell, in pixels. */
  readonly width: number;
  readonly wraps: "never" | "between words" | "anywhere";
}

export function cellOf(content: Content | null, context: Context, isBold = false): Cell {
  const { html, text } = draw(content, context);
  const shown = oneLine(contentText(content, "a cell"));
  const scale = isBold ? 1.08 : 1;
  const whole = pixelsOf(shown, 0, shown.length) * scale;
  const amount = kindOfAmount(shown);
  // Do not wrap amounts, phone numbers or hyphenated codes. A browser would break a date or SKU after a hyphen.
  if (whole <= PHONE && (amount || /^[!-~]+-[!-~]+$|^\+[\d ()-]+$/.test(shown))) {
    return { html, text, shown, amount, width: whole, wraps: "never" };
  }
  let width = Math.min(whole, PROSE);
  let wraps: Cell["wraps"] = "between words";
  for (let start = 0, end = 0; end <= shown.length; end++) {
    if (end < shown.length && !endsWord(shown.charCodeAt(end))) continue;
    const word = pixelsOf(shown, start, end) * scale;
    if (word > LONGEST_WORD) wraps = "anywhere";
    else width = Math.max(width, word);
    start = end + 1;
  }
  return { html, text, shown, amount, width, wraps };
}

/** Lets a cell wider than `room` break inside words, so that its table does not overflow a phone screen. */
export const yielding = (cell: Cell, room: number): Cell =>
  cell.width > room ? { ...cell, width: PROSE, wraps: "anywhere" } : cell;

/**
 * Renders a cell. `attributes` and `styles` come from the built-in design, never from a user. The markup is minimal,
 * because Gmail clips large emails.
 */
export function cellMarkup(
  name: "td" | "th",
  cell: Cell,
  attributes: string,
  styles: readonly string[],
  label?: SafeString,
): SafeString {
  const all =
    cell.wraps === "anywhere" ? [...styles, `word-break:break-word;min-width:${Math.ceil(cell.width)}px`] : styles;
  const isWhole = cell.wraps === "never" && !/^[\d.,]*$/.test(cell.shown);
  const start = `<${name}${attributes}${isWhole ? " nowrap" : ""}${all.length > 0 ? ` style="${all.join(";")}"` : ""}>`;
  const output = new SafeOutput(start);
  if (label) output.safe(label);
  output.safe(cell.html);
  output.fixed(`</${name}>`);
  return output.toSafe();
}

/** The widest screen that is too small for a table of `width` pixels, if any is. */
export const stacksUpTo = (width: number): number | undefined => BREAKPOINTS.find(({ room }) => width > room)?.screen;

/** The width in pixels that the rows need when their cells are side by side. */
export function widthOf(rows: readonly (readonly Cell[])[]): number {
  const widths: number[] = [];
  for (const row of rows) for (const [i, { width }] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, width);
  return widths.reduce((sum, width) => sum + width + GAP, -GAP);
}

/** CSS that stacks the table with class `name` on screens up to `screen` pixels wide. `more` adds rules there. */
export function stackingRules(name: string, screen: number, more: string): string {
  const blocks = ["", " tbody", " tr", " td", " th"].map((inner) => `.${name}${inner}`).join();
  return `@media (max-width:${screen}px){${blocks}{display:block!important;width:auto!important}${more}}`;
}

/** A table that scrolls horizontally if it is wider than estimated. */
export const tableMarkup = (rows: readonly SafeString[], classes: string, padding: number): SafeString =>
  html`<div style="margin:0 0 16px;overflow-x:auto"><table class="${classes}" width="100%" cellpadding="${padding}" cellspacing="0" border="0" style="border-collapse:collapse;font-size:15px;line-height:22px;word-break:normal">${rows}</table></div>`;
