import { canonicalLocale, invalidArgument, withoutNulls } from "@safefmt/base";
import { type Answer, answer, type Site, textAnswer } from "./answer";
import { type PreviewFinding, runSample, type Sample, type SampleDefaults } from "./run";

/** What `definePreview` takes. */
export interface PreviewOptions extends SampleDefaults {
  /** The languages to show and to check. Default `["en"]`. */
  readonly locales?: readonly string[];
  readonly samples: Readonly<Record<string, Sample>>;
  /** Whether the handlers show the page. By default they do, unless `NODE_ENV` is `production`. */
  readonly enabled?: boolean;
}

/** The parts of a Node or Express response that the preview uses. */
interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body?: string): unknown;
}

/** A page of an app's own messages, and a check of them all. */
export interface Preview {
  /** The handler for a Next route, or any Fetch runtime. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** The handler for Express or `node:http`. */
  readonly handle: (
    request: { readonly url?: string; readonly method?: string },
    response: NodeResponse,
  ) => Promise<void>;
  /** Renders every sample in every language for every channel that it fits, and gives what went wrong. */
  readonly check: () => Promise<PreviewFinding[]>;
}

function isProduction(): boolean {
  try {
    // Written out in full, because a bundler replaces exactly this expression.
    return process.env.NODE_ENV === "production";
  } catch {
    return false;
  }
}

function checkedSite(options: PreviewOptions): Site {
  const { locales = ["en"], samples, email, baseUrl } = withoutNulls(options);
  if (!Array.isArray(locales) || locales.length === 0)
    throw invalidArgument("locales", 'a list such as ["en", "de"]', locales);
  for (const locale of locales) {
    if (canonicalLocale(locale) === undefined)
      throw invalidArgument("each of locales", 'a tag such as "pt-BR"', locale);
  }
  if (typeof samples !== "object") throw invalidArgument("samples", "an object of functions by name", samples);
  for (const [name, sample] of Object.entries(samples)) {
    if (typeof sample !== "function") throw invalidArgument(`samples.${name}`, "a function of the reader", sample);
  }
  return {
    name: "preview",
    locales: [...locales],
    samples: new Map(Object.entries(samples)),
    defaults: { email, baseUrl },
  };
}

/**
 * A preview that is mounted in your app, so it runs your own code, theme and decorators.
 * @example export const GET = definePreview({ samples: { hello: () => ({ subject: "Hi", body: "Hello" }) } }).fetch;
 */
export function definePreview(options: PreviewOptions): Preview {
  const site = checkedSite(options);
  const { enabled } = options;

  async function respond(method = "GET", url = ""): Promise<Answer> {
    // A string such as "false" from the environment must not open the page.
    const isOpen = enabled === true || (enabled !== false && !isProduction());
    if (!isOpen) return textAnswer(404, "Not Found");
    if (method !== "GET" && method !== "HEAD") return textAnswer(405, "The preview only shows pages.");
    // Express 4 and node:http do not catch a rejection, and it would end the app.
    return answer(site, new URLSearchParams(/\?[^#]*/.exec(url)?.[0])).catch((error) => textAnswer(500, `${error}`));
  }

  return {
    async fetch(request) {
      const { status, headers, body } = await respond(request.method, request.url);
      return new Response(request.method === "HEAD" ? null : body, { status, headers });
    },
    async handle(request, response) {
      const { status, headers, body } = await respond(request.method, request.url);
      response.writeHead(status, headers);
      response.end(body);
    },
    async check() {
      const all: PreviewFinding[] = [];
      for (const [name, sample] of site.samples) {
        for (const locale of site.locales) {
          const { findings } = await runSample(sample, locale, site.defaults);
          for (const { channel, code, message } of findings) all.push({ sample: name, locale, channel, code, message });
        }
      }
      return all;
    },
  };
}
