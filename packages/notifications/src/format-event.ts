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

/** Each template as it was last compiled. A line of code tends to pass the same options every time. */
const messages = /* @__PURE__ */ new Cache<{ message: Message }>();
let lastSetting: Setting | undefined;

const serves = (setting: Setting | undefined, language: Language, options: Options): setting is Setting =>
  setting?.language === language && setting.presentation.equals(options);

function settingFor(language: Language, options: Options): Setting {
  if (serves(lastSetting, language, options)) return lastSetting;
  lastSetting = { language, presentation: new Presentation(options), vocabulary: bareVocabulary(language) };
  return lastSetting;
}

function messageFor(source: string, language: Language, options: Options): Message {
  const known = messages.get(source);
  if (known && serves(known.message.setting, language, options)) return known.message;
  const setting = settingFor(language, options);
  const message = new Message(known?.message.template ?? new Template(source), setting);
  if (known) known.message = message;
  else
    messages.set(
      source,
      { message },
      (source.includes("<") ? 3 : 1) * (2 + message.steps.length * 2) + source.length / 100,
    );
  return message;
}

function choiceFor(variants: unknown, language: Language, options: Options): Choice {
  if (!isMap(variants) || !isVariants(variants)) {
    throw invalid("INVALID_EVENT", "an event's template", "a string that you wrote, or variants", variants);
  }
  return new Choice(variants, settingFor(language, options), (source) => messageFor(source, language, options));
}

/** A lone template is taken to be in the reader's language. */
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
