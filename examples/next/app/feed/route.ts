import { toResponse } from "safefmt/web";
import { groups } from "../../lib/inbox";
import { notifications } from "../../lib/notifications";
import { currentReader } from "../../lib/reader";

/** The same as HTML or as text, whichever `Accept` prefers. A link cannot set that, so it adds `format=text`. */
export async function GET(request: Request) {
  const { reader } = await currentReader();
  const feed = notifications.feed(groups(), reader);
  const wantsText = new URL(request.url).searchParams.get("format") === "text";
  return toResponse(wantsText ? feed.text : feed, { request, headers: { "Cache-Control": "private, no-cache" } });
}
