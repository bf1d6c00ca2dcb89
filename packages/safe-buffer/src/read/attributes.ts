import { decodeEntities } from "./entities";
import type { Token } from "./tokenize";

/** The decoded value of a tag's attribute. */
export function attributeOf(source: string, tag: Token, name: string): string | undefined {
  for (const found of tag.attributes) {
    if (found.name === name) return decodeEntities(source.slice(found.valueStart, found.valueEnd), true);
  }
  return undefined;
}
