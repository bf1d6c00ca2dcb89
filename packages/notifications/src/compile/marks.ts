// What the tags around a stretch of text say of it.
import { type InlineRun, readInline } from "@safefmt/markup";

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

export const runsOf = (markup: string): InlineRun[] => readInline(markup).runs[0] as InlineRun[];

/** The marks and the link that are open. As in a browser, one lasts until its own end tag. */
export class Marks {
  bits = 0;
  url: string | undefined = undefined;
  /** The target of the next link whose `href` a value decides. */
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

/** What is open in markup around a label: where its text stands alone, else where it stands at all, else at the start. */
export function marksAround(markup: string, label: string): Pick<Marks, "bits" | "url"> {
  const marks = new Marks();
  let last = { text: "", bits: 0, url: marks.url };
  const stretches = [last];
  for (const { text, tag } of runsOf(markup)) {
    last.text += text;
    if (!tag) continue;
    marks.pass(tag);
    last = { text: "", bits: marks.bits, url: marks.url };
    stretches.push(last);
  }
  return (
    stretches.findLast(({ text }) => text === label) ??
    stretches.findLast(({ text }) => text.includes(label)) ??
    stretches.find(({ text }) => text.trim() !== "") ??
    last
  );
}
