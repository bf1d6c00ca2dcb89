// Tracks the formatting ("marks", such as bold) and the link that the surrounding tags apply to text.
import type { InlineRun } from "../text/inline-text";

export const [BOLD, ITALIC, UNDERLINE, STRIKE, CODE] = [1, 2, 4, 8, 16] as const;

const ELEMENTS: readonly (readonly [mark: number, names: string])[] = [
  [BOLD, "b strong"],
  [ITALIC, "i em"],
  [UNDERLINE, "u ins"],
  [STRIKE, "s strike del"],
  [CODE, "code kbd samp tt"],
];
const MARKS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map(
  ELEMENTS.flatMap(([mark, names]) => names.split(" ").map((name) => [name, mark] as const)),
);

export const markOf = (element: string): number => MARKS.get(element.toLowerCase()) ?? 0;

/** The marks and the link that are currently open. As in a browser, each stays open until its own end tag. */
export class Marks {
  bits = 0;
  url: string | undefined = undefined;
  /** The URL for the next link whose `href` comes from a value. */
  nextUrl: string | undefined = undefined;
  #open: Map<string, number> | undefined;

  pass({ name, opens, isWritten, href }: NonNullable<InlineRun["tag"]>): void {
    if (!isWritten) return;
    if (name === "a") {
      this.url = href === null ? this.nextUrl : href;
      this.nextUrl = undefined;
    }
    if (!MARKS.has(name)) return;
    this.#open ??= new Map();
    this.#open.set(name, Math.max(0, (this.#open.get(name) ?? 0) + (opens ? 1 : -1)));
    this.bits = 0;
    for (const [other, depth] of this.#open) if (depth > 0) this.bits |= MARKS.get(other) as number;
  }
}
