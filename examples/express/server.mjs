import { STATUS_CODES } from "node:http";
import { fileURLToPath } from "node:url";
import express from "express";
import { groupEvents } from "safefmt";
import { pickLocale, send } from "safefmt/web";
import { baseUrl, invite } from "./mails.mjs";
import { languages, notifications } from "./notifications.mjs";
import { page } from "./page.mjs";
import { preview } from "./preview.mjs";
import { addComment, events, MAX_COMMENT_LENGTH, readers } from "./store.mjs";

/** Likes of one post become one line. Comments stay apart, even if two people wrote the same words. */
function activity() {
  const likes = events().filter(({ type }) => type === "liked");
  const rest = events().filter(({ type }) => type !== "liked");
  return [...rest, ...groupEvents(likes, { merge: "user" })].sort((a, b) => b.at.localeCompare(a.at));
}

const app = express();
app.use(express.static(fileURLToPath(new URL("public", import.meta.url))));

// Answers 404 when NODE_ENV is "production".
app.use("/preview", preview.handle);

// A real application takes the reader from its login.
app.use((req, res, next) => {
  const { reader = readers[0].id, lang } = req.query;
  const viewer = readers.find(({ id }) => id === reader);
  if (!viewer) return send(res, `No such reader. Try ${readers.map(({ id }) => id).join(", ")}.\n`, { status: 404 });
  const locale = languages.includes(lang) ? lang : pickLocale(req.get("Accept-Language"), languages);
  res.vary("Accept-Language").locals.reading = { viewer, locale };
  next();
});

// Use safefmt's `send`: Express's own `res.send` would send a safe string as JSON.
app.get("/", (_req, res) => send(res, page(activity(), res.locals.reading)));

app.get("/feed.txt", (_req, res) => send(res, `${notifications.feed(activity(), res.locals.reading).text}\n`));

// A real application would hand this to its mailer.
app.get("/invite", (_req, res) => {
  const { viewer, locale } = res.locals.reading;
  res.json(invite({ user: viewer.name, url: "/join/7" }, { locale, baseUrl }));
});

app.post("/comments", express.urlencoded({ limit: "10kb" }), (req, res) => {
  const { viewer, locale } = res.locals.reading;
  // One line, so that a comment cannot pass for a second notification in the plain text.
  const comment = typeof req.body?.comment === "string" ? req.body.comment.replace(/[\s\p{Cc}]+/gu, " ").trim() : "";
  if (comment === "" || comment.length > MAX_COMMENT_LENGTH) {
    return send(res, page(activity(), res.locals.reading, { rejected: comment }), { status: 422 });
  }
  addComment(viewer, comment);
  res.redirect(303, `/?${new URLSearchParams({ reader: viewer.id, lang: locale })}`);
});

// Express's own error page would show a stack trace.
app.use((error, _req, res, _next) => {
  const status = error.status ?? 500;
  if (status >= 500) console.error(error);
  send(res, `${STATUS_CODES[status]}\n`, { status });
});

const server = app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`Open http://127.0.0.1:${server.address().port}`);
});
