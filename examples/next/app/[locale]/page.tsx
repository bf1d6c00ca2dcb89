import { notFound } from "next/navigation";
import { relativeTime } from "safefmt";
import { innerHtml } from "safefmt/web";
import { isLocale, languages, locales } from "../../lib/languages";
import { notifications } from "../../lib/notifications";
import { events, findReader, readers } from "../../lib/store";

const ICONS = { assigned: "@", approved: "✓", commented: "❝", pushed: "↑" };
const ago = relativeTime();

/** A server component: the browser gets finished HTML, and neither safefmt nor the catalog. */
export default async function Page({ params, searchParams }: PageProps<"/[locale]">) {
  const { locale } = await params;
  const viewer = findReader((await searchParams).reader);
  if (!isLocale(locale) || !viewer) notFound();
  const words = languages[locale];

  return (
    <>
      <title>{words.title}</title>
      <header>
        <h1>{words.title}</h1>
        <nav aria-label={words.readers}>
          <span>{words.readers}</span>
          <div>
            {readers.map(({ id, name }) => (
              <a key={id} href={`/${locale}?reader=${id}`} aria-current={id === viewer.id}>
                {name}
              </a>
            ))}
          </div>
        </nav>
        <nav aria-label={words.languages}>
          <span>{words.languages}</span>
          <div>
            {locales.map((lang) => (
              <a key={lang} href={`/${lang}?reader=${viewer.id}`} lang={lang} aria-current={lang === locale}>
                {languages[lang].name}
              </a>
            ))}
          </div>
        </nav>
      </header>
      <main>
        <ul>
          {events().map((event) => (
            <li key={event.id}>
              <span className={`icon ${event.type}`} aria-hidden>
                {ICONS[event.type]}
              </span>
              <p {...innerHtml(notifications.render(event, { viewer, locale }).html)} />
              <time dateTime={event.at}>{String(ago(event.at, { locale, timeZone: "UTC", now: Date.now() }))}</time>
            </li>
          ))}
        </ul>
      </main>
      <footer>
        <a href={`/${locale}/feed?reader=${viewer.id}&format=text`}>{words.feed}</a>
      </footer>
    </>
  );
}
