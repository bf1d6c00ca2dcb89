import { formatEvent } from "../../notifications/src";
import { tag } from "../../safe-buffer/src";
import { button, divider, heading, list, paragraph, quote, renderEmail, table } from "../src";

const WORDS = {
  en: [
    "%{user} commented on %{post}",
    "New comment",
    "Lovely! Which tea goes best with rye?\nI'd guess <Assam>.",
    "Reply",
    "This week",
    "Post",
    "Likes",
    "Tea & toast",
    "Rye, three ways",
  ],
  he: [
    "תגובה מאת %{user} על %{post}",
    "תגובה חדשה",
    "נהדר! איזה תה מתאים לשיפון?",
    "להגיב",
    "השבוע",
    "פוסט",
    "לייקים",
    "תה וטוסט",
    "לחם שיפון",
  ],
};

/** A mail with each kind of text block. `extra` is added to the text of each. */
export function sampleEmail(locale, extra = "") {
  const [template, title, comment, reply, week, post, likes, first, second] = WORDS[locale];
  const objects = { user: { name: "Bob Diaz", url: "/u/2" }, post: { name: first, url: "/p/1" } };
  const note = formatEvent({ template, objects }, { locale, decorate: { user: tag.b } });
  return renderEmail({
    subject: note,
    preheader: comment,
    locale,
    baseUrl: "https://example.com",
    unsubscribeUrl: "/unsubscribe",
    theme: { brand: "Teapot" },
    footer: "Teapot Ltd, 1 Example Street",
    body: [
      heading(title + extra),
      paragraph(note),
      quote(comment + extra),
      button(reply + extra, "/p/1#reply"),
      divider(),
      heading(week, { level: 2 }),
      table(
        [
          [first + extra, 128],
          [second, 7],
        ],
        { header: [post, likes] },
      ),
      extra && list([note, extra]),
    ],
  });
}
