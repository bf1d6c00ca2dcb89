// Tracks the formatting ("marks", such as bold) and the link that the surrounding tags apply to text.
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

/**
 * The marks and the link that are open around `label` in `markup`. Uses a text run that equals the label, else a run
 * that contains the label, else the first run that is not blank.
 */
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
