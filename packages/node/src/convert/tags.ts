// ICU and i18next do not treat a translator's text as HTML, so only known tags become markup.

import { mustBe } from "@safefmt/base";
import { looseTags, tokenize } from "@safefmt/markup";
import { checkedName } from "./pieces";

type Markup = readonly [start: string, end: string];

/** The markup of the option `tags`, by name. */
export type Tags = ReadonlyMap<string, Markup>;

const BARE = new Set("b strong i em u s code br p ul ol li".split(" "));
const TAG = /(<\/?[\p{L}\p{N}_][\p{L}\p{N}_.-]*(?:\s[^<>]*|\/)?>)/u;

interface Tag {
  /** The tag's index in the template, after the template is split into texts and tags. */
  readonly at: number;
  readonly name: string;
  readonly isBare: boolean;
}

export const escapeAngles = (text: string): string => text.replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** Returns the start markup and the end tags that close it, or undefined if the markup is not well-formed. */
function markupOf(start: string): Markup | undefined {
  const tokens = [...tokenize(start)];
  const { open, strays } = looseTags(tokens);
  if (strays.length > 0 || tokens.some(({ kind, closed }) => !closed && kind !== "text")) return undefined;
  const end = open.reverse().map(({ name }) => `</${name}>`);
  // If no element is left open, the tag's content would come after the markup instead of inside it.
  const isMistake = open.length === 0 && start !== "" && (!start.includes("<") || /><\/\w+>$/.test(start));
  return isMistake && !/<svg/i.test(start) ? undefined : [start, end.join("")];
}

/** Parses the option `tags`. Returns an error message if the option is invalid. */
export function tagsOf(option: unknown): Tags | string {
  if (typeof option !== "object" || option === null || Array.isArray(option)) {
    return mustBe("tags", "an object of start tags by name", option);
  }
  const tags = new Map<string, Markup>();
  for (const [name, start] of Object.entries(option)) {
    const markup = typeof start === "string" ? markupOf(start) : undefined;
    if (!markup) return mustBe(`the tag ${name}`, 'a start tag, such as <a href="%{url}">', start);
    tags.set(name, markup);
  }
  return tags;
}

function knownMarkup({ name, isBare }: Tag, tags: Tags): Markup | undefined {
  const element = name.toLowerCase();
  if (tags.has(name) || !isBare || !BARE.has(element)) return tags.get(name);
  return [`<${element}>`, element === "br" ? "" : `</${element}>`];
}

/**
 * Turns a template's known tags into markup. For an unknown pair of tags, keeps the content and calls `onUnknown`. An
 * unknown `<name/>` becomes a placeholder, unless `isTaken` says that the name means something else.
 */
export function markUp(
  template: string,
  tags: Tags,
  onUnknown: (name: string) => void,
  isTaken?: (name: string) => boolean,
): string {
  if (!/[<>]/.test(template)) return template;
  const written = template.split(TAG);
  const output = written.map(escapeAngles);
  const open: Tag[] = [];
  const openByName = new Map<string, number[]>();

  for (let at = 1; at < written.length; at += 2) {
    const text = written[at] as string;
    const [start, name = ""] = /^<\/?([^\s/>]+)/.exec(text) as RegExpExecArray;
    const tag = { at, name, isBare: /^\s*\/?>$/.test(text.slice(start.length)) };
    const markup = knownMarkup(tag, tags);
    const depths = openByName.get(name) ?? [];
    if (text.endsWith("/>")) {
      if (markup && (tags.has(name) || markup[1] === "")) output[at] = markup.join("");
      // A dotted name would read a field of an object, which no tag can do in these libraries.
      else if (tag.isBare && !name.includes(".")) output[at] = isTaken?.(name) ? "" : `%{${checkedName(name)}}`;
    } else if (!text.startsWith("</")) {
      // A void element such as <br> needs no end tag, although ICU requires one.
      if (markup?.[0] && markup[1] === "") output[at] = markup[0];
      depths.push(open.push(tag) - 1);
      openByName.set(name, depths);
    } else if (depths.length > 0) {
      const closed = open.splice(depths.at(-1) as number);
      for (const each of closed) openByName.get(each.name)?.pop();
      const first = closed[0] as Tag;
      const pair = knownMarkup(first, tags);
      if (!pair) onUnknown(name);
      [output[first.at], output[at]] = pair ?? ["", ""];
    }
  }
  return output.join("");
}
