// The code for mail, and the tables of encodings that it imports, are loaded only by a program that reads a mail.
import type { EmailTemplate } from "@safefmt/email";
import type { EmailFileOptions } from "./email/load";

/**
 * An `emailTemplate` from an HTML file. Its CSS is inlined now, once, and not for each mail.
 * @example const welcome = await loadEmailTemplate("welcome.html", { subject: "Welcome, %{name}" });
 */
export async function loadEmailTemplate(file: string | URL, options: EmailFileOptions): Promise<EmailTemplate> {
  return (await import("./email/load")).loadEmailTemplate(file, options);
}
