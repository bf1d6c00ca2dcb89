import { Cache, type Span } from "@safefmt/base";
import { cutMarkup, escapeText, inlineText, isElementName, visibleCharacters } from "@safefmt/markup";
import { convert, type Directive, fitText, mapArguments, parseLenient, type Template } from "@safefmt/sprintf/internal";
import { isAttributes, isTrusted, markupOf } from "../marks";
import { hasAttributeForm } from "../policy/attribute";
import { htmlOf } from "../policy/values";
import { type PrintStrings, stringsPrinter } from "./named-strings";
import { outlineOf } from "./outline";
import { type Printed, revised, type Safe } from "./output";
import { compilePlan, type Plan } from "./plan";
import { printPlan, printSteps } from "./print";

interface Compiled {
  readonly template: Template;
  readonly plan: Plan;
  readonly printStrings: PrintStrings | undefined;
}

const wholeMarkup = /* @__PURE__ */ new Cache<Compiled>();
const partlyWritten = /* @__PURE__ */ new Cache<Compiled>();
const plainTemplates = /* @__PURE__ */ new Cache<Compiled>();

/** The plan for a parsed template. `literals` is its fixed text as markup. */
export function planOf(template: Template, literals = template.literals): Plan {
  return compilePlan(outlineOf(literals, { source: template.source, spans: template.directives }));
}

function keep(cache: Cache<Compiled>, key: string, template: Template, literals?: string[]): Compiled {
  const plan = planOf(template, literals);
  return cache.set(
    key,
    { template, plan, printStrings: stringsPrinter(template, plan) },
    template.directives.length * 2,
  );
}

/** Applies a directive. A safe value stays safe: its width and precision count what a reader sees. */
export function applyDirective(value: unknown, directive: Directive): unknown {
  if (typeof value !== "object") return convert(value, directive);
  const markup = markupOf(value);
  if (directive.plain && (markup !== undefined || isTrusted(value) || isAttributes(value))) return value;
  if (markup === undefined) return convert(value, directive);
  if (directive.type !== "s") return convert(inlineText(markup), directive);
  const text = visibleCharacters(markup);
  const cut = (length: number): string => (length < text.length ? cutMarkup(markup, length, "").join("") : markup);
  return revised(value as Safe, fitText(text, directive, cut));
}

const formatValues = ({ template, plan }: Compiled, args: readonly unknown[]): unknown[] =>
  mapArguments(template, args, (value, directive, slot) => {
    const isReady = typeof value === "string" || (hasAttributeForm(value) && plan.places[slot]?.attribute);
    if (directive.plain && isReady) return value;
    return applyDirective((directive.type === "s" && htmlOf(value)) || value, directive);
  });

/** Formats every value first, and only then escapes it. */
function formatPlan(compiled: Compiled, args: readonly unknown[], isLoose: boolean): Printed {
  if (isLoose) return printSteps(compiled.plan, formatValues(compiled, args), true);
  const named = args[0];
  const isNamed = args.length === 1 && typeof named === "object" && named !== null && !Array.isArray(named);
  return (
    (isNamed ? compiled.printStrings?.(named) : undefined) ?? printPlan(compiled.plan, formatValues(compiled, args))
  );
}

/**
 * Formats markup. Directives are read only in `spans`, or everywhere if `spans` is undefined. `hasValues` is true if
 * the markup outside `spans` contains plain values.
 */
export function formatMarkup(
  markup: string,
  spans: readonly Span[] | undefined,
  args: readonly unknown[],
  hasValues: boolean,
): Printed {
  const cache = spans ? partlyWritten : wholeMarkup;
  const key = spans ? `${spans.map(({ start, end }) => `${start}-${end}`)}:${markup}` : markup;
  const compiled = cache.get(key) ?? keep(cache, key, parseLenient(markup, isElementName, spans));
  return formatPlan(compiled, args, hasValues);
}

/** Formats plain text, whose own characters are escaped too. */
export function formatPlain(text: string, args: readonly unknown[]): Printed {
  let compiled = plainTemplates.get(text);
  if (!compiled) {
    const template = parseLenient(text, isElementName);
    compiled = keep(plainTemplates, text, template, template.literals.map(escapeText));
  }
  return formatPlan(compiled, args, true);
}
