// Puts the style sheets of an inlined template in their places.

import type { InsertedStyles } from "@safefmt/email/internal";
import { styleElement } from "@safefmt/email/internal";
import { endOfHead } from "@safefmt/markup";
import { type Sheet, sheetRules } from "./inserted";
import type { Masked } from "./mask";

/** A template with its CSS in `style` attributes, and what changes in it when values insert markup. */
export interface Inlined {
  readonly html: string;
  readonly styles: InsertedStyles;
}

/**
 * In `markup`, each of `sheets` is between the markers `${word}open` and `${word}close`. The CSS in `restated` is added
 * at the end of the head.
 */
export function withSheets(markup: string, masked: Masked, sheets: readonly Sheet[], restated: string): Inlined {
  const { word, unmask } = masked;
  const [at, open, close] = endOfHead(
    markup.replace(new RegExp(`${word}(?:open|close)`, "g"), (all) => " ".repeat(all.length)),
  );
  const page = `${markup.slice(0, at)}${word}head${markup.slice(at)}`;
  const sheet = new RegExp(`${word}open(.*?)${word}close`, "gs");
  const withHead = (text: string, added: string): string =>
    unmask(text.replace(`${word}head`, () => added && open + added + close));

  // Restoring rules replaces only the text up to the end of the last style sheet. If that would split a section, it replaces
  // the whole template.
  const cut = Math.max(...["head", "close"].map((name) => page.lastIndexOf(word + name) + word.length + name.length));
  const signs = unmask(page.slice(0, cut)).match(/(?<=%\{)[#^?/](?!\})/g) ?? [];
  const start = signs.filter((sign) => sign === "/").length * 2 === signs.length ? page.slice(0, cut) : page;
  const [html = "", usual = ""] = [page, start].map((text) =>
    withHead(text.replace(sheet, "$1"), styleElement(restated)),
  );
  let next = 0;
  const pieces = start.split(new RegExp(`(${word}head|${word}open.*?${word}close)`, "s"));
  const styles: InsertedStyles = {
    length: usual.length,
    start: pieces.map((piece, i) => (i % 2 === 0 ? unmask(piece) : piece === `${word}head` ? -1 : next++)),
    head: [open, close],
    restated: unmask(restated),
    sheets: sheetRules(sheets, masked),
  };
  return { html, styles };
}
