import { BLOCKED_URL, languagePart, percentEncode, schemeOf } from "@safefmt/base";
import type { Url } from "@safefmt/blocks/internal";
import { EmailError } from "@safefmt/blocks/internal";
import type { Links } from "./links";
import { keepingProviderTags, startsWithProviderTag } from "./provider-tags";

const LABELS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ar: "إلغاء الاشتراك",
    de: "Abbestellen",
    es: "Darse de baja",
    fr: "Se désabonner",
    he: "ביטול הרשמה",
    it: "Annulla l’iscrizione",
    ja: "配信停止",
    ko: "수신 거부",
    nl: "Afmelden",
    pl: "Wypisz się",
    pt: "Cancelar inscrição",
    ru: "Отписаться",
    zh: "退订",
  }),
);

export const unsubscribeLabelFor = (locale: string): string => LABELS.get(languagePart(locale)) ?? "Unsubscribe";

/** Options that let the recipient unsubscribe. */
export interface Unsubscribing {
  /** One URL, or several such as `[https, mailto]`. All go in the `List-Unsubscribe` header. */
  readonly unsubscribeUrl?: Url | readonly Url[];
  /** Set it if a POST to `unsubscribeUrl` unsubscribes, with no further step. */
  readonly oneClickUnsubscribe?: boolean;
}

/** Amazon SES refuses a header whose value is longer. */
const LONGEST_HEADER = 870;

function inAscii(url: string): string | undefined {
  if (startsWithProviderTag(url, true))
    return keepingProviderTags(url, (rest) => rest.replace(/[^!-~]+/g, percentEncode));
  if (schemeOf(url) === undefined || !URL.canParse(url)) return undefined;
  return keepingProviderTags(url, (whole) => new URL(whole).href);
}

/** A URL as the header needs it: in ASCII, which URL parsing produces. A relative URL gives an empty list. */
function inHeader(url: string): string[] {
  const ascii = inAscii(url);
  if (ascii === undefined) return [];
  // Encode angle brackets, because `>` would end the URL. The exception is a SendGrid placeholder such as
  // `<%asm_group_unsubscribe_raw_url%>`, which SendGrid replaces before anything parses the header.
  return [/^<%[^<>]*%>$/.test(ascii) ? ascii : ascii.replace(/[<>]/g, percentEncode)];
}

/** The URL for a link, if there is one, and the headers of RFC 2369 and RFC 8058. */
export function unsubscribing(
  { unsubscribeUrl, oneClickUnsubscribe }: Unsubscribing,
  links: Links,
): { url: string | undefined; headers: Record<string, string> } {
  if (!unsubscribeUrl && !oneClickUnsubscribe) return { url: undefined, headers: {} };
  const given = [unsubscribeUrl].flat().filter((url): url is Url => Boolean(url));
  if (oneClickUnsubscribe && given.length === 0) {
    throw new EmailError("with oneClickUnsubscribe, unsubscribeUrl", "a URL", unsubscribeUrl);
  }
  const urls = given.map((url) => links.resolve(url, "a")).filter((url) => url !== BLOCKED_URL);
  const listed = urls.flatMap(inHeader);
  if (listed.length === 0) return { url: urls[0], headers: {} };
  const headers: Record<string, string> = { "List-Unsubscribe": listed.map((url) => `<${url}>`).join(", ") };
  const { length } = headers["List-Unsubscribe"] as string;
  if (length > LONGEST_HEADER) {
    const cause = `The List-Unsubscribe header has ${length} characters, and Amazon SES refuses more than ${LONGEST_HEADER}.`;
    links.warn("LONG_HEADER", `${cause} Use a shorter unsubscribeUrl.`);
  }
  // Assume that a provider replaces its placeholder with an https URL.
  const hasHttps = listed.some((url) => startsWithProviderTag(url, true) || schemeOf(url) === "https");
  if (oneClickUnsubscribe && hasHttps) headers["List-Unsubscribe-Post"] = "List-Unsubscribe=One-Click";
  else if (oneClickUnsubscribe) {
    links.warn("ONE_CLICK_NEEDS_HTTPS", "Mail providers offer one-click unsubscribe only for an https unsubscribeUrl.");
  }
  return { url: urls[0], headers };
}
