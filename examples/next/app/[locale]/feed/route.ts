import { toResponse } from "safefmt/web";
import { isLocale } from "../../../lib/languages";
import { notifications } from "../../../lib/notifications";
import { events, findReader } from "../../../lib/store";

/** The feed alone, as HTML or as text, whichever `Accept` prefers. A link cannot set that, so it adds `format=text`. */
export async function GET(request: Request, { params }: RouteContext<"/[locale]/feed">) {
  const { locale } = await params;
  const query = new URL(request.url).searchParams;
  const viewer = findReader(query.get("reader"));
  if (!isLocale(locale) || !viewer) return toResponse("No such language or reader.\n", { status: 404 });
  const feed = notifications.feed(events(), { viewer, locale });
  return toResponse(query.get("format") === "text" ? feed.text : feed, { request });
}
