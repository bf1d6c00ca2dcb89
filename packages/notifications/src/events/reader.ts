import { invalid } from "../errors";
import type { FormatContext, RenderOptions, Viewer } from "../types";

/** Who is reading, checked. */
export interface Reader extends FormatContext {
  readonly viewer: Viewer | undefined;
}

/** `locale` is the reader's, in a form that `Intl` knows. */
export function readerOf({ viewer, timeZone, now }: RenderOptions, locale: string): Reader {
  if (viewer && typeof viewer !== "string" && (viewer.id === undefined || viewer.id === null)) {
    throw invalid("INVALID_OPTION", "viewer", "a name, or { type, id } with an id", viewer);
  }
  return { viewer: viewer || undefined, locale, timeZone: timeZone || "UTC", now: now ?? undefined };
}
