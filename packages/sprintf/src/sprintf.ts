import { Cache, invalidArgument, locate } from "@safefmt/base";
import { argumentOf, withSizes } from "./arguments";
import { convert } from "./convert";
import type { Directive } from "./directive";
import { parse, type Template } from "./parse";
import type { FormatArguments } from "./types";

const templates = /* @__PURE__ */ new Cache<Template>();

function parseAndKeep(format: string): Template {
  if (typeof format !== "string") throw invalidArgument("a format", "a string", format);
  const template = parse(format);
  return templates.set(format, template, template.directives.length);
}

/** Prints a parsed template as plain text. */
export function print({ source, literals, directives }: Template, args: readonly unknown[]): string {
  let text = literals[0] as string;
  let i = 0;
  try {
    for (; i < directives.length; i++) {
      const directive = withSizes(directives[i] as Directive, args);
      text = text + convert(argumentOf(directive, args), directive) + literals[i + 1];
    }
  } catch (error) {
    throw locate(error, source, directives[i]);
  }
  return text;
}

/**
 * Ruby's `Kernel#sprintf`.
 * @example sprintf("%-6s|%05.1f|%#x", "ab", 3.14159, 255) // "ab    |003.1|0xff"
 */
export function sprintf<const Format extends string>(format: Format, ...args: FormatArguments<Format>): string {
  return print(templates.get(format) ?? parseAndKeep(format), args);
}

/**
 * Parses a format now, and returns a function that applies it.
 * @example compile("%.2f")(2.5) // "2.50"
 */
export function compile<const Format extends string>(format: Format): (...args: FormatArguments<Format>) => string {
  const template = templates.get(format) ?? parseAndKeep(format);
  return (...args) => print(template, args);
}
