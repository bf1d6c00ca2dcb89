// Inline styles for the paragraphs, lists, quotes, code and tables in a safe string. Email clients have no useful defaults.

import { append, type Direction, directionOf } from "@safefmt/base";
import { decodeEntities, type Token, tokenize } from "@safefmt/markup";
import { withAttributes } from "@safefmt/safe-buffer/internal";
import { BORDER, INK, MONOSPACE, MUTED, RULE, SHADE } from "../theme/theme";

const BLOCK_MARGIN = "margin:12px 0";
const CELL = `padding:6px 12px;border:${BORDER}`;
/** All are smaller than the mail's own headings, which have 24 and 18 px. */
const headingStyle = (size: number): string => `margin:16px 0 8px;font-size:${size}px;line-height:24px;font-weight:700`;

/** Each element's style, and its class for dark mode. `START` stands for the side on which its text starts. */
const LOOKS: ReadonlyMap<string, readonly [style: string, className?: string]> = new Map(
  Object.entries({
    p: [BLOCK_MARGIN],
    h1: [headingStyle(17)],
    h2: [headingStyle(17)],
    h3: [headingStyle(16)],
    h4: [headingStyle(16)],
    h5: [headingStyle(15)],
    h6: [headingStyle(15)],
    ul: [`${BLOCK_MARGIN};padding:0;padding-START:24px`],
    ol: [`${BLOCK_MARGIN};padding:0;padding-START:28px`],
    li: ["margin:4px 0"],
    blockquote: [`${BLOCK_MARGIN};padding:0 12px;border-START:3px solid ${RULE};color:${MUTED}`, "muted rule"],
    pre: [
      `${BLOCK_MARGIN};padding:12px;border-radius:6px;background:${SHADE};color:${INK};font-family:${MONOSPACE};font-size:13px;line-height:20px;white-space:pre-wrap;overflow:auto`,
      "shade ink mono",
    ],
    code: [
      `padding:2px 4px;border-radius:4px;background:${SHADE};font-family:${MONOSPACE};font-size:85%`,
      "shade mono",
    ],
    hr: [`margin:16px 0;border:0;border-top:${BORDER}`, "rule"],
    // As a block, a table that is too wide scrolls by itself.
    table: [
      `${BLOCK_MARGIN};display:block;overflow-x:auto;border-collapse:collapse;font-size:14px;line-height:20px;word-break:normal`,
    ],
    th: [`${CELL};background:${SHADE};font-weight:700`, "rule shade"],
    td: [CELL, "rule"],
  } as const),
);

const HAS_LOOK = new RegExp(`<(?:${[...LOOKS.keys()].join("|")}|input)[\\s/>]`, "i");
const STARTS_TASK = /^\s*(?:<p>)?<input\b/i;
/** These take the direction of their first letter, unless they are in a list or a table. */
const DIRECTED = /^(?:p|h\d|[uo]l|blockquote|table|pre)$/;

/** The direction of each directed element that has a letter, by the offset of its start tag. */
function directionsIn(markup: string): Map<number, Direction> {
  const directions = new Map<number, Direction>();
  const waiting: Token[] = [];
  for (const token of tokenize(markup)) {
    const { kind, name, start, end } = token;
    if (kind === "start" && DIRECTED.test(name)) waiting.push(token);
    else if (kind === "end" && waiting.at(-1)?.name === name) waiting.pop();
    else if (kind === "text" && waiting.length > 0) {
      const direction = directionOf(decodeEntities(markup.slice(start, end)));
      if (direction) for (const tag of waiting.splice(0)) directions.set(tag.start, direction);
    }
  }
  return directions;
}

/** An element with a look that is still open. */
interface Open {
  readonly name: string;
  readonly dir: Direction;
  readonly isInListOrTable: boolean;
  /** Whether it is in a table that has a design of its own. */
  readonly isDesigned: boolean;
}

function enter(tag: Token, outer: Open, direction: Direction | undefined): Open {
  const { name } = tag;
  const written = /^(?:ltr|rtl)$/.exec(tag.attribute("dir")?.toLowerCase() ?? "")?.[0] as Direction | undefined;
  const hasDesign = tag.attributes.some((each) => /^(?:style|role|border|cellpadding|width)$/.test(each.name));
  return {
    name,
    dir: written ?? (name === "pre" ? "ltr" : outer.isInListOrTable ? outer.dir : (direction ?? outer.dir)),
    isInListOrTable: outer.isInListOrTable || /^(?:[uo]l|table)$/.test(name),
    isDesigned: name === "table" ? hasDesign : outer.isDesigned,
  };
}

function inlineStyleOf(tag: Token, open: Open, outer: Open): string {
  const start = open.dir === "rtl" ? "right" : "left";
  let style = LOOKS.get(tag.name)?.[0].replace("START", start) as string;
  if (outer.name === "li" && /^(?:[uo]l|p)$/.test(tag.name)) style = style.replace(BLOCK_MARGIN, "margin:4px 0");
  // A task's checkbox takes the place of its bullet.
  const isTask = tag.name === "li" && outer.name === "ul" && STARTS_TASK.test(tag.source.slice(tag.end, tag.end + 40));
  if (isTask) style += `;list-style:none;margin-${start}:-20px`;
  const needsSide = open.dir !== outer.dir || (tag.name === "th" && tag.attribute("align") === undefined);
  return needsSide ? `${style};text-align:${start}` : style;
}

/** Markup with a style on each element that has none. Each block is aligned by the direction of its own text. */
export function withRichStyles(markup: string, isRightToLeft: boolean): string {
  if (!HAS_LOOK.test(markup)) return markup;
  const directions = directionsIn(markup);
  const top: Open = { name: "", dir: isRightToLeft ? "rtl" : "ltr", isInListOrTable: false, isDesigned: false };
  const opened: Open[] = [];
  let styled = "";
  for (const tag of tokenize(markup)) {
    const { kind, name, start, end, closed } = tag;
    let written = markup.slice(start, end);
    const outer = opened.at(-1) ?? top;
    if (kind === "end" && outer.name === name) opened.pop();
    else if (kind === "start" && name === "input" && tag.attribute("type")?.toLowerCase() === "checkbox") {
      // Many email clients drop form fields.
      written = tag.attribute("checked") === undefined ? "☐" : "☑";
    } else if (kind === "start" && closed && LOOKS.has(name)) {
      const open = enter(tag, outer, directions.get(start));
      if (!tag.isVoid) opened.push(open);
      if (name === "code" && outer.name === "pre")
        written = withAttributes(tag, { style: tag.attribute("style") ?? "font:inherit" });
      else if (!open.isDesigned && tag.attribute("style") === undefined) {
        const className = LOOKS.get(name)?.[1];
        written = withAttributes(tag, {
          ...(className && { class: `${tag.attribute("class") ?? ""} ${className}`.trim() }),
          ...(open.dir !== outer.dir && { dir: open.dir }),
          style: inlineStyleOf(tag, open, outer),
        });
      }
    }
    styled = append(styled, written);
  }
  return styled;
}
