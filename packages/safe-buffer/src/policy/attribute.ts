import { BLOCKED_URL } from "@safefmt/base";
import { escapeText } from "@safefmt/markup";
import { refusal } from "../errors";
import { ATTRIBUTES, type Attributes } from "../marks";
import { type AttributeKind, judgedAs, kindOfAttribute, type Sibling } from "./attribute-tables";
import { keepDeclarations } from "./style";
import { isAllowedUrl, mapUrlList } from "./url";
import { plainText } from "./values";

/** A value as machine-readable text. A date becomes ISO 8601. A RegExp in `pattern` loses its slashes and flags. */
export function machineText(value: unknown, attribute = ""): string {
  if (value instanceof Date) return value.toJSON() ?? plainText(value);
  return attribute === "pattern" && value instanceof RegExp ? value.source : plainText(value);
}

/** Whether a value has a special format in attributes, and so must not be converted to a string first. */
export const hasAttributeForm = (value: unknown): boolean =>
  typeof value === "object" && (value instanceof Date || value instanceof RegExp || value instanceof URLSearchParams);

/** Filters a plain value that is an attribute's entire value. */
export function wholeAttribute(text: string, kind: AttributeKind, element: string, name: string): string {
  if (kind === "url") return isAllowedUrl(text, element) ? text : BLOCKED_URL;
  if (kind === "url-list") return mapUrlList(text, name, (url) => wholeAttribute(url, "url", element, name));
  return kind === "style" ? keepDeclarations(text) : text;
}

/** Prints the result of `attributes()`, each attribute after a space. `written` looks up the tag's other attributes. */
export function printAttributes(attributes: Attributes, element: string, written?: Sibling): string {
  const entries = attributes[ATTRIBUTES];
  const sibling: Sibling = (wanted) => {
    const own = entries.find(([name]) => name.toLowerCase() === wanted)?.[1].toString();
    const other = written?.(wanted);
    return own === undefined ? other : other === undefined ? own : null;
  };
  let markup = "";
  for (const [name, value] of entries) {
    const lower = name.toLowerCase();
    const kind = kindOfAttribute(element, lower, sibling);
    if (typeof value === "string" && kind === "code") {
      const start = element.length + name.length + 4;
      throw refusal("CODE_CONTEXT", `<${element} ${name}>`, `<${element} ${name}="…">`, { start, end: start + 1 });
    }
    const isChecked = typeof value === "string" && kind !== "text";
    const text = isChecked ? wholeAttribute(value, kind, judgedAs(element, lower, sibling), lower) : value.toString();
    markup += ` ${name}="${escapeText(text)}"`;
  }
  return markup;
}
