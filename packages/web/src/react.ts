import { escapeHtml, type SafeString } from "@safefmt/safe-buffer";

/**
 * Props that put markup in a React element. A plain string is escaped.
 * @example <li {...innerHtml(note.html)} />
 */
export function innerHtml(value: SafeString | string | null | undefined): {
  dangerouslySetInnerHTML: { __html: string };
} {
  return { dangerouslySetInnerHTML: { __html: escapeHtml(value).toString() } };
}
