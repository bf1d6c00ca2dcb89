// A catalog as a list of cards: one for each message, with a row for each variant or event.
import { toSms } from "@safefmt/channels";
import type { Rendered } from "@safefmt/notifications";
import { highlight, html, type SafeString, tag } from "@safefmt/safe-buffer";
import { type Choices, counted, dirOf, languageLabel, menu, type View } from "../page/controls";
import { type FileProblem, problemView } from "../page/problems";

export interface RowData {
  readonly label: string;
  readonly template: string | undefined;
  readonly outcome: Rendered | Error;
  /** The language that it came out in. */
  readonly locale: string;
}

export interface CardData {
  readonly type: string;
  /** The language that the message comes from, if it is not the chosen one. */
  readonly from: string | undefined;
  readonly events: number;
  readonly place: string | undefined;
  readonly findings: readonly FileProblem[];
  /** `mail` is the address of the row's mail. */
  readonly rows: readonly (RowData & { readonly mail: string })[];
}

export interface CatalogPage {
  readonly selected: { readonly locale: string; readonly reader: string; readonly q: string; readonly show: string };
  readonly coverage: readonly { locale: string; percent: number; translated: number; total: number }[];
  readonly readers: Choices;
  readonly filters: Choices;
  readonly counts: Readonly<Record<"messages" | "matches" | "errors" | "warnings" | "page" | "pages", number>>;
  readonly cards: readonly CardData[];
}

const PLACEHOLDER = /%\{[^{}%\s]+\}|%<[\w.]+>[ #+\-\d.]*[a-zA-Z]/;

/** What the whole text would cost. As fixed words it keeps its isolates, which take room too. */
function smsCost({ text }: Rendered): SafeString {
  const { segments, encoding } = toSms([{ text }], { maxSegments: Number.POSITIVE_INFINITY });
  return html`<dd class="as-sms${segments > 1 && " warning"}">${counted(segments, "segment")} in ${encoding}</dd>`;
}

function outputsView(note: Rendered, locale: string, mail: string): SafeString {
  const dir = dirOf(locale);
  return html`<dl>
<dt>HTML</dt><dd class="as-html" lang="${locale}" dir="${dir}"><div data-markup="${note.html.toString()}"></div></dd>
<dt>Text</dt><dd class="as-text" lang="${locale}" dir="${dir}">${note.text}</dd>
<dt>SMS</dt>${smsCost(note)}
<dt>Email</dt><dd class="as-email"><details id="${mail.replace(/^.*&type=/, "")}" data-mail="${mail}">
<summary><span lang="${locale}" dir="${dir}">${note.text}</span></summary></details></dd></dl>`;
}

function rowView({ label, template, outcome, locale, mail }: CardData["rows"][number]): SafeString {
  const source =
    template && highlight(template, PLACEHOLDER, { highlighter: (name) => html`<var dir="ltr">${name}</var>` });
  const outputs =
    outcome instanceof Error ? html`<pre class="failure">${outcome.message}</pre>` : outputsView(outcome, locale, mail);
  return html`<section class="row">
<div class="source">${label && html`<span class="variant">${label}</span>`}<code dir="${dirOf(locale)}">${source}</code></div>
${outputs}</section>`;
}

function cardView({ type, from, events, place, findings, rows }: CardData, locale: string): SafeString {
  return html`<article class="card" data-type="${type}">
<header><h2><a href="${`?${new URLSearchParams({ sample: type, locale })}`}" title="Show it in every channel">${type}</a></h2>
${from && html`<span class="badge">from ${from}</span>`}
${events > 0 && html`<span class="badge">${counted(events, "event")}</span>`}
<span class="place">${place}</span></header>
<div class="body"><div class="rows">${rows.map(rowView)}</div>
${findings.length > 0 && html`<ul class="findings">${findings.map(problemView)}</ul>`}</div>
</article>`;
}

function summary({ selected, coverage, counts }: CatalogPage): SafeString {
  const { messages, matches, errors, warnings } = counts;
  const { translated = 0, total = 0 } = coverage.find(({ locale }) => locale === selected.locale) ?? {};
  const shown = matches < messages && `${matches.toLocaleString("en")} of `;
  return html`<p class="summary" role="status"><strong>${shown}${counted(messages, "message")}</strong>
<span class="${errors > 0 && "error"}">${counted(errors, "error")}</span>
<span class="${warnings > 0 && "warning"}">${counted(warnings, "warning")}</span>
<span class="coverage"><progress value="${translated}" max="${total || 1}" aria-label="Coverage"></progress> ${translated.toLocaleString("en")} of ${total.toLocaleString("en")} translated</span></p>`;
}

function pager({ selected, counts: { page, pages } }: CatalogPage): SafeString | undefined {
  if (pages === 1) return undefined;
  const link = (label: string, to: number): SafeString =>
    to < 1 || to > pages
      ? tag.span(label)
      : tag.a(label, { href: `?${new URLSearchParams({ ...selected, page: `${to}` })}` });
  return html`<nav class="pager" aria-label="Pages">${link("Previous", page - 1)}<span>Page ${page} of ${pages}</span>${link("Next", page + 1)}</nav>`;
}

export function catalogView(page: CatalogPage): View {
  const { selected, coverage, cards } = page;
  const locales = coverage.map(({ locale, percent }) => [locale, `${languageLabel(locale)} · ${percent}%`] as const);
  const controls = html`<div class="field wide"><label for="q">Search</label><input id="q" name="q" type="search" value="${selected.q}" placeholder="A type, or words of a message" autocomplete="off"></div>
${menu("Language", "locale", locales, selected.locale)}
${menu("Reader", "reader", [["", "Someone else"], ...page.readers], selected.reader)}
${menu("Show", "show", page.filters, selected.show)}`;
  const nothing = cards.length === 0 && html`<p class="nothing">No message matches.</p>`;
  return {
    controls,
    main: html`${summary(page)}${cards.map((card) => cardView(card, selected.locale))}${nothing}${pager(page)}`,
  };
}
