import { isStyleValue } from "@safefmt/safe-buffer/internal";
import type { Url } from "./links";

/** What makes the default design yours. A colour or font that is not plain CSS is ignored. */
export interface Theme {
  /** Shown above the message, or as the logo's alt text. */
  readonly brand?: string;
  /** An image, shown 36 px high. */
  readonly logo?: Url;
  /** The colour of buttons and links. Given as `#rrggbb` or `#rgb`, text on it is kept readable. */
  readonly color?: string;
  /** A CSS font list. */
  readonly font?: string;
}

/** A theme as checked CSS values, for one direction of writing. */
export interface Look {
  readonly font: string;
  readonly color: string;
  readonly onColor: string;
  readonly linkColor: string;
  readonly start: "left" | "right";
  readonly end: "left" | "right";
}

export const INK = "#1f2430";
export const MUTED = "#5b6472";
export const RULE = "#e2e5ea";
const COLOR = "#2557d6";
const FONT = "-apple-system,BlinkMacSystemFont,Segoe UI,Roboto,Helvetica,Arial,sans-serif";

/** Whether a colour and white have the contrast that WCAG asks of text, 4.5 to 1. A name is taken on trust. */
function standsOutOnWhite(color: string): boolean {
  const hex = /^#(?:[\da-f]{3}){1,2}$/i.test(color) ? color.slice(1) : "000";
  const size = hex.length / 3;
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
    const channel = Number.parseInt(hex.slice(i * size, (i + 1) * size), 16) / (16 ** size - 1);
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  }, 0);
  return 1.05 / (luminance + 0.05) >= 4.5;
}

const checked = (value: unknown): string | undefined =>
  typeof value === "string" && value.trim() !== "" && isStyleValue(value) ? value : undefined;

export function lookOf(theme: Theme, isRightToLeft: boolean): Look {
  const own = checked(theme.color);
  const color = own ?? COLOR;
  const isDark = own === undefined || standsOutOnWhite(own);
  return {
    font: checked(theme.font) ?? FONT,
    color,
    onColor: isDark ? "#ffffff" : "#000000",
    linkColor: isDark ? color : INK,
    start: isRightToLeft ? "right" : "left",
    end: isRightToLeft ? "left" : "right",
  };
}
