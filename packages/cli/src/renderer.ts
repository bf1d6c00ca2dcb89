import { Cache } from "@safefmt/base";
import { FileError } from "@safefmt/node";
import type { Place, Tree } from "@safefmt/node/internal";
import {
  formatEvent,
  NotificationError,
  type NotificationEvent,
  type Rendered,
  type RenderOptions,
} from "@safefmt/notifications";
import { notificationsOf, type PresentationOptions } from "@safefmt/notifications/internal";
import type { OpenCatalog } from "./catalog";

export type Renderer = (event: Tree, options: RenderOptions) => Rendered;

const refuse = (message: string): Error => new NotificationError("INVALID_EVENT", message);

/** A database's empty column is null. */
const hasTemplate = ({ template }: Tree): boolean => template !== undefined && template !== null;

function incomplete(event: Tree): Error {
  const keys = Object.keys(event)
    .slice(0, 8)
    .map((key) => key.slice(0, 30));
  return refuse(
    `the event has no "type" and no "template".\nGive it one of them. Its keys: ${keys.join(", ") || "none"}.`,
  );
}

/** Renders events from a catalog. A template that an event carries is never read. */
export function catalogRenderer({ library }: OpenCatalog, presentation: PresentationOptions): Renderer {
  const notifications = notificationsOf(library, presentation);
  // Looking for a near miss among all types is slow, and a log repeats its unknown ones.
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
      return notifications.render(event as unknown as NotificationEvent, options);
    } catch (error) {
      if (error instanceof NotificationError && error.code === "UNKNOWN_TYPE") unknown.set(key, error);
      throw error;
    }
  };
}

/** Renders events that carry their templates. */
export function templateRenderer(presentation: PresentationOptions): Renderer {
  return (event, { locale, viewer }) => {
    if (hasTemplate(event)) {
      return formatEvent(event as { template: string }, { decorate: presentation.decorate, locale, viewer });
    }
    if (event.type === undefined) throw incomplete(event);
    throw refuse('the event has a "type" and no "template".\nName the file that has its message with --catalog.');
  };
}

/** The error for an event that could not be rendered. Its number helps where many events share a line. */
export function failedEvent(place: Place, number: number, cause: unknown): FileError {
  return new FileError("INVALID_EVENT", place, `event ${number}: ${(cause as Error).message}`, { cause });
}
