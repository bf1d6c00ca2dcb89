import type { Url } from "@safefmt/blocks/internal";
import { isStyleValue } from "@safefmt/safe-buffer/internal";
import { channelsOf, standsOutOnWhite } from "./colors";

/** Customises the default design. A colour or font that is not a plain CSS value is ignored. */
export interface Theme {
  /** Shown above the message, or as the logo's alt text. */
  readonly brand?: string;
  /** An image, shown 36 px high. */
  readonly logo?: Url;
  /** The colour of buttons and links. Text on it is kept readable. */
  readonly color?: string;
  /** A CSS font list. */
  readonly font?: string;
  /** Another logo and colour for dark mode, or `false` for a mail that has no dark design. */
  readonly dark?: { readonly logo?: Url; readonly color?: string } | false;
}

/** A theme as checked CSS values, for one direction of writing. */
export interface CheckedTheme {
  readonly font: string;
  readonly color: string;
  readonly onColor: string;
  readonly linkColor: string;
  readonly hasDarkMode: boolean;
  /** The colour of buttons in dark mode, if the theme has one. */
  readonly darkColor: string | undefined;
  readonly onDarkColor: string;
  readonly darkLinkColor: string;
  readonly isRightToLeft: boolean;
  readonly start: "left" | "right";
  readonly end: "left" | "right";
}

export const MONOSPACE = "SFMono-Regular,Menlo,Consolas,Liberation Mono,monospace";
export const INK = "#1f2430";
export const MUTED = "#5b6472";
export const RULE = "#e2e5ea";
export const BORDER = `1px solid ${RULE}`;
export const SHADE = "#f4f5f7";
/** The maximum width of the card's content, in pixels. */
export const CARD_WIDTH = 534;
const COLOR = "#2557d6";
const FONT = "-apple-system,BlinkMacSystemFont,Segoe UI,Roboto,Helvetica,Arial,sans-serif";

/** Mixes a colour with 60% white, which makes even black readable on the dark-mode card. */
const lightened = (channels: readonly number[]): string =>
  `#${channels.map((c) => Math.round(255 * (0.6 + 0.4 * c)).toString(16)).join("")}`;

const checked = (value: unknown): string | undefined =>
  typeof value === "string" && value.trim() !== "" && isStyleValue(value) ? value : undefined;

/** Puts double quotes around each font name that contains an apostrophe. */
const withQuotedNames = (fonts: unknown): unknown =>
  typeof fonts === "string" ? fonts.replace(/(?<=^|,) ?(\w[\w ]{0,50}'[\w ']{0,50})(?=,|$)/g, '"$1"') : fonts;

const checkedColor = (color: unknown): string | undefined =>
  checked(color)
    ?.trim()
    .replace(/^(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i, "#$&");

const textOn = (color: string): string => (standsOutOnWhite(color) ? "#ffffff" : "#000000");

/** The theme's strings, for a cache key. Any other value could have the JSON of a string, and is left out. */
export const themeKey = ({ color, font, dark }: Theme): unknown[] =>
  [color, font, dark === false ? "none" : undefined, dark ? dark.color : undefined].map((value) =>
    typeof value === "string" ? value : undefined,
  );

export function checkTheme(theme: Theme, isRightToLeft: boolean): CheckedTheme {
  const own = checkedColor(theme.color);
  const color = own ?? COLOR;
  const darkColor = theme.dark ? checkedColor(theme.dark.color) : undefined;
  const channels = channelsOf(darkColor ?? own ?? "");
  const isDark = standsOutOnWhite(color);
  return {
    font: checked(theme.font) ?? checked(withQuotedNames(theme.font)) ?? FONT,
    color,
    onColor: textOn(color),
    linkColor: isDark ? color : INK,
    hasDarkMode: theme.dark !== false,
    darkColor,
    onDarkColor: textOn(darkColor ?? color),
    darkLinkColor: darkColor && !standsOutOnWhite(darkColor) ? darkColor : channels ? lightened(channels) : "#9db9ff",
    isRightToLeft,
    start: isRightToLeft ? "right" : "left",
    end: isRightToLeft ? "left" : "right",
  };
}
