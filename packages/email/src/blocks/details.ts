import type { BlockData } from "@safefmt/blocks/internal";
import type { Rendered } from "@safefmt/notifications";
import { html } from "@safefmt/safe-buffer";
import { MUTED } from "../theme/theme";
import { cellMarkup, cellOf, GAP, PHONE, stackingRules, stacksUpTo, tableMarkup, widthOf, yielding } from "./cells";
import { addRules, type Context } from "./context";

export function drawDetails({ facts }: BlockData<"details">, context: Context): Rendered {
  const { start, end } = context.theme;
  const pairs = facts.map(([label, value]) => [cellOf(label, context), cellOf(value, context)] as const);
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
}
