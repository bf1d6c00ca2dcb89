import { canonicalLocale } from "@safefmt/base";
import { html, type SafeString, tag, trusted } from "@safefmt/safe-buffer";
import type { Problem } from "../report";
import { counted } from "../terminal";
import { cardView, problemView } from "./card-view";
import { readersOf } from "./cards";
import { rowsOf } from "./rows";
import { SCRIPT } from "./script";
import { FILTERS, PAGE_SIZE, type Selection } from "./selection";
import type { Snapshot } from "./snapshot";
import { STYLE } from "./style";

const MAX_LISTED = 50;
const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

function languageName(key: string): string {
  const locale = canonicalLocale(key) ?? "und";
  // A private variant has no name, so it goes by its language's. The menu shows the key beside it.
  return (
    languageNames.of(new Intl.Locale(locale).baseName) ?? languageNames.of(locale.split("-", 1)[0] as string) ?? key
  );
}

function menu(
  label: string,
  name: string,
  options: readonly (readonly [string, string])[],
  chosen: string,
): SafeString {
  const items = options.map(([value, text]) => tag.option(text, { value, selected: value === chosen }));
  return html`<div class="field"><label for="${name}">${label}</label><select id="${name}" name="${name}">${items}</select></div>`;
}

function controls({ name, report, events }: Snapshot, { locale, reader, search, show }: Selection): SafeString {
  const locales = (report?.coverage ?? []).map(
    (each) => [each.locale, `${languageName(each.locale)} (${each.locale}) · ${each.percent}%`] as const,
  );
  const readers = [...readersOf(events)].map(([key, { label }]) => [key, label] as const);
  return html`<form role="search">
<h1>safefmt <span>${name}</span></h1>
<div class="field wide"><label for="q">Search</label><input id="q" name="q" type="search" value="${search}" placeholder="A type, or words of a message" autocomplete="off"></div>
${menu("Language", "locale", locales, locale)}
${menu("Reader", "reader", [["", "Someone else"], ...readers], reader)}
${menu(
  "Show",
  "show",
  [...FILTERS].map(([key, { label }]) => [key, label] as const),
  show,
)}
</form>`;
}

function alerts({ broken, report, events }: Snapshot): SafeString {
  const ofFiles: Problem[] = [...events.problems, ...(report?.findings ?? []).filter(({ type }) => type === null)];
  const total = ofFiles.length + events.unlistedProblems;
  const stale = report ? "This is the last version that could be read." : "The page will fill when it is mended.";
  return html`${
    broken.length > 0 &&
    html`<section class="broken" role="alert"><h2>A file cannot be read. ${stale}</h2><ul>${broken.map(problemView)}</ul></section>`
  }${
    total > 0 &&
    html`<details class="card files" id="files"><summary>${counted(total, "finding")} in the files themselves${total > MAX_LISTED && `, of which the first ${MAX_LISTED}`}</summary>
<ul>${ofFiles.slice(0, MAX_LISTED).map(problemView)}</ul></details>`
  }`;
}

function summary({ report }: Snapshot, { locale, all, matches }: Selection): SafeString {
  const findings = report?.findings.filter((finding) => finding.locale === locale) ?? [];
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const warnings = findings.length - errors;
  const { translated = 0, total = 0 } = report?.coverage.find((each) => each.locale === locale) ?? {};
  const shown = matches.length < all.length && `${matches.length.toLocaleString("en")} of `;
  return html`<p class="summary" role="status"><strong>${shown}${counted(all.length, "message")}</strong>
<span class="${errors > 0 && "error"}">${counted(errors, "error")}</span>
<span class="${warnings > 0 && "warning"}">${counted(warnings, "warning")}</span>
<span class="coverage"><progress value="${translated}" max="${total || 1}" aria-label="Coverage"></progress> ${translated.toLocaleString("en")} of ${total.toLocaleString("en")} translated</span></p>`;
}

function pager({ locale, reader, search, show, page, pages }: Selection): SafeString | undefined {
  if (pages === 1) return undefined;
  const link = (label: string, to: number): SafeString => {
    const href = `?${new URLSearchParams({ q: search, locale, reader, show, page: `${to}` })}`;
    return to < 1 || to > pages ? tag.span(label) : tag.a(label, { href });
  };
  return html`<nav aria-label="Pages">${link("Previous", page - 1)}<span>Page ${page} of ${pages}</span>${link("Next", page + 1)}</nav>`;
}

function messages(snapshot: Snapshot, selection: Selection): SafeString | undefined {
  const { report, events } = snapshot;
  if (!report) return undefined;
  const { matches, page } = selection;
  const cards = matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((card) => {
    const rows = rowsOf(card, report.catalog, events, selection);
    return cardView(card, rows, events.byType.get(card.type)?.count ?? 0, selection);
  });
  const nothing = cards.length === 0 && html`<p class="nothing">No message matches.</p>`;
  return html`${summary(snapshot, selection)}${cards}${nothing}${pager(selection)}`;
}

export function pageOf(snapshot: Snapshot, selection: Selection): SafeString {
  return html`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${snapshot.name} · safefmt preview</title>
<link rel="icon" href="data:,">
<style>${trusted(STYLE)}</style>
</head>
<body>
<header class="bar">${controls(snapshot, selection)}<p id="offline" role="alert" hidden>The preview has stopped. Start it again, and this page will follow.</p></header>
<main data-version="${snapshot.version}">${alerts(snapshot)}${messages(snapshot, selection)}</main>
<script type="module">${trusted(SCRIPT)}</script>
</body>
</html>
`;
}
