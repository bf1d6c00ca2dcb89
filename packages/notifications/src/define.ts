import { describe, withoutNulls } from "@safefmt/base";
import { html, type SafeString } from "@safefmt/safe-buffer";
import { isEvent } from "./catalog/is-event";
import { Library } from "./catalog/library";
import { Renderer } from "./catalog/renderer";
import { checkLibrary } from "./check/check";
import { NotificationError } from "./errors";
import type { EventArgument, EventRow, EventsArgument } from "./events/argument-types";
import type { EventsOf, NotificationEvent } from "./events/event-types";
import { checkIterable } from "./events/objects";
import { readerOf, withKnownZone } from "./events/reader";
import { type Translator, translatorFor } from "./for-reader";
import { notes, notesAt } from "./print/notes";
import { renderHtml } from "./print/render-html";
import type { CheckOptions, Feed, Finding, Part, PresentationOptions, Rendered, RenderOptions } from "./types";
import { isZone } from "./values/zones";

/** A catalog, ready to render its events. */
export interface Notifications<Event = NotificationEvent> {
  /** One event, as HTML and as text. */
  render<const Given extends Event, Use extends string = "call">(
    event: EventArgument<Given, Use>,
    options?: RenderOptions,
  ): Rendered;
  /** One event, as plain JSON that says which words are bold, linked or someone's name. */
  renderToParts<const Given extends Event, Use extends string = "call">(
    event: EventArgument<Given, Use>,
    options?: RenderOptions,
  ): Part[];
  /** Renders many events for one reader. With `onError`, an event that fails is left out. */
  feed<const Type, Use extends string = "call">(
    events: EventsArgument<Event, Type, Use>,
    options?: RenderOptions,
  ): Feed;
  /**
   * A function that renders messages for one reader.
   * @example const t = notifications.for({ viewer, locale }); t("commented", { user, issue })
   */
  for(reader?: RenderOptions): Translator<Event>;
  /**
   * Whether the catalog has the row's type, and the row has the objects that the message needs. Never throws.
   * @example notifications.feed(rows.filter(notifications.isEvent))
   */
  isEvent<Row>(row: Row): row is EventRow<Row, Event>;
  /** What is wrong in the catalogs, found without rendering. */
  check(options?: CheckOptions): Finding[];
}

/**
 * The events that a catalog has messages for.
 * @example const event: EventOf<typeof notifications> = { type: "left", objects: { user: "Bob" } };
 */
export type EventOf<Of> = Of extends Notifications<infer Event> ? Event : never;

/** The languages to try before the default one, keyed by the reader's locale or language: `{ ca: ["es"] }`. */
type Fallbacks = Readonly<Record<string, readonly string[] | undefined>>;

/** `safefmt build` marks its default language, so that the types find `en_US` as the renderer does. */
type MarkedDefault<Locales> = {
  [Locale in keyof Locales]: string extends keyof Locales[Locale]
    ? never
    : "safefmt.default" extends keyof Locales[Locale]
      ? Locales[Locale]
      : never;
}[keyof Locales];
type BuiltDefault<Locales> = [MarkedDefault<Locales>] extends [never] ? unknown : MarkedDefault<Locales>;

const NO_OPTIONS: RenderOptions = {};

/** Copies each item's notes (see print/notes.ts) to the feed, with offsets adjusted to the feed's markup. */
function keepNotes(feed: SafeString, items: readonly Rendered[]): void {
  let end = "<ul>".length;
  const all = items.flatMap((item) => {
    const start = end + "<li>".length;
    end = start + item.html.length + "</li>".length;
    return notesAt(item.html, start);
  });
  if (all.length > 0) notes.set(feed, all);
}

function renderFeed(events: Iterable<NotificationEvent>, renderer: Renderer, given: RenderOptions): Feed {
  checkIterable(events);
  const options = withKnownZone(given);
  // Validate the viewer first, so that an invalid viewer is not reported as the failure of an event.
  readerOf(options, "en");
  const items: Rendered[] = [];
  let index = 0;
  for (const event of events) {
    try {
      items.push(renderer.render(event, options, renderHtml, index));
    } catch (cause) {
      if (!options.onError) {
        const isOptionWrong = cause instanceof NotificationError && cause.code === "INVALID_OPTION";
        if (isOptionWrong && !isZone(options.timeZone || "UTC")) throw cause;
        const type = typeof event?.type === "string" ? JSON.stringify(event.type.slice(0, 100)) : describe(event?.type);
        const message = `the event at index ${index}, of type ${type}, failed: ${(cause as Error)?.message}`;
        throw new NotificationError("EVENT_FAILED", message, { cause });
      }
      options.onError(cause as Error, { event, index });
    }
    index++;
  }
  const markup = items.length > 0 ? html`<ul>${items.map((item) => html`<li>${item.html}</li>`)}</ul>` : html``;
  keepNotes(markup, items);
  return { html: markup, text: items.map((item) => item.text).join("\n"), items };
}

/**
 * The renderer of each `Notifications` object. An email template uses this to render the catalog in its `messages`
 * option.
 */
export const renderers = /* @__PURE__ */ new WeakMap<object, Renderer>();

/**
 * Makes a catalog of messages ready to render. Event types and their objects are inferred from literal templates.
 * @example defineNotifications({ events: { left: "%{user} has left" } }).render({ type: "left", objects: { user: "Bob" } })
 */
export function defineNotifications<const Events extends object>(
  definition: PresentationOptions & {
    readonly events: Events;
    readonly locales?: object;
    readonly defaultLocale?: string;
    readonly fallbacks?: Fallbacks;
  },
): Notifications<EventsOf<Events>>;
export function defineNotifications<const Locales extends object, const Default extends string = "en">(
  definition: PresentationOptions & {
    readonly locales: Locales;
    readonly defaultLocale?: Default;
    readonly fallbacks?: Fallbacks;
  },
): Notifications<EventsOf<Default extends keyof Locales ? Locales[Default] : BuiltDefault<Locales>>>;
export function defineNotifications(
  definition: PresentationOptions & {
    readonly events?: object;
    readonly locales?: object;
    readonly defaultLocale?: string;
    readonly fallbacks?: Fallbacks;
  },
): Notifications {
  const library = new Library(withoutNulls(definition));
  const renderer = new Renderer(library, definition);
  const notifications: Notifications = {
    render: (event, options) => renderer.render(event, options ?? NO_OPTIONS, renderHtml),
    renderToParts: (event, options) => renderer.renderToParts(event, options ?? NO_OPTIONS),
    feed: (events, options) => renderFeed(events, renderer, options ?? NO_OPTIONS),
    for: (reader) => translatorFor(renderer, reader ?? NO_OPTIONS),
    isEvent: <Row>(row: Row): row is Row & NotificationEvent => isEvent(row, renderer),
    check: (options) =>
      checkLibrary(library, options, renderer.presentation.styles.names).map(({ path: _, ...finding }) => finding),
  };
  renderers.set(notifications, renderer);
  return notifications;
}
