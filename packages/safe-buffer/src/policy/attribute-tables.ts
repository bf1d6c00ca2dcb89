import { setOf } from "../read/elements";

/** What a browser makes of an attribute's value. */
export type AttributeKind = "text" | "url" | "url-list" | "style" | "code";

/** Another attribute of the same tag: its value, `undefined` if there is none, `null` if a value decides it. */
export type Sibling = (name: string) => string | undefined | null;

const URLS = setOf(
  "href xlink:href src action formaction poster cite background longdesc lowsrc dynsrc usemap manifest icon profile xml:base",
);
const URL_LISTS = setOf("srcset imagesrcset ping");

const SVG_ANIMATION = setOf("attributename to from by values");
/** Attributes that load code, or change where the page's other URLs lead. */
const CODE: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["script", setOf("src href xlink:href")],
  ["base", setOf("href")],
  ["object", setOf("data codebase classid archive")],
  ["applet", setOf("code codebase archive object")],
  ["embed", setOf("src code")],
  ["param", setOf("value")],
  ["animate", SVG_ANIMATION],
  ["set", SVG_ANIMATION],
]);

/** Values of `<link rel>` under which `href` is only followed, or loaded as an image. */
const HARMLESS_RELATIONS = setOf(
  "alternate apple-touch-icon author canonical dns-prefetch help icon license me next preconnect prev search shortcut",
);
const HARMLESS_HEADERS = setOf("content-language content-type x-ua-compatible x-dns-prefetch-control");

export const BOOLEAN_ATTRIBUTES = setOf(
  "allowfullscreen async autofocus autoplay checked controls default defer disabled formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed selected",
);

/** Attributes whose value a person reads. */
export const READABLE_ATTRIBUTES = setOf("title alt placeholder label aria-label aria-description");

function isHarmless(value: string | undefined | null, harmless: ReadonlySet<string>): boolean {
  return value !== null && (value?.toLowerCase().match(/\S+/g) ?? []).every((word) => harmless.has(word));
}

/** Both names are in lower case. */
export function kindOfAttribute(element: string, name: string, sibling: Sibling): AttributeKind {
  if (name.startsWith("on") || name === "srcdoc" || CODE.get(element)?.has(name)) return "code";
  if (element === "link" && name === "href" && !isHarmless(sibling("rel"), HARMLESS_RELATIONS)) return "code";
  if (element === "meta" && name === "content" && !isHarmless(sibling("http-equiv"), HARMLESS_HEADERS)) return "code";
  if (name === "style") return "style";
  if (URL_LISTS.has(name)) return "url-list";
  return URLS.has(name) || name.endsWith(":href") ? "url" : "text";
}
