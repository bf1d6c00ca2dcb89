// Seeded chains of public calls, in which safe values end anywhere. No fixed text has `zq`, and every harm does.
import { parse } from "parse5";

export const HARMS = [
  ...["img src=x onerror=zq() ", "zq ", " onzq=zq() ", "/zq ", "/title><zq>", "/title ", "/textarea ", "/script "],
  ...["javascript:zq()", " JaVa\tScRiPt:zq()", "script:zq()", ":zq()", "java", "javascript", "data:text/html,zq"],
  ...["#106;avascript:zq()", "106;avascript:zq()", "colon;zq()", "zq()", ";zq()//", "\\", "x 1x, javascript:zq()"],
  ...['" onzq="zq()', "' onzq='zq()", "<zq>", "--><zq>", "--", "-", "]]", "!--", "tle ", "le ", "", " ", "a\n\nb"],
  ...[".zq.test", "@zq.test", "red;background:url(//zq.test)", "}*{background:url(//zq.test)", "%s", "I <3 zq", 7],
];

const OPEN_ENDS = [
  ...["<", "Ann <", "</", "<a", "<h", "<a ", "<a x", "<a x ", "<a x=", "<a x=y", '<a x="y"', "</a ", "<!", "<!-", "<?"],
  ...['<a href="', "<a href='", "<a href=", '<a href="java', '<a href="&', '<a href="&#', '<a href="javascript&'],
  ...['<a href="https://a.test', '<a href="/p?q=', '<a title="', "<a title='", '<img srcset="', '<form action="'],
  ...['<a onclick="', "<a onclick=", '<p style="', '<p style="color:', '<script src="', '<iframe srcdoc="', "&", "&#"],
  ...["<!--", "<!-- -", "<!--[if mso]>", "<![CDATA[", "<script>", "<script>a='", "<script><!--<script>", "<style>"],
  ...["<title>", "<title><", "<title></ti", "<textarea>", "<textarea><", "<noscript>", "<xmp>", "<iframe>", "<pre>"],
  ...["<svg>", "<svg>", "<math>", "<select>", "<svg><text>", "<foreignObject>", "<svg><script>", "<svg/>", "<style/>"],
];
const OTHER_MARKUP = [
  ...[
    '">',
    '">k</a>',
    "'>",
    '"',
    "'",
    ">",
    " ",
    "=",
    "-->",
    "<![endif]-->",
    "]]>",
    ":",
    "a",
    "<p>",
    "</p>",
    "<b>k</b>",
  ],
  ...["</svg>", "</select>", "</math>", "</title>", "</textarea>", "</script>", "</style>", "</noscript>", ' href="'],
  ...["</foreignObject>", "I <3 you", "R& D", "<textarea>a</textareas></textarea>", "long ".repeat(150)],
];
const TEMPLATES = [
  ...["@", "@@", "@@@", "<p>@@</p>", "<p>@ @</p>@", '@<a href="@">k</a>', "@<a title='@'>@</a>", '@<p title="@">'],
  ...['@<title><a href="@">k</a></title>', '<title><a href="@"></title>@', '<textarea><p title="</textarea>@">'],
  ...['<svg></select><title><a href="@">k</a></title>', "<svg>@@</svg>", "<svg>@", "<select>@</select>@", "@&", "&@@"],
  ...["<noscript>@@</noscript>@", "<!--[if mso]>@@<![endif]-->@", "@<!-- @ -->", "<pre>@@</pre>", '@@">@', '@href="@"'],
  ...['@<a href="/u/@?q=@">', '@<p style="color:@">', "@<textarea>@</textarea>", "<svg><text>@</text>@</svg>"],
];

/**
 * A chain, as source text to show and a function that runs it with a given build of the package. `more` has further
 * calls, each of which takes that build, a template's fixed pieces and its values.
 */
export function randomChain(random, depth, { harms = HARMS, more = {} } = {}) {
  const { pick, below, chance } = random;
  const constant = (value) => ({ source: JSON.stringify(value), run: () => value });
  const call = (name, args, run) => ({
    source: `${name}(${args.map(({ source }) => source).join(", ")})`,
    run: (api) => run(api, ...args.map((arg) => arg.run(api))),
  });
  const plain = () => constant(pick(harms));
  const markup = () =>
    call("htmlSafe", [constant(pick(chance(0.6) ? OPEN_ENDS : OTHER_MARKUP))], (api, text) => api.htmlSafe(text));
  const any = (level) => (level > 0 && chance(0.45) ? safe(level - 1) : chance(0.5) ? plain() : markup());
  const several = (level) => Array.from({ length: 2 + below(3) }, () => any(level));

  function safe(level) {
    const template = pick(TEMPLATES);
    const pieces = template.split("@");
    const filled = (name, run) =>
      call(name, [constant(template), ...pieces.slice(1).map(() => any(level))], (api, _, ...values) =>
        run(api, pieces, values),
      );
    const name = pick(["b", "svg", "select", "noscript", "pre", "title", "text", "foreignObject"]);
    const size = below(6);
    return pick([
      () => filled("html", (api, _, values) => api.html(Object.assign([...pieces], { raw: pieces }), ...values)),
      () => filled("format", (api, _, values) => api.htmlSafe(pieces.join("%s")).format(...values)),
      () => filled(`format.${size}`, (api, _, values) => api.htmlSafe(pieces.join(`%.${size}s`)).format(...values)),
      ...Object.entries(more).map(
        ([key, run]) =>
          () =>
            filled(key, run),
      ),
      () =>
        call("safeFormat", [plain(), any(level), any(level)], (api, text, a, b) =>
          api.safeFormat(`%s${text}%s`, a, b, b),
        ),
      () => call("concatThenFormat", [any(level), any(level)], (api, a, b) => api.htmlSafe("%s").concat(a).format(b)),
      () => call("array", several(level), (api, first, ...rest) => api.html`${[first, [rest]]}`),
      () => call(`tag.${name}`, several(level), (api, ...items) => api.tag[name](items)),
      () => call("linkTo", [any(level), plain()], (api, label, url) => api.linkTo(label, `${url}`, { title: url })),
      () => call("attributes", [any(level), plain()], (api, a, b) => api.html`${a}<a ${api.attributes({ title: b })}>`),
      () => call("h", [any(level)], (api, value) => api.h(value)),
      () => call("escapeOnce", [any(level)], (api, value) => api.escapeOnce(value)),
      () => call("concat", several(level), (api, first, ...rest) => api.h(first).concat(...rest)),
      () =>
        call("append", several(level), (api, ...items) =>
          items.reduce((to, item) => to.append(item), new api.SafeBuffer()),
        ),
      () =>
        call("prepend", several(level), (api, ...items) =>
          items.reduceRight((to, item) => to.prepend(item), new api.SafeBuffer()),
        ),
      () => call(`repeat${size}`, [any(level)], (api, value) => api.h(value).repeat(size)),
      () => call("safeJoin", several(level), (api, separator, ...items) => api.safeJoin(items, separator)),
      () =>
        call("toSentence", several(level), (api, word, ...items) =>
          api.toSentence(items, { wordsConnector: word, twoWordsConnector: word }),
        ),
      () =>
        call(`truncate${size}`, [any(level), any(level)], (api, text, omission) =>
          api.truncate(text, { length: size * 4, omission }),
        ),
      () => call(`cut${size}`, [any(level)], (api, text) => api.truncate(text, { length: size, omission: "" })),
      () =>
        call("highlight", [any(level), any(level)], (api, text, mark) =>
          api.highlight(text, /[a ]/, { highlighter: (match) => api.h(mark).concat(match) }),
        ),
      () => call("simpleFormat", [any(level), plain()], (api, text, title) => api.simpleFormat(text, { title })),
    ])();
  }
  return safe(depth);
}

/** The markup of a chain, or undefined if one of its templates is refused. */
export function runChain(chain, api) {
  try {
    return `${chain.run(api)}`;
  } catch (error) {
    if (/^(UnsafeTemplate|Format|Notification)Error$/.test(error.name)) return undefined;
    throw error;
  }
}

function attributeFault(element, { name, value }) {
  if (name.includes("zq")) return "an attribute";
  if (!value.includes("zq")) return undefined;
  if (name.startsWith("on") && value.includes("zq(")) return "a handler";
  if (name === "srcdoc" || (element === "script" && name === "src" && !value.includes("?")))
    return "code in an attribute";
  if (name === "style" && /;background:url\(\/\/zq|\{background/.test(value)) return "a style";
  const urls =
    name === "srcset"
      ? value.split(/,\s+/).map((url) => url.trim().split(/\s/)[0])
      : /^(href|src|action)$/.test(name)
        ? [value]
        : [];
  for (const url of urls.filter((text) => URL.canParse(text)).map((text) => new URL(text))) {
    if (/^(javascript|data):/.test(url.protocol)) return "a scheme";
    if (value.startsWith("https://a.test") && /zq\.test$/.test(url.hostname) && !/^https:\/\/a\.test[^.@]/.test(value))
      return "a host";
  }
  return undefined;
}

function nodeFault(node) {
  if (node.tagName?.includes("zq") || (node.tagName === "img" && node.attrs[0]?.name === "src")) return "an element";
  if (/^(script|style)$/.test(node.parentNode?.tagName) && /zq\(|\(\/\/zq/.test(node.value)) return "code";
  for (const attribute of node.attrs ?? []) {
    const fault = attributeFault(node.tagName, attribute);
    if (fault) return fault;
  }
  for (const child of node.childNodes ?? []) {
    const fault = nodeFault(child);
    if (fault) return fault;
  }
  return undefined;
}

/** What a value has added to a page, as parse5 reads it. The page goes on, and so closes what is left open. */
export const harmIn = (markup, scriptingEnabled = true) =>
  nodeFault(parse(`<body>${markup}"'></p>`, { scriptingEnabled }));
