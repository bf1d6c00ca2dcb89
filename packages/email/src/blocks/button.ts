import { BLOCKED_URL } from "@safefmt/base";
import { type BlockData, contentText } from "@safefmt/blocks/internal";
import { escapeText } from "@safefmt/markup";
import type { Rendered } from "@safefmt/notifications";
import { SafeOutput } from "@safefmt/safe-buffer/internal";
import { oneLine } from "../email";
import { type CheckedTheme, INK } from "../theme/theme";
import { draw } from "./content";
import type { Context } from "./context";

export const withUrl = (label: string, url: string): string => (url === BLOCKED_URL ? label : `${label}: ${url}`);

/** A button's markup before the URL, between the URL and the label, and after the label. */
type Around = readonly [string, string, string];

const known = /* @__PURE__ */ new WeakMap<CheckedTheme, Record<"primary" | "secondary", Around>>();

function markupFor(theme: CheckedTheme): Record<"primary" | "secondary", Around> {
  const found = known.get(theme);
  if (found) return found;
  const [color, font] = [theme.color, theme.font].map(escapeText);
  // Outlook ignores a link's padding, and reads the cell's mso-padding-alt instead.
  const around = (cell: string, surface: string, padding: string, name: string, ink: string): Around => [
    `<table role="presentation" cellpadding="0" cellspacing="0" border="0" style="margin:8px 0 24px"><tr>
<td align="center" ${cell} style="border-radius:8px;${surface};mso-padding-alt:${padding}"><a class="${name}" href="`,
    `"
style="display:inline-block;padding:${padding};mso-padding-alt:0;font-family:${font};font-size:16px;line-height:20px;font-weight:600;color:${ink};text-decoration:none">`,
    "</a></td></tr></table>",
  ];
  const both = {
    primary: around(
      `${theme.darkColor ? 'class="fill" ' : ""}bgcolor="${color}"`,
      `background:${color}`,
      "12px 24px",
      "button",
      theme.onColor,
    ),
    secondary: around('class="outline"', "border:1px solid #c3c9d4", "11px 23px", "ink", INK),
  };
  known.set(theme, both);
  return both;
}

export function drawButton({ label, url, secondary }: BlockData<"button">, context: Context): Rendered {
  const { theme, links } = context;
  const href = links.resolve(url, "a");
  const plain = oneLine(contentText(label, "a button's label"));
  const inOrder = theme.isRightToLeft ? draw(plain, context) : undefined;
  const [beforeUrl, beforeLabel, after] = markupFor(theme)[secondary ? "secondary" : "primary"];
  const output = new SafeOutput();
  output.between(beforeUrl, escapeText(href), beforeLabel);
  output.between("", inOrder ? inOrder.html.toString() : escapeText(plain), after);
  return { html: output.toSafe(), text: withUrl(inOrder?.text ?? plain, href) };
}
