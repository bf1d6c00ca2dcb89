// Reads the unit of an ICU number skeleton. The parser drops a unit's first word, whatever that is, so it would read
// `fluid-ounce` as `ounce` and `square-meter` as `meter`. It also ignores `per-measure-unit`.
import type { NumberSkeleton } from "@formatjs/icu-messageformat-parser";
import type { Options } from "./styles";

/** The kind of quantity that ICU's long form puts first, as in `length-meter`. `Intl` has no units of other kinds. */
const QUANTITY = /^(?:angle|area|concentr|consumption|digital|duration|length|mass|none|speed|temperature|volume)-/;

/** A skeleton's options for `Intl.NumberFormat`. */
export function optionsOfSkeleton({ tokens, parsedOptions }: NumberSkeleton): Options {
  const unitOf = (...stems: string[]): string | undefined =>
    tokens?.findLast(({ stem }) => stems.includes(stem))?.options[0]?.replace(QUANTITY, "");
  const [unit, per] = [unitOf("unit", "measure-unit"), unitOf("per-measure-unit")];
  return unit === undefined ? { ...parsedOptions } : { ...parsedOptions, unit: per ? `${unit}-per-${per}` : unit };
}
