import Link from "next/link";
import { notFound } from "next/navigation";
import { Message } from "safefmt/react";
import { inboxFor } from "../../../lib/inbox";
import { currentReader } from "../../../lib/reader";
import { issues } from "../../../lib/store";
import { Avatars } from "../../avatars";

/** `Message` in a server component. */
export default async function Issue({ params }: PageProps<"/issues/[id]">) {
  const { id } = await params;
  const issue = issues.find((issue) => `${issue.id}` === id) ?? notFound();
  const { reader, words } = await currentReader();
  const items = inboxFor(reader).filter((item) => item.issueId === issue.id);

  return (
    <>
      <title>{issue.name}</title>
      <h1>
        <bdi>{issue.name}</bdi> <bdi className="number">#{issue.id}</bdi>
      </h1>
      <h2>{words.activity}</h2>
      <ul>
        {items.map((item) => (
          <li key={item.ids[0]}>
            <Avatars item={item} />
            <p>
              <Message parts={item.parts} link={Link} />
            </p>
            <time dateTime={item.createdAt}>{item.ago}</time>
          </li>
        ))}
      </ul>
      <footer>
        <Link href="/">{words.inbox}</Link>
      </footer>
    </>
  );
}
