import { escapeText } from "../escape";
import { kindOfAttribute } from "../policy/attribute-tables";
import { mapUrlList } from "../policy/url";
import { decodeEntities } from "../read/entities";
import { type Token, tokenize } from "../read/tokenize";
import { attributeOf } from "../read/walk";

/** Changes to make to finished markup. */
export interface Revision {
  /** The URL to put in place of each. */
  url(url: string): string;
  /** A `style` for a tag that has none. `attribute` reads its others. */
  style(element: string, attribute: (name: string) => string | undefined): string | undefined;
}

function reviseTag(markup: string, tag: Token, revision: Revision): string {
  const attribute = (name: string): string | undefined => attributeOf(markup, tag, name);
  let revised = "";
  let taken = tag.start;
  for (const { name, valueStart, valueEnd, quoted } of tag.attributes) {
    const kind = kindOfAttribute(tag.name, name, attribute);
    if (valueStart < 0 || (kind !== "url" && kind !== "url-list")) continue;
    const value = decodeEntities(markup.slice(valueStart, valueEnd), true);
    const changed = kind === "url" ? revision.url(value) : mapUrlList(value, name, (url) => revision.url(url));
    if (changed === value) continue;
    revised += markup.slice(taken, valueStart) + (quoted ? escapeText(changed) : `"${escapeText(changed)}"`);
    taken = valueEnd;
  }
  const style = revision.style(tag.name, attribute);
  if (style === undefined || attribute("style") !== undefined) return revised + markup.slice(taken, tag.end);
  const end = tag.end - (tag.selfClosing ? 2 : 1);
  return `${revised}${markup.slice(taken, end)} style="${escapeText(style)}"${markup.slice(end, tag.end)}`;
}

/** The markup with its URLs and styles revised, in Outlook's conditional comments too, and all else as it was. */
export function reviseMarkup(markup: string, revision: Revision): string {
  let revised = "";
  for (const token of tokenize(markup)) {
    const source = markup.slice(token.start, token.end);
    if (token.kind === "start" && token.closed) revised += reviseTag(markup, token, revision);
    else if (token.kind === "comment" && /^<!--\s*\[if\s/i.test(source) && !source.includes("<!--", 4)) {
      revised += `<!--${reviseMarkup(source.slice(4), revision)}`;
    } else revised += source;
  }
  return revised;
}
