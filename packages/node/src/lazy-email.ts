// Imports the email code on first use, so that other programs do not load that code or its encoding tables.
import type { EmailTemplate } from "@safefmt/email";
import type { EmailFileOptions } from "./email/load";
import type { MailFileOptions, PreparedMail } from "./email/prepare";

/**
 * An `emailTemplate` from an HTML file. Its CSS is inlined now, once, and not for each mail.
 * @example const welcome = await loadEmailTemplate("welcome.html", { subject: "Welcome, %{name}" });
 */
export async function loadEmailTemplate(file: string | URL, options: EmailFileOptions): Promise<EmailTemplate> {
  return (await import("./email/load")).loadEmailTemplate(file, options);
}

export async function prepareMail(file: string, options: MailFileOptions): Promise<PreparedMail> {
  return (await import("./email/prepare")).prepareMail(file, options);
}
