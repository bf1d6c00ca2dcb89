"use client";
import Link from "next/link";
import { startTransition, useOptimistic } from "react";
import { Message, type MessageProps } from "safefmt/react";
import type { Item } from "../lib/inbox";
import type { Words } from "../lib/languages";
import { markAsRead } from "./actions";
import { Avatars } from "./avatars";

const components: MessageProps["components"] = {
  issue: ({ part, children }) => (
    <>
      {children} <bdi className="number">#{part.entity?.id}</bdi>
    </>
  ),
  comment: ({ children }) => <span className="comment">{children}</span>,
};

export function Notification({ item, words }: { item: Item; words: Words }) {
  const [unread, setUnread] = useOptimistic(item.unread);
  const read = () =>
    startTransition(async () => {
      setUnread(false);
      await markAsRead(item.ids);
    });

  return (
    <li className={unread ? "unread" : undefined}>
      <Avatars item={item} />
      <p>
        <Message parts={item.parts} link={Link} components={components} />
      </p>
      <time dateTime={item.createdAt}>{item.ago}</time>
      {unread && <button type="button" aria-label={words.markOne} title={words.markOne} onClick={read} />}
    </li>
  );
}
