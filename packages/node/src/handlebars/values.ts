// Converts a tag that prints something: `{{name}}`, `{{{name}}}`, `{{helper name}}` and `{{t "key"}}`.
import type { AST } from "@handlebars/parser";
import { exactWord, givenText, referenceText } from "@safefmt/notifications/internal";
import { type Names, resolve, resolveName, subexpressionError } from "./contexts";
import type { Output } from "./output";
import { HELPERS, pairsOf, placeOfNode, refusal, writtenName } from "./syntax";

const NOT_STYLES = new Map([
  ["lookup", "Write a path, such as {{list.[0]}}, or look the value up in your code."],
  ["log", "Remove it."],
  ...HELPERS.map((name) => [name, `Write {{#${name} value}}…{{/${name}}}.`] as const),
]);

function messageText(tag: AST.MustacheStatement, names: Names): string {
  const [key, ...others] = tag.params;
  if (key?.type !== "StringLiteral" || others.length > 0) {
    throw refusal(tag, "{{t}} takes one key, in quotes.", 'Write {{t "key"}}, or {{t "key" name=value}}.');
  }
  const own = pairsOf(tag).map((pair) => [pair.key, resolve(pair.value, names)] as const);
  const given = new Map([...(names.contexts[0]?.hash ?? []), ...own]);
  return `%{$@${exactWord(writtenName(key))}${givenText(given)}}`;
}

function helperText(tag: AST.MustacheStatement, names: Names): string {
  if (tag.path.type === "SubExpression") throw subexpressionError(tag);
  const helper = writtenName(tag.path);
  if (helper === "t") return messageText(tag, names);
  const remedy = NOT_STYLES.get(helper);
  if (remedy) throw refusal(tag, `{{${helper} …}} cannot be converted.`, remedy);
  const [value, ...others] = tag.params;
  if (!value || others.length > 0 || pairsOf(tag).length > 0 || helper === "") {
    const advice = `Write {{${helper} value}}, and put the other arguments in the function styles.${helper}.`;
    throw refusal(tag, `the helper "${helper}" becomes a style, which takes exactly one value.`, advice);
  }
  return `%{${referenceText(resolve(value, names))}:${exactWord(helper)}}`;
}

/** `isMarkup` is false in a subject or a text part, where nothing is escaped and `{{{x}}}` is the same as `{{x}}`. */
export function writeValue(tag: AST.MustacheStatement, names: Names, output: Output, isMarkup: boolean): void {
  const place = placeOfNode(tag);
  if (tag.params.length > 0 || pairsOf(tag).length > 0) {
    output.placeholder(helperText(tag, names), place);
    return;
  }
  const value = resolveName(tag.path, names);
  // A string in a partial's arguments was written by the template's author, so it may be markup.
  if (!tag.escaped && typeof value.constant === "string" && value.keys.length === 0) output.text(value.constant, place);
  else output.placeholder(`%{${referenceText(value)}${isMarkup && !tag.escaped ? "!" : ""}}`, place);
}
