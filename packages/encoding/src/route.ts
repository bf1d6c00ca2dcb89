import type { Encoding } from "./encodings";
import { eucToShiftJis, shiftJisToEuc } from "./japanese";
import type { Settings } from "./options";

/** The encodings that Ruby passes through on the way to UTF-8. */
const STOPS: Record<string, string[]> = {
  "ISO-2022-JP": ["stateless-ISO-2022-JP", "EUC-JP"],
  CP50220: ["CP51932"],
  CP50221: ["CP51932"],
};

/** The pairs that Ruby converts by arithmetic, without Unicode between them. */
const SHORTCUTS: Record<string, (code: number) => number> = {
  "Shift_JIS EUC-JP": shiftJisToEuc,
  "EUC-JP Shift_JIS": eucToShiftJis,
};

const NEWLINE_STEPS = { universal: "universal_newline", crlf: "crlf_newline", cr: "cr_newline", lf: "lf_newline" };
const XML_STEPS = { text: ["xml_text_escape"], attr: ["xml_attr_content_escape", "xml_attr_quote"] };

export interface Route {
  /** The encodings on the way, both ends included. */
  stops: string[];
  /** Turns a source code into a destination code, on a route that avoids Unicode. */
  direct?: (code: number) => number;
}

export function routeOf(from: Encoding, to: Encoding): Route {
  if (from === to) return { stops: [from.name], direct: (code) => code };
  const side = ({ name }: Encoding): string[] => (name === "UTF-8" ? [] : [name, ...(STOPS[name] ?? [])]);
  const up = side(from);
  const down = side(to).reverse();
  if (up.at(-1) === down[0]) return { stops: [...up, ...down.slice(1)], direct: (code) => code };
  const direct = SHORTCUTS[`${up.at(-1)} ${down[0]}`];
  return { stops: direct ? [...up, ...down] : [...up, "UTF-8", ...down], direct };
}

/** Ruby's `convpath`. Decorators work on ASCII, so they come before a last step that leaves it. */
export function convpathOf(from: Encoding, to: Encoding, { xml, newline }: Settings): (string | [string, string])[] {
  const { stops } = routeOf(from, to);
  const path: (string | [string, string])[] = stops.slice(1).map((stop, i) => [stops[i] as string, stop]);
  const decorators = [...(xml ? XML_STEPS[xml] : []), ...(newline ? [NEWLINE_STEPS[newline]] : [])];
  path.splice(to.asciiCompatible ? path.length : -1, 0, ...decorators);
  return path;
}
