import { type Token, tokenize } from "./tokenize";

/**
 * Replaces each start tag, and the content of each raw-text element such as `<style>`, with the result of `revise`.
 * Tags within comments are left alone.
 */
export function reviseTags(markup: string, revise: (tag: Token, written: string) => string): string {
  let revised = "";
  for (const token of tokenize(markup)) {
    const written = markup.slice(token.start, token.end);
    revised += token.kind === "start" || token.kind === "raw" ? revise(token, written) : written;
  }
  return revised;
}
