import type { Rendered } from "@safefmt/notifications";
import { isTrusted } from "@safefmt/safe-buffer/internal";
import { EmailError } from "../errors";
import type { Links } from "../links";
import type { CheckedTheme } from "../theme/theme";

export const DRAW: unique symbol = Symbol.for("safefmt.block");

/**
 * The context for rendering a block. A block's styles use only constants and the checked theme, so they can be trusted.
 */
export interface Context {
  readonly theme: CheckedTheme;
  readonly links: Links;
  /** The width available to the block on a wide screen, in pixels. */
  readonly width: number;
  /** Rules for the email's style sheet. A block adds rules only if it needs them. */
  readonly rules: string[];
  /** The nesting depth: how many `columns` and `avatar` blocks contain this block. */
  readonly depth: number;
}

/** A part of a mail's body. */
export interface Block {
  /** @internal */
  readonly [DRAW]: (context: Context) => Rendered;
  readonly kind: string;
}

/** Horizontal alignment. In a right-to-left email, `start` is the right side. */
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
