import { invalidArgument } from "@safefmt/sprintf/internal";
import type { SafeString } from "../safe-string";
import { tag } from "../tag";
import { trusted } from "../trust";

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * A `<script type="application/json">` that no value can end. Read it with `JSON.parse(element.textContent)`.
 * @example jsonScript({ a: "</script>" }, { id: "data" })
 */
export function jsonScript(value: unknown, { id }: { readonly id?: string } = {}): SafeString {
  const json = JSON.stringify(value ?? null);
  if (json === undefined) throw invalidArgument("the value", "something that JSON can hold", value);
  return tag.script(trusted(json.replace(/[<>&\u2028\u2029]/g, unicodeEscape)), { type: "application/json", id });
}
