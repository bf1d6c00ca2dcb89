// Puts the style sheets of an inlined template in their places.

import type { Restyle } from "@safefmt/email/internal";
import { endOfHead } from "@safefmt/markup";
import { restyler, type Sheet } from "./inserted";
import type { Masked } from "./mask";

/** A template with its CSS in `style` attributes, and what changes in it when values insert markup. */
export interface Inlined {
  readonly html: string;
  readonly restyle: Restyle;
}

const styleOf = (css = ""): string => (css ? `<style>\n${css}</style>` : "");

/**
 * In `markup`, each of `sheets` is between the markers `${word}open` and `${word}close`. The CSS in `restated` is added
 * at the end of the head.
 */
export function withSheets(markup: string, masked: Masked, sheets: readonly Sheet[], restated: string): Inlined {
  const { word, unmask, holdsValue } = masked;
  const [at, open, close] = endOfHead(
    markup.replace(new RegExp(`${word}(?:open|close)`, "g"), (all) => " ".repeat(all.length)),
  );
  const page = `${markup.slice(0, at)}${word}head${markup.slice(at)}`;
  const sheet = new RegExp(`${word}open(.*?)${word}close`, "gs");
  const withHead = (text: string, added: string): string =>
    unmask(text.replace(`${word}head`, () => added && open + added + close));

  // `restyle` replaces only the text up to the end of the last style sheet. If that would split a section, it replaces
  // the whole template.
  const cut = Math.max(...["head", "close"].map((name) => page.lastIndexOf(word + name) + word.length + name.length));
  const signs = unmask(page.slice(0, cut)).match(/(?<=%\{)[#^?/](?!\})/g) ?? [];
  const start = signs.filter((sign) => sign === "/").length * 2 === signs.length ? page.slice(0, cut) : page;
  const [html = "", usual = ""] = [page, start].map((text) => withHead(text.replace(sheet, "$1"), styleOf(restated)));
  const restyled = restyler(sheets, holdsValue, (texts) => {
    let next = 0;
    const kept = start.replace(sheet, () => (sheets[next++]?.isInHead ? styleOf(texts[next - 1]) : ""));
    return withHead(kept, styleOf(texts.filter((_, i) => !sheets[i]?.isInHead).join("")) + styleOf(restated));
  });
  return {
    html,
    restyle(inserted) {
      const replacement = restyled(inserted);
      return replacement === undefined ? undefined : [usual, replacement];
    },
  };
}
