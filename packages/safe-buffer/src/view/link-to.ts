import type { AttributeMap } from "../attributes";
import type { Trusted } from "../marks";
import type { SafeString } from "../safe-string";
import { tag } from "../tag";

/**
 * A link. With no label, the URL is the label.
 * @example linkTo("Ann", "/users/7", { class: "user" }) // <a class="user" href="/users/7">Ann</a>
 */
export function linkTo(
  label: unknown,
  url: string | URL | Trusted | null | undefined,
  attrs?: AttributeMap | null,
): SafeString {
  return tag.a(label ?? url, { ...attrs, href: url });
}
