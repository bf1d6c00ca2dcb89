import { html, tag } from "safefmt";
import { languages, notifications } from "./notifications.mjs";
import { MAX_COMMENT_LENGTH, post, readers } from "./store.mjs";

const ICONS = { commented: "❝", liked: "♥\ufe0e", followed: "+" };

/** The whole page. No value is escaped by hand: `html` escapes each for the place where it lands. */
export function page(events, { viewer, locale }, { rejected } = {}) {
  const t = notifications.for({ viewer, locale });
  const feed = notifications.feed(events, { viewer, locale });
  const isRejected = rejected !== undefined;

  const link = (label, reader, lang) => {
    const isCurrent = reader === viewer.id && lang === locale;
    return html`<a href="/?reader=${reader}&amp;lang=${lang}" aria-current="${String(isCurrent)}">${label}</a>`;
  };
  const readerLinks = readers.map(({ id, name }) => link(name, id, locale));
  const languageLinks = languages.map((lang) =>
    link(tag.span(notifications.for({ locale: lang })("page.language").html, { lang }), viewer.id, lang),
  );
  const rows = events.map(
    ({ type, at }, i) => html`
      <li>
        <span class="icon ${type}" aria-hidden="true">${ICONS[type]}</span>
        <p>${feed.items[i].html}</p>
        <time datetime="${at}">${t.style("relative", at)}</time>
      </li>`,
  );

  return html`<!doctype html>
<html lang="${locale}" dir="${locale === "he" ? "rtl" : "ltr"}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${t("page.title").html}</title>
    <link rel="stylesheet" href="/style.css">
  </head>
  <body>
    <header>
      <h1>${t("page.title").html}</h1>
      <nav aria-label="${t("page.readers").html}"><span>${t("page.readers").html}</span><div>${readerLinks}</div></nav>
      <nav aria-label="${t("page.languages").html}"><span>${t("page.languages").html}</span><div>${languageLinks}</div></nav>
    </header>
    <main>
      <form method="post" action="/comments?reader=${viewer.id}&amp;lang=${locale}">
        <label for="comment">${t("page.prompt", { post }).html}</label>
        <input id="comment" name="comment" value="${rejected}" maxlength="${MAX_COMMENT_LENGTH}" dir="auto" required>
        <button>${t("page.submit").html}</button>
        ${isRejected && html`<p role="alert">${t("page.invalid", { max: MAX_COMMENT_LENGTH }).html}</p>`}
      </form>
      <ul>${rows}</ul>
    </main>
    <footer><a href="/feed.txt?reader=${viewer.id}&amp;lang=${locale}">${t("page.plain").html}</a></footer>
  </body>
</html>`;
}
