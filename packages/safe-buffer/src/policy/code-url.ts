// Rules for the URL of a script or style sheet. A value may only choose one of the site's own files, or fill a query.
import { normalise } from "./url-reader";

/** What a value may be: `trusted` only, a file's or folder's name, or any text. */
export type Allowance = "trusted" | "name" | "text";

const OWN_FOLDER = /^[\0- ]*\/[^/]/;
/** A JSONP server prints this parameter as code. */
const CALLBACK = /(?:callback|jsonp)=/i;

/** What is allowed for each value between the pieces of decoded fixed text. */
export function allowancesIn(fixed: readonly string[]): Allowance[] {
  let allowance: Allowance = OWN_FOLDER.test(normalise(fixed[0] as string)) ? "name" : "trusted";
  let inQuery = false;
  return fixed.slice(0, -1).map((before) => {
    inQuery ||= /[?#]/.test(before);
    const parameter = before.slice(before.lastIndexOf("&") + 1);
    if (inQuery && /[?#&=]/.test(before)) allowance = CALLBACK.test(parameter) ? "name" : "text";
    return allowance;
  });
}

/**
 * Whether a value is a single path segment, or part of one. `before` and `after` are the fixed text around the value.
 */
export function isName(value: string, before: string, after: string): boolean {
  if (value === "") return !(before.endsWith("/") && /^(?:$|[/?#])/.test(after));
  return value !== ".." && /^[\w.-]+$/.test(value);
}
