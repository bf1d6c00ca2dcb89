import { isTrusted } from "@safefmt/safe-buffer/internal";
import { EmailError } from "./errors";

export function checkUrl(what: string, url: unknown): void {
  if (typeof url !== "string" && !(url instanceof URL) && !isTrusted(url)) throw new EmailError(what, "a URL", url);
}

export function checkList(what: string, list: unknown): void {
  if (!Array.isArray(list)) throw new EmailError(what, "an array", list);
}

export function checkAlign(what: string, align: unknown): void {
  if (align === undefined || align === null || align === "start" || align === "center" || align === "end") return;
  throw new EmailError(what, '"start", "center" or "end"', align);
}
