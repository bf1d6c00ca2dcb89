import { copyOf } from "@safefmt/base";
import { invalid } from "../errors";
import type { FormatContext, RenderOptions, Viewer } from "../types";
import { idText } from "../values/entities";
import { isZone, unknownZone } from "../values/zones";

/** The reader's options, after validation. */
export interface Reader extends FormatContext {
  readonly viewer: Viewer | undefined;
}

/** `locale` is the reader's, in a form that `Intl` knows. */
export function readerOf({ viewer, timeZone, now }: RenderOptions, locale: string): Reader {
  if (viewer && typeof viewer !== "string" && typeof viewer.id !== "number" && idText(viewer.id) === undefined) {
    throw invalid("INVALID_OPTION", "viewer", "a name, or { type, id } with an id", viewer);
  }
  return { viewer: viewer || undefined, locale, timeZone: timeZone || "UTC", now: now ?? undefined };
}

/** A copy of a reader's options. A spread would miss a class's getters. */
export function fieldsOf({ viewer, locale, timeZone, now, onError }: RenderOptions): RenderOptions {
  return copyOf({ viewer, locale, timeZone, now, onError });
}

/**
 * With `onError`, an unknown time zone is reported once and replaced with UTC, so that a bad user profile does not lose
 * a message. Without `onError`, formatting the first date throws.
 */
export function withKnownZone<Options extends RenderOptions>(options: Options, event?: unknown): Options {
  const { onError, timeZone } = options;
  if (!onError || !timeZone || isZone(timeZone)) return options;
  onError(unknownZone(timeZone), { event });
  return { ...options, ...fieldsOf(options), timeZone: "UTC" };
}
