import { randomUUID } from "node:crypto";
import { FileError } from "@safefmt/node";
import {
  type Found,
  isTree,
  nameOf,
  type PreparedMail,
  readEventBatches,
  type Source,
  type Tree,
} from "@safefmt/node/internal";
import type { Viewer } from "@safefmt/notifications";
import { PEOPLE } from "@safefmt/notifications/internal";
import type { CatalogFlags, OpenCatalog } from "../catalog";
import { type MailFlags, mailPaths, openMails } from "../mails";
import { eventRenderer, failedEvent, rendererFor } from "../renderer";
import { mailFindings, NO_CATALOG, problemOf, type Report, type ReportedProblem, reportOn } from "../report";
import { isPerson } from "./values";

const MAX_EVENTS_OF_A_TYPE = 10;
const MAX_READERS = 50;
const MAX_PROBLEMS = 50;

type PlacedEvent = Exclude<Found, FileError>;

/** What the page needs of an events file, which may be too long to keep. */
export interface Events {
  /** The first few of each type, and how many there are. */
  readonly byType: Map<string, { shown: PlacedEvent[]; count: number }>;
  /** The people in them, by a key for the page's address. */
  readonly readers: Map<string, { label: string; viewer: Viewer }>;
  readonly problems: ReportedProblem[];
  unlistedProblems: number;
}

/** The files as they were at one time. */
export interface Snapshot {
  readonly version: string;
  readonly name: string;
  /** Of the last catalog that could be read. */
  readonly report: (Report & { readonly catalog: OpenCatalog }) | undefined;
  readonly events: Events;
  /** The last version of each mail that could be read, and what to watch for changes to them. */
  readonly mails: {
    readonly prepared: ReadonlyMap<string, PreparedMail>;
    readonly warnings: readonly ReportedProblem[];
    readonly paths: readonly string[];
  };
  /** Why the files cannot be read now. */
  readonly broken: readonly ReportedProblem[];
}

const noEvents = (): Events => ({ byType: new Map(), readers: new Map(), problems: [], unlistedProblems: 0 });

function addReaders({ readers }: Events, { objects }: Tree): void {
  for (const [name, value] of Object.entries(isTree(objects) ? objects : {})) {
    for (const item of [value].flat()) {
      if (readers.size >= MAX_READERS) return;
      if (typeof item === "string" && item && PEOPLE.includes(name)) {
        readers.set(`name:${item}`, { label: item, viewer: item });
      }
      if (!isTree(item) || !["string", "number"].includes(typeof item.id)) continue;
      if (!isPerson(name) && !isPerson(String(item.type))) continue;
      const viewer = { type: typeof item.type === "string" ? item.type : null, id: item.id as string };
      const key = `${viewer.type ?? ""}:${viewer.id}`;
      if (typeof item.name === "string") readers.set(`id:${key}`, { label: `${item.name} (${key})`, viewer });
    }
  }
}

async function readEventsFile(source: Source, catalog: OpenCatalog, { encoding }: CatalogFlags): Promise<Events> {
  const events = noEvents();
  const renderer = rendererFor(catalog, undefined, {});
  const render = eventRenderer((event, options) => renderer.renderEvent(event, options));
  const catalogs = [...catalog.library.catalogs.values()];
  const note = (fault: Parameters<typeof problemOf>[0]): void => {
    if (events.problems.length < MAX_PROBLEMS) events.problems.push(problemOf(fault));
    else events.unlistedProblems++;
  };
  let number = 0;
  for await (const batch of readEventBatches(source, { encoding, onWarning: note })) {
    for (const found of batch) {
      number++;
      if (found instanceof FileError) {
        note(found);
        continue;
      }
      const type = found.event.type as string;
      if (catalogs.some(({ entries }) => entries.has(type))) {
        const group = events.byType.get(type) ?? { shown: [], count: 0 };
        events.byType.set(type, group);
        if (++group.count > MAX_EVENTS_OF_A_TYPE) continue;
        group.shown.push(found);
        addReaders(events, found.event);
        continue;
      }
      // No message can show this event, and rendering it says why.
      try {
        render(found.event, {});
      } catch (error) {
        note(failedEvent(found, number, error));
      }
    }
  }
  return events;
}

/** Reads the files. What cannot be read stays as it was in `last`. */
export async function takeSnapshot(
  catalogSource: Source | undefined,
  eventsSource: Source | undefined,
  flags: CatalogFlags & MailFlags,
  last?: Snapshot,
): Promise<Snapshot> {
  const fresh = catalogSource === undefined ? NO_CATALOG : await reportOn(catalogSource, flags);
  const report = fresh.catalog ? { ...fresh, catalog: fresh.catalog } : last?.report;
  const broken = fresh.catalog ? [] : fresh.findings.filter(({ severity }) => severity === "error");
  let events = last?.events ?? noEvents();
  try {
    if (eventsSource !== undefined && report) events = await readEventsFile(eventsSource, report.catalog, flags);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    broken.push(problemOf(error));
  }
  const warnings: ReportedProblem[] = [];
  const opened = await openMails(flags, report?.catalog.library, (warning) => warnings.push(problemOf(warning)));
  const findings = mailFindings(opened);
  broken.push(...findings.slice(0, opened.errors.length));
  warnings.push(...findings.slice(opened.errors.length));
  const prepared =
    opened.errors.length > 0 ? new Map([...(last?.mails.prepared ?? []), ...opened.mails]) : opened.mails;
  const mails = { prepared, warnings, paths: mailPaths(flags, opened) };
  return { version: randomUUID(), name: nameOf(catalogSource ?? flags.mails ?? ""), report, events, mails, broken };
}
