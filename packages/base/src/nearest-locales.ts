// Locale matching: picks and ranks the locales that suit a reader. The region data is from CLDR's language matching.
import { Cache } from "./cache";
import { canonicalLocale, languagePart } from "./locale";

const AMERICAS =
  "003 005 013 019 021 029 419 AG AI AR AW BB BL BM BO BQ BR BS BV BZ CA CL CO CR CU CW DM DO EC FK GD GF GL GP GS " +
  "GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SR SV SX TC TT US UY VC VE VG VI";
/** Each of these languages has two groups of regions ("camps"): the regions listed here, and all the others. */
const CAMPS: Readonly<Record<string, string | undefined>> = {
  "ar-Arab": "DZ EH LY MA MR TN",
  "en-Latn": "AS CA GU MH MP PH PR UM US VI",
  "es-Latn": AMERICAS,
  "pt-Latn": AMERICAS,
  "zh-Hant": "HK MO",
};
/** The preferred locales for a camp that does not contain the language's most likely region. */
const LEADERS = ["en-GB", "es-419", "pt-PT"];
/** Variants that any reader of the language can read. Other variants match only readers who ask for them. */
const PUBLIC_VARIANT = /^(?:1901|1996|ekavsk|ijekavsk|monoton|polyton|tarask|valencia)-$/;

/** The subtags of a canonical tag, whether written or implied. */
interface Subtags {
  readonly tag: string;
  /** The language's code as it is written, which may be an alias. */
  readonly code: string;
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** Each variant and private subtag, with a hyphen after it. */
  readonly variant: string;
  readonly hasScript: boolean;
  readonly hasRegion: boolean;
  /** Whether the region is the one that the language and script imply. */
  readonly isLikely: boolean;
}

const parsed = /* @__PURE__ */ new Cache<Subtags>();

function parse(tag: string): Subtags {
  const locale = new Intl.Locale(tag);
  const { script, region } = locale.maximize();
  const language = languagePart(tag);
  const named = 1 + [locale.script, locale.region].filter(Boolean).length;
  // XA, XB and XC are the regions of pseudo-translations.
  const pseudo = /^X[ABC]$/.test(region ?? "") ? [region] : [];
  const variants = [...pseudo, ...locale.baseName.split("-").slice(named), tag.split("-x-")[1]];
  return {
    tag,
    code: tag.split("-", 1)[0] as string,
    language,
    script,
    region,
    variant: variants.map((each) => (each ? `${each}-` : "")).join(""),
    hasScript: locale.script !== undefined,
    hasRegion: locale.region !== undefined,
    isLikely: region === new Intl.Locale(language, { script }).maximize().region,
  };
}

function subtagsOf(locale: string): Subtags | undefined {
  const known = parsed.get(locale);
  if (known) return known;
  const tag = canonicalLocale(locale);
  return tag === undefined ? undefined : parsed.set(locale, parse(tag));
}

const languages = /* @__PURE__ */ new Cache<string>();

const languageIn = (locale: string): string =>
  languages.get(locale) ?? languages.set(locale, languagePart(canonicalLocale(locale) ?? "und"));

function regionDistance({ language, script, region = "" }: Subtags, { region: other = "" }: Subtags): number {
  if (region === other) return 0;
  const camp = CAMPS[`${language}-${script}`];
  if (camp === undefined) return 2;
  // 001 is the world, which is in neither camp.
  if (region === "001" || other === "001" || camp.includes(region) !== camp.includes(other)) return 3;
  return language === "en" && other === "GB" ? 1 : 2;
}

/**
 * The sort keys for an available locale (`offer`), most important first. Lower is better. Undefined if the locale does
 * not suit the reader.
 */
function rankOf(reader: Subtags, offer: Subtags): number[] | undefined {
  if (offer.language !== reader.language) return undefined;
  const isAskedFor = reader.variant.startsWith(offer.variant);
  if (!isAskedFor && !PUBLIC_VARIANT.test(offer.variant)) return undefined;
  const isBare = !offer.hasScript && !offer.hasRegion;
  // Readers of Serbian know both of its scripts.
  if (offer.script !== reader.script && !isBare && reader.language !== "sr") return undefined;
  return [
    offer.tag !== reader.tag,
    offer.script !== reader.script,
    isAskedFor ? -offer.variant.length : 1,
    regionDistance(reader, offer),
    offer.code !== reader.code,
    !offer.isLikely,
    !LEADERS.includes(`${offer.language}-${offer.region}`),
    // A region that the reader did not name is a guess, so `de` is nearer to `de-AT` than `de-DE` is.
    offer.hasRegion !== (reader.hasRegion && offer.region === reader.region),
    offer.hasScript !== reader.hasScript,
  ].map(Number);
}

/** The `locales` in the same language as `wanted`, best match first. The tags need not be canonical. */
export function nearestLocales<Locale extends string>(wanted: string, locales: Iterable<Locale>): Locale[] {
  const reader = subtagsOf(wanted);
  const ranked: { locale: Locale; rank: number[] }[] = [];
  for (const locale of locales) {
    // Parsing all of 80 locales would be a twentieth of a cold start.
    const offer = languageIn(locale) === reader?.language ? subtagsOf(locale) : undefined;
    const rank = reader && offer && rankOf(reader, offer);
    if (rank) ranked.push({ locale, rank });
  }
  ranked.sort((a, b) => a.rank.map((each, i) => each - (b.rank[i] as number)).find(Boolean) ?? 0);
  return ranked.map(({ locale }) => locale);
}

/**
 * The `locales` that equal `wanted` or are more general, most specific first. For `zh-TW`, these are `zh-TW`, `zh-Hant`
 * and `zh`.
 */
export function enclosingLocales(wanted: string, locales: Iterable<string>): string[] {
  const reader = subtagsOf(wanted) as Subtags;
  const breadth = ({ variant, hasRegion, hasScript }: Subtags): number =>
    Number(!variant) * 4 + Number(!hasRegion) * 2 + Number(!hasScript);
  return nearestLocales(wanted, locales)
    .map((locale) => subtagsOf(locale) as Subtags)
    .filter(
      ({ variant, hasScript, script, hasRegion, region }) =>
        reader.variant.startsWith(variant) &&
        (!hasScript || script === reader.script) &&
        (!hasRegion || (reader.hasRegion && region === reader.region)),
    )
    .sort((a, b) => breadth(a) - breadth(b))
    .map(({ tag }) => tag);
}
