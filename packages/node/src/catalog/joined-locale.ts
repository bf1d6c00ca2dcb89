// Reads locales that are written with no separator, such as `ptBR` and `zhHant`, so that they can be variable names.

const JOINED = /^([a-z]{2,3})([A-Z][a-z]{3})?([A-Z]{2}|419)?$/;
/** In one case, most such words are ordinary ones: `demo` is not German for Macao. */
const IN_ONE_CASE = /^(?:ptbr|ptpt|zhcn|zhtw|zhhk|enus|engb|esmx|frca)$/i;

const isNamed = (type: "region" | "script", code: string | undefined): boolean =>
  code === undefined || new Intl.DisplayNames("en", { type, fallback: "none" }).of(code) !== undefined;

/** `ptBR` as `pt-BR`. A word that does not end in a real script or region, such as `myPage`, is returned unchanged. */
export function withHyphens(word: string): string {
  if (IN_ONE_CASE.test(word)) return `${word.slice(0, 2).toLowerCase()}-${word.slice(2).toUpperCase()}`;
  const [, language, script, region] = JOINED.exec(word) ?? [];
  if (!(script ?? region) || !isNamed("script", script) || !isNamed("region", region)) return word;
  return [language, script, region].filter(Boolean).join("-");
}
