import { EmailError } from "@safefmt/blocks/internal";

/** A layout with a mail's HTML in place of its `%{content}`, to be compiled as one template. */
export function withLayout(html: string, layout: string): string {
  let isFound = false;
  const whole = layout.replace(/%%|%\{content\}/g, (found) => {
    isFound ||= found !== "%%";
    return found === "%%" ? found : html;
  });
  if (!isFound) throw new EmailError("layout", "a template that has %{content}", layout);
  return whole;
}
