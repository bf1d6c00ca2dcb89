import { type Directive, NONE } from "./directive";
import { formatFloat } from "./float";
import { inspect } from "./inspect";
import { formatInteger } from "./integer";
import { toInteger } from "./numeric";
import { characterOf, formatText, stringOf } from "./text";

/** Prints any value by any directive. */
export function convertInGeneral(value: unknown, directive: Directive): string {
  const { type } = directive;
  if (type === "s") return formatText(stringOf(value), directive);
  if (type === "p") return formatText(inspect(value), directive);
  if (type === "c") return formatText(characterOf(value), directive, NONE);
  if (type === "%") return "%";
  return "feEgGaA".includes(type) ? formatFloat(value, directive) : formatInteger(toInteger(value), directive);
}

const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

const fractionText = (rest: number, scale: number): string => (scale === 1 ? "" : `.${`${scale + rest}`.slice(1)}`);
const CENTS = /* @__PURE__ */ Array.from({ length: 100 }, (_, rest) => fractionText(rest, 100));

/** `%.2f` and its like by plain arithmetic, where the value is small and nowhere near a tie. */
function quickFixed(value: number, places: number): string | undefined {
  const scale = SCALES[places];
  if (scale === undefined) return undefined;
  const scaled = Math.abs(value) * scale;
  if (!(scaled > 0 && scaled < 2e9)) return undefined;
  const units = (scaled + 0.5) | 0;
  if (Math.abs(scaled - units) > 0.499) return undefined;
  const whole = (units / scale) | 0;
  const rest = units - whole * scale;
  const text = whole + (places === 2 ? (CENTS[rest] as string) : fractionText(rest, scale));
  return value < 0 ? `-${text}` : text;
}

/** `convertInGeneral`, with short cuts for the commonest directives. */
export function convert(value: unknown, directive: Directive): string {
  if (typeof value === "string") {
    if (directive.plain) return value;
  } else if (typeof value === "number" && directive.width === NONE && directive.sign === "") {
    const { type, precision } = directive;
    if (type === "d" && precision === NONE && Number.isSafeInteger(value)) return `${value}`;
    const text = type === "f" && !directive.alternate ? quickFixed(value, precision) : undefined;
    if (text !== undefined) return text;
  }
  return convertInGeneral(value, directive);
}
