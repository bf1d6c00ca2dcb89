import { type EmailTemplate, emailTemplate } from "@safefmt/email";
import { compileMail, type MailOptions } from "@safefmt/email/internal";
import { FileError } from "../errors";
import { nameOf } from "../text/bytes";
import { plainFromHandlebars } from "./from-handlebars";
import { type MailFileOptions, prepareMail, withPlace } from "./prepare";

/** The options of `emailTemplate` other than the HTML, and the options for reading its files. */
export interface EmailFileOptions extends MailFileOptions, MailOptions<string, string> {}

export async function loadEmailTemplate(file: string | URL, options: EmailFileOptions): Promise<EmailTemplate> {
  const name = nameOf(file);
  if (options?.subject === undefined) {
    const message = 'a mail needs a subject.\nPass one: loadEmailTemplate(file, { subject: "Welcome, %{name}" })';
    throw new FileError("INVALID_OPTION", { file: name }, message);
  }
  const { data, source } = await prepareMail(file, options);
  const { from, formats, styles, messages } = options;
  const subject = from ? await plainFromHandlebars("subject", options.subject, name, options) : options.subject;
  const text = from ? await plainFromHandlebars("text", options.text, name, options) : options.text;
  try {
    return emailTemplate({ ...data, subject, text, formats, styles, messages });
  } catch (error) {
    // If the fault is in the file, such as an unknown style, compile the source to find its line.
    withPlace(source, name, () => compileMail({ subject: "", html: source.text, text: undefined }, options));
    throw error;
  }
}
