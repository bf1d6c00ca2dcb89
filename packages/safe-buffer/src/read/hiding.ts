import { UNSEEN_ELEMENTS } from "./elements";

const HIDES = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;
const SHOWS = /(?:^|[;\s])display\s*:/i;

/** Knows which elements a reader does not see. A mail often hides its preheader by a class. */
export class Hiding {
  /** Selectors as they were written. Only the simple ones, `.a`, `span.a` and `#a`, are ever looked up. */
  readonly #selectors = new Set<string>();

  /** Notes the rules of a style sheet, except those in `@media` and its like, which may not apply. */
  learn(sheet: string): void {
    const css = sheet.replace(/\/\*.*?(?:\*\/|$)/gs, "");
    let depth = 0;
    let taken = 0;
    let selectors = "";
    for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
      const text = css.slice(taken, index);
      taken = index + 1;
      if (brace === "{" && depth++ === 0) selectors = text.slice(text.lastIndexOf(";") + 1);
      if (brace === "}" && depth > 0 && --depth === 0) this.#note(selectors, text);
    }
  }

  #note(selectors: string, declarations: string): void {
    const action = HIDES.test(declarations) ? "add" : SHOWS.test(declarations) ? "delete" : undefined;
    if (action) for (const selector of selectors.split(",")) this.#selectors[action](selector.trim());
  }

  hides(element: string, attribute: (name: string) => string | undefined): boolean {
    const style = attribute("style") ?? "";
    if (UNSEEN_ELEMENTS.has(element) || attribute("hidden") !== undefined || HIDES.test(style)) return true;
    if (this.#selectors.size === 0 || SHOWS.test(style)) return false;
    const names = [`#${attribute("id") ?? ""}`, ...(attribute("class") ?? "").split(/\s+/).map((name) => `.${name}`)];
    return names.some((name) => this.#selectors.has(name) || this.#selectors.has(element + name));
  }
}
