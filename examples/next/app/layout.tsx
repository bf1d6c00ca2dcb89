import Link from "next/link";
import { languages, locales } from "../lib/languages";
import { currentReader } from "../lib/reader";
import { chooseLanguage } from "./actions";
import "./style.css";

export default async function Layout({ children }: LayoutProps<"/">) {
  const { reader, words } = await currentReader();
  return (
    <html lang={reader.locale} dir={words.dir}>
      <body>
        <header>
          <Link href="/" className="brand">
            Tracker
          </Link>
          <form aria-label={words.language}>
            {locales.map((locale) => (
              <button
                key={locale}
                type="submit"
                lang={locale}
                aria-pressed={locale === reader.locale}
                formAction={chooseLanguage.bind(null, locale)}
              >
                {languages[locale].name}
              </button>
            ))}
          </form>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
