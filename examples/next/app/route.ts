import { pickLocale } from "safefmt/web";
import { locales } from "../lib/languages";

/** Sends the browser on to the language that it asks for. */
export function GET(request: Request) {
  const locale = pickLocale(request.headers.get("Accept-Language"), locales);
  const headers = { Location: `/${locale}${new URL(request.url).search}`, Vary: "Accept-Language" };
  return new Response(null, { status: 307, headers });
}
