import { FileError, type FileWarning } from "@safefmt/node";
import { nameOf, placeText, readEventBatches } from "@safefmt/node/internal";
import type { NotificationEvent, Rendered, RenderOptions, Viewer } from "@safefmt/notifications";
import { tag } from "@safefmt/safe-buffer";
import { type CatalogFlags, type OpenCatalog, openCatalog } from "./catalog";
import { sourceOf } from "./flags";
import { eventRenderer, failedEvent, rendererFor, templateRenderer } from "./renderer";
import { counted, type Terminal } from "./terminal";

export interface RenderFlags extends CatalogFlags {
  readonly catalog?: string;
  readonly locale?: string;
  readonly viewer?: Viewer;
  readonly bold?: readonly string[];
  readonly format: keyof typeof FORMATS;
}

const PROGRESS_MS = 500;
/** Characters of output that are gathered before a write. */
const BLOCK = 64 * 1024;

const oneLine = (text: string): string => text.replace(/[\n\v\f\r\x85\u2028\u2029]+/g, " ");

const FORMATS = {
  html: ({ html }: Rendered): string => oneLine(html.toString()),
  text: ({ text }: Rendered): string => oneLine(text),
  json: ({ html, text }: Rendered): string => JSON.stringify({ html: html.toString(), text }),
};

/** Warns of each translation that is passed over, once however many events use it. */
function fallbackWarner({ name, files }: OpenCatalog, terminal: Terminal): RenderOptions["onError"] {
  const seen = new Set<string>();
  return (error, { event, locale = "" }) => {
    const { type } = event as NotificationEvent;
    const about = `${locale} ${type}`;
    if (seen.has(about)) return;
    seen.add(about);
    const place = placeText(files.placeOf(locale, type) ?? { file: name });
    terminal.warn(`${place}: ${about} is passed over for another language: ${error.message}`);
  };
}

function styleWarner(terminal: Terminal): (style: string) => void {
  const seen = new Set<string>();
  return (style) => {
    if (!seen.has(style))
      terminal.warn(`the style ${JSON.stringify(style)} is not built in, so its values are printed with none.`);
    seen.add(style);
  };
}

export async function render(path: string, flags: RenderFlags, terminal: Terminal): Promise<void> {
  const { locale, viewer, encoding } = flags;
  const onWarning = ({ message }: FileWarning): void => terminal.warn(message);
  const catalog =
    flags.catalog === undefined ? undefined : await openCatalog(sourceOf(flags.catalog), flags, onWarning);
  if (catalog && locale && catalog.library.catalogsFor(locale).length === 0) {
    terminal.warn(`${catalog.name} has no language ${locale}, so the messages are in ${catalog.library.main.key}.`);
  }
  const decorate = Object.fromEntries((flags.bold ?? []).map((name) => [name, tag.b]));
  const onOwnStyle = styleWarner(terminal);
  const renderOne = catalog
    ? eventRenderer(rendererFor(catalog, locale, { decorate }, onOwnStyle))
    : templateRenderer({ decorate }, onOwnStyle);
  const options = { locale, viewer, onError: catalog && fallbackWarner(catalog, terminal) };
  const format = FORMATS[flags.format];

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
        if ("event" in found) lines += `${format(renderOne(found.event, options))}\n`;
      } catch (error) {
        failure = failedEvent(found, count, error);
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
  if (failures > 0) terminal.note(`${counted(count - failures, "event")} rendered, ${counted(failures, "error")}.`);
}
