import { type Direction, directionOf } from "@safefmt/base";
import { setOf } from "./elements";
import { inlineText } from "./text/inline-text";
import { tokenize } from "./tokenize";

/** Elements that cannot contain a `<span>`. */
const FOREIGN = /* @__PURE__ */ setOf("svg math select");

/**
 * An open element that sets a direction. A nested element of the same name is tracked too, so that end tags pair up. A
 * `<bdi>` has no direction until its first letter is read.
 */
interface Directed {
  readonly name: string;
  dir: Direction | "foreign" | undefined;
  /** For a `<bdi>` without `dir`: the index of its start tag in `pieces`, to update once the direction is known. */
  readonly at?: number;
}

/**
 * Replaces each `<bdi>` with a `<span dir>`, and each text token with the result of `revise`. `revise` gets the text as
 * written, the decoded text, and the direction if already known. Text in SVG, MathML or a `<select>` is left alone.
 */
export function reviseByDirection(
  markup: string,
  outer: Direction,
  revise: (source: string, text: string, dir: Direction | undefined) => string,
): string {
  const pieces: string[] = [];
  const open: Directed[] = [];
  for (const token of tokenize(markup)) {
    const { kind, name, closed } = token;
    let source = markup.slice(token.start, token.end);
    const inner = open.at(-1);
    let dir = inner ? inner.dir : outer;
    if (kind === "text" && dir !== "foreign") {
      const text = inlineText(source);
      if (inner && dir === undefined) {
        dir = directionOf(text);
        inner.dir = dir;
        if (dir === "rtl" && inner.at !== undefined) pieces[inner.at] = '<span dir="rtl"';
      }
      source = revise(source, text, dir);
    } else if (kind === "start" && closed && !(token.selfClosing && FOREIGN.has(name))) {
      const own = token.attribute("dir")?.toLowerCase();
      const given = own === "ltr" || own === "rtl" ? own : undefined;
      if (FOREIGN.has(name) || (dir === "foreign" && name === inner?.name)) open.push({ name, dir: "foreign" });
      else if (dir !== "foreign" && name === "bdi") {
        const at = pieces.push(own === undefined ? '<span dir="ltr"' : "<span") - 1;
        open.push(own === undefined ? { name, dir: undefined, at } : { name, dir: given });
        source = source.slice("<bdi".length);
      } else if (dir !== "foreign" && (own !== undefined || name === inner?.name)) {
        open.push({ name, dir: own === undefined ? dir : given });
      }
    } else if (kind === "end" && closed && name === inner?.name) {
      open.pop();
      if (name === "bdi") source = "</span>";
    }
    pieces.push(source);
  }
  return pieces.join("");
}
