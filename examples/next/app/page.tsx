import { inboxFor } from "../lib/inbox";
import { currentReader } from "../lib/reader";
import { markAsRead } from "./actions";
import { Notification } from "./notification";

/** A server component: the browser gets parts, and neither the catalog nor the renderer. */
export default async function Inbox() {
  const { reader, words } = await currentReader();
  const items = inboxFor(reader);
  const unread = items.filter((item) => item.unread);
  const unreadIds = unread.flatMap((item) => item.ids);
  const days = [...new Set(items.map((item) => item.day))];

  return (
    <>
      <title>{words.inbox}</title>
      <form className="heading" action={markAsRead.bind(null, unreadIds)}>
        <h1>{words.inbox}</h1>
        {unread.length > 0 && <output aria-label={words.unread}>{unread.length}</output>}
        <button type="submit" disabled={unread.length === 0}>
          {words.markAll}
        </button>
      </form>
      {days.map((day) => (
        <section key={day}>
          <h2>{day}</h2>
          <ul>
            {items
              .filter((item) => item.day === day)
              .map((item) => (
                <Notification key={item.ids[0]} item={item} words={words} />
              ))}
          </ul>
        </section>
      ))}
      <footer>
        <a href="/api/inbox">{words.json}</a>
        <a href="/feed?format=text">{words.text}</a>
      </footer>
    </>
  );
}
