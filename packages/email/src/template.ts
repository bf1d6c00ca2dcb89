import type { Rendered, RenderOptions } from "@safefmt/notifications";
import { fill, Message, type Presentation, readerOf, styleOf, voiceFor } from "@safefmt/notifications/internal";
import { SafeString, toText } from "@safefmt/safe-buffer";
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

function compile(what: string, template: unknown, isPlain: boolean): Message {
  const source = sourceOf(template) ?? template;
  if (typeof source !== "string") throw new EmailError(what, "a template that you wrote", template);
  return new Message(source, isPlain);
}

/**
 * A mail from your own HTML, which stays as it is but for the values. With no `text`, that is derived from the HTML.
 * @example emailTemplate({ subject: "Welcome, %{name}", html: "<h1>Hi %{name}</h1>" })({ name: "Ann" })
 */
export function emailTemplate<const Subject extends string, const Html extends string, const Text extends string = "">(
  template: { readonly subject: Subject; readonly html: Html | SafeString<Html>; readonly text?: Text } & Pick<
    Presentation,
    "formats"
  >,
): EmailTemplate<MessageNames<Subject | Html | Text, ElementName>> {
  const subject = compile("subject", template?.subject, true);
  const html = compile("html", template.html, false);
  const text = template.text === undefined ? undefined : compile("text", template.text, true);
  const style = styleOf({ formats: template.formats });

  return (values, options = {}) => {
    if (typeof values !== "object" && values !== undefined) throw new EmailError("the values", "an object", values);
    const links = new Links(options.baseUrl);
    const voice = voiceFor(options.locale);
    const reader = readerOf(options, voice.language.locale);
    const print = (message: Message): Rendered => fill(message, values ?? {}, undefined, style, voice, reader);
    const markup = links.revise(print(html).html.toString());
    return {
      subject: subjectLine(print(subject).text),
      html: markup,
      text: text ? print(text).text : toText(new SafeString(markup), { links: true }),
      headers: {},
      warnings: [...links.warnings, ...sizeWarnings(markup)],
    };
  };
}
