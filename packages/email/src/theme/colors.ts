// Parses CSS colours, only as far as needed to choose a readable text colour for a background.

/** The named colours that stand out on white. Every other name is a light colour. */
const DARK_NAMES =
  /^(?:black|blue|blueviolet|brown|crimson|dark(?:blue|green|magenta|olivegreen|orchid|red|slateblue|slategr[ae]y|violet)|dimgr[ae]y|firebrick|green|indigo|maroon|medium(?:blue|violetred)|midnightblue|navy|purple|rebeccapurple|royalblue|saddlebrown|sienna|slateblue|teal)$/i;

const FUNCTION = /^(rgb|hsl)a?\(\s*([\d.]+)(%|deg)?[\s,]+([\d.]+)(%?)[\s,]+([\d.]+)(%?)/i;

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((start) => {
    const turn = (start + hue / 30) % 12;
    return lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
  });
}

/** The red, green and blue of a hex, `rgb()` or `hsl()` colour, each from 0 to 1. */
export function channelsOf(color: string): number[] | undefined {
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(color)) {
    const size = color.length > 5 ? 2 : 1;
    return [0, 1, 2].map((i) => Number.parseInt(color.slice(1 + i * size, 1 + (i + 1) * size), 16) / (16 ** size - 1));
  }
  const [, name, ...parts] = FUNCTION.exec(color) ?? [];
  if (name === undefined) return undefined;
  const share = (i: number, whole: number): number =>
    Math.min(1, Number(parts[i]) / (parts[i + 1] === "%" ? 100 : whole));
  const channels = /rgb/i.test(name)
    ? [0, 2, 4].map((i) => share(i, 255))
    : fromHsl(Number(parts[0]), share(2, 100), share(4, 100));
  return channels.some(Number.isNaN) ? undefined : channels;
}

/**
 * Whether a colour has the contrast with white that WCAG requires for text, 4.5 to 1. A colour that cannot be parsed is
 * assumed to have it.
 */
export function standsOutOnWhite(color: string): boolean {
  const channels = channelsOf(color);
  // The first argument of `lab()`, `lch()`, `oklab()` and `oklch()` is the perceived lightness.
  const [, isOk, lightness, percent] = /^(ok)?l(?:ab|ch)\(\s*([\d.]+)(%?)/i.exec(color) ?? [];
  if (lightness) return Number(lightness) * (isOk && !percent ? 100 : 1) < (isOk ? 57 : 50);
  if (!channels) return !/^[a-z]+$/i.test(color) || DARK_NAMES.test(color);
  const [red = 0, green = 0, blue = 0] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) >= 4.5;
}
