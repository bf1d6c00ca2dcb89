// Replaces each placeholder with a plain word (a stand-in), because the inliner cannot parse `%{` in CSS or `%<` in
// HTML.
import type { Span } from "@safefmt/base";
import type { Declaration } from "./css";

export type Placeholders = readonly (Span & { readonly isMarker: boolean })[];

export interface Masked {
  readonly markup: string;
  /** The prefix of every stand-in. It does not occur in the source. */
  readonly word: string;
  /** Returns a new stand-in for `text`, which `unmask` turns back into that text. */
  hide(text: string): string;
  unmask(text: string): string;
  /** Whether text holds the stand-in of a section's marker. */
  hasMarker(text: string): boolean;
  /** Whether a declaration contains a placeholder. */
  holdsValue(declaration: Declaration): boolean;
  /** Whether a declaration contains a placeholder of a `%{#name}` section, which has no value outside the section. */
  holdsItem(declaration: Declaration): boolean;
}

/**
 * Placeholders of other template languages and of email providers. The inliner can hide some, but in quadratic time.
 */
const FOREIGN_TAG = /\{\{(?:[^{}<>\n]*\}\})?|<%(?:[^<>\n]*%>)?|\{%[^{}<>\n]*%\}|\{\$[\w.]+\}|\$\{[\w.]+\}/g;

export function mask(source: string, placeholders: Placeholders): Masked {
  let word = "safefmtslot";
  for (let n = 0; source.includes(word); n++) word = `safefmt${n}slot`;
  const hidden: string[] = [];
  const hide = (text: string, kind = "x"): string => `${word}${hidden.push(text) - 1}${kind}`;
  const fixed = (start: number, end?: number): string =>
    source.slice(start, end).replace(FOREIGN_TAG, (tag) => hide(tag));
  let markup = "";
  let taken = 0;
  const signs: string[] = [];
  const inItems = new Set<string>();
  for (const { start, end, isMarker } of placeholders) {
    const [before, written] = [fixed(taken, start), source.slice(start, end)];
    const own = hide(written, isMarker ? "m" : "x");
    if (isMarker && written.startsWith("%{/")) signs.pop();
    else if (isMarker && written !== "%{^}") signs.push(written.charAt(2));
    else if (signs.includes("#")) inItems.add(own);
    markup += before + own;
    taken = end;
  }
  // Also matches what `shield` adds: brackets around a pseudo-class, and a dummy value after whole declarations.
  const standIn = new RegExp(`\\[${word}(\\d+)x=p\\]|${word}(\\d+)[xm](?:: ?${word}(?!\\d))?`, "g");
  const values = new RegExp(`${word}\\d+x`, "g");
  const marker = new RegExp(`${word}\\d+m`);
  return {
    markup: markup + fixed(taken),
    word,
    hide,
    unmask: (text) => text.replace(standIn, (_, pseudo, other) => hidden[pseudo ?? other] as string),
    hasMarker: (text) => marker.test(text),
    holdsValue: ({ name, value }) => `${name}:${value}`.includes(word),
    holdsItem: ({ name, value }) => `${name}:${value}`.match(values)?.some((own) => inItems.has(own)) ?? false,
  };
}
