import { FormatError } from "@safefmt/sprintf";
import { invalidArgument } from "@safefmt/sprintf/internal";
import type { SafeString } from "../safe-string";
import { tag } from "../tag";
import { trusted } from "../trust";

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

function stringify(value: unknown): string | undefined {
  try {
    return JSON.stringify(value ?? null);
  } catch (error) {
    throw new FormatError(
      "INVALID_ARGUMENT",
      `JSON cannot hold the value: ${(error as Error).message.split("\n")[0]}.`,
    );
  }
}

/**
 * A `<script type="application/json">` that no value can end. Read it with `JSON.parse(element.textContent)`.
 * @example jsonScript({ a: "</script>" }, { id: "data" })
 */
export function jsonScript(value: unknown, { id }: { readonly id?: string } = {}): SafeString {
  const json = stringify(value);
  if (json === undefined) throw invalidArgument("the value", "something that JSON can hold", value);
  return tag.script(trusted(json.replace(/[<>&\u2028\u2029]/g, unicodeEscape)), { type: "application/json", id });
}
