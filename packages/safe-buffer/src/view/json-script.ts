import { invalidArgument, replaceEach } from "@safefmt/base";
import { stringify } from "../json";
import type { SafeString } from "../safe-string";
import { tag } from "../tag";
import { trusted } from "../trust";

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Allows only JSON media types. `importmap` is excluded: it is JSON too, but it decides which scripts run. */
const JSON_TYPE = /^(?:application|text)\/(?:[\w.-]+\+)?json(?:; ?charset=utf-8)?$/i;

interface JsonScriptOptions {
  readonly id?: string | null;
  /** `application/json` unless it is another JSON type, such as `application/ld+json`. */
  readonly type?: string | null;
  readonly nonce?: string | null;
}

/**
 * A `<script type="application/json">` that no value can end. Read it with `JSON.parse(element.textContent)`.
 * @example jsonScript({ a: "</script>" }, { id: "data" })
 */
export function jsonScript(value: unknown, options?: JsonScriptOptions | null): SafeString {
  const type = options?.type ?? "application/json";
  if (typeof type !== "string" || !JSON_TYPE.test(type)) {
    throw invalidArgument("type", 'a JSON media type, such as "application/ld+json"', type);
  }
  const json = replaceEach(stringify(value), /[<>&\u2028\u2029]/g, unicodeEscape);
  return tag.script(trusted(json), { type, id: options?.id, nonce: options?.nonce });
}
