import { isLocale, languages } from "../../lib/languages";
import "../style.css";

export default async function Layout({ children, params }: LayoutProps<"/[locale]">) {
  const { locale } = await params;
  // The page answers 404 for an unknown language, and that answer is in English.
  const lang = isLocale(locale) ? locale : "en";
  return (
    <html lang={lang} dir={languages[lang].dir}>
      <body>{children}</body>
    </html>
  );
}
