import type { RenderOptions } from "@safefmt/notifications";
import { compileMail, type PresentationOptions } from "@safefmt/notifications/internal";
import type { SafeString } from "@safefmt/safe-buffer";
import { type ElementName, sourceOf } from "@safefmt/safe-buffer/internal";
import type { AtLeast, MessageNames, Printable } from "@safefmt/sprintf/internal";
import { type Email, sizeWarnings, subjectLine } from "./email";
import { EmailError } from "./errors";
import { Links } from "./links";

type Values<Names> = [Names] extends [never]
  ? object
  : AtLeast<{ readonly [Name in Names & string]: Printable }> | ReadonlyMap<string, unknown>;

/** Fills a template. `locale` and `timeZone` are the reader's, for dates, numbers and lists. */
export type EmailTemplate<Names = never> = (
  values: Values<Names>,
  options?: { readonly baseUrl?: string | URL } & Pick<RenderOptions, "locale" | "timeZone" | "now">,
) => Email;

function written(what: string, template: unknown): string {
  const source = sourceOf(template) ?? template;
  if (typeof source !== "string") throw new EmailError(what, "a template that you wrote", template);
  return source;
}

/**
 * A mail from your own HTML, which stays as it is but for the values. With no `text`, that is derived from the HTML.
 * @example emailTemplate({ subject: "Welcome, %{name}", html: "<h1>Hi %{name}</h1>" })({ name: "Ann" })
 */
export function emailTemplate<const Subject extends string, const Html extends string, const Text extends string = "">(
  template: { readonly subject: Subject; readonly html: Html | SafeString<Html>; readonly text?: Text } & Pick<
    PresentationOptions,
    "formats"
  >,
): EmailTemplate<MessageNames<Subject | Html | Text, ElementName>> {
  const print = compileMail(
    {
      subject: written("subject", template?.subject),
      html: written("html", template.html),
      text: template.text === undefined ? undefined : written("text", template.text),
    },
    template,
  );
  return (values, options = {}) => {
    if (typeof values !== "object" && values !== undefined) throw new EmailError("the values", "an object", values);
    const links = new Links(options.baseUrl);
    const { subject, html, text } = print(values ?? {}, options, links);
    return {
      subject: subjectLine(subject),
      html,
      text,
      headers: {},
      warnings: links.warnings.concat(sizeWarnings(html)),
    };
  };
}
