// What the query chooses, and the controls that change it.

import { canonicalLocale } from "@safefmt/base";
import { languageOf } from "@safefmt/notifications/internal";
import { html, type SafeString, tag } from "@safefmt/safe-buffer";

/** The part of the page that depends on the query. */
export interface View {
  /** The fields of the form at the top. */
  readonly controls: SafeString;
  readonly main: SafeString;
}

export interface Chosen {
  readonly sample: string | undefined;
  readonly locale: string;
  readonly isDark: boolean;
  readonly isSideBySide: boolean;
  /** The output that is shown for each language, side by side. */
  readonly channel: string;
  /** The address of this view with some things changed. An empty value is the default. */
  link(changes: Readonly<Record<string, string>>): string;
}

export function chosenIn(query: URLSearchParams, sample: string | undefined, locales: readonly string[]): Chosen {
  const wanted = canonicalLocale(query.get("locale"));
  const locale = locales.find((each) => canonicalLocale(each) === wanted) ?? locales[0] ?? "en";
  const kept = Object.fromEntries(["scheme", "view", "channel"].map((name) => [name, query.get(name) ?? ""]));
  return {
    sample,
    locale,
    isDark: kept.scheme === "dark",
    isSideBySide: kept.view === "languages",
    channel: kept.channel ?? "",
    link: (changes) =>
      `?${new URLSearchParams(Object.entries({ sample: sample ?? "", locale, ...kept, ...changes }).filter(([, value]) => value !== ""))}`,
  };
}

/** A count with its noun. */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const dirOf = (locale: string): string =>
  languageOf(canonicalLocale(locale) ?? "en").isRightToLeft ? "rtl" : "ltr";

let languageNames: Intl.DisplayNames | undefined;

/** Such as "German (de)". */
export function languageLabel(key: string): string {
  languageNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const locale = new Intl.Locale(canonicalLocale(key) ?? "und");
  // A private variant has no name, so it goes by its language's.
  return `${languageNames.of(locale.baseName) ?? languageNames.of(locale.language ?? "und") ?? key} (${key})`;
}

export type Choices = readonly (readonly [value: string, label: string])[];

export function menu(label: string, name: string, options: Choices, chosen: string): SafeString {
  const items = options.map(([value, text]) => tag.option(text, { value, selected: value === chosen }));
  return html`<div class="field"><label for="${name}">${label}</label><select id="${name}" name="${name}">${items}</select></div>`;
}

/** A few links of which one is current. */
export function switcher(label: string, name: string, options: Choices, current: string, chosen: Chosen): SafeString {
  const links = options.map(([value, text]) =>
    tag.a(text, { href: chosen.link({ [name]: value }), "aria-current": value === current ? "true" : undefined }),
  );
  return html`<div class="field" role="group" aria-label="${label}"><span class="label" aria-hidden="true">${label}</span><div class="switch">${links}</div></div>`;
}
