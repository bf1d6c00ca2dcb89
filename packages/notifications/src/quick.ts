// The commonest event has only strings and numbers, bold at most, and is not about its reader. This prints such an
// event with nothing allocated but the result. It gives up on any other, which then goes to `fill`.
import { SafeString } from "@safefmt/safe-buffer";
import { escapeText, tagsAround } from "@safefmt/safe-buffer/internal";
import type { Message } from "./compile/message";
import { type Style, treatmentOf } from "./context";
import { needsIsolation } from "./language/direction";
import type { Rendered, Viewer } from "./types";

interface Step {
  readonly name: string;
  /** The fixed markup after the value, with the decorators' tags made part of it. */
  readonly markup: string;
  readonly text: string;
}

export type Quick = (objects: object, viewer: Viewer | undefined) => Rendered | undefined;

const GIVE_UP: Quick = () => undefined;

/** Short, and all spaces or characters from `?` up to the first right-to-left script: nothing to escape or isolate. */
function isSimpleName(text: string): boolean {
  if (text.length > 16) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x3f ? code !== 0x20 : code >= 0x590) return false;
  }
  return true;
}

export function compileQuick(
  { slots, forms: { plan, text: form } }: Message,
  style: Style,
  isRightToLeft: boolean,
): Quick {
  if (form.shown.length < slots.length || plan.steps.some((step) => step.write)) return GIVE_UP;
  const around: (readonly [start: string, end: string])[] = [];
  for (const { name, directive } of slots) {
    const { decorator, format } = treatmentOf(style, name);
    const tags = decorator ? tagsAround(decorator) : (["", ""] as const);
    if (!tags || format || !directive.plain) return GIVE_UP;
    around.push(tags);
  }
  // Joining an array gives one flat string, where `+` would give a tree for every render to walk.
  const firstMarkup = [plan.head, around[0]?.[0]].join("");
  const firstText = form.literals[0] as string;
  const steps = slots.map(
    ({ name }, i): Step => ({
      name,
      markup: [around[i]?.[1], plan.steps[i]?.after, around[i + 1]?.[0]].join(""),
      text: form.literals[i + 1] as string,
    }),
  );

  return (objects, viewer) => {
    let markup = firstMarkup;
    let text = firstText;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i] as Step;
      const value = Object.hasOwn(objects, step.name) ? (objects as Record<string, unknown>)[step.name] : undefined;
      let escaped: string | number;
      if (typeof value === "number") escaped = value;
      else if (typeof value !== "string" || value === "" || value === viewer) return undefined;
      else if (!isRightToLeft && isSimpleName(value)) escaped = value;
      else if (needsIsolation(value, isRightToLeft)) return undefined;
      else escaped = escapeText(value);
      markup = markup + escaped + step.markup;
      text = text + value + step.text;
    }
    return { html: new SafeString(markup), text };
  };
}
