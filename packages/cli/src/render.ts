import { suggest } from "@safefmt/base";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "@safefmt/channels";
import { FileError, type FileWarning } from "@safefmt/node";
import { nameOf, placeText, readEventBatches } from "@safefmt/node/internal";
import {
  formatEvent,
  formatEventToParts,
  type NotificationEvent,
  type Part,
  type Rendered,
  type RenderOptions,
  type Viewer,
} from "@safefmt/notifications";
import { counted } from "@safefmt/preview/internal";
import { tag } from "@safefmt/safe-buffer";
import { type CatalogFlags, type OpenCatalog, openCatalog } from "./catalog";
import { sourceOf } from "./flags";
import { eventRenderer, failedEvent, type Render, rendererFor, templateRenderer } from "./renderer";
import type { Terminal } from "./terminal";

export interface RenderFlags extends CatalogFlags {
  readonly catalog?: string;
  readonly locale?: string;
  readonly viewer?: Viewer;
  readonly bold?: readonly string[];
  readonly format: keyof typeof FROM_NOTE | keyof typeof FROM_PARTS;
  readonly baseUrl?: string;
  readonly link?: string;
}

const PROGRESS_MS = 500;
/** Output is buffered, and written when the buffer exceeds this many characters. */
const BLOCK = 64 * 1024;
/** How many object names to collect for the "Did you mean" hint of `--link`. */
const MAX_NAMES = 1000;

const oneLine = (text: string): string => text.replace(/[\n\v\f\r\x85\u2028\u2029]+/g, " ");

const FROM_NOTE = {
  html: ({ html }: Rendered): string => oneLine(html.toString()),
  text: ({ text }: Rendered): string => oneLine(text),
  json: ({ html, text }: Rendered): string => JSON.stringify({ html: html.toString(), text }),
};

const FROM_PARTS = {
  parts: (parts: Part[], _: unknown): Part[] => parts,
  slack: toSlack,
  discord: toDiscord,
  telegram: toTelegram,
  teams: toTeams,
  push: toPush,
  sms: toSms,
};

export const FORMATS = Object.keys({ ...FROM_NOTE, ...FROM_PARTS });

const isFromNote = (format: string): format is keyof typeof FROM_NOTE => format in FROM_NOTE;

/** Warns when a translation fails and another language is used. Warns once for each locale and event type. */
function fallbackWarner({ name, files }: OpenCatalog, terminal: Terminal): RenderOptions["onError"] {
  const seen = new Set<string>();
  return (error, { event, locale = "" }) => {
    const { type } = event as NotificationEvent;
    const about = `${locale} ${type}`;
    if (seen.has(about)) return;
    seen.add(about);
    const place = placeText(files.placeOf(locale, type) ?? { file: name });
    terminal.warn(`${place}: ${about} failed, so another language is used: ${error.message}`);
  };
}

function styleWarner(terminal: Terminal): (style: string) => void {
  const seen = new Set<string>();
  return (style) => {
    if (!seen.has(style))
      terminal.warn(`the style ${JSON.stringify(style)} is not built in, so its values are printed without it.`);
    seen.add(style);
  };
}

/** Warns if no event has the link that `--link` names, since the name is then wrong. Some events may lack it. */
function linkWatcher(link: string, terminal: Terminal) {
  const names = new Set<string>();
  let isFound = false;
  return {
    see(event: unknown, parts: readonly Part[]): void {
      if (isFound) return;
      for (const name of Object.keys((event as NotificationEvent).objects ?? {}))
        if (names.size < MAX_NAMES) names.add(name);
      isFound = parts.some(({ name, url }) => url && `${name}.`.startsWith(`${link}.`));
    },
    end(): void {
      if (isFound) return;
      const hint = names.has(link)
        ? "A link has the name of the object that is printed inside it."
        : suggest(link, names);
      terminal.warn(`--link names ${JSON.stringify(link)}, but no event shows a link of that name. ${hint}`.trimEnd());
    },
  };
}

/** Returns a function that renders an event as one line of output. */
function lineRenderer(
  catalog: OpenCatalog | undefined,
  flags: RenderFlags,
  terminal: Terminal,
  onParts?: (event: unknown, parts: Part[]) => void,
): Render<string> {
  const { format, locale, baseUrl, link } = flags;
  const decorate = Object.fromEntries((flags.bold ?? []).map((name) => [name, tag.b]));
  const onOwnStyle = styleWarner(terminal);
  const renderer = catalog && rendererFor(catalog, locale, { decorate }, onOwnStyle);
  if (isFromNote(format)) {
    const noteOf: Render<Rendered> = renderer
      ? eventRenderer((event, options) => renderer.renderEvent(event, options))
      : templateRenderer(formatEvent, { decorate }, onOwnStyle);
    return (event, options) => FROM_NOTE[format](noteOf(event, options));
  }
  const partsOf: Render<Part[]> = renderer
    ? eventRenderer((event, options) => renderer.renderToParts(event, options))
    : templateRenderer(formatEventToParts, { decorate }, onOwnStyle);
  const channelOptions = { baseUrl, link };
  return (event, options) => {
    const parts = partsOf(event, options);
    onParts?.(event, parts);
    return JSON.stringify(FROM_PARTS[format](parts, channelOptions));
  };
}

/** Rewrites the library's error to name the flag `--base-url` instead of the option `baseUrl`. */
const withFlag = (error: unknown): unknown =>
  (error as { code?: string }).code === "RELATIVE_URL"
    ? new Error((error as Error).message.replace(/baseUrl\.$/, "--base-url."), { cause: error })
    : error;

export async function render(path: string, flags: RenderFlags, terminal: Terminal): Promise<void> {
  const { locale, viewer, encoding } = flags;
  const onWarning = ({ message }: FileWarning): void => terminal.warn(message);
  const catalog =
    flags.catalog === undefined ? undefined : await openCatalog(sourceOf(flags.catalog), flags, onWarning);
  if (catalog && locale && catalog.library.catalogsFor(locale).length === 0) {
    terminal.warn(`${catalog.name} has no language ${locale}, so the messages are in ${catalog.library.main.key}.`);
  }
  const links = flags.link === undefined ? undefined : linkWatcher(flags.link, terminal);
  const lineOf = lineRenderer(catalog, flags, terminal, links?.see);
  const options = { locale, viewer, onError: catalog && fallbackWarner(catalog, terminal) };

  let count = 0;
  let failures = 0;
  let lines = "";
  let shownAt = Date.now();
  const flush = (): Promise<void> => {
    terminal.print(lines);
    lines = "";
    return terminal.ready();
  };

  for await (const batch of readEventBatches(sourceOf(path), { encoding, onWarning })) {
    for (const found of batch) {
      count++;
      let failure = found instanceof FileError ? found : undefined;
      try {
        if ("event" in found) lines += `${lineOf(found.event, options)}\n`;
      } catch (error) {
        failure = failedEvent(found, count, withFlag(error));
      }
      if (failure || lines.length > BLOCK) await flush();
      if (!failure) continue;
      failures++;
      terminal.error(failure.message);
    }
    await flush();
    if (Date.now() - shownAt < PROGRESS_MS) continue;
    shownAt = Date.now();
    terminal.progress(`${counted(count, "event")}…`);
  }
  terminal.progress("");
  if (count === 0) terminal.warn(`${nameOf(sourceOf(path))} holds no events.`);
  if (count > failures) links?.end();
  if (failures > 0) terminal.note(`${counted(count - failures, "event")} rendered, ${counted(failures, "error")}.`);
}
