import { CodedError } from "@safefmt/base";
import { type EmailTemplate, emailTemplate } from "@safefmt/email";
import { checkMail, type PresentationOptions } from "@safefmt/notifications/internal";
import { FileError, type ReadOptions } from "../errors";
import { countBreaks } from "../text/lines";
import { nameOf } from "../text/source";
import { inlineCss } from "./inline";
import { readMarkup, withStyleSheets } from "./source";

/** The rest of an `emailTemplate`, and how its file is read. */
export interface EmailFileOptions extends ReadOptions, Pick<PresentationOptions, "formats"> {
  readonly subject: string;
  /** The template of the text part. By default that is derived from the HTML. */
  readonly text?: string;
}

/** Compiles the markup as it is in the file, where an error's place is still a line that its author can find. */
function checkMarkup(markup: string, file: string): void {
  if (markup.trim() === "")
    throw new FileError("INVALID_TEMPLATE", { file }, "the file is empty.\nWrite the mail's HTML in it.");
  try {
    checkMail(markup);
  } catch (cause) {
    if (!(cause instanceof CodedError)) throw cause;
    const { index = -1 } = cause as { index?: number };
    const line = index < 0 ? undefined : 1 + countBreaks(markup, 0, index);
    throw new FileError("INVALID_TEMPLATE", { file, line }, cause.message, { cause });
  }
}

/**
 * An `emailTemplate` from an HTML file. Its CSS is inlined now, once, and not for each mail.
 * @example const welcome = await loadEmailTemplate("welcome.html", { subject: "Welcome, %{name}" });
 */
export async function loadEmailTemplate(file: string | URL, options: EmailFileOptions): Promise<EmailTemplate> {
  const name = nameOf(file);
  if (options?.subject === undefined) {
    const message = 'a mail needs a subject.\nPass one: loadEmailTemplate(file, { subject: "Welcome, %{name}" })';
    throw new FileError("INVALID_OPTION", { file: name }, message);
  }
  const markup = await readMarkup(file, name, options);
  checkMarkup(markup, name);
  const html = await inlineCss(await withStyleSheets(markup, name, options), name).catch((cause: Error) => {
    if (cause instanceof FileError) throw cause;
    const why = cause instanceof RangeError ? "it is nested too deeply" : cause.message;
    const message = `the CSS cannot be inlined: ${why}.\nLook for tags and braces that are never closed.`;
    throw new FileError("INVALID_TEMPLATE", { file: name }, message, { cause });
  });
  return emailTemplate({ subject: options.subject, html, text: options.text, formats: options.formats });
}
