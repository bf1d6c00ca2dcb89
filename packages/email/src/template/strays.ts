// Finds "strays": text in an email template that looks like a placeholder, but would be sent unchanged.

import { explain, lazyPattern, type Span } from "@safefmt/base";
import { hasValueIn, isMarker, nearMisses, parseTemplate, TYPO_REMEDY } from "@safefmt/notifications/internal";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]{0,60}(?:\.[\p{L}\p{N}_]{1,60}){0,5}`;

/** The placeholder syntax of other tools: Handlebars, Liquid and similar; EJS; JavaScript, Pug and ICU; Python. */
const FOREIGN = /* @__PURE__ */ lazyPattern(
  [
    String.raw`%%\{?`,
    String.raw`\{\{[{~&-]{0,2}\s{0,9}(?<block>[#^](?:(?:if|unless|each|with) )?)?\s{0,9}(?:\w{1,30} (?=\w))?[.$]?(${NAME})(?![\w.:])[^{}\n]{0,100}\}\}\}?`,
    String.raw`(?:<|&lt;)%[=-]\s{0,9}(?:@|locals\.|it\.)?(${NAME})[^%\n]{0,100}%(?:>|&gt;)`,
    `%7B%7B(?:%20)?(${NAME})(?:%20)?%7D%7D`,
    String.raw`[$#]?\{ ?(${NAME}) ?\}`,
    String.raw`%\((${NAME})\)[sd]`,
  ].join("|"),
  "gu",
);

/** The maximum number of warnings. A template written for another engine can have a stray on every line. */
const MOST_STRAYS = 20;
const AS_HANDLEBARS = 'Or read the file as Handlebars, with from: "handlebars" or --mails-from handlebars.';

export interface Stray {
  readonly message: string;
  /**
   * The name of the value that the stray refers to. If the email has no such value, the stray is assumed to be a
   * provider's placeholder, and causes no warning.
   */
  readonly name?: string;
  /** The sections that contain the stray, outermost first. */
  readonly sections?: readonly string[];
}

/** `onwards` is the source from the typo on, because a key that is a sentence may be longer than `written`. */
function typoRemedy(written: string, onwards: string): string {
  const key = /^%\{@((?:[^"{}\n]|\{[^"{}\n]*\})+)\}/.exec(onwards)?.[1]?.trim();
  if (key) return `Write %{@${/\s/.test(key) ? JSON.stringify(key) : key}}.`;
  const inner = /^% ?\{\s*([#^?/]?[\w.:-]+)\s*\}$/.exec(written)?.[1];
  return inner !== undefined && parseTemplate(`%{${inner}}`, true).placeholders.length > 0
    ? `Write %{${inner}}.`
    : TYPO_REMEDY;
}

/** `placeOf` describes an offset for the warning: its line, and the email part or file. */
export function straysIn(source: string, placeOf: (offset: number) => string): (Stray & { readonly offset: number })[] {
  const { placeholders } = parseTemplate(source, true);
  const directives = placeholders.map(({ directive }) => directive);
  const describe = (span: Span, remedy: string): string =>
    explain(
      `In ${placeOf(span.start)}, this is not a safefmt placeholder, so it is sent unchanged.`,
      source,
      span,
      remedy,
    );
  const strays = new Map<string, Stray & { offset: number }>();
  const typos = new Set<number>();
  for (const span of nearMisses(source, directives)) {
    const written = source.slice(span.start, span.end);
    // This percent sign ends a provider's placeholder, such as %recipient.name%.
    if (written.startsWith("% ") && /\w/.test(source.charAt(span.start - 1))) continue;
    typos.add(span.start + written.indexOf("{"));
    if (strays.size < MOST_STRAYS && !strays.has(written))
      strays.set(written, {
        message: describe(span, typoRemedy(written, source.slice(span.start, span.start + 500))),
        offset: span.start,
      });
  }
  const sections: string[] = [];
  let next = 0;
  for (const found of source.matchAll(FOREIGN())) {
    const { 0: written, index: start } = found;
    for (let each = placeholders[next]; each && each.directive.end <= start; each = placeholders[++next]) {
      if (each.sign === "/") sections.pop();
      else if (isMarker(each) && each.name !== "") sections.push(each.sign === "#" ? each.name : "");
    }
    const name = found.slice(2).find(Boolean);
    const isOurs = (directives[next]?.start ?? Infinity) <= start || typos.has(start);
    if (name === undefined || isOurs || strays.has(written) || strays.size >= 10 * MOST_STRAYS) continue;
    const block = found.groups?.block;
    const sign = /^\^|unless/.test(block ?? "") ? "^" : block === "#if " ? "?" : "#";
    const ours = block ? `Write %{${sign}${name}}…%{/${name}}.` : `Write %{${name}}.`;
    const remedy = written.startsWith("{{") ? `${ours} ${AS_HANDLEBARS}` : ours;
    strays.set(written, {
      message: describe({ start, end: start + written.length }, remedy),
      name,
      sections: sections.filter(Boolean),
      offset: start,
    });
  }
  return [...strays.values()];
}

/** The warnings for a mail with these values. */
export const strayWarnings = (strays: readonly Stray[], values: object): string[] =>
  strays
    .filter(({ name, sections = [] }) => name === undefined || hasValueIn(values, sections, name))
    .slice(0, MOST_STRAYS)
    .map(({ message }) => message);
