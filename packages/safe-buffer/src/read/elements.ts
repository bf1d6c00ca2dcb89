type Words<List extends string, Found = never> = List extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | List;

export const setOf = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const VOID = "area base br col embed hr img input link meta source track wbr";
const RAW = "script style title textarea xmp iframe noembed noframes noscript plaintext";
const PARAGRAPHS = "p h1 h2 h3 h4 h5 h6 blockquote pre figure hr";
const LINES =
  "address article aside body caption center dd details dialog div dl dt fieldset figcaption footer form header hgroup legend li main menu nav ol option section summary table tbody tfoot thead tr ul";
const OTHERS =
  "a abbr audio b bdi bdo big button canvas cite code colgroup data datalist del dfn em font head html i ins kbd label map mark math meter object optgroup output picture progress q rp rt ruby s samp search select slot small span strike strong sub sup svg td template th time tt u var video";

export const VOID_ELEMENTS = setOf(VOID);
/** Elements whose content is not read as markup. `<noscript>` is one wherever scripts can run. */
export const RAW_ELEMENTS = setOf(RAW);
/** Blocks with a blank line around them in plain text. */
export const PARAGRAPH_ELEMENTS = setOf(PARAGRAPHS);
export const BLOCK_ELEMENTS = setOf(`${PARAGRAPHS} ${LINES}`);
export const LIST_ELEMENTS = setOf("ul ol menu");
export const PREFORMATTED_ELEMENTS = setOf("pre textarea");
/** Raw elements and others whose content a reader does not see. */
export const UNSEEN_ELEMENTS = setOf("head script style title template iframe noembed noframes noscript datalist");

const ROW_ENDS = "tr tbody tfoot";
/** Elements whose end tag is optional, with the start tags that imply it. */
export const CLOSED_BY: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["p", setOf(`${PARAGRAPHS} ${LINES} td th`)],
  ["head", BLOCK_ELEMENTS],
  ...Object.entries({
    li: "li",
    dt: "dt dd",
    dd: "dt dd",
    rt: "rt rp",
    rp: "rt rp",
    td: `td th ${ROW_ENDS}`,
    th: `td th ${ROW_ENDS}`,
    tr: ROW_ENDS,
    thead: "tbody tfoot",
    tbody: "tbody tfoot",
    tfoot: "tbody",
    option: "option optgroup",
    optgroup: "optgroup",
    html: "",
    body: "",
  }).map(([name, tags]) => [name, setOf(tags)] as const),
]);

export type VoidElement = Words<typeof VOID>;
export type ElementName = Words<typeof VOID | typeof RAW | typeof PARAGRAPHS | typeof LINES | typeof OTHERS>;

const ELEMENTS = setOf(`${VOID} ${RAW} ${PARAGRAPHS} ${LINES} ${OTHERS}`);

/** Whether `name` is an HTML element's, so that `100%<br>done` is no directive. */
export const isElementName = (name: string): boolean => ELEMENTS.has(name.toLowerCase());
