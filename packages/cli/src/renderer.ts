import { Cache } from "@safefmt/base";
import { FileError } from "@safefmt/node";
import type { FilePlace, Tree } from "@safefmt/node/internal";
import {
  type Format,
  formatEvent,
  NotificationError,
  type NotificationEvent,
  type RenderOptions,
} from "@safefmt/notifications";
import { Renderer, variantsOf } from "@safefmt/notifications/internal";
import type { OpenCatalog } from "./catalog";

type PresentationOptions = ConstructorParameters<typeof Renderer>[1];

export type Render<Result, Event = Tree> = (event: Event, options: RenderOptions) => Result;

const refuse = (message: string): Error => new NotificationError("INVALID_EVENT", message);

/** `null` counts as no template, because that is how a database exports an empty column. */
const hasTemplate = ({ template }: Tree): boolean => template !== undefined && template !== null;

function incomplete(event: Tree): Error {
  const keys = Object.keys(event)
    .slice(0, 8)
    .map((key) => key.slice(0, 30));
  return refuse(
    `the event has no "type" and no "template".\nGive it one of them. Its keys: ${keys.join(", ") || "none"}.`,
  );
}

/**
 * The CLI has no access to an application's custom styles. For each custom style that `entries` use, this returns a
 * substitute that prints the value without the style.
 */
export function standIns(
  entries: Iterable<Parameters<typeof variantsOf>[0]>,
  onUse?: (style: string) => void,
): Record<string, Format> {
  const styled = [...entries].filter((entry) => typeof entry !== "string" || entry.includes(":"));
  const names = styled.flatMap((entry) => variantsOf(entry, "en")).flatMap(({ ownStyles }) => ownStyles);
  const standIn =
    (name: string): Format =>
    (value, { locale, timeZone }) => {
      const isMoney = name === "currency" && typeof value === "object";
      if (!isMoney) onUse?.(name);
      const template = isMoney ? "%{value:currency}" : "%{value}";
      return formatEvent({ template, objects: { value: value as object } }, { locale, timeZone }).text;
    };
  return Object.fromEntries(names.map((name) => [name, standIn(name)]));
}

/** A catalog's renderer for the readers of one locale. */
export function rendererFor(
  { library }: OpenCatalog,
  locale: string | undefined,
  presentation: PresentationOptions,
  onOwnStyle?: (style: string) => void,
): Renderer {
  const entries = library.route(locale).catalogs.flatMap((catalog) => [...catalog.entries.values()]);
  return new Renderer(library, { ...presentation, styles: standIns(entries, onOwnStyle) });
}

/** Renders events from a catalog. A template that an event carries is never read. */
export function eventRenderer<Result>(render: Render<Result, NotificationEvent>): Render<Result> {
  // Cache UNKNOWN_TYPE errors. The "Did you mean" search over all types is slow, and logs repeat unknown types.
  const unknown = new Cache<Error>();
  return (event, options) => {
    if (event.type === undefined) {
      if (!hasTemplate(event)) throw incomplete(event);
      throw refuse('with a catalog, an event\'s own template is not read.\nGive the event a "type" from the catalog.');
    }
    const key = typeof event.type === "string" ? `${options.locale} ${event.type}` : "";
    const earlier = unknown.get(key);
    if (earlier) throw earlier;
    try {
      return render(event as unknown as NotificationEvent, options);
    } catch (error) {
      if (error instanceof NotificationError && error.code === "UNKNOWN_TYPE") unknown.set(key, error);
      throw error;
    }
  };
}

/** Renders events that carry their templates. */
export function templateRenderer<Result>(
  format: (event: { template: string }, options: PresentationOptions & RenderOptions) => Result,
  { decorate }: PresentationOptions,
  onOwnStyle: (style: string) => void,
): Render<Result> {
  return (event, { locale, viewer }) => {
    if (hasTemplate(event)) {
      const own = event as { template: string };
      try {
        return format(own, { decorate, locale, viewer });
      } catch (error) {
        const { code } = error as { code?: string };
        // The built-in `currency` style rejects a plain number, but the application may define its own `currency`.
        if (code !== "UNKNOWN_STYLE" && code !== "INVALID_ARGUMENT") throw error;
        return format(own, { decorate, locale, viewer, styles: standIns([own.template], onOwnStyle) });
      }
    }
    if (event.type === undefined) throw incomplete(event);
    throw refuse('the event has a "type" and no "template".\nUse --catalog to name the file that has its message.');
  };
}

/** The error for an event that failed to render. It includes the event's number, as one line may hold many events. */
export function failedEvent(place: FilePlace, number: number, cause: unknown): FileError {
  return new FileError("INVALID_EVENT", place, `event ${number}: ${(cause as Error).message}`, { cause });
}
