import { FormatError, invalidArgument } from "@safefmt/base";
import type { ElementName } from "@safefmt/markup";
import type { FormatArguments } from "@safefmt/sprintf/internal";
import { isHtmlSafe, type SafeString, safeOf } from "./safe-string";
import { formatPlain } from "./template/format";
import { outlineAround } from "./template/outline";
import { compilePlan, type Plan } from "./template/plan";
import { printPlan } from "./template/print";

const compiled = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Plan>();

function compileLiteral(strings: TemplateStringsArray): Plan {
  // JSON cannot make an array with a `raw` property, so data cannot pass for a template.
  if (!Array.isArray(strings) || !Array.isArray(strings.raw)) {
    throw new FormatError("INVALID_ARGUMENT", "html is a template tag.\nWrite html`…`, without parentheses.");
  }
  // After an invalid JavaScript escape, such as CSS's `\2014`, `strings[i]` is undefined. Use the raw text then.
  const literals = strings.raw.map((raw, i) => strings[i] ?? raw);
  const plan = compilePlan(outlineAround(literals, `\${…}`));
  compiled.set(strings, plan);
  return plan;
}

/**
 * A template tag that escapes each value for where it lands. Lists flatten; `null`, `undefined` and booleans
 * print nothing.
 * @example html`<a href="${url}">${name}</a>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): SafeString {
  return safeOf(printPlan(compiled.get(strings) ?? compileLiteral(strings), values));
}

/**
 * Formats a template that someone else typed. A plain template is text, and is escaped too.
 * @example safeFormat("a < %{x}", { x: tag.b("b") }) // a &lt; <b>b</b>
 */
export function safeFormat<const Source extends string = string>(
  template: Source | SafeString<Source>,
  ...args: FormatArguments<Source, ElementName>
): SafeString {
  if (typeof template === "string") return safeOf(formatPlain(template, args));
  if (isHtmlSafe(template)) return (template as SafeString).format(...args);
  throw invalidArgument("a template", "a string", template);
}
