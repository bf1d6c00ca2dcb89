// A translation that shows more of a value than the default language's message does.
import { explain } from "@safefmt/base";
import { isNumeric } from "../catalog/counts";
import { byOf, choicesOf, printedBy } from "../catalog/outline";
import type { Placeholder } from "../compile/parse";
import type { Template } from "../compile/template";
import { builtInStyle } from "../formats/styles";
import type { Fault, Subject } from "./fault";

/** How much of a value is shown. The program's own style may be a mask, and `%p` shows every field. */
const [MASKED, WHOLE, EVERY_FIELD] = [0, Number.MAX_SAFE_INTEGER, Infinity];

function extentOf({ style, directive: { type, precision } }: Placeholder): number {
  if (type === "p") return EVERY_FIELD;
  if (style !== undefined && !builtInStyle(style)) return MASKED;
  return type === "s" && precision >= 0 ? precision : WHOLE;
}

/** Gives the check for each template of a translated message. */
export function exposureCheck({ original = "" }: Subject): (template: Template) => Iterable<Fault> {
  /** For each name, the placeholder that shows the most of it. */
  const widest = new Map<string, Placeholder>();
  for (const each of printedBy(original)) {
    const known = widest.get(each.name);
    if (!known || extentOf(each) > extentOf(known)) widest.set(each.name, each);
  }
  const spelled = ({ name, style }: Placeholder): string => `${name}:${style}`;
  const styled = new Set(printedBy(original).map(spelled));
  // A plural form may need its number in one language and not in another.
  const choosers = new Set(choicesOf(original).flatMap((variants) => (isNumeric(variants) ? [] : [byOf(variants)])));

  function judge(placeholder: Placeholder): [cause: string, remedy: string] | undefined {
    const name = JSON.stringify(placeholder.name);
    const model = widest.get(placeholder.name);
    // Another of the program's styles need not hide anything.
    const isOtherStyle = placeholder.style !== undefined && !styled.has(spelled(placeholder));
    const extent = isOtherStyle ? WHOLE : extentOf(placeholder);
    if (model && extent <= extentOf(model)) return undefined;
    if (extent === EVERY_FIELD) {
      return [`%p prints every field of ${name}, secret ones too.`, `Write %{${placeholder.name}}.`];
    }
    if (model) {
      const how = model.style ? `with the style ${model.style}` : `cut to ${extentOf(model)} characters`;
      return [`the default language prints ${name} only ${how}, and this may show more.`, "Print it in the same way."];
    }
    if (!choosers.has(placeholder.name)) return undefined;
    return [`the default language chooses by ${name}, and never prints it.`, "Make sure that readers may see it."];
  }

  return ({ source, placeholders }) =>
    placeholders.flatMap((placeholder): Fault[] => {
      const [cause, remedy = ""] = judge(placeholder) ?? [];
      // A language may need a style of its own, and only the program knows what that hides.
      const severity = extentOf(placeholder) === MASKED && widest.get(placeholder.name)?.style ? "doubt" : "warning";
      return cause ? [[severity, "EXPOSED_VALUE", explain(cause, source, placeholder.directive, remedy)]] : [];
    });
}
