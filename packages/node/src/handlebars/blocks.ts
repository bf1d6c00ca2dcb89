// Converts the opening of a block: `if`, `unless`, `each`, `with`, or a Mustache section.
import type { AST } from "@handlebars/parser";
import { givenText, referenceText } from "@safefmt/notifications/internal";
import { type Context, isItemAt, type Names, resolve, resolveName } from "./contexts";
import { HELPERS, pairsOf, refusal, writtenName } from "./syntax";

export interface Section {
  readonly opening: string;
  readonly closing: string;
  /** True for `if` and `unless`, which print once and keep the meaning of names. */
  readonly isCondition: boolean;
  /** What is printed if the section has a value, and what is printed otherwise. */
  readonly branches: readonly [AST.Program | undefined, AST.Program | undefined];
  /** What the names in the first branch mean. */
  readonly inner: Names;
}

function namesInside(block: AST.BlockStatement, value: Context, names: Names, helper: string | undefined): Names {
  const level = names.level + 1;
  const item: Context = { level, keys: [], hash: helper === "each" ? undefined : value.hash };
  const blockParameters = new Map(names.blockParameters);
  const [first, second, ...others] = block.program?.blockParams ?? [];
  if (others.length > 0 || (second !== undefined && helper === "with")) {
    throw refusal(block, "this block has too many parameters.", "Write as |item|, or in a loop as |item key|.");
  }
  if (first !== undefined) blockParameters.set(first, item);
  if (second !== undefined) blockParameters.set(second, { level, position: "key", keys: [] });
  const isSame = helper === "with" && value === names.contexts[0];
  return { contexts: isSame ? names.contexts : [item, ...names.contexts], blockParameters, level };
}

function checkArguments(block: AST.BlockStatement, name: string, isHelper: boolean): void {
  if (!isHelper && (block.params.length > 0 || pairsOf(block).length > 0)) {
    const remedy = "Work out the result in your code, and use {{#if}}, {{#unless}}, {{#each}} or {{#with}}.";
    throw refusal(block, `the block helper "${name}" cannot be converted.`, remedy);
  }
  const isKnown = ({ key, value }: AST.HashPair): boolean =>
    key === "includeZero" && value.type === "BooleanLiteral" && (name === "if" || name === "unless");
  if (isHelper && (block.params.length !== 1 || !pairsOf(block).every(isKnown))) {
    throw refusal(block, `{{#${name}}} takes exactly one value.`, `Write {{#${name} value}}.`);
  }
  // Only a raw block has no strip flags.
  if (block.openStrip.open === undefined) {
    throw refusal(block, "a raw block cannot be converted.", "Write \\{{ for each {{ that is to be printed.");
  }
}

export function sectionOf(block: AST.BlockStatement, names: Names): Section {
  const name = writtenName(block.path);
  const helper = HELPERS.find((each) => each === name);
  checkArguments(block, name, helper !== undefined);
  const value = helper ? resolve(block.params[0] as AST.Expression, names) : resolveName(block.path, names);
  const reference = referenceText(value);
  const closing = `%{/${reference}}`;
  const { program, inverse } = block;
  if (helper === "if" || helper === "unless") {
    const mode = pairsOf(block).some((pair) => (pair.value as AST.BooleanLiteral).value) ? ":zero" : "";
    const branches = helper === "if" ? ([program, inverse] as const) : ([inverse, program] as const);
    return { opening: `%{?${reference}${mode}}`, closing, isCondition: true, branches, inner: names };
  }
  const context = names.contexts[0] as Context;
  const kept = isItemAt(names.level, context) ? "" : givenText([["", context], ...(context.hash ?? [])]);
  const opening = `%{#${reference}${helper ? `:${helper}` : kept}}`;
  const inner = namesInside(block, value, names, helper);
  return { opening, closing, isCondition: false, branches: [program, inverse], inner };
}

/** Whether a branch prints only whole lines, as far as its own text shows. */
export function printsWholeLines(program: AST.Program | undefined): boolean {
  const printed = (program?.body ?? []).filter(
    (each) => each.type !== "CommentStatement" && (each as AST.ContentStatement).value !== "",
  );
  const last = printed.at(-1);
  if (last?.type === "ContentStatement") return (last as AST.ContentStatement).value.endsWith("\n");
  if (last?.type !== "BlockStatement") return last === undefined || last.type === "PartialStatement";
  return [(last as AST.BlockStatement).program, (last as AST.BlockStatement).inverse].every(printsWholeLines);
}
