// Finds and renders the compiled message for a locale and an event type. Falls back to the next language on failure.

import { Cache, languagePart, suggest } from "@safefmt/base";
import { Choice, type Compiled, choose } from "../compile/choice";
import { Message, type Setting } from "../compile/message";
import { Presentation } from "../compile/presentation";
import type { Template } from "../compile/template";
import { invalid, NotificationError } from "../errors";
import type { NotificationEvent } from "../events/event-types";
import { objectsOf } from "../events/objects";
import { type Reader, readerOf, withKnownZone } from "../events/reader";
import { type Scope, scopeOf } from "../events/scope";
import { englishOf, type Language, languageOf } from "../language";
import { renderParts } from "../print/parts";
import { renderHtml } from "../print/render-html";
import type { Part, PresentationOptions, Rendered, RenderOptions } from "../types";
import type { Catalog } from "./catalog";
import { errorAgain, lackIn } from "./lacks";
import type { Library } from "./library";
import { vocabularyOf } from "./vocabulary";

/** Renders a message in one output format, such as HTML or parts. */
export type Print<Result> = (message: Message, scope: Scope, reader: Reader) => Result;

/** A catalog's messages, compiled as they are needed. */
interface Translation {
  readonly catalog: Catalog;
  /** The default language's catalogs that come after `catalog` in the fallback order. */
  readonly originals: readonly Catalog[];
  readonly setting: Setting;
  readonly compiled: Map<string, Compiled>;
}

/** The locale for formatting a reader's numbers and dates, and the translations to try for that reader, in order. */
export interface Translations {
  readonly locale: string;
  readonly list: readonly Translation[];
}

/** Why a translation gave no result. */
class PassedOver {
  constructor(readonly error?: unknown) {}
}

const UNTRANSLATED = /* @__PURE__ */ new PassedOver();

type Failure = readonly [error: Error, locale: string];

export function unknownType(type: string, { list }: Translations, source = "event"): NotificationError {
  const known = list.flatMap(({ catalog }) => [...catalog.messages.keys()]);
  const inner = known.find((other) => other.endsWith(`.${type}`));
  const hint = inner ? `Did you mean ${JSON.stringify(inner)}? ` : suggest(type, known);
  const cause = `there is no message of the type ${JSON.stringify(type.slice(0, 100))}.`;
  const remedy = known.some((other) => other.startsWith(`${type}.`))
    ? 'This key is a namespace. To make it one message with variants, add "by" and "other", or use only plural keys.'
    : `${hint}Add it to the catalog, or correct the ${source}.`;
  return new NotificationError("UNKNOWN_TYPE", `${cause}\n${remedy}`);
}

/** Renders a library's messages with one set of presentation options. */
export class Renderer {
  readonly #byLocale = new Cache<Translations>();
  /** Shared by all the readers who get the same catalogs. */
  readonly #translations = new Map<string, Translation>();
  #forDefault: Translations | undefined;

  readonly presentation: Presentation;

  /** `prepare` may change each template before it is compiled. */
  constructor(
    readonly library: Library,
    options: PresentationOptions,
    readonly prepare: (template: Template) => Template = (template) => template,
  ) {
    this.presentation = new Presentation(options);
  }

  translationsFor(locale: unknown): Translations {
    if (typeof locale === "string")
      return this.#byLocale.get(locale) ?? this.#byLocale.set(locale, this.#find(locale), 5);
    this.#forDefault ??= this.#find(undefined);
    return this.#forDefault;
  }

  #find(requested: string | undefined): Translations {
    const { locale, catalogs } = this.library.route(requested);
    const list = catalogs.map((catalog, i) => {
      // A British reader of an `en` catalog gets British lists. Any other catalog keeps its own rules.
      const regional = catalog.locale === "en" ? /^en(?:-Latn)?-(?:[A-Z]{2}|\d{3})\b/.exec(locale)?.[0] : undefined;
      const language = regional ? englishOf(regional) : languageOf(catalog.locale);
      const words = catalogs.filter(
        (other, j) => j >= i || languagePart(other.locale) === languagePart(catalog.locale),
      );
      return this.#translation(catalog, language, words);
    });
    return { locale, list };
  }

  #translation(catalog: Catalog, language: Language, words: readonly Catalog[]): Translation {
    const key = JSON.stringify([catalog.key, language.locale, words.map((other) => other.key)]);
    const translation = this.#translations.get(key) ?? {
      catalog,
      originals: words.slice(words.indexOf(catalog) + 1).filter((other) => this.library.defaults.includes(other)),
      setting: { language, presentation: this.presentation, vocabulary: vocabularyOf(language, words) },
      compiled: new Map(),
    };
    this.#translations.set(key, translation);
    return translation;
  }

  #compile(type: string, { catalog, originals, setting, compiled }: Translation): Compiled {
    const entry = catalog.messages.get(type);
    if (entry === undefined) return null;
    const original = originals.find(({ messages }) => messages.has(type))?.messages.get(type);
    // Errors are cached like messages, so a broken translation is not compiled again for each reader.
    const compile = (source: string): Message | Error => {
      try {
        const template = catalog.template(source);
        // If a translation has a mistyped placeholder and the original message exists, fall back instead of showing the
        // typo.
        return (original !== undefined && template.typo) || new Message(this.prepare(template), setting);
      } catch (error) {
        return error as Error;
      }
    };
    // Translation tools export "" for what is not translated yet.
    if (entry === "" && original !== undefined) return null;
    const message = typeof entry === "string" ? compile(entry) : new Choice(entry, setting, compile, original);
    compiled.set(type, message);
    return message;
  }

  /**
   * Renders the message for `type` from the first catalog that succeeds. `event` and `index` (its position in a feed)
   * are only passed on to `onError`.
   */
  print<Result>(
    type: string,
    scope: Scope,
    event: unknown,
    options: RenderOptions,
    print: Print<Result>,
    index?: number,
  ): Result {
    const translations = this.translationsFor(options.locale);
    const reader = readerOf(options, translations.locale);
    let result = this.#printIn(translations.list[0] as Translation, type, scope, reader, print);
    if (!(result instanceof PassedOver)) return result;
    const failures: Failure[] = [];
    for (const [i, { catalog }] of translations.list.entries()) {
      if (result !== UNTRANSLATED) failures.push([result.error as Error, catalog.key]);
      const next = translations.list[i + 1];
      if (!next) break;
      scope.count = scope.rest = scope.people = undefined;
      result = this.#printIn(next, type, scope, reader, print);
      if (result instanceof PassedOver) continue;
      // A fallback succeeded, so the earlier errors were caused by the translations and not by the event.
      for (const [error, locale] of failures) options.onError?.(error, { event, index, locale });
      return result;
    }
    throw failures.at(-1)?.[0] ?? unknownType(type, translations);
  }

  /** Renders the message for `type` from one translation. */
  #printIn<Result>(
    translation: Translation,
    type: string,
    scope: Scope,
    reader: Reader,
    print: Print<Result>,
  ): Result | PassedOver {
    let message: Compiled | undefined;
    try {
      message = translation.compiled.get(type) ?? this.#compile(type, translation);
      if (message instanceof Message && message.lack === undefined) return print(message, scope, reader);
      if (message instanceof Choice) message = choose(message, scope, reader);
      if (!(message instanceof Message)) return message === null ? UNTRANSLATED : new PassedOver(message);
      const known = message.lack && errorAgain(message.lack, scope);
      return known ? new PassedOver(known) : print(message, scope, reader);
    } catch (error) {
      if (message instanceof Message && translation.originals.length > 0) message.lack = lackIn(message, scope, error);
      return new PassedOver(error);
    }
  }

  /** Renders an event in the output format of `print`. */
  render<Result>(event: NotificationEvent, options: RenderOptions, print: Print<Result>, index?: number): Result {
    const scope = scopeOf(objectsOf(event));
    const { type } = event;
    if (typeof type !== "string") throw invalid("INVALID_EVENT", "an event's type", "a string", type);
    return this.print(type, scope, event, withKnownZone(options, event), print, index);
  }

  /** An event as HTML and text. */
  renderEvent(event: NotificationEvent, options: RenderOptions): Rendered {
    return this.render(event, options, renderHtml);
  }

  renderToParts(event: NotificationEvent, options: RenderOptions): Part[] {
    return this.render(event, options, renderParts);
  }

  /** Renders one template of a catalog directly, even a variant that no event could select. */
  renderTemplate(
    catalog: Catalog,
    source: string,
    objects: object,
    count: number | undefined,
    options: RenderOptions,
  ): Rendered {
    const { locale, list } = this.translationsFor(options.locale);
    const { setting } = list.find((translation) => translation.catalog === catalog) as Translation;
    const scope = scopeOf(objects);
    scope.count = count;
    return renderHtml(new Message(catalog.template(source), setting), scope, readerOf(options, locale));
  }
}
