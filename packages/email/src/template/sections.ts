// The markers of a mail's sections: `%{#items}`, `%{^items}` or `%{?items}`, then perhaps `%{^}`, then `%{/items}`.
import { explain, FormatError, type Span } from "@safefmt/base";
import type { Template } from "@safefmt/notifications/internal";
import { isMarker, type Parsed, type Placeholder } from "@safefmt/notifications/internal";
import { UnsafeTemplateError } from "@safefmt/safe-buffer";

const MAX_NESTING = 16;

function malformed(cause: string, source: string, { directive }: Placeholder, remedy: string): FormatError {
  return new FormatError("MALFORMED_FORMAT", explain(cause, source, directive, remedy), directive.start);
}

/** Sets `end` on each opening marker and each "else" marker to the index of the section's next marker. */
function paired(placeholders: readonly Placeholder[], source: string): Placeholder[] {
  const result = [...placeholders];
  const open: { opening: Placeholder; last: number }[] = [];
  for (const [i, each] of placeholders.entries()) {
    if (!isMarker(each)) continue;
    const isElse = each.name === "";
    if (each.sign !== "/" && !isElse) {
      if (open.push({ opening: each, last: i }) <= MAX_NESTING) continue;
      throw malformed(`sections are nested over ${MAX_NESTING} deep.`, source, each, "Flatten the values.");
    }
    const section = open.at(-1);
    if (!section && isElse)
      throw malformed('this "else" is outside any section.', source, each, "Open one with %{?name}.");
    if (!section) throw malformed("this section was never opened.", source, each, `Open it with %{#${each.name}}.`);
    const { opening, last } = section;
    if (isElse && placeholders[last] !== opening) {
      throw malformed(`the section "${opening.name}" has an "else" already.`, source, each, "Remove one of them.");
    }
    if (!isElse && opening.name !== each.name) {
      const remedy = `Close %{${opening.sign}${opening.name}} first.`;
      throw malformed("this closing marker does not match the innermost open section.", source, each, remedy);
    }
    result[last] = { ...(placeholders[last] as Placeholder), name: opening.name, end: i };
    section.last = i;
    if (!isElse) open.pop();
  }
  const unclosed = open[0]?.opening;
  if (unclosed) throw malformed("this section is never closed.", source, unclosed, `Add %{/${unclosed.name}}.`);
  return result;
}

/**
 * Pairs the section markers. If a marker is alone in an HTML comment, the comment is removed. If a marker is alone on a
 * line, the line is removed.
 */
export function withSections({ literals: written, placeholders }: Parsed, source: string, isMarkup: boolean): Parsed {
  const literals = [...written];
  // Handlebars has its own rules for such lines, and they were applied before the template was converted.
  const keepsLines = placeholders.some(({ exact }) => exact);
  let startsLine = true;
  for (const [i, each] of placeholders.entries()) {
    const wasAtStart = startsLine;
    startsLine = false;
    if (!isMarker(each)) continue;
    let [before, after] = [literals[i] as string, literals[i + 1] as string];
    if (isMarkup && before.trimEnd().endsWith("<!--") && after.trimStart().startsWith("-->")) {
      [before, after] = [before.trimEnd().slice(0, -4), after.trimStart().slice(3)];
    }
    const lineStart = before.lastIndexOf("\n") + 1;
    const rest = (i === placeholders.length - 1 ? /^[ \t]*(?:\r?\n|$)/ : /^[ \t]*\r?\n/).exec(after)?.[0];
    if (
      !keepsLines &&
      rest !== undefined &&
      (lineStart > 0 || wasAtStart) &&
      /^[ \t]*$/.test(before.slice(lineStart))
    ) {
      [before, after, startsLine] = [before.slice(0, lineStart), after.slice(rest.length), true];
    }
    [literals[i], literals[i + 1]] = [before, after];
  }
  return { literals, placeholders: paired(placeholders, source) };
}

/** Throws if skipping or repeating a section could change how the markup after the section is parsed. */
export function checkSections({ source, plan, placeholders, fixed }: Template): void {
  const { holes } = plan.outline;
  const between = (first: number, last: number): Span => ({
    start: holes[first] as number,
    end: holes[last] as number,
  });
  const refuse = (cause: string, span: Span, remedy: string): never => {
    throw new UnsafeTemplateError("UNSAFE_SECTION", explain(cause, source, span, remedy), span.start);
  };
  for (const [i, each] of placeholders.entries()) {
    if (!isMarker(each)) continue;
    if (each.place.kind !== "text" || each.place.inComment) {
      const remedy = "Put the section around whole elements. To vary an attribute, pass its text as a value.";
      refuse(
        "a section cannot start or end inside a tag, a comment, a title or a style sheet.",
        each.directive,
        remedy,
      );
    }
    if (/&#?[a-z\d]*$/i.test(fixed[i]?.html.slice(-40) ?? "")) {
      refuse(
        "the text after this marker could complete an HTML entity.",
        each.directive,
        "Write the & before it as &amp;",
      );
    }
  }
  for (const [i, { end, name }] of placeholders.entries()) {
    const tag = end > 0 && plan.unbalancedTag(between(i, end));
    if (!tag) continue;
    const problem = tag.opens ? `<${tag.name}> is not closed` : `</${tag.name}> has no start tag`;
    const cause = `${problem} inside the section "${name}".`;
    refuse(cause, tag, "Put the section around whole elements, and write each end tag.");
  }
  for (const [i, { end, name, directive }] of placeholders.entries()) {
    if (end < 0 || plan.isWholeForOutlook(between(i, end))) continue;
    const remedy =
      "Put each pair of <!--[if mso]> comments wholly inside or outside it. In MJML, write each marker in the source, " +
      `between sections: <mj-raw><!--%{#${name}}--></mj-raw>`;
    refuse(`the tags in Outlook's comments are not balanced inside the section "${name}".`, directive, remedy);
  }
}
