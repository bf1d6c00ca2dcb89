import { describe, locate, lookUp, missingName, Problem } from "@safefmt/base";
import { checkWidth, type Directive, NONE } from "./directive";
import type { Template } from "./parse";

function missingArgument(args: readonly unknown[], position: number): Problem {
  const cause =
    position < args.length
      ? `argument ${position + 1} is ${describe(args[position])}.`
      : `too few arguments: ${args.length} given, and this directive needs number ${position + 1}.`;
  return new Problem("MISSING_ARGUMENT", cause, "Pass a value (null prints nothing), or write %% for a percent sign.");
}

function positional(args: readonly unknown[], position: number): unknown {
  const value = args[position];
  if (value === undefined || typeof value === "function") throw missingArgument(args, position);
  return value;
}

function named(args: readonly unknown[], name: string): unknown {
  const values = args[0];
  if (args.length !== 1 || typeof values !== "object" || values === null || Array.isArray(values)) {
    const got = args.length === 1 ? describe(values) : `${args.length} arguments`;
    const cause = `a format with names takes one object or Map, but got ${got}.`;
    throw new Problem("MISSING_ARGUMENT", cause, `Pass { ${name.slice(0, 40)}: … }.`);
  }
  const value = lookUp(values, name);
  if (value === undefined) throw missingName(name, values);
  return value;
}

/** The value that a directive prints. */
export function argumentOf(directive: Directive, args: readonly unknown[]): unknown {
  return directive.name === undefined ? positional(args, directive.argument) : named(args, directive.name);
}

function size(args: readonly unknown[], position: number): number {
  const value = positional(args, position);
  if (typeof value === "bigint" || (typeof value === "number" && Number.isFinite(value))) {
    return Math.trunc(Number(value));
  }
  throw new Problem("INVALID_ARGUMENT", `* needs a number, but got ${describe(value)}.`, "Pass the size as a number.");
}

/** The directive with each `*` replaced by its argument. */
export function withSizes(directive: Directive, args: readonly unknown[]): Directive {
  return directive.widthArgument === NONE && directive.precisionArgument === NONE
    ? directive
    : resized(directive, args);
}

function resized(directive: Directive, args: readonly unknown[]): Directive {
  const sized = { ...directive };
  if (directive.widthArgument !== NONE) {
    const width = size(args, directive.widthArgument);
    sized.width = checkWidth(Math.abs(width));
    sized.left ||= width < 0;
  }
  if (directive.precisionArgument !== NONE) {
    sized.precision = Math.max(NONE, checkWidth(size(args, directive.precisionArgument)));
  }
  return sized;
}

/** What `print` makes of each directive's argument. An error is marked with the directive's place. */
export function mapArguments(
  { source, directives }: Template,
  args: readonly unknown[],
  print: (value: unknown, directive: Directive, index: number) => unknown,
): unknown[] {
  return directives.map((directive, index) => {
    try {
      return print(argumentOf(directive, args), withSizes(directive, args), index);
    } catch (error) {
      throw locate(error, source, directive);
    }
  });
}
