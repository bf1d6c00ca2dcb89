// Runs as the elements of Slack's rich text, in which nothing is read as markup.
import { BOLD, CODE, ITALIC, STRIKE, UNDERLINE } from "@safefmt/markup";
import type { Run } from "../runs";

const STYLES = [
  [BOLD, "bold"],
  [ITALIC, "italic"],
  [UNDERLINE, "underline"],
  [STRIKE, "strike"],
  [CODE, "code"],
] as const;

type Style = { [Name in (typeof STYLES)[number][1]]?: boolean };
export type Element = ({ type: "text" } | { type: "link"; url: string }) & { text: string; style?: Style };

export function elementOf({ text, marks, url }: Run): Element {
  const element: Element = url === undefined ? { type: "text", text } : { type: "link", url, text };
  if (marks === 0) return element;
  element.style = {};
  for (const [mark, name] of STYLES) if (marks & mark) element.style[name] = true;
  return element;
}
