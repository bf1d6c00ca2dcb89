import { setOf } from "@safefmt/markup";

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

/** Those of them, with a `<link>`'s, that name one file to load. */
const CODE_FILES = setOf("script/src script/href script/xlink:href link/href object/data embed/src");

const ICONS = "icon apple-touch-icon apple-touch-icon-precomposed apple-touch-startup-image mask-icon image_src";
/** Values of `<link rel>` under which `href` is only followed, loaded as an image, or fetched for what `as` says. */
const HARMLESS_RELATIONS = setOf(
  `${ICONS} alternate amphtml author canonical dns-prefetch first help hub index last license me next pingback preconnect prefetch preload prev previous privacy-policy profile search self shortcut shortlink sitemap terms-of-service up webmention`,
);
const ICON_RELATIONS = setOf(ICONS);
const HARMLESS_DESTINATIONS = setOf("audio fetch font image json track video");
const IMAGE_ELEMENTS = setOf("img source image feimage input v:fill v:image v:imagedata");
const IMAGE_ATTRIBUTES = setOf("poster background imagesrcset");
const HARMLESS_HEADERS = setOf("content-language content-type x-ua-compatible x-dns-prefetch-control");

export const BOOLEAN_ATTRIBUTES = setOf(
  "allowfullscreen allowpaymentrequest async autofocus autoplay browsingtopics checked controls credentialless default defer disabled disablepictureinpicture disableremoteplayback formnovalidate hidden inert ismap itemscope loop mozallowfullscreen multiple muted nohref nomodule noresize noshade novalidate nowrap open playsinline readonly required reversed selected shadowrootclonable shadowrootdelegatesfocus shadowrootserializable truespeed typemustmatch webkitallowfullscreen webkitdirectory",
);

/** Attributes that are on by being there, and may have a value besides. */
export const SWITCH_ATTRIBUTES = setOf(
  "alpha attributionsrc capture compact crossorigin declare directory download incremental popover sandbox scoped seamless switch",
);

/** Attributes that have a word of their own for `false`. */
export const WORDS_FOR_FALSE: ReadonlyMap<string, string> = new Map([
  ["autocapitalize", "off"],
  ["autocomplete", "off"],
  ["autocorrect", "off"],
  ["translate", "no"],
]);

/** Attributes whose value a person reads. */
export const READABLE_ATTRIBUTES = setOf("title alt placeholder label aria-label aria-description");

const wordsOf = (value: string | undefined | null): string[] => value?.toLowerCase().match(/\S+/g) ?? [];

function isHarmless(value: string | undefined | null, harmless: ReadonlySet<string>): boolean {
  return value !== null && wordsOf(value).every((word) => harmless.has(word));
}

function linksToCode(sibling: Sibling): boolean {
  const relations = sibling("rel");
  if (!isHarmless(relations, HARMLESS_RELATIONS)) return true;
  return (
    /preload|prefetch(?<!dns-prefetch)/i.test(relations ?? "") && !isHarmless(sibling("as"), HARMLESS_DESTINATIONS)
  );
}

/** Whether an attribute that is code is the URL of one file. */
export const isCodeFile = (element: string, name: string): boolean => CODE_FILES.has(`${element}/${name}`);

/** The element by whose rules a URL is judged: `img` for any that is loaded as an image. */
export function judgedAs(element: string, name: string, sibling: Sibling): string {
  if (IMAGE_ATTRIBUTES.has(name) || (IMAGE_ELEMENTS.has(element) && name !== "formaction")) return "img";
  if (element !== "link") return element;
  const isIcon = wordsOf(sibling("rel")).some((word) => ICON_RELATIONS.has(word));
  return isIcon || sibling("as")?.toLowerCase() === "image" ? "img" : element;
}

/** Both names are in lower case. */
export function kindOfAttribute(element: string, name: string, sibling: Sibling): AttributeKind {
  if (name.startsWith("on") || name === "srcdoc" || CODE.get(element)?.has(name)) return "code";
  if (element === "link" && name === "href" && linksToCode(sibling)) return "code";
  if (element === "meta" && name === "content" && !isHarmless(sibling("http-equiv"), HARMLESS_HEADERS)) return "code";
  if (name === "style") return "style";
  if (URL_LISTS.has(name)) return "url-list";
  return URLS.has(name) || name.endsWith(":href") ? "url" : "text";
}
