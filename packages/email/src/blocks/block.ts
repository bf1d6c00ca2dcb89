import type { Rendered } from "@safefmt/notifications";
import { isTrusted } from "@safefmt/safe-buffer/internal";
import { EmailError } from "../errors";
import type { Links } from "../links";
import type { CheckedTheme } from "../theme/theme";

export const DRAW: unique symbol = Symbol.for("safefmt.block");

/** What a block is drawn with. Its styles are made of constants and the checked theme, and so may be trusted. */
export interface Context {
  readonly theme: CheckedTheme;
  readonly links: Links;
  /** The pixels that the block has on a wide screen. */
  readonly width: number;
  /** CSS for the mail's style sheet, which only the blocks that need it add to. */
  readonly rules: string[];
  /** How many bodies the block is inside. */
  readonly depth: number;
}

/** A part of a mail's body. */
export interface Block {
  /** @internal */
  readonly [DRAW]: (context: Context) => Rendered;
  readonly kind: string;
}

/** Where content stands on its line. The start is the right in a right-to-left mail. */
export type Align = "start" | "center" | "end";

export const block = (kind: string, action: Block[typeof DRAW]): Block => ({ kind, [DRAW]: action });

export const isBlock = (value: unknown): value is Block => typeof value === "object" && value !== null && DRAW in value;

export const sideOf = (align: Align, theme: CheckedTheme): string => (align === "center" ? align : theme[align]);

export function addRules({ rules }: Context, css: string): void {
  if (!rules.includes(css)) rules.push(css);
}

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
