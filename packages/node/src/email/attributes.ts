// The inliner copies some styles to attributes such as `width`, for old mail programs, and drops each `!important`.
import type { CheerioAPI } from "cheerio";
import { IMPORTANT } from "./css";
import { select } from "./matches";

/** Whether an attribute that the inliner wrote would lose what the author wrote, or say what the style does not. */
function isHarmful(element: string | undefined, name: string, value: string, own: string | undefined): boolean {
  // On a table, `align` moves the table and not its text.
  if (name === "align") return element === "table";
  if (name !== "width" && name !== "height") return false;
  return own === undefined ? value.includes("(") : /^auto$|\(/.test(value);
}

/** Runs `inline`, and keeps what an element says of itself. `word` is nowhere in the template. */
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
