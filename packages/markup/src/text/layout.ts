import { replaceEach, splitLazily } from "@safefmt/base";
import { Lines, SPACING } from "./lines";
import { integerOf, nextMarker, type OpenList } from "./list-markers";
import type { TextStep } from "./text-steps";

/** Matches text that needs full layout: anything other than words separated by single spaces. */
export const NEEDS_CARE = /[^\S ]|^[ \u00ad\u200b\u200c]|^\u034f| {2}| $/;

/**
 * One of: a plain value in normal text, a list of steps, or an attribute value for the next step whose `text` is
 * undefined.
 */
export type LayoutItem = string | readonly TextStep[] | { readonly name: string; readonly text: string };

/** Writes a plain value, whose inner line breaks are kept. */
function writeValue(lines: Lines, text: string): void {
  if (!NEEDS_CARE.test(text)) {
    lines.write(text, false);
    return;
  }
  let breaks = -1;
  let hasWords = false;
  for (const line of splitLazily(text, /\r\n?|\n/)) {
    // A line break at the start or end of the value becomes a space, as it does in HTML.
    if (++breaks > 0) lines.flow(" ");
    if (line.trim() !== "") {
      for (let i = hasWords ? Math.min(breaks, 2) : 0; i > 0; i--) lines.space(SPACING.br);
      // Markup produces at most one blank line in a row, but a value keeps all of its blank lines.
      if (hasWords && breaks > 2) lines.attach("\n".repeat(breaks - 2));
      [hasWords, breaks] = [true, 0];
    }
    lines.flow(line);
  }
}

/** The URL in parentheses, or an empty string if the label already is the URL. */
export const urlAfter = (label: string, url: string): string =>
  url.endsWith(label) && /^(?:mailto:|tel:|)$/.test(url.slice(0, -label.length)) ? "" : ` (${url})`;

/** Encodes the spaces, brackets and quotes in a link's URL, each of which would end the URL in plain text. */
export type CloseGaps = ((url: string) => string) | undefined;

/** Whether a link's URL is of no use in plain text: it is empty, points into the page, or was blocked. */
export const leadsNowhere = (url: string): boolean => url === "" || url.startsWith("#") || url.startsWith("about:");

function writeUrl(lines: Lines, href: string, alt: string, after: typeof urlAfter, closeGaps: CloseGaps): void {
  const label = lines.label?.trim();
  lines.label = undefined;
  if (label === undefined) return;
  const written = replaceEach(href, /[\t\n\r]/g, "").trim();
  const url = closeGaps && /[\s<>"]/.test(written) ? closeGaps(written) : written;
  if (leadsNowhere(url)) return;
  if (label === "") {
    lines.write(alt ? `${alt} (${url})` : url, false);
    lines.space(SPACING.tag);
  } else lines.attach(after(label, url));
}

/** The item count of each reversed list, last list first, so that `pop` returns the counts in document order. */
function countReversed(entries: readonly LayoutItem[]): number[] {
  const reversed: { items: number }[] = [];
  const open: { items: number }[] = [];
  for (const { kind } of entries.filter((entry) => Array.isArray(entry)).flat() as TextStep[]) {
    const list = open.at(-1);
    if (kind === "item" && list) list.items++;
    else if (kind === "/list") open.pop();
    else if (kind === "list" || kind === "reversed list") {
      const opened = { items: 0 };
      open.push(opened);
      if (kind !== "list") reversed.push(opened);
    }
  }
  return reversed.map(({ items }) => items).reverse();
}

/**
 * Renders the entries as plain text. `after` returns the text to add after a link's label. Without `after`, links show
 * no URL.
 */
export function layOut(entries: readonly LayoutItem[], after?: typeof urlAfter, closeGaps?: CloseGaps): string {
  let lines = new Lines();
  const lists: OpenList[] = [];
  const given: Record<string, string> = { href: "", alt: "", start: "", value: "" };
  let counts: number[] | undefined;
  let href = "";
  let alt = "";
  let startsPre = false;

  for (const entry of entries) {
    if (typeof entry === "string") writeValue(lines, entry);
    else if ("name" in entry) given[entry.name] = entry.text;
    else {
      for (const { before, kind, text, type } of entry) {
        if (before !== SPACING.none) lines.space(before);
        switch (kind) {
          case "words":
          case "lines":
            lines.write(text as string, kind === "lines");
            break;
          case "cell":
            lines = lines.startCell();
            break;
          case "/cell":
            lines = lines.endCell();
            break;
          case "link":
          case "/link":
            // A link also ends where another begins.
            if (after) writeUrl(lines, href, alt, after, closeGaps);
            if (kind === "/link" || !after) break;
            href = text ?? (given.href as string);
            alt = lines.label = "";
            break;
          case "image":
            alt ||= (text ?? (given.alt as string)).trim();
            break;
          case "blank":
            lines.flow(text as string);
            break;
          case "pre":
            startsPre = true;
            break;
          case "verbatim": {
            const kept = replaceEach(text as string, /\r\n?/g, "\n").replace(startsPre ? /^\n/ : "", "");
            if (kept !== "") lines.write(kept, kept.includes("\n"));
            startsPre = false;
            break;
          }
          case "list":
            lists.push({ next: integerOf(text ?? given.start) ?? 1, step: 1, type });
            break;
          case "reversed list": {
            counts ??= countReversed(entries);
            const count = counts.pop() as number;
            lists.push({ next: integerOf(text ?? given.start) ?? count, step: -1, type });
            break;
          }
          case "/list":
            lists.pop();
            break;
          case "item":
            lines.startItem(nextMarker(lists, text ?? given.value, type));
            break;
          case "/item":
            lines.marker = "";
        }
      }
    }
  }
  // A repeated section may have opened more cells than it closed, if the cell's end tag is implied.
  while (lines.outer) lines = lines.endCell();
  lines.endRow();
  return lines.text;
}
