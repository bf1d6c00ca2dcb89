// Compiles and renders templates that are not in a catalog, such as an email's, with given formats, styles and
// messages.

import { canonicalLocale } from "@safefmt/base";
import { type Print, Renderer, unknownType } from "./catalog/renderer";
import { bareVocabulary } from "./catalog/vocabulary";
import { Message } from "./compile/message";
import { Presentation } from "./compile/presentation";
import type { Template } from "./compile/template";
import { renderers } from "./define";
import { invalid } from "./errors";
import { readerOf } from "./events/reader";
import { type Scope, scopeOf, valueIn } from "./events/scope";
import { languageOf, readersLanguage } from "./language";
import type { HtmlPrinter } from "./print/html";
import { forMachine } from "./print/outside";
import type { Printer } from "./print/printer";
import { run } from "./print/run";
import type { PresentationOptions, Rendered, RenderOptions } from "./types";

export type HostOptions = Pick<PresentationOptions, "formats" | "styles"> & { readonly messages?: object | undefined };

/** Compiles and prints templates in one language, and supplies `%{locale}` and `%{dir}` for that language. */
export interface HostLanguage {
  readonly locale: string;
  compile(template: Template): Message;
  /** Gives the function that prints a compiled message with these values, for this reader. */
  printerFor(values: object, options: RenderOptions): (message: Message, printer: Printer) => void;
}

/** A renderer for the catalog that also has the host's formats and styles. The catalog's own take precedence. */
function rendererFor({ messages, formats, styles }: HostOptions, prepare: Renderer["prepare"]): Renderer | undefined {
  if (messages === undefined || messages === null) return undefined;
  const own = renderers.get(messages);
  if (!own) throw invalid("INVALID_OPTION", "messages", "the result of defineNotifications", messages);
  const { presentation } = own;
  const options = {
    ...presentation,
    decorate: presentation.decorate.given,
    formats: { ...formats, ...presentation.formats.given },
    styles: { ...styles, ...presentation.styles.given },
  };
  return new Renderer(own.library, options, prepare);
}

export class TemplateHost {
  readonly #renderer: Renderer | undefined;
  readonly #presentation: Presentation;

  /** `prepare` may change each template of the catalog before it is compiled. */
  constructor(options: HostOptions, prepare: Renderer["prepare"]) {
    this.#renderer = rendererFor(options, prepare);
    const { styles, people } = this.#renderer?.presentation ?? {};
    this.#presentation = new Presentation({
      formats: options.formats,
      styles: { ...styles?.given, ...options.styles },
      people,
    });
  }

  /** Throws if a `%{@key}` names no message. The error's `index` is the placeholder's offset. */
  checkKeys({ placeholders }: Template): void {
    const renderer = this.#renderer;
    for (const { sign, name, directive } of placeholders) {
      if (sign !== "@") continue;
      if (!renderer) throw invalid("INVALID_OPTION", `with %{@${name}}, messages`, "a catalog", renderer);
      if (renderer.library.hasMessage(name)) continue;
      throw Object.assign(unknownType(name, renderer.translationsFor(undefined), "key"), { index: directive.start });
    }
  }

  languageFor(requested: string | undefined): HostLanguage {
    const renderer = this.#renderer;
    const { locale, isRightToLeft } = languageOf(canonicalLocale(requested) ?? renderer?.library.main.locale ?? "en");
    const language = readersLanguage(locale);
    const vocabulary = renderer?.translationsFor(locale).list[0]?.setting.vocabulary ?? bareVocabulary(language);
    const setting = { language, presentation: this.#presentation, vocabulary };
    const defaults = scopeOf({ locale, dir: isRightToLeft ? "rtl" : "ltr" });
    return {
      locale,
      compile: (template) => new Message(template, setting),
      printerFor(values, options) {
        const [scope, reader] = [scopeOf(values, defaults), readerOf(options, language.formatLocale)];
        return (message, printer) => run(message, scope, reader, printer);
      },
    };
  }

  /** Renders a catalog message with the values in `scope`. `printerOf` returns the printer for the HTML and text. */
  include(type: string, scope: Scope, options: RenderOptions, printerOf: (message: Message) => HtmlPrinter): Rendered {
    return this.#print(type, scope, options, (message, inner, reader) => {
      const printer = printerOf(message);
      run(message, inner, reader, printer);
      return printer.toRendered();
    });
  }

  /** Like `include`, for use in a URL. Returns the template and its values separately, without locale formatting. */
  valuesOf(type: string, scope: Scope, options: RenderOptions): { template: Template; values: unknown[] } {
    return this.#print(type, scope, options, ({ template, steps }, inner) => ({
      template,
      values: steps.map((step) => forMachine(valueIn(inner, step.name), step)),
    }));
  }

  #print<Result>(
    type: string,
    { objects, outer, item, list }: Scope,
    options: RenderOptions,
    print: Print<Result>,
  ): Result {
    const scope = scopeOf(objects, outer, item, list);
    return (this.#renderer as Renderer).print(type, scope, { type, objects }, options, print);
  }
}
