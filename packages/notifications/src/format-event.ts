import { Cache } from "@safefmt/base";
import type { SafeString } from "@safefmt/safe-buffer";
import { sourceOf } from "@safefmt/safe-buffer/internal";
import type { AtLeast } from "@safefmt/sprintf/internal";
import type { Print } from "./catalog/renderer";
import { bareVocabulary } from "./catalog/vocabulary";
import { Choice, choose } from "./compile/choice";
import { Message, type Setting } from "./compile/message";
import { Presentation } from "./compile/presentation";
import { Template } from "./compile/template";
import { invalid } from "./errors";
import type { ObjectsFor } from "./events/event-types";
import { objectsOf } from "./events/objects";
import { readerOf, withKnownZone } from "./events/reader";
import { scopeOf } from "./events/scope";
import { type Language, readersLanguage } from "./language";
import { renderParts } from "./print/parts";
import { renderHtml } from "./print/render-html";
import type { Part, PresentationOptions, Rendered, RenderOptions } from "./types";
import { isMap, isVariants, type Variants } from "./variants";

type Options = PresentationOptions & RenderOptions;

/**
 * A template, and its most recently compiled message for each language. One message per language is enough, because a
 * call site usually passes the same options every time.
 */
interface Known {
  readonly template: Template;
  readonly messages: Map<Language, Message>;
}

const MAX_LANGUAGES = 40;
const templates = /* @__PURE__ */ new Cache<Known>();
let lastPresentation: Presentation | undefined;

function settingFor(language: Language, options: Options): Setting {
  if (!lastPresentation?.equals(options)) lastPresentation = new Presentation(options);
  return { language, presentation: lastPresentation, vocabulary: bareVocabulary(language) };
}

function remember(source: string): Known {
  const template = new Template(source);
  // A template with markup also stores its plan, so it uses more of the cache.
  const size = (source.includes("<") ? 3 : 1) * (2 + template.placeholders.length * 2) + source.length / 100;
  return templates.set(source, { template, messages: new Map() }, size);
}

function messageFor(source: string, language: Language, options: Options): Message {
  const { template, messages } = templates.get(source) ?? remember(source);
  const known = messages.get(language);
  if (known?.setting.presentation.equals(options)) return known;
  const message = new Message(template, settingFor(language, options));
  if (!known && messages.size === MAX_LANGUAGES) messages.delete(messages.keys().next().value as Language);
  messages.set(language, message);
  return message;
}

function choiceFor(variants: unknown, language: Language, options: Options): Choice {
  if (!isMap(variants) || !isVariants(variants)) {
    throw invalid("INVALID_EVENT", "an event's template", "a string that you wrote, or variants", variants);
  }
  return new Choice(variants, settingFor(language, options), (source) => messageFor(source, language, options));
}

/** Renders a template that is not in a catalog. The template is assumed to be in the reader's language. */
function renderAlone<Result>(event: { readonly template: unknown }, options: Options, print: Print<Result>): Result {
  const scope = scopeOf(objectsOf(event));
  const template = typeof event.template === "string" ? event.template : (sourceOf(event.template) ?? event.template);
  const language = readersLanguage(options.locale);
  const reader = readerOf(withKnownZone(options, event), language.formatLocale);
  const message =
    typeof template === "string"
      ? messageFor(template, language, options)
      : choose(choiceFor(template, language, options), scope, reader);
  return print(message as Message, scope, reader);
}

/**
 * Renders one event that carries its own template. The template is trusted markup: never take it from a user.
 * @example formatEvent({ template: "%{user} left", objects: { user: "Bob" } }, { decorate: { user: tag.b } })
 */
export function formatEvent<const Source extends string | Variants = string>(
  event: AtLeast<{ readonly template: Source | SafeString } & ObjectsFor<Source>>,
  options?: PresentationOptions & RenderOptions,
): Rendered {
  return renderAlone(event, options ?? {}, renderHtml);
}

/**
 * `formatEvent`, as parts.
 * @example formatEventToParts({ template: "<b>%{user}</b> left", objects: { user: "Bob" } })[0] // { text: "Bob", bold: true, name: "user" }
 */
export function formatEventToParts<const Source extends string | Variants = string>(
  event: AtLeast<{ readonly template: Source | SafeString } & ObjectsFor<Source>>,
  options?: PresentationOptions & RenderOptions,
): Part[] {
  return renderAlone(event, options ?? {}, renderParts);
}
