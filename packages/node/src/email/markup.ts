import { type Token, tokenize } from "@safefmt/safe-buffer/internal";

/** An attribute's value as it is written, or undefined if the tag has none. */
export function attributeOf(markup: string, { attributes }: Token, name: string): string | undefined {
  const attribute = attributes.find((candidate) => candidate.name === name);
  return attribute && markup.slice(attribute.valueStart, attribute.valueEnd);
}

/** Markup with each start tag, and the content of each `<style>` or its like, as `revise` gives it. Tags within comments are left alone. */
export function reviseTags(markup: string, revise: (tag: Token, written: string) => string): string {
  let revised = "";
  for (const token of tokenize(markup)) {
    const written = markup.slice(token.start, token.end);
    revised += token.kind === "start" || token.kind === "raw" ? revise(token, written) : written;
  }
  return revised;
}
