// Reads the formatting that a decorator puts around a label.
import { type InlineRun, Marks, readInline } from "@safefmt/markup";

export const runsOf = (markup: string): InlineRun[] => readInline(markup).runs[0] as InlineRun[];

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
