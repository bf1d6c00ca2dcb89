import { canonicalLocale, locate, Problem } from "@safefmt/base";
import type { Renderer } from "./catalog/renderer";
import { formatOf, unknownStyle } from "./compile/message";
import { invalid } from "./errors";
import type { NotificationEvent } from "./events/event-types";
import { fieldsOf, readerOf, withKnownZone } from "./events/reader";
import type { Rendered, RenderOptions } from "./types";
import { labelText, wordsOf } from "./values/words";

/** A union of events as a map. The compiler finds a key far faster than it searches a union. */
export type ByType<Event> = {
  [Each in Event as Each extends { type: infer Type extends string } ? Type : never]: Each;
};

/** The arguments after the type. The objects may be left out if the message needs none. */
type ObjectsArgument<Event> = Event extends { readonly objects: infer Objects }
  ? [objects: Objects]
  : [objects?: object];

/**
 * A catalog for one reader, from `notifications.for`.
 * @example const t = notifications.for({ locale: "de" }); t("left", { user: "Bob" }).text
 */
export interface Translator<Event = NotificationEvent> {
  /** What `render` gives for this reader. */
  <Type extends keyof ByType<Event> & string>(type: Type, ...objects: ObjectsArgument<ByType<Event>[Type]>): Rendered;
  /** A value as text, in a built-in style or one of the catalog's. `null` gives "". */
  style(name: string, value: unknown): string;
  /** The reader's locale, or the default locale if they have none. */
  readonly locale: string;
}

export function translatorFor(renderer: Renderer, given: RenderOptions): Translator {
  if (typeof given !== "object") throw invalid("INVALID_OPTION", "a reader", "an object such as { locale }", given);
  // An unknown time zone is reported once here, and not for each message.
  const options = withKnownZone(fieldsOf(given));
  const reader = readerOf(options, renderer.translationsFor(options.locale).locale);

  function style(name: string, value: unknown): string {
    try {
      const format = formatOf({ name: "", style: `${name}` }, renderer.presentation);
      if (!format) throw unknownStyle(`${name}`, renderer.presentation);
      if (value === undefined) {
        throw new Problem(
          "INVALID_ARGUMENT",
          `the value for the style "${name}" is undefined.`,
          "To print nothing, pass null.",
        );
      }
      return value === null ? "" : labelText(wordsOf(format(value, reader)));
    } catch (error) {
      throw locate(error);
    }
  }

  const t = (type: string, objects?: object): Rendered => renderer.renderEvent({ type, objects }, options);
  return Object.assign(t, { style, locale: canonicalLocale(options.locale) ?? renderer.library.main.locale });
}
