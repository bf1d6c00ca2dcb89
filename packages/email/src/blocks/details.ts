import { html } from "@safefmt/safe-buffer";
import { EmailError } from "../errors";
import { MUTED } from "../theme/theme";
import { addRules, type Block, block, checkList } from "./block";
import { cellMarkup, cellOf, GAP, PHONE, stackingRules, stacksUpTo, tableMarkup, widthOf, yielding } from "./cells";
import type { Content } from "./content";

/**
 * A list of label and value pairs. Entries that are `false`, `null` or `undefined` are skipped.
 * @example details([["Order", "#1042"], ["Paid with", "Visa 4242"]])
 */
export function details(facts: readonly (readonly (Content | null)[] | false | null | undefined)[]): Block {
  checkList("the details", facts);
  const given = facts.filter((fact) => fact !== false && fact !== null && fact !== undefined);
  for (const fact of given) {
    if (!Array.isArray(fact) || fact.length !== 2) throw new EmailError("each of the details", "[label, value]", fact);
  }
  return block("details", (context) => {
    const { start, end } = context.theme;
    const pairs = given.map(
      ([label, value]) => [cellOf(label as Content, context), cellOf(value as Content, context)] as const,
    );
    const labelStyles = ["padding:4px 0", `padding-${end}:${GAP}px`, "font-weight:400", `color:${MUTED}`];
    const rows = pairs.map(([label, value]) => {
      const title = cellMarkup("th", label, ` class="muted" scope="row" width="34%" align="${start}"`, labelStyles);
      return html`\n<tr valign="top">${title}${cellMarkup("td", yielding(value, PHONE * 0.6), "", ["padding:4px 0"])}</tr>`;
    });
    const lines = pairs.map(([{ text: label }, { text }]) =>
      `${label}${/[:：]$|^$/.test(label) ? "" : ":"} ${text.replace(/\n(?=.)/g, "\n  ")}`.trim(),
    );
    const screen = stacksUpTo(widthOf(pairs));
    const name = `facts${screen ?? ""}`;
    const closer = `.${name} th{padding-bottom:0!important}.${name} td{padding-top:0!important}`;
    if (screen) addRules(context, stackingRules(name, screen, closer));
    return { html: tableMarkup(rows, name, 0), text: lines.join("\n") };
  });
}
