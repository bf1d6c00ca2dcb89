import type { Notifications, RenderOptions } from "@safefmt/notifications";
import { compileMail, type PresentationOptions, type ValuesFor } from "@safefmt/notifications/internal";
import type { SafeString } from "@safefmt/safe-buffer";
import { type ElementName, sourceOf } from "@safefmt/safe-buffer/internal";
import type { MessageNames } from "@safefmt/sprintf/internal";
import { type Email, sizeWarnings, subjectLine } from "./email";
import { EmailError } from "./errors";
import { Links } from "./links";
import { type Unsubscribing, unsubscribing } from "./unsubscribe";
import { withLayout } from "./with-layout";

/** Fills a template. The options say who is reading, and where the mail's links lead. */
export type EmailTemplate<Names = never> = (
  values: ValuesFor<Names>,
  options?: { readonly baseUrl?: string | URL } & RenderOptions & Unsubscribing,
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
  template: Pick<PresentationOptions, "formats" | "styles"> & {
    readonly subject: Subject;
    readonly html: Html | SafeString<Html>;
    readonly text?: Text;
    /** A template with `%{content}`, where `html` goes. */
    readonly layout?: string | SafeString;
    /** The catalog for `%{@key}`. */
    readonly messages?: Pick<Notifications, "check">;
  },
): EmailTemplate<MessageNames<Subject | Html | Text, ElementName>> {
  const subject = written("subject", template?.subject);
  const html = written("html", template.html);
  const { layout } = template;
  const print = compileMail(
    {
      subject,
      html: layout === undefined || layout === null ? html : withLayout(html, written("layout", layout)),
      text: template.text === undefined ? undefined : written("text", template.text),
    },
    template,
  );
  return (values, options = {}) => {
    if (typeof values !== "object" && values !== undefined) throw new EmailError("the values", "an object", values);
    const links = new Links(options.baseUrl);
    const { subject, html, text } = print(values ?? {}, options, links);
    const { headers } = unsubscribing(options, links);
    return {
      subject: subjectLine(subject),
      html,
      text,
      headers,
      warnings: links.warnings.concat(sizeWarnings(html)),
    };
  };
}
