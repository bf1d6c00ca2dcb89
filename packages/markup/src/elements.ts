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
/** Elements whose content is not parsed as markup. This includes `<noscript>` when scripting is enabled. */
export const RAW_ELEMENTS = setOf(RAW);
/** Blocks with a blank line around them in plain text. */
export const PARAGRAPH_ELEMENTS = setOf(PARAGRAPHS);
export const BLOCK_ELEMENTS = setOf(`${PARAGRAPHS} ${LINES}`);
export const LIST_ELEMENTS = setOf("ul ol menu");
export const PREFORMATTED_ELEMENTS = setOf("pre listing xmp plaintext");

// Element groups from the HTML standard. A browser uses them to repair missing and misnested tags.
const TABLE = "caption col colgroup tbody td tfoot th thead tr";
const SCOPES = "applet caption marquee object select table td template th";
const BLOCKS = `${PARAGRAPHS} address article aside center dd details dir div dl dt fieldset figcaption footer form header hgroup li listing main menu nav ol plaintext search section summary table ul xmp`;
export const TABLE_ELEMENTS = setOf(TABLE);
export const SCOPE_ELEMENTS = setOf(SCOPES);
export const CLOSES_P = setOf(`${BLOCKS} dialog`);
export const SPECIAL_ELEMENTS = setOf(`${BLOCKS} ${TABLE} ${SCOPES} ${RAW} button`);
export const FORMATTING_ELEMENTS = setOf("a b big code em font i nobr s small strike strong tt u");
export const LEAVES_SVG = setOf(
  "b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var",
);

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

/** Whether `name` is an HTML element name. Used so that `%<br>` in `100%<br>done` is not parsed as a directive. */
export const isElementName = (name: string): boolean => ELEMENTS.has(name.toLowerCase());
