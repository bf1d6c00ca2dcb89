import { languagePart } from "@safefmt/notifications/internal";
import { schemeOf } from "@safefmt/safe-buffer/internal";
import type { Links } from "./links";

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

/** The headers of RFC 2369 and, with `oneClick`, of RFC 8058. A relative URL gets none. */
export function unsubscribeHeaders(url: string, oneClick: boolean, links: Links): Record<string, string> {
  const scheme = schemeOf(url);
  if (scheme === undefined || !URL.canParse(url)) return {};
  // Parsing leaves only ASCII, which a header needs.
  const headers: Record<string, string> = { "List-Unsubscribe": `<${new URL(url).href}>` };
  if (oneClick && scheme !== "https") {
    links.warn("ONE_CLICK_NEEDS_HTTPS", "Mail providers offer one-click unsubscribe only for an https unsubscribeUrl.");
  }
  if (oneClick && scheme.startsWith("http")) headers["List-Unsubscribe-Post"] = "List-Unsubscribe=One-Click";
  return headers;
}
