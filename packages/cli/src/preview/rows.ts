// The rows of a card: one for each event, and one for each variant with sample values.

import { placeText } from "@safefmt/node/internal";
import type { Rendered } from "@safefmt/notifications";
import { type Renderer, variantsOf } from "@safefmt/notifications/internal";
import type { RowData } from "@safefmt/preview/internal";
import { tag } from "@safefmt/safe-buffer";
import type { Catalog, OpenCatalog } from "../catalog";
import { eventRenderer, rendererFor } from "../renderer";
import type { Audience, Card } from "./cards";
import { type MessageVariant, sampleFor } from "./samples";
import type { Events } from "./snapshot";
import { isPerson, NOW } from "./values";

/** The people of some variants, in the order in which they come. A field such as `user.name` counts for its person. */
function peopleIn(variants: readonly MessageVariant[]): string[] {
  const people = variants.flatMap(({ choices, placeholders }) => [
    ...choices.flatMap(({ by = "count", keys }) => (isPerson(by) || keys.includes("you") ? by : [])),
    ...placeholders.flatMap(({ name }) => [name, name.replace(/\.[^.]*$/, "")].find(isPerson) ?? []),
  ]);
  return [...new Set(people)];
}

const variantsIn = ({ entries, locale }: Catalog): MessageVariant[] =>
  [...entries.values()].flatMap((entry) => variantsOf(entry, locale));

const renderers = new WeakMap<OpenCatalog, Map<string, Renderer>>();

/** One for all the cards of a language, with people in bold. */
function rendererOf(open: OpenCatalog, locale: string): Renderer {
  const byLocale = renderers.get(open) ?? new Map<string, Renderer>();
  renderers.set(open, byLocale);
  const known = byLocale.get(locale);
  if (known) return known;
  const people = peopleIn(open.library.route(locale).catalogs.flatMap(variantsIn));
  const renderer = rendererFor(open, locale, { decorate: Object.fromEntries(people.map((name) => [name, tag.b])) });
  byLocale.set(locale, renderer);
  return renderer;
}

function attempt(render: () => Rendered): Rendered | Error {
  try {
    return render();
  } catch (error) {
    return error as Error;
  }
}

function eventRows(
  { type, entry, catalog }: Card,
  open: OpenCatalog,
  events: Events,
  { locale, viewer }: Audience,
): RowData[] {
  const renderer = rendererOf(open, locale);
  const render = eventRenderer((event, options) => renderer.renderEvent(event, options));
  return (events.byType.get(type)?.shown ?? []).map((found) => {
    let fellBack = false;
    const onError = (): void => {
      fellBack = true;
    };
    const outcome = attempt(() => render(found.event, { locale, viewer, onError }));
    const label = `${placeText(found)}${fellBack ? ", from another language since this one fails" : ""}`;
    const template = typeof entry === "string" ? entry : undefined;
    return { label, template, outcome, locale: fellBack ? open.library.main.locale : catalog.locale };
  });
}

/** A variant is filled directly, so that even one that no event could choose is seen. `given` replace sample values. */
function sampleRow(
  variant: MessageVariant,
  { type, entry, catalog }: Pick<Card, "type" | "entry" | "catalog">,
  open: OpenCatalog,
  { locale, viewer }: Audience,
  given: object = {},
): RowData {
  const { main } = open.library;
  // The default language comes first, so that each person has one role in all languages.
  const people = peopleIn([main.entries.get(type) ?? "", entry].flatMap((each) => variantsOf(each, catalog.locale)));
  const outcome = attempt(() => {
    const { objects, count, reader, notReadBy } = sampleFor(variant, catalog, people);
    const getsAnother = typeof viewer === "object" && viewer.type === "sample" && notReadBy.includes(Number(viewer.id));
    const options = { locale, now: NOW, viewer: reader ?? (getsAnother ? undefined : viewer) };
    return rendererOf(open, locale).renderTemplate(catalog, variant.source, { ...objects, ...given }, count, options);
  });
  const label = variant.choices.map(({ key }) => key).join(" › ");
  return { label, template: variant.source, outcome, locale: catalog.locale };
}

/** The words for a null or for a value, in the first message that would print them. */
function rowsInContext({ type: key, catalog }: Card, open: OpenCatalog, audience: Audience): RowData[] {
  const [, missing, translated, value = null] = /^safefmt\.(?:missing\.(.+)|values\.(.+)\.([^.]+))$/s.exec(key) ?? [];
  const name = missing ?? translated;
  if (name === undefined) return [];
  for (const [type, entry] of catalog.entries) {
    const variant = variantsOf(entry, catalog.locale).find(
      ({ placeholders, choices }) =>
        placeholders.some((each) => each.name === name) &&
        choices.every(
          ({ by, key, keys }) => by !== name || key === (value !== null && keys.includes(value) ? value : "other"),
        ),
    );
    if (variant)
      return [
        { ...sampleRow(variant, { type, entry, catalog }, open, audience, { [name]: value }), label: `in ${type}` },
      ];
  }
  return [];
}

export function rowsOf(card: Card, open: OpenCatalog, events: Events, audience: Audience): RowData[] {
  const { entry, catalog } = card;
  const ofEvents = eventRows(card, open, events, audience);
  if (typeof entry === "string" && ofEvents.length > 0) return ofEvents;
  const samples = variantsOf(entry, catalog.locale).map((variant) => sampleRow(variant, card, open, audience));
  return [...ofEvents, ...samples, ...rowsInContext(card, open, audience)];
}
