import type { Rendered } from "@safefmt/notifications";
import { isRendered, labelText } from "@safefmt/notifications/internal";
import { isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import { EmailError } from "./errors";

/** What a block holds: text, a safe string or a rendered notification. */
export type Content = string | number | SafeString | Rendered;

function remedyFor(value: unknown): string | undefined {
  if (value === undefined) return "To show nothing, pass null.";
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if ("kind" in value) return "A block cannot be used here. Blocks go in a body, and do not survive JSON.";
  const isDate = ["getTime", "toJSDate", "toDate", "epochMilliseconds"].some((name) => name in value);
  if (isDate) return 'Format the date for the reader first, for example with t.style("date", value).';
  return 'Pass one of its fields, or format it first, for example with t.style("number", value).';
}

/** Content as plain text with no URLs, for a subject or preheader. */
export function contentText(content: Content | null, what: string): string {
  if (typeof content === "string") return content;
  if (typeof content === "number" || content === null) return String(content ?? "");
  if (isHtmlSafe(content)) return labelText(content);
  if (isRendered(content)) return content.text;
  throw new EmailError(what, "text, a safe string or a rendered notification", content, remedyFor(content));
}
