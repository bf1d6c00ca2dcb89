import { Cache } from "@safefmt/base";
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

/** What a template takes beside its HTML. */
export interface MailOptions<Subject, Text> extends Pick<PresentationOptions, "formats" | "styles"> {
  readonly subject: Subject;
  /** The template of the text part. By default that is derived from the HTML. */
  readonly text?: Text;
  /** The catalog for `%{@key}`. */
  readonly messages?: Pick<Notifications, "check">;
}

/** `restyled` is given the markup that a mail's values insert, and may name other HTML for that mail. */
export function compileEmail(
  source: string,
  template: MailOptions<unknown, unknown>,
  restyled?: (inserted: string) => string | undefined,
): EmailTemplate {
  const sources = {
    subject: written("subject", template.subject),
    text: template.text === undefined ? undefined : written("text", template.text),
  };
  const print = compileMail({ ...sources, html: source }, template);
  const others = new Cache<typeof print>();
  return (values, options = {}) => {
    if (typeof values !== "object" && values !== undefined) throw new EmailError("the values", "an object", values);
    let links = new Links(options.baseUrl);
    let mail = print(values ?? {}, options, links);
    const html = mail.inserted && restyled?.(mail.inserted);
    if (html) {
      links = new Links(options.baseUrl);
      const again = others.get(html) ?? others.set(html, compileMail({ ...sources, html }, template), 100);
      // Each error has been reported once.
      mail = again(values ?? {}, options.onError ? { ...options, onError: () => {} } : options, links);
    }
    const { headers } = unsubscribing(options, links);
    return {
      subject: subjectLine(mail.subject),
      html: mail.html,
      text: mail.text,
      headers,
      warnings: links.warnings.concat(sizeWarnings(mail.html)),
    };
  };
}

/**
 * A mail from your own HTML, which stays as it is but for the values. With no `text`, that is derived from the HTML.
 * @example emailTemplate({ subject: "Welcome, %{name}", html: "<h1>Hi %{name}</h1>" })({ name: "Ann" })
 */
export function emailTemplate<const Subject extends string, const Html extends string, const Text extends string = "">(
  template: MailOptions<Subject, Text> & {
    readonly html: Html | SafeString<Html>;
    /** A template with `%{content}`, where `html` goes. */
    readonly layout?: string | SafeString;
  },
): EmailTemplate<MessageNames<Subject | Html | Text, ElementName>> {
  written("subject", template?.subject);
  const html = written("html", template.html);
  const { layout } = template;
  const whole = layout === undefined || layout === null ? html : withLayout(html, written("layout", layout));
  return compileEmail(whole, template);
}
