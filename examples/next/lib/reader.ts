import { cookies, headers } from "next/headers";
import { pickLocale } from "safefmt/web";
import { languages, locales } from "./languages";
import { maya } from "./store";

/** Who is reading, in the language that they chose, or else their browser's. */
export async function currentReader() {
  const wish = (await cookies()).get("language")?.value ?? (await headers()).get("Accept-Language");
  const locale = pickLocale(wish, locales);
  return { reader: { viewer: maya, locale, timeZone: maya.timeZone }, words: languages[locale] };
}
