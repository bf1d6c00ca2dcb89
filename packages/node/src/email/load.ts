import { CodedError } from "@safefmt/base";
import type { EmailTemplate } from "@safefmt/email";
import { compileEmail, compileMail, type MailOptions, strayFinder } from "@safefmt/email/internal";
import { FileError, type ReadOptions } from "../errors";
import { nameOf } from "../text/bytes";
import { checkCss } from "./check";
import { inlineCss } from "./inline";
import type { Placeholders } from "./mask";
import type { Placed } from "./placed";
import { readMail } from "./source";

/** The options of `emailTemplate` other than the HTML, and the options for reading its files. */
export interface EmailFileOptions extends ReadOptions, MailOptions<string, string> {
  /** A file with `%{content}`. A relative path is looked for beside the mail's file, then in the working directory. */
  readonly layout?: string | URL;
}

/**
 * Finds the placeholders by compiling the markup before inlining, so that errors point at lines of the source files.
 */
function placeholdersIn({ text, placeOf }: Placed, file: string, options: EmailFileOptions): Placeholders {
  try {
    return compileMail({ subject: "", html: text, text: undefined }, options).placeholders;
  } catch (cause) {
    if (!(cause instanceof CodedError)) throw cause;
    const { index = -1 } = cause as { index?: number };
    const code = cause.code === "INVALID_OPTION" ? "INVALID_OPTION" : "INVALID_TEMPLATE";
    throw new FileError(code, index < 0 ? { file } : placeOf(index), cause.message, { cause });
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
  const source = await readMail(file, options.layout, options);
  const placeholders = placeholdersIn(source, name, options);
  const strays = strayFinder(source.text, (offset) => {
    const place = source.placeOf(offset);
    return `line ${place.line} of ${place.file}`;
  });
  if (!/<style[\s>]/i.test(source.text)) return compileEmail(source.text, options, [strays]);
  try {
    checkCss(source, placeholders, name);
    const { html, restyle } = await inlineCss(source.text, placeholders);
    return compileEmail(html, options, [strays], restyle);
  } catch (cause) {
    if (cause instanceof CodedError) throw cause;
    const why = cause instanceof RangeError ? "it is nested too deeply" : (cause as Error).message;
    const message = `the CSS cannot be inlined: ${why}.\nLook for tags and braces that are never closed.`;
    throw new FileError("INVALID_TEMPLATE", { file: name }, message, { cause });
  }
}
