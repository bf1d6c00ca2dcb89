import { invalid } from "./errors";
import type { Language } from "./language/locale";
import type { Decorator, Format, FormatContext, Presentation, RenderOptions, Viewer } from "./types";

/** How the objects under one name are shown. */
export interface Treatment {
  decorator: Decorator | undefined;
  format: Format | undefined;
  isPerson: boolean;
}

/** A checked `Presentation`. */
export interface Style {
  readonly treatments: ReadonlyMap<string, Treatment>;
  readonly maxNames: number;
}

/** Who is reading, checked. */
export interface Reader extends FormatContext {
  readonly viewer: Viewer | undefined;
}

/** The language that a message is in, with its words for the end of a long list. */
export interface Voice {
  readonly language: Language;
  readonly others: (count: number, reader: Reader) => string | undefined;
}

const PEOPLE = ["user", "users", "target"];
const PLAIN: Treatment = { decorator: undefined, format: undefined, isPerson: false };

export const treatmentOf = (style: Style, name: string): Treatment => style.treatments.get(name) ?? PLAIN;

export function styleOf({ decorate = {}, formats = {}, people = PEOPLE, maxNames = 3 }: Presentation): Style {
  if (!Array.isArray(people)) throw invalid("INVALID_OPTION", "people", "a list of names", people);
  if (!(maxNames >= 1) || maxNames % 1 > 0)
    throw invalid("INVALID_OPTION", "maxNames", "a whole number from 1", maxNames);
  const treatments = new Map<string, Treatment>();
  const entry = (name: string): Treatment =>
    treatments.get(name) ?? (treatments.set(name, { ...PLAIN }).get(name) as Treatment);
  for (const name of people) entry(name).isPerson = true;
  for (const [name, decorator] of functionsOf("decorate", decorate)) entry(name).decorator = decorator;
  for (const [name, format] of functionsOf("formats", formats)) entry(name).format = format;
  return { treatments, maxNames };
}

function functionsOf<Action>(option: string, byName: Readonly<Record<string, Action>>): [string, Action][] {
  if (typeof byName !== "object" || !byName)
    throw invalid("INVALID_OPTION", option, "an object of functions by name", byName);
  const entries = Object.entries(byName);
  for (const [name, action] of entries) {
    if (action !== undefined && typeof action !== "function")
      throw invalid("INVALID_OPTION", `${option}.${name}`, "a function", action);
  }
  return entries;
}

/** `locale` is the reader's, in a form that `Intl` knows. */
export function readerOf({ viewer, timeZone, now }: RenderOptions, locale: string): Reader {
  if (viewer && typeof viewer !== "string" && (viewer.id === undefined || viewer.id === null)) {
    throw invalid("INVALID_OPTION", "viewer", "a name, or { type, id } with an id", viewer);
  }
  return { viewer: viewer || undefined, locale, timeZone: timeZone || "UTC", now };
}
