import { formatEvent } from "../../notifications/src";
import { html, tag } from "../../safe-buffer/src";
import {
  avatar,
  button,
  code,
  columns,
  details,
  divider,
  heading,
  image,
  list,
  paragraph,
  quote,
  renderEmail,
  table,
} from "../src";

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

const TITLES = ["Item", "Code", "Qty", "Unit price", "Amount"];
const ROW = ["Teapot", "SKU-10023", 2, "CA$1,234.50", "1 234,50 kr"];

/** A mail with every block, in the forms that are hardest to fit. Only the run of `W` is too long for any screen. */
export function everyBlock(locale) {
  const long = "W".repeat(70);
  return renderEmail({
    subject: "Every block",
    preheader: "Peek",
    locale,
    baseUrl: "https://example.com",
    unsubscribeUrl: "/unsubscribe",
    theme: { brand: "Teapot", logo: "/logo.png" },
    footer: formatEvent({ template: "%{a}", objects: { a: "Bob שרה" } }, { locale }),
    body: [
      heading("Internationalization"),
      paragraph("Call +1 555 0100", { muted: true, align: "center" }),
      table([ROW, ["Cup and saucer", "A7", 10, "Free", "Free"]], { header: TITLES, footer: ["Total", "CA$2,469.00"] }),
      table([[...ROW, ...ROW]], { header: [...TITLES, ...TITLES] }),
      table([[`Tea ${long}`, "Teapot", "$3.00"]]),
      table([["Donaudampfschifffahrt", "Versandkosten", "$3.00"]]),
      details([
        ["Key", long],
        ["Mail", "someone.with.long.name@example.com"],
      ]),
      code("482 913"),
      code("ABCD EFGH 1234"),
      code(`if (a) {\n  return ${"longName + ".repeat(12)}${long};\n}`),
      html`<pre>${"wide text ".repeat(20)}</pre><img src="/a.png" alt="" width="1200" height="300">`,
      image("/a.png", { alt: "Chart", width: 1200, href: "/" }),
      columns([[heading("One", { level: 2 }), table([ROW])], list(["Two", long])]),
      avatar("/a.png", ["Bob said", quote(long)]),
      divider(),
      button(long, "/a"),
      button("Decline", "/b", { secondary: true }),
    ],
  });
}
