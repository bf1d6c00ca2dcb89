import { describe } from "@safefmt/base";
import { SafeString } from "@safefmt/safe-buffer";
import { checkLibrary } from "./catalog/check";
import { Library, type Route } from "./catalog/library";
import { readerOf, type Style, styleOf } from "./context";
import { NotificationError } from "./errors";
import type { EventsOf, NotificationEvent } from "./events/event-types";
import { checkIterable } from "./events/objects";
import { renderEvent } from "./render";
import type { Feed, Finding, Presentation, Rendered, RenderOptions } from "./types";

/** A catalog, ready to render its events. */
export interface Notifications<Event = NotificationEvent> {
  /** One event, as HTML and as text. */
  render(event: Event, options?: RenderOptions): Rendered;
  /** Many events for one reader. With `onError`, one that fails is left out. */
  feed(events: Iterable<Event>, options?: RenderOptions): Feed;
  /** What is wrong in the catalogs, found without rendering. */
  check(): Finding[];
}

const NO_OPTIONS: RenderOptions = {};

function renderFeed(events: Iterable<NotificationEvent>, route: Route, style: Style, options: RenderOptions): Feed {
  checkIterable(events);
  const reader = readerOf(options, route.locale);
  const items: Rendered[] = [];
  let index = 0;
  for (const event of events) {
    try {
      items.push(renderEvent(event, route, style, reader, options.onError, index));
    } catch (cause) {
      if (!options.onError) {
        const type = typeof event?.type === "string" ? JSON.stringify(event.type.slice(0, 100)) : describe(event?.type);
        const message = `the event at index ${index}, of type ${type}, failed: ${(cause as Error)?.message}`;
        throw new NotificationError("EVENT_FAILED", message, { cause });
      }
      options.onError(cause as Error, { event, index });
    }
    index++;
  }
  const markup = items.length > 0 ? `<ul>${items.map((item) => `<li>${item.html}</li>`).join("")}</ul>` : "";
  return { html: new SafeString(markup), text: items.map((item) => item.text).join("\n"), items };
}

/**
 * Makes a catalog of messages ready to render. Event types and their objects are inferred from literal templates.
 * @example defineNotifications({ events: { left: "%{user} has left" } }).render({ type: "left", objects: { user: "Bob" } })
 */
export function defineNotifications<const Events extends object>(
  definition: Presentation & { readonly events: Events; readonly locales?: object; readonly defaultLocale?: string },
): Notifications<EventsOf<Events>>;
export function defineNotifications<const Locales extends object, const Default extends string = "en">(
  definition: Presentation & { readonly locales: Locales; readonly defaultLocale?: Default },
): Notifications<EventsOf<Default extends keyof Locales ? Locales[Default] : unknown>>;
export function defineNotifications(
  definition: Presentation & { readonly events?: object; readonly locales?: object; readonly defaultLocale?: string },
): Notifications {
  const library = new Library(definition ?? {});
  const style = styleOf(definition);
  return {
    render(event, options = NO_OPTIONS) {
      const route = library.route(options.locale);
      return renderEvent(event, route, style, readerOf(options, route.locale), options.onError);
    },
    feed: (events, options = NO_OPTIONS) => renderFeed(events, library.route(options.locale), style, options),
    check: () => checkLibrary(library).map(({ path: _, ...finding }) => finding),
  };
}
