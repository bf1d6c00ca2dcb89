// The command's files, as the data that the preview page draws.

import { placeText } from "@safefmt/node/internal";
import type { CardData, CatalogPage, FileProblem, FileProblems, Sample, Site } from "@safefmt/preview/internal";
import { type ReportedProblem, whereIs } from "../report";
import { readersOf } from "./cards";
import { rowAt, SAMPLE_BASE_URL } from "./mail";
import { mailSample } from "./mail-sample";
import { rowsOf } from "./rows";
import { FILTERS, PAGE_SIZE, select } from "./selection";
import type { Snapshot } from "./snapshot";

const MAX_LISTED = 50;

const shown = (problem: ReportedProblem): FileProblem => ({ ...problem, place: whereIs(problem) });

function problemsOf({ broken, report, events, mails }: Snapshot): FileProblems {
  const others = [
    ...events.problems,
    ...(report?.findings ?? []).filter(({ type }) => type === null),
    ...mails.warnings,
  ];
  return {
    broken: broken.map(shown),
    isStale: report !== undefined || mails.prepared.size > 0,
    others: others.slice(0, MAX_LISTED).map(shown),
    total: others.length + events.unlistedProblems,
  };
}

function catalogPage(snapshot: Snapshot, report: NonNullable<Snapshot["report"]>, query: URLSearchParams): CatalogPage {
  const { events } = snapshot;
  const selection = select(snapshot, query);
  const { locale, reader, search, show, all, matches, page, pages } = selection;
  const findings = report.findings.filter((finding) => finding.locale === locale);
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const cards = matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((card): CardData => {
    const { type, catalog, place } = card;
    const rows = rowsOf(card, report.catalog, events, selection);
    return {
      type,
      from: catalog.key === locale ? undefined : catalog.key,
      events: events.byType.get(type)?.count ?? 0,
      place: place && placeText(place),
      findings: card.findings.map(shown),
      rows: rows.map((row, i) => ({
        ...row,
        mail: `email?${new URLSearchParams({ locale, reader, type, row: `${i}` })}`,
      })),
    };
  });
  return {
    selected: { locale, reader, q: search, show },
    coverage: report.coverage,
    readers: [...readersOf(events)].map(([key, { label }]) => [key, label]),
    filters: [...FILTERS].map(([key, { label }]) => [key, label]),
    counts: { messages: all.length, matches: matches.length, errors, warnings: findings.length - errors, page, pages },
    cards,
  };
}

/** A message's first row. */
function messageSample(snapshot: Snapshot, type: string): Sample {
  return ({ locale }) => {
    const outcome = rowAt(snapshot, new URLSearchParams({ type, locale }))?.outcome;
    if (outcome === undefined || outcome instanceof Error)
      throw outcome ?? new Error(`There is no such message in ${locale}.`);
    return outcome;
  };
}

export function siteOf(snapshot: Snapshot): Site {
  const { name, report, mails } = snapshot;
  return {
    name,
    locales: report?.coverage.map(({ locale }) => locale) ?? ["en"],
    samples: new Map([...mails.prepared].map(([key, mail]) => [key, mailSample(key, mail, report?.catalog)])),
    defaults: { baseUrl: SAMPLE_BASE_URL },
    catalog: report && {
      page: (query) => catalogPage(snapshot, report, query),
      sample: (type) => (report.catalog.library.hasMessage(type) ? messageSample(snapshot, type) : undefined),
    },
    problems: problemsOf(snapshot),
    changes: "changes",
  };
}
