import { baseUrl, invite } from "../../../lib/mails";
import { currentReader } from "../../../lib/reader";

/** A mail's subject, HTML and text. A real application would hand them to its mailer. */
export async function GET() {
  const { reader } = await currentReader();
  return Response.json(invite({ user: reader.viewer.name, url: "/join/7" }, { locale: reader.locale, baseUrl }));
}
