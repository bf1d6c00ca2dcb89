// A mail template, filled with made-up values.

import { type EmailTemplate, emailTemplate } from "@safefmt/email";
import type { PreparedMail } from "@safefmt/node/internal";
import { defineNotifications } from "@safefmt/notifications";
import { variantsOf } from "@safefmt/notifications/internal";
import type { Sample } from "@safefmt/preview/internal";
import { html } from "@safefmt/safe-buffer";
import type { OpenCatalog } from "../catalog";
import { standIns } from "../renderer";
import { SAMPLE_BASE_URL } from "./mail";
import { sampleFor } from "./samples";
import { isPerson, NOW, neededFor, samplePerson, valueFor } from "./values";

type Fields = Record<string, unknown>;

/** A null prototype, because the names come from a template. */
const noFields = (): Fields => Object.create(null);

/** Sets a field that has no value yet. Text on the way to it becomes an entity with that name. */
function fill(fields: Fields, [key = ".", ...rest]: readonly string[], value: unknown): void {
  const known = fields[key];
  if (rest.length === 0) fields[key] ??= value;
  else if (!Array.isArray(known) && !(known instanceof Date)) {
    fields[key] = Object.assign(noFields(), typeof known === "object" ? known : known !== undefined && { name: known });
    fill(fields[key] as Fields, rest, value);
  }
}

/** Values for every variant of a message in the default language. */
function messageValues(key: string, { library: { main } }: OpenCatalog): Fields {
  const values = noFields();
  for (const variant of variantsOf(main.entries.get(key) ?? "", main.locale).toReversed()) {
    const people = variant.placeholders.map(({ name }) => name).filter(isPerson);
    const { objects, count } = sampleFor(variant, main, people);
    for (const [name, value] of Object.entries(objects)) values[name] ??= value;
    for (const { by = "count" } of variant.choices) values[by] ??= count ?? samplePerson(0);
  }
  return values;
}

function valuesFor(mail: PreparedMail, keys: readonly string[], catalog: OpenCatalog | undefined): Fields {
  const top = noFields();
  /** The mail's values, and then the item of each open `#` section. */
  const scopes = [top];
  const closers: (() => void)[] = [];
  /** A condition gets its value last, in case the mail prints the same name. */
  const conditions: (() => void)[] = [];
  const addMessage = (key: string): void => {
    for (const [name, value] of Object.entries(catalog ? messageValues(key, catalog) : {})) top[name] ??= value;
  };
  for (const { sign, name, exact } of mail.placeholders) {
    const reference = exact?.reference;
    const scope = reference ? scopes[reference.level - (reference.up ?? 0)] : scopes.at(-1);
    const path = reference?.keys ?? (name === "." ? [] : name.split("."));
    const set = (value: unknown): void => void (scope && !reference?.position && fill(scope, path, value));
    if (sign === "/") closers.pop()?.();
    else if (sign === "@") addMessage(name);
    else if (sign === "#") {
      const item = scopes[scopes.push(noFields()) - 1] as Fields;
      closers.push(() => {
        const value = (scopes.pop() as Fields)["."] ?? item;
        const isList = exact?.mode === "each" || (exact?.mode !== "with" && /s$|list$/i.test(name));
        set(isList ? [value, value] : value);
      });
    } else if (sign !== "" && name !== "") {
      closers.push(() => {});
      conditions.push(() => set(sign === "?"));
    } else if (sign === "" && name !== "locale" && name !== "dir") {
      const value = neededFor(name, mail) ?? (isPerson(name) ? samplePerson(0).name : valueFor(name, mail));
      // Handlebars prints no entity, and wants markup between three braces.
      const words = exact && typeof value === "object" && value && "name" in value ? value.name : value;
      set(exact?.wantsMarkup ? html`${words}` : words);
    }
  }
  for (const set of conditions) set();
  keys.forEach(addMessage);
  return top;
}

/** The command is given no subject. It takes the message `name.subject`, or else a plain `<title>`, or else the name. */
function subjectOf(name: string, { source }: PreparedMail, catalog: OpenCatalog | undefined): [string, keys: string[]] {
  const key = `${name.replaceAll("/", ".")}.subject`;
  if (catalog?.library.hasMessage(key)) return [`%{@${JSON.stringify(key)}}`, [key]];
  const title = /<title>([^<&]{1,300})<\/title>/i.exec(source.text)?.[1]?.trim();
  return [title || name.replaceAll("%", "%%"), []];
}

export function mailSample(name: string, mail: PreparedMail, catalog: OpenCatalog | undefined): Sample {
  return (reader) => {
    const [subject, keys] = subjectOf(name, mail, catalog);
    const entries =
      catalog?.library.route(reader.locale).catalogs.flatMap(({ entries }) => [...entries.values()]) ?? [];
    const styles = standIns([...entries, ...mail.placeholders.map(({ style }) => (style ? `%{value:${style}}` : ""))]);
    const messages =
      catalog &&
      defineNotifications({ locales: catalog.files.locales, defaultLocale: catalog.library.main.key, styles });
    const template: EmailTemplate = emailTemplate({ ...mail.data, subject, styles, messages });
    return template(valuesFor(mail, keys, catalog), { ...reader, now: NOW, baseUrl: SAMPLE_BASE_URL });
  };
}
