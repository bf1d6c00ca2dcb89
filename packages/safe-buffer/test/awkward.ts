// Fragments from which the property tests and the browser test build templates and values.
import { htmlSafe, UnsafeTemplateError } from "../src";

export const VALUE_BITS = [
  ...`<>"'&=/\\:;#?%@.,-! \t\n\x01(){}[]\`aé😀\u202e`,
  ...["javascript:", "java", "script:", "JaVa\tScRiPt:", "ran()", "data:text/html,", "//evil.test", "..", "%2e"],
  ...["<script>ran()</script>", "<img src=x onerror=ran()>", '" onclick="ran()', "' onclick='ran()", " onclick=ran() "],
  ...[
    "</title>",
    "/title ",
    "</textarea>",
    "</noscript>",
    "-->",
    "--",
    "--!>",
    "]]>",
    "&lt;",
    "lt;",
    "#106;",
    "colon;",
  ],
  ...["url(x)", "color:red", "$&", "%{v0}", "%s"],
];

const TEXT_BITS = ["a", " ", "&amp;", "&", "&#", "< ", ">", "-", "--", "!", '"', "'", "@", "@", "@"];
const VALUE_TEXT = [
  "@",
  "@",
  "@",
  "@",
  "a",
  " ",
  ">",
  "/",
  "?",
  "#",
  ":",
  "&",
  "&#58;",
  "java",
  "https://a.test",
  "color:",
];
const ELEMENTS = "a a a A p b img form button svg math select title textarea noscript xmp iframe style script".split(
  " ",
);
const NAMES = "href href HREF src action formaction xlink:href srcset title title data-x style onclick".split(" ");
const JUNK = [...`<>/"'= !-`, "<!--", "-->", "<![CDATA[", "]]>", "<?", "</title>", "</script>", "<script>", "<a ", "@"];

function attribute(random) {
  const quote = random.pick(['"', '"', '"', '"', "'", "'", "'", ""]);
  const value = random.pick(["@", "@@", random.join(VALUE_TEXT, 4)]);
  return `${random.pick([" ", " ", "\n", "/"])}${random.pick(NAMES)}${random.pick(["=", "=", " = "])}${quote}${value}${quote}`;
}

function content(random, depth) {
  const { chance, pick, join, below } = random;
  const inner = () => (depth > 0 ? content(random, depth - 1) + content(random, depth - 1) : join(TEXT_BITS, 3));
  if (chance(0.06)) return join(JUNK, 3);
  if (chance(0.25)) return join(TEXT_BITS, 4);
  if (chance(0.08)) return `<!--${join(TEXT_BITS, 4)}-->`;
  if (chance(0.06))
    return pick([`<!--[if mso]>${inner()}<![endif]-->`, `<!--[if !mso]><!-->${inner()}<!--<![endif]-->`]);
  const name = pick(ELEMENTS);
  return `<${name}${Array.from({ length: below(3) }, () => attribute(random)).join("")}>${inner()}</${name}>`;
}

/** The fixed pieces of a template, between which values go. */
export const randomPieces = (random) => content(random, random.below(3)).split("@");

/** The markup for pieces and values, or undefined if the template is refused. */
export function render(pieces, values) {
  const template = pieces.reduce((text, piece, i) => `${text}%{v${i - 1}}${piece}`);
  try {
    return `${htmlSafe(template).format(Object.fromEntries(values.map((value, i) => [`v${i}`, value])))}`;
  } catch (error) {
    if (error instanceof UnsafeTemplateError) return undefined;
    throw error;
  }
}

/** All that a later call can see of a safe string: its markup, and what is kept of it after markup that is left open. */
export const seenLater = (safe) =>
  ["", "<script>", '<a href="', "<a title=", "<style>", "<!--", "<svg>", "&"].map(
    (open) => `${htmlSafe(open).concat(safe, "a;b")}`,
  );
