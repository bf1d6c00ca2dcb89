import { inboxFor } from "../../../lib/inbox";
import { currentReader } from "../../../lib/reader";

/** The inbox for a phone: words, marks, links and ids, and no HTML. */
export async function GET() {
  const { reader } = await currentReader();
  return Response.json(inboxFor(reader), { headers: { "Cache-Control": "private, no-cache" } });
}
