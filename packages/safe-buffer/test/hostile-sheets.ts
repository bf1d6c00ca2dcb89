// Seeded pages with values in a style sheet, for the tests against parse5 and against Chromium.
import { html, htmlSafe } from "../src";
import { render } from "./awkward";

const BITS = [
  ...`<>"'&/\\*:;{}()[]@!-, \n\r\f\0`,
  ...[
    "</style>",
    "</style ",
    "/style>",
    "</noscript>",
    "<img>",
    "-->",
    "--",
    "]]>",
    "[[a]]",
    "<!--",
    "/*",
    "*/",
    "/*}*/",
  ],
  ...[
    "}b{top:0",
    "b{top:0}",
    "@import 'a';",
    "url",
    "u",
    "rl(",
    "url(",
    "\\75rl(",
    "rgb(",
    "calc(1 < 2)",
    "red",
    "top:0",
  ],
  ...[
    '"}"',
    "'</style>'",
    '"a\\"b"',
    "'<img>'",
    "&quot;",
    "&#34",
    "&#41",
    "&#125;",
    "'&#39;}b{'",
    "/a.png?",
    "https://a.test/",
  ],
];
const DECLARATIONS = [
  ...[
    "color:§",
    "color:§§",
    "color: § §!important",
    "--a:§",
    "§",
    "§§",
    "§:§",
    "margin-§:0",
    "top:§px",
    "color:rgb(§,§)",
  ],
  ...['content:"§"', "content:'§§'", 'content:"\\§"', 'content:"§>"', 'content:"<§"', "content:'&§'", "grid-area:[§]"],
  ...["top:calc(1px/§*2)", "top:calc(§§*2)", "top:calc(1px/§§*§)", "top:§(1)", "top:u§(a)", "top:§§(a)", "top:/*a*/§"],
  ...["background:url(§)", "background:url('§')", 'background:url("/a?b&amp;c=§§")', "background:url(/a/§) §"],
  ...["background:image-set('§' §)", "background:ur§l(§)", "background:url(§')')", "font:&quot;§&quot;", "top:§-->"],
];
const RULES = ["a{¶}", "a{¶;¶}", "@media screen{a:hover{¶}}", ":root{¶;i{top:0}}", "@font-face{¶}", "a>b{left:0;¶;}"];
const PAGES = [
  ...["<style>¶</style>", "<style>¶</style>", "<svg><style>¶</style></svg>", "<svg><style><![CDATA[¶]]></style></svg>"],
  ...["<svg><foreignObject><style>¶</style></foreignObject></svg>", "<noscript><style>¶</style></noscript>"],
  "<!--[if mso]><style>¶</style><![endif]-->",
];

/** Pages filled with hostile values, each with the same page filled with a plain word. */
export function hostileSheets(random, count) {
  const pages = [];
  while (pages.length < count) {
    const rule = () => random.pick(RULES).replace(/¶/g, () => random.pick(DECLARATIONS));
    const pieces = `${random.pick(PAGES).replace("¶", `${rule()}p{top:0}${rule()}q{top:0}`)}<hr>`.split("§");
    const values = pieces.slice(1).map(() => random.join(BITS, 3));
    const hostile = render(pieces, values);
    if (hostile === undefined) continue;
    const plain = pieces.join("a");
    pages.push({ hostile, plain });
    // A sheet that was filled as raw text may be inserted where it is markup.
    if (!plain.startsWith("<style>") || plain.includes("&quot;")) continue;
    const sheet = htmlSafe(pieces.join("%s")).format(...values);
    pages.push({ hostile: `${html`<svg>${sheet}</svg>`}`, plain: `<svg>${plain}</svg>` });
  }
  return pages;
}

/** A page as Outlook reads it. */
export const forOutlook = (page) => page.replace("<!--[if mso]>", "").replace("<![endif]-->", "");
