// What a value in `<style>` needs beyond the checks of a `style` attribute. HTML escaping does nothing there, and a
// value that opens a comment would hide the rules after it.
import { percentEncode } from "@safefmt/base";

/** A backslash with the character that it escapes, or a character that markup or a simple CSS parser would act on. */
const SPECIAL = /\\.|[<>&{}]/gs;

/**
 * Writes the characters of markup, and braces, as CSS escapes. The result reads the same in HTML, where `<style>` is raw
 * text, and in SVG, where it is markup. An escaped quote is rewritten too, so that the remaining quotes are in pairs.
 */
const escapeInSheet = (css: string): string =>
  css.replace(SPECIAL, (found) =>
    /[<>&{}"']$/.test(found) ? `\\${found.charCodeAt(found.length - 1).toString(16)} ` : found,
  );

/**
 * Whether any value could finish a tag, or the end of a comment or CDATA section. `before` and
 * `after` are the nearest fixed text. `isMarkup` is true in SVG and in a conditional comment.
 */
export function joinsMarkup(before: string, after: string, isMarkup: boolean): boolean {
  if (/<(?:[!/][a-z-]*)?$/i.test(before)) return true;
  return isMarkup && /^[\]!-]{0,2}>/.test(after);
}

/** Whether a value could finish a character reference, which is decoded if the sheet is later inserted into SVG. */
export const joinsReference = (before: string): boolean => /&#?\w*$/.test(before);

/** The character after a `&` that starts a reference to punctuation, as in `&#41`, `&quot` and `&rpar;`. */
const IN_REFERENCE = /(?<=&)(?!amp;)(?:#(?=[\dx])|q(?=uot)|[a-z](?=[a-z\d]*;))/gi;

/** Keeps a URL inside its `url()` if the sheet is later inserted into SVG. A `&` between parameters stays as it is. */
export const withoutReferences = (url: string): string => url.replace(IN_REFERENCE, percentEncode);

/** Prints a value that has passed the filter for a style, between the nearest fixed text `before` and `after`. */
export function inSheet(css: string, before: string, after: string): string {
  if (!after.startsWith("*")) return escapeInSheet(css);
  // Something must stay between `/` and `*`, even if the value is checked again after markup that was left open.
  if (before.endsWith("/")) return /^[\w.% -]+$/.test(css) ? css : " ";
  return css.endsWith("/") ? "" : escapeInSheet(css);
}
