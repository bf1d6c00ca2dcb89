// Rejects CSS that the inliner would corrupt, loop on forever, or take minutes to process.
import { tokenize } from "@safefmt/markup";
import { FileError } from "../errors";
import { MAX_RULES_BY_ELEMENTS, tooMany } from "../limits";
import { circularVariable, statementsOf } from "./css";
import type { Placeholders } from "./mask";
import type { Placed } from "./placed";

export function checkCss({ text, placeOf }: Placed, placeholders: Placeholders, file: string): void {
  const refuse = (offset: number, message: string): never => {
    throw new FileError("INVALID_TEMPLATE", placeOf(offset), message);
  };
  // Replace each placeholder with the same number of letters, so that offsets stay valid.
  let markup = "";
  for (const { start, end } of placeholders) markup += text.slice(markup.length, start) + "x".repeat(end - start);
  markup += text.slice(markup.length);
  let rules = 0;
  let elements = 0;
  const markers = placeholders.filter(({ isMarker, start }) => isMarker && !text.startsWith("%{^}", start)).reverse();
  let depth = 0;
  for (const { kind, name, start, end, attributes } of tokenize(markup)) {
    while ((markers.at(-1)?.start ?? start) < start) depth += text.startsWith("%{/", markers.pop()?.start) ? -1 : 1;
    if (depth > 0 && kind === "start" && name === "style" && !attributes.some((each) => each.name === "data-embed")) {
      refuse(
        start,
        "a style sheet in a section would be inlined into every mail.\nMove it out, or give it data-embed.",
      );
    }
    if (kind === "start") elements++;
    if (kind !== "raw" || name !== "style") continue;
    const css = markup.slice(start, end);
    statementsOf(css, (offset) => refuse(start + offset, "this CSS rule is never closed.\nAdd its }."));
    rules += css.split("{").length - 1;
  }
  if (rules * elements > MAX_RULES_BY_ELEMENTS) {
    throw tooMany({ file }, "the CSS rules times the elements", MAX_RULES_BY_ELEMENTS, "Remove the unused rules.");
  }
  const circular = circularVariable(markup);
  if (circular !== undefined)
    refuse(
      circular,
      "this CSS variable refers to itself, directly or through another variable.\nRemove the circular reference.",
    );
}
