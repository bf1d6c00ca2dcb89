import { replaceEach } from "@safefmt/base";
import { decode } from "./he.cjs";

const COMMON: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&#39;": "'",
};

/** Splits text into pieces that can be decoded separately. */
export const ENTITY_OR_TEXT = /&#?[a-z\d]+;?|[^&]+|&/gi;

/** Decodes character references as a browser does, in text or in an attribute. */
export function decodeEntities(text: string, isAttributeValue = false): string {
  if (!text.includes("&")) return text;
  return replaceEach(text, /&#?[a-z\d]+[;=]?/gi, (found) => COMMON[found] ?? decode(found, { isAttributeValue }));
}
