import { suggest } from "@safefmt/base";
import type { Route } from "./catalog/library";
import { choose } from "./catalog/variants";
import type { Reader, Style } from "./context";
import { invalid, NotificationError } from "./errors";
import type { NotificationEvent } from "./events/event-types";
import { objectsOf } from "./events/objects";
import { fill } from "./fill";
import { compileQuick } from "./quick";
import type { Rendered, RenderOptions } from "./types";

function unknownType(type: string, { stops }: Route): NotificationError {
  const known = stops.flatMap(({ catalog }) => [...catalog.entries.keys()]);
  const inner = known.find((other) => other.endsWith(`.${type}`));
  const hint = inner ? `Did you mean ${JSON.stringify(inner)}? ` : suggest(type, known);
  const cause = `there is no message of the type ${JSON.stringify(type.slice(0, 100))}.`;
  const remedy = known.some((other) => other.startsWith(`${type}.`))
    ? 'It is a namespace. To be variants, it needs "by" and "other", or only plural keys.'
    : `${hint}Add it to the catalog, or correct the event.`;
  return new NotificationError("UNKNOWN_TYPE", `${cause}\n${remedy}`);
}

/** Renders an event from the first catalog on the route that can. */
function renderInGeneral(
  event: NotificationEvent,
  route: Route,
  style: Style,
  reader: Reader,
  onError: RenderOptions["onError"],
  index?: number,
): Rendered {
  const objects = objectsOf(event);
  const { type } = event;
  if (typeof type !== "string") throw invalid("INVALID_EVENT", "an event's type", "a string", type);
  const { stops } = route;
  let failures: [error: Error, locale: string][] | undefined;
  for (let i = 0; i < stops.length; i++) {
    const { catalog, voice } = stops[i] as Route["stops"][number];
    const entry = catalog.entries.get(type);
    const hasFallback = i < stops.length - 1 && stops.at(-1)?.catalog.entries.has(type);
    // Translation tools export "" for what is not translated yet.
    if (entry === undefined || (entry === "" && hasFallback)) continue;
    let rendered: Rendered;
    try {
      const { source, count } = choose(entry, objects, style, voice.language, reader);
      const message = catalog.compile(source);
      // Another language is better than a broken placeholder, where there is one to be had.
      if (message.typo && hasFallback) throw message.typo;
      rendered = fill(message, objects, count, style, voice, reader);
      if (typeof entry === "string" && !message.typo && !catalog.shortCuts.has(type)) {
        catalog.shortCuts.set(type, compileQuick(message, style, voice.language.isRightToLeft));
      }
    } catch (error) {
      failures ??= [];
      failures.push([error as Error, catalog.key]);
      continue;
    }
    // Only now is it known that the fault was the translation's and not the event's.
    if (failures) for (const [error, locale] of failures) onError?.(error, { event, index, locale });
    return rendered;
  }
  throw failures?.at(-1)?.[0] ?? unknownType(type, route);
}

/** `renderInGeneral`, after a try at the message's short cut. `index` is the event's place in a feed. */
export function renderEvent(
  event: NotificationEvent,
  route: Route,
  style: Style,
  reader: Reader,
  onError: RenderOptions["onError"],
  index?: number,
): Rendered {
  const objects = objectsOf(event);
  return (
    route.stops[0]?.catalog.shortCuts.get(event.type)?.(objects, reader.viewer) ??
    renderInGeneral(event, route, style, reader, onError, index)
  );
}
