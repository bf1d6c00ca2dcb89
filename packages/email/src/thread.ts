// An email client groups mails that reply to the same message. That message need not exist.
import { percentEncode } from "@safefmt/base";
import { EmailError } from "@safefmt/blocks/internal";
import type { LinkOptions } from "./links";

/** Which conversation a mail belongs to. */
export interface Threading {
  /** Any name, such as "issue/7". Mails with the same name and `baseUrl` are shown together. */
  readonly thread?: string | number | null;
}

/** With the host, an id of this length stays well within a header's line. */
const MAX_NAME = 200;

/** FNV-1a, of 64 bits. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

/** The part of a message id before the `@`. It escapes with `=`, because a mail provider fills `%name%`. */
function idOf(thread: string): string {
  const id = thread.slice(0, MAX_NAME + 1).replace(/[^\w/-]+/g, (found) => percentEncode(found).replaceAll("%", "="));
  return id.length <= MAX_NAME ? id : `${id.slice(0, MAX_NAME)}.${hashOf(thread)}`;
}

/** The headers, with `In-Reply-To` and `References` if the mail has a `thread`. `baseUrl` has been checked already. */
export function withThread(
  headers: Record<string, string>,
  { thread, baseUrl }: Threading & LinkOptions,
): Record<string, string> {
  if (thread === undefined || thread === null) return headers;
  if (thread === "" || (typeof thread !== "string" && !Number.isFinite(thread))) {
    throw new EmailError("thread", 'a name such as "issue/7"', thread);
  }
  if (!baseUrl)
    throw new EmailError("with thread, baseUrl", "your site's URL", baseUrl, "The message id uses its host.");
  const id = `<${idOf(`${thread}`)}@${new URL(baseUrl).hostname.replace(/\.$/, "")}>`;
  return { ...headers, "In-Reply-To": id, References: id };
}
