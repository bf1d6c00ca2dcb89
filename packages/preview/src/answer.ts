// From the page's query to a response. The whole page lives at one path, and every link in it is only a query.
import { suggest } from "@safefmt/base";
import { html } from "@safefmt/safe-buffer";
import { type CatalogPage, catalogView } from "./catalog/view";
import { type Chosen, chosenIn, type View } from "./page/controls";
import { pageView } from "./page/page";
import type { FileProblems } from "./page/problems";
import { type Outcome, runSample, type Sample, type SampleDefaults } from "./run";
import { languagesView, outcomeView, sampleControls } from "./sample/view";

/** What the page can show. An app has only samples. The command has a catalog too, and files that may be broken. */
export interface Site {
  readonly name: string;
  readonly locales: readonly string[];
  readonly samples: ReadonlyMap<string, Sample>;
  readonly defaults: SampleDefaults;
  readonly catalog?: {
    page(query: URLSearchParams): CatalogPage;
    /** One of the catalog's messages as a sample. These are too many to list. */
    sample(type: string): Sample | undefined;
  };
  readonly problems?: FileProblems;
  /** The address of an event stream that tells of each change. Without one, the page asks again every second. */
  readonly changes?: string;
}

export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: string;
}

/** Only the page's own script may run, and only images may come from another host. A frame inherits this policy. */
export function headersFor(type: string, nonce?: string): Record<string, string> {
  const policy = [
    "default-src 'none'",
    `script-src ${nonce === undefined ? "'none'" : `'nonce-${nonce}'`}`,
    "style-src 'unsafe-inline'",
    "img-src data: https: http:",
    "connect-src 'self'",
    "frame-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
  ];
  return {
    "cache-control": "no-store",
    "content-security-policy": policy.join("; "),
    "content-type": `${type}; charset=utf-8`,
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
  };
}

export const textAnswer = (status: number, reason: string): Answer => ({
  status,
  headers: { ...headersFor("text/plain"), ...(status === 405 && { allow: "GET, HEAD" }) },
  body: `${reason}\n`,
});

async function sampleView(sample: Sample, site: Site, chosen: Chosen): Promise<View> {
  const locales = chosen.isSideBySide ? site.locales : [chosen.locale];
  const outcomes: Outcome[] = [];
  // One at a time, because a sample may set up shared data.
  for (const locale of locales) outcomes.push(await runSample(sample, locale, site.defaults));
  const main = chosen.isSideBySide ? languagesView(outcomes, chosen) : outcomeView(outcomes[0] as Outcome, chosen);
  return { controls: sampleControls(chosen, site.locales, outcomes), main };
}

export async function answer(site: Site, query: URLSearchParams): Promise<Answer> {
  const { samples, catalog } = site;
  const name = query.get("sample") ?? (catalog ? undefined : [...samples.keys()][0]);
  const sample = name === undefined ? undefined : (samples.get(name) ?? catalog?.sample(name));
  const chosen = chosenIn(query, name, site.locales);
  let view: View;
  if (sample) view = await sampleView(sample, site, chosen);
  else if (catalog && name === undefined) view = catalogView(catalog.page(query));
  else {
    const reason =
      name === undefined
        ? "There is nothing to show yet."
        : html`There is no sample “${name}”. ${suggest(name, samples.keys())}`;
    view = { controls: html``, main: html`<p class="nothing">${reason}</p>` };
  }
  const nonce = crypto.randomUUID();
  const frame = { ...site, names: [...samples.keys()], hasCatalog: catalog !== undefined };
  return {
    status: name !== undefined && !sample ? 404 : 200,
    headers: headersFor("text/html", nonce),
    body: pageView(frame, view, chosen, nonce).toString(),
  };
}
