import { isStyleValue } from "@safefmt/safe-buffer/internal";
import type { Url } from "../links";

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
export interface CheckedTheme {
  readonly font: string;
  readonly color: string;
  readonly onColor: string;
  readonly linkColor: string;
  readonly darkLinkColor: string;
  readonly isRightToLeft: boolean;
  readonly start: "left" | "right";
  readonly end: "left" | "right";
}

export const INK = "#1f2430";
export const MUTED = "#5b6472";
export const RULE = "#e2e5ea";
export const SHADE = "#f4f5f7";
/** The pixels inside the card, at its widest. */
export const CARD_WIDTH = 534;
const COLOR = "#2557d6";
const FONT = "-apple-system,BlinkMacSystemFont,Segoe UI,Roboto,Helvetica,Arial,sans-serif";

/** The red, green and blue of a hex colour, each from 0 to 1. */
function channelsOf(color: string): number[] | undefined {
  if (!/^#(?:[\da-f]{3}){1,2}$/i.test(color)) return undefined;
  const size = (color.length - 1) / 3;
  return [0, 1, 2].map((i) => Number.parseInt(color.slice(1 + i * size, 1 + (i + 1) * size), 16) / (16 ** size - 1));
}

/** Whether a colour and white have the contrast that WCAG asks of text, 4.5 to 1. */
function standsOutOnWhite(channels: readonly number[]): boolean {
  const [red = 0, green = 0, blue = 0] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) >= 4.5;
}

/** Mixed with this much white, even black can be read on the dark card. */
const lightened = (channels: readonly number[]): string =>
  `#${channels.map((c) => Math.round(255 * (0.6 + 0.4 * c)).toString(16)).join("")}`;

const checked = (value: unknown): string | undefined =>
  typeof value === "string" && value.trim() !== "" && isStyleValue(value) ? value : undefined;

export function checkTheme(theme: Theme, isRightToLeft: boolean): CheckedTheme {
  const own = checked(theme.color);
  const color = own ?? COLOR;
  const channels = own === undefined ? undefined : channelsOf(own);
  const isDark = !channels || standsOutOnWhite(channels);
  return {
    font: checked(theme.font) ?? FONT,
    color,
    onColor: isDark ? "#ffffff" : "#000000",
    linkColor: isDark ? color : INK,
    darkLinkColor: channels ? lightened(channels) : "#9db9ff",
    isRightToLeft,
    start: isRightToLeft ? "right" : "left",
    end: isRightToLeft ? "left" : "right",
  };
}
