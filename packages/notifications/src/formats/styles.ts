import type { Format } from "../types";
import { dateTime } from "./date-time";
import { number, ownCurrency } from "./numbers";
import { day, relativeTime } from "./relative";
import { spelledStyle } from "./spelled-styles";

const LENGTHS = ["short", "medium", "long", "full"] as const;

function builtInStyles(): Map<string, Format> {
  const styles = new Map<string, Format>([
    ["number", number()],
    ["integer", number({ maximumFractionDigits: 0 })],
    ["percent", number({ style: "percent" })],
    ["currency", ownCurrency()],
    ["relative", relativeTime()],
    ["day", day()],
  ]);
  for (const length of LENGTHS) {
    const options = {
      date: { dateStyle: length },
      time: { timeStyle: length },
      datetime: { dateStyle: length, timeStyle: length },
    };
    for (const [name, fields] of Object.entries(options)) {
      styles.set(`${name}-${length}`, dateTime(fields));
      if (length === "medium") styles.set(name, dateTime(fields));
    }
  }
  return styles;
}

/** The styles that a placeholder may name, as in `%{total:number}`. */
export const STYLES: ReadonlyMap<string, Format> = /* @__PURE__ */ builtInStyles();

/** The format of a built-in style, which needs no entry in the option `styles`. */
export const builtInStyle = (style: string): Format | undefined => STYLES.get(style) ?? spelledStyle(style);
