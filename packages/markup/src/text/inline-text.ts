import { append, type Span } from "@safefmt/base";
import { BLOCK_ELEMENTS } from "../elements";
import { decodeEntities, ENTITY_OR_TEXT } from "../entities";
import { type Token, tokenize } from "../tokenize";
import { type Visit, walk } from "../tree/walk";

/** A piece of visible text, or a tag between such pieces. A line break that a tag implies has an empty span. */
export interface InlineRun extends Span {
  /** The decoded text. Empty for a tag. */
  readonly text: string;
  readonly tag?: {
    readonly name: string;
    readonly opens: boolean;
    readonly isBlock: boolean;
    /** False if the element's required end tag is missing, and the end of something else closed the element. */
    readonly isWritten: boolean;
    /** A link's target: `null` if a value decides it. */
    readonly href: string | null | undefined;
  };
}

/** A `<br>` with a line break written beside it is one break, not two. */
const isBesideNewline = (source: string, { start, end }: Token): boolean =>
  /^\r?\n/.test(source.slice(end, end + 2)) ||
  (source[start - 1] === "\n" && !/<br ?\/?>\r?\n$/i.test(source.slice(Math.max(0, start - 8), start)));

/**
 * Calls `push` with each run, and with the step of the walk that it came from. A line break or space that a tag implies
 * has no such step. For each placeholder passed, records in `shown` whether it is in visible text.
 */
export function eachInlineRun(
  source: string,
  holes: readonly number[] | undefined,
  shown: boolean[],
  push: (run: InlineRun, visit?: Visit) => void,
): void {
  let last = "\n";
  let separator = "";
  const nextHole = (): number => holes?.[shown.length] ?? Infinity;
  const separate = (first: string, at: number): void => {
    const spaces = separator === " " ? " \n" : "\n";
    if (separator && !spaces.includes(last) && !spaces.includes(first)) push({ text: separator, start: at, end: at });
    separator = "";
  };
  const add = (text: string, start: number, end: number, visit?: Visit): void => {
    if (text === "") return;
    separate(text.charAt(0), start);
    push({ text, start, end }, visit);
    last = text.charAt(text.length - 1);
  };
  const addSource = (start: number, end: number, visit?: Visit): void => {
    // Only a template needs a run per entity, because templates are edited by run position. A value gets a single run,
    // since it may have millions of entities.
    if (!holes) {
      add(decodeEntities(source.slice(start, end)), start, end, visit);
      return;
    }
    for (const { 0: raw, index } of source.slice(start, end).matchAll(ENTITY_OR_TEXT)) {
      add(decodeEntities(raw), start + index, start + index + raw.length);
    }
  };

  for (const visit of walk(source)) {
    const { type, token } = visit;
    if (visit.hidden) continue;
    if (type === "text") {
      let at = token.start;
      for (let hole = nextHole(); hole < token.end; hole = nextHole()) {
        if (hole >= at) {
          addSource(at, hole);
          separate("x", hole);
          [last, at] = ["x", hole + 1];
        }
        shown.push(hole >= token.start);
      }
      addSource(at, token.end, visit);
      continue;
    }
    const { name, start } = token;
    const opens = type === "open";
    const link = opens && name === "a" ? token.attributes.find((attribute) => attribute.name === "href") : undefined;
    let href: string | null | undefined = link && token.attribute("href");
    for (let hole = nextHole(); opens && hole < token.end; hole = nextHole()) {
      if (hole >= start && (!link || (hole >= link.valueStart && hole < link.valueEnd))) href = null;
      shown.push(false);
    }
    const isBlock = BLOCK_ELEMENTS.has(name) || name === "br";
    const isWritten = visit.type !== "close" || visit.explicit;
    push({ text: "", start, end: start, tag: { name, opens, isBlock, isWritten, href } }, visit);
    if (type === "stray") continue;
    if (name === "br") add(opens && !isBesideNewline(source, token) ? "\n" : "", start, start);
    else if (isBlock) separator = "\n";
    else if (name === "td" || name === "th") separator ||= " ";
  }
}

/**
 * The visible text of a message, with its spaces and line breaks as written. `holes` are the positions of one-character
 * placeholders for values. `runs` has one list before each placeholder and one after the last. `shown[i]` says whether
 * placeholder `i` is in visible text.
 */
export function readInline(source: string, holes?: readonly number[]): { runs: InlineRun[][]; shown: boolean[] } {
  const runs = Array.from({ length: (holes?.length ?? 0) + 1 }, (): InlineRun[] => []);
  const shown: boolean[] = [];
  eachInlineRun(source, holes, shown, (run) => runs[shown.length]?.push(run));
  while (shown.length < runs.length - 1) shown.push(false);
  return { runs, shown };
}

/** The text of a safe value, with its spaces and line breaks as written. */
export function inlineText(markup: string): string {
  if (!markup.includes("<")) return decodeEntities(markup);
  let text = "";
  eachInlineRun(markup, undefined, [], (run) => {
    text = append(text, run.text);
  });
  return text;
}

/** Whether markup starts with a block, such as a row, cell or paragraph, which cannot go inside inline content. */
export function startsWithBlock(markup: string): boolean {
  if (/^(?:<a |<b>|[^<\s])/.test(markup)) return false;
  for (const { kind, name, start, end } of tokenize(markup)) {
    if (kind === "comment" || (kind === "text" && markup.slice(start, end).trim() === "")) continue;
    return kind === "start" && (BLOCK_ELEMENTS.has(name) || name === "td" || name === "th");
  }
  return false;
}
