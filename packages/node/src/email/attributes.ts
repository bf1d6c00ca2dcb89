// Corrects two side effects of the inliner. It copies some styles to attributes such as `width`, for old email clients,
// and it drops each `!important`.
import type { CheerioAPI } from "cheerio";
import { IMPORTANT } from "./css";
import { select } from "./matches";

/**
 * Whether an attribute written by the inliner loses the author's value, or means something different from the style.
 */
function isHarmful(element: string | undefined, name: string, value: string, own: string | undefined): boolean {
  // On a table, `align` moves the table and not its text.
  if (name === "align") return element === "table";
  if (name !== "width" && name !== "height") return false;
  return own === undefined ? value.includes("(") : /^auto$|\(/.test(value);
}

/**
 * Runs `inline`, then undoes harmful attribute changes and restores each `!important` in `style` attributes. `word` is
 * a marker that does not occur in the template.
 */
export function keepingAttributes($: CheerioAPI, word: string, inline: () => void): void {
  const mark = ` ${word}important`;
  const written = new Map(select($, "*").map((node) => [node, { ...node.attribs }]));
  for (const { attribs } of written.keys()) {
    if (attribs.style) attribs.style = attribs.style.replace(IMPORTANT, `${mark} !important`);
  }
  inline();
  const marks = new RegExp(` ?${mark}(?: !important)?`, "g");
  for (const [{ name: element, attribs }, own] of written) {
    for (const [name, value] of Object.entries(attribs)) {
      if (value === own[name]) continue;
      const isUntouched = name === "style" && value.includes(`${mark} !important`);
      attribs[name] = value.replace(marks, name === "style" ? " !important" : "");
      if (!isUntouched && !isHarmful(element, name, value, own[name])) continue;
      if (own[name] === undefined) delete attribs[name];
      else attribs[name] = own[name];
    }
  }
}
