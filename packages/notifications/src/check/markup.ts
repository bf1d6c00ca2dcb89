// Checks that need only one template, with no comparison to the default language.
import { CodedError, explain, suggest } from "@safefmt/base";
import type { Catalog } from "../catalog/catalog";
import type { Template } from "../compile/template";
import { unreadOptions } from "../formats/spelled-styles";
import { builtInStyle, STYLES } from "../formats/styles";
import type { Fault } from "./fault";

/** A template, or the fault that keeps it from compiling. */
export function templateOrFault(source: string, catalog: Catalog): Template | Fault {
  try {
    return catalog.template(source);
  } catch (error) {
    if (error instanceof CodedError) return ["error", error.code, error.message];
    throw error;
  }
}

export function* faultsOfMarkup({ source, plan, placeholders, typo }: Template): Iterable<Fault> {
  if (typo) yield ["error", typo.code, typo.message];
  for (const { use, directive, place } of placeholders) {
    if (use !== "code") continue;
    const code = place.kind === "attributes" ? "ATTRIBUTE_NAME" : "CODE_CONTEXT";
    const remedy = "Move it to an element's text or an ordinary quoted attribute.";
    yield ["error", code, explain("no text from an event can be made safe here.", source, directive, remedy)];
  }
  // A broken `%<name>` also reads as an open tag, and is reported once.
  const tag = typo ? undefined : plan.unbalancedTag();
  if (tag) {
    const cause = tag.opens ? `<${tag.name}> is never closed.` : `</${tag.name}> closes nothing.`;
    const remedy = `${tag.opens ? "Close" : "Remove"} it. For a less-than sign, write &lt;`;
    yield ["error", "UNBALANCED_TAG", explain(cause, source, tag, remedy)];
  }
}

/**
 * `given` lists the program's styles. If they are unknown, `guessed` is used: the styles that the default language
 * uses.
 */
export function* faultsOfStyles(
  { source, placeholders }: Template,
  given: ReadonlySet<string> | undefined,
  guessed: ReadonlySet<string>,
): Iterable<Fault> {
  for (const { style, directive } of placeholders) {
    if (style === undefined || given?.has(style)) continue;
    if (builtInStyle(style)) {
      const { unread, read } = unreadOptions(style);
      for (const option of unread) {
        const remedy = `${suggest(option, read)}Correct it, or remove it.`;
        const cause = `the option ${JSON.stringify(option.slice(0, 60))} has no effect in this style.`;
        yield ["warning", "UNKNOWN_OPTION", explain(cause, source, directive, remedy)];
      }
      continue;
    }
    const isGuessed = !given && guessed.has(style);
    const hint = suggest(style, [...(isGuessed ? [] : (given ?? guessed)), ...STYLES.keys()]);
    if (isGuessed && !hint) continue;
    const cause = `there is no ${given ? "" : "built-in "}style ${JSON.stringify(style.slice(0, 60))}.`;
    const remedy = `${hint}Pass it in the option styles, or correct its name.`;
    yield [given ? "error" : "doubt", "UNKNOWN_STYLE", explain(cause, source, directive, remedy)];
  }
}
