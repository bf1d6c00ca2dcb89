import { UNSEEN_ELEMENTS } from "./elements";

const HIDES = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;
const SHOWS = /(?:^|[;\s])(?:display|visibility)\s*:/i;

/** Knows which elements a reader does not see. A mail often hides its preheader by a class. */
export class Hiding {
  /** Selectors as they were written. Only the simple ones, `.a`, `span.a` and `#a`, are ever looked up. */
  readonly #hidden = new Set<string>();
  /** Classes and ids that some rule may show again. Where there is doubt, text is kept. */
  readonly #shown = new Set<string>();

  /** Notes the rules of a style sheet. One in `@media` or its like may not apply, so it hides nothing. */
  learn(sheet: string): void {
    const css = sheet.replace(/\/\*.*?(?:\*\/|$)/gs, "");
    const open: string[] = [];
    let taken = 0;
    for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
      const text = css.slice(taken, index);
      taken = index + 1;
      if (brace === "{") open.push(text.slice(text.lastIndexOf(";") + 1));
      else this.#note(open.pop() ?? "", text, open.length === 0);
    }
  }

  #note(selectors: string, declarations: string, isCertain: boolean): void {
    if (!HIDES.test(declarations)) {
      if (SHOWS.test(declarations)) for (const name of selectors.match(/[.#][\w-]+/g) ?? []) this.#shown.add(name);
    } else if (isCertain) for (const selector of selectors.split(",")) this.#hidden.add(selector.trim());
  }

  hides(element: string, attribute: (name: string) => string | undefined): boolean {
    const style = attribute("style") ?? "";
    if (UNSEEN_ELEMENTS.has(element) || attribute("hidden") !== undefined || HIDES.test(style)) return true;
    if (this.#hidden.size === 0 || SHOWS.test(style)) return false;
    const names = [`#${attribute("id") ?? ""}`, ...(attribute("class") ?? "").split(/\s+/).map((name) => `.${name}`)];
    if (names.some((name) => this.#shown.has(name))) return false;
    return names.some((name) => this.#hidden.has(name) || this.#hidden.has(element + name));
  }
}
