// Finds translations that show more of a value than the default language's message does.

import { explain } from "@safefmt/base";
import { isNumeric } from "../catalog/counts";
import { choicesOf, printedBy } from "../catalog/outline";
import type { Placeholder } from "../compile/parse";
import type { Template } from "../compile/template";
import { builtInStyle } from "../formats/styles";
import { byOf } from "../variants";
import type { Fault, Subject } from "./fault";

/** How much of a value a placeholder shows. A custom style may mask the value, and `%p` shows every field. */
const [MASKED, WHOLE, EVERY_FIELD] = [0, Number.MAX_SAFE_INTEGER, Infinity];

function extentOf({ style, directive: { type, precision } }: Placeholder): number {
  if (type === "p") return EVERY_FIELD;
  if (style !== undefined && !builtInStyle(style)) return MASKED;
  return type === "s" && precision >= 0 ? precision : WHOLE;
}

/** Returns a function that checks one template of a translated message. */
export function exposureCheck({ original = "" }: Subject): (template: Template) => Iterable<Fault> {
  /** For each name, the placeholder in the original message that shows the most of the value. */
  const widest = new Map<string, Placeholder>();
  for (const each of printedBy(original)) {
    const known = widest.get(each.name);
    if (!known || extentOf(each) > extentOf(known)) widest.set(each.name, each);
  }
  const spelled = ({ name, style }: Placeholder): string => `${name}:${style}`;
  const styled = new Set(printedBy(original).map(spelled));
  // Numbers are left out, because one language may need to print a count that another only uses to choose a form.
  const choosers = new Set(choicesOf(original).flatMap((variants) => (isNumeric(variants) ? [] : [byOf(variants)])));

  function judge(placeholder: Placeholder): [cause: string, remedy: string] | undefined {
    const name = JSON.stringify(placeholder.name);
    const model = widest.get(placeholder.name);
    // A style that the original does not use for this name may hide nothing, so assume that it shows the whole value.
    const isOtherStyle = placeholder.style !== undefined && !styled.has(spelled(placeholder));
    const extent = isOtherStyle ? WHOLE : extentOf(placeholder);
    if (model && extent <= extentOf(model)) return undefined;
    if (extent === EVERY_FIELD) {
      return [`%p prints every field of ${name}, secret ones too.`, `Write %{${placeholder.name}}.`];
    }
    if (model) {
      const how = model.style ? `with the style ${model.style}` : `cut to ${extentOf(model)} characters`;
      return [
        `the default language prints ${name} only ${how}, but this translation may show more.`,
        "Print it in the same way.",
      ];
    }
    if (!choosers.has(placeholder.name)) return undefined;
    return [
      `the default language uses ${name} only to choose a variant, but this translation prints it.`,
      "Make sure that readers may see it.",
    ];
  }

  return ({ source, placeholders }) =>
    placeholders.flatMap((placeholder): Fault[] => {
      const [cause, remedy = ""] = judge(placeholder) ?? [];
      // Only a doubt if one style replaces another: a language may need a custom style, and only the program knows what
      // that style hides.
      const severity = extentOf(placeholder) === MASKED && widest.get(placeholder.name)?.style ? "doubt" : "warning";
      return cause ? [[severity, "EXPOSED_VALUE", explain(cause, source, placeholder.directive, remedy)]] : [];
    });
}
