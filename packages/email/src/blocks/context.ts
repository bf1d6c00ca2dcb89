import type { Align } from "@safefmt/blocks/internal";
import type { Links } from "../links";
import type { CheckedTheme } from "../theme/theme";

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

export const sideOf = (align: Align, theme: CheckedTheme): string => (align === "center" ? align : theme[align]);

export function addRules({ rules }: Context, css: string): void {
  if (!rules.includes(css)) rules.push(css);
}
