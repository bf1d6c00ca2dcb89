import { type Direction, directionOf } from "@safefmt/base";
import { setOf } from "./elements";
import { inlineText } from "./text/inline-text";
import { tokenize } from "./tokenize";

/** Elements in which a `<span>` cannot stand. */
const FOREIGN = /* @__PURE__ */ setOf("svg math select");

/** An element that sets a direction, or one of the same name inside it. A `<bdi>` has none until its first letter. */
interface Directed {
  readonly name: string;
  dir: Direction | "foreign" | undefined;
  /** For a `<bdi>` that waits for its first letter, the index of the piece that starts its tag. */
  readonly at?: number;
}

/**
 * Markup with a `<span dir>` for each `<bdi>`, and each text as `revise` gives it. `revise` gets the text as it is written
 * and decoded, and its direction if that is known yet. Text in SVG, MathML or a `<select>` is left alone.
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
