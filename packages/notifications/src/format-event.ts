import { Cache } from "@safefmt/base";
import type { SafeString } from "@safefmt/safe-buffer";
import { sourceOf } from "@safefmt/safe-buffer/internal";
import { choose, isMap, isVariants, type Variants } from "./catalog/variants";
import { Message } from "./compile/message";
import { readerOf, styleOf, type Voice } from "./context";
import { invalid } from "./errors";
import type { ObjectsFor } from "./events/event-types";
import { objectsOf } from "./events/objects";
import { fill } from "./fill";
import { canonicalLocale, isKnown, languageOf } from "./language/locale";
import { othersPhrase } from "./others";
import type { Presentation, Rendered, RenderOptions } from "./types";

const messages = /* @__PURE__ */ new Cache<Message>();
const voices = /* @__PURE__ */ new Cache<Voice>();

function compile(source: string): Message {
  const message = new Message(source);
  return messages.set(source, message, 6 + message.slots.length * 4 + source.length / 50);
}

/** The voice of a lone template, which is taken to be in the reader's language. */
export function voiceFor(requested: unknown): Voice {
  const key = typeof requested === "string" ? requested : "";
  const voice = voices.get(key);
  if (voice) return voice;
  const locale = key === "" ? undefined : canonicalLocale(key);
  const language = languageOf(locale !== undefined && isKnown(locale) ? locale : "en");
  return voices.set(key, { language, others: othersPhrase(language, []) }, 20);
}

/**
 * Renders one event that carries its own template. The template is trusted markup: never take it from a user.
 * @example formatEvent({ template: "%{user} left", objects: { user: "Bob" } }, { decorate: { user: tag.b } })
 */
export function formatEvent<const Template extends string | Variants = string>(
  event: { readonly template: Template | SafeString } & ObjectsFor<Template>,
  options: Presentation & RenderOptions = {},
): Rendered {
  const objects = objectsOf(event);
  const template = sourceOf(event.template) ?? event.template;
  if (typeof template !== "string" && !(isMap(template) && isVariants(template))) {
    throw invalid("INVALID_EVENT", "an event's template", "a string that you wrote, or variants", template);
  }
  const style = styleOf(options);
  const voice = voiceFor(options.locale);
  const reader = readerOf(options, voice.language.locale);
  const { source, count } = choose(template, objects, style, voice.language, reader);
  return fill(messages.get(source) ?? compile(source), objects, count, style, voice, reader);
}
