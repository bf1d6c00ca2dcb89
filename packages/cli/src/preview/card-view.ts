import { toSms } from "@safefmt/channels";
import { placeText } from "@safefmt/node/internal";
import type { Rendered } from "@safefmt/notifications";
import { languageOf } from "@safefmt/notifications/internal";
import { highlight, html, type SafeString } from "@safefmt/safe-buffer";
import { type Problem, whereIs } from "../report";
import { counted } from "../terminal";
import type { Card } from "./cards";
import { mailOf } from "./mail";
import type { Row } from "./rows";
import type { Selection } from "./selection";

const PLACEHOLDER = /%\{[^{}%\s]+\}|%<[\w.]+>[ #+\-\d.]*[a-zA-Z]/;

const directionOf = (locale: string): string => (languageOf(locale).isRightToLeft ? "rtl" : "ltr");

export function problemView(problem: Problem): SafeString {
  return html`<li class="finding ${problem.severity}">
<p><strong>${problem.code}</strong> <span class="place">${whereIs(problem)}</span></p>
<pre>${problem.message}</pre></li>`;
}

/** What the whole text would cost. As fixed words it keeps its isolates, which take room too. */
function smsView({ text }: Rendered): SafeString {
  const { segments, encoding } = toSms([{ text }], { maxSegments: Number.POSITIVE_INFINITY });
  return html`<dd class="as-sms${segments > 1 && " warning"}">${counted(segments, "segment")} in ${encoding}</dd>`;
}

/** The markup travels in an attribute to a shadow root of its own, where an unclosed tag harms nothing else. */
function outputsView(note: Rendered, { locale }: Row, id: string, mailQuery: URLSearchParams): SafeString {
  const dir = directionOf(locale);
  const { subject, warnings } = mailOf(note, locale);
  return html`<dl>
<dt>HTML</dt><dd class="as-html" lang="${locale}" dir="${dir}"><div data-markup="${note.html.toString()}"></div></dd>
<dt>Text</dt><dd class="as-text" lang="${locale}" dir="${dir}">${note.text}</dd>
<dt>SMS</dt>${smsView(note)}
<dt>Email</dt><dd class="as-email"><details id="${id}" data-mail="${`email?${mailQuery}`}">
<summary><span lang="${locale}" dir="${dir}">${subject}</span></summary>
${warnings.map(({ message }) => html`<p class="place">${message}</p>`)}
</details></dd></dl>`;
}

function rowView(row: Row, index: number, { type }: Card, { locale, reader }: Selection): SafeString {
  const { label, template, outcome } = row;
  const query = new URLSearchParams({ locale, reader, type, row: `${index}` });
  const source =
    template && highlight(template, PLACEHOLDER, { highlighter: (name) => html`<var dir="ltr">${name}</var>` });
  const outputs =
    outcome instanceof Error
      ? html`<pre class="failure">${outcome.message}</pre>`
      : outputsView(outcome, row, `mail ${index} ${type}`, query);
  return html`<section class="row">
<div class="source">${label && html`<span class="variant">${label}</span>`}<code dir="${directionOf(row.locale)}">${source}</code></div>
${outputs}</section>`;
}

export function cardView(card: Card, rows: readonly Row[], events: number, selection: Selection): SafeString {
  const { type, catalog, place, findings } = card;
  return html`<article class="card" data-type="${type}">
<header><h2>${type}</h2>
${catalog.key !== selection.locale && html`<span class="badge">from ${catalog.key}</span>`}
${events > 0 && html`<span class="badge">${counted(events, "event")}</span>`}
<span class="place">${place && placeText(place)}</span></header>
<div class="body"><div class="rows">${rows.map((row, i) => rowView(row, i, card, selection))}</div>
${findings.length > 0 && html`<ul class="findings">${findings.map(problemView)}</ul>`}</div>
</article>`;
}
