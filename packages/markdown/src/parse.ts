// markdown-it, set up for comment boxes. Only its tokens are used: `print.ts` writes the HTML.
import MarkdownIt, { type Token } from "markdown-it";
import { MAX_LEVEL, pastLimit, type Usage } from "./limits";
import { type BlockRule, wholeTables } from "./tables";

export type { Token };

type Parser = InstanceType<typeof MarkdownIt>;

/** Links `www.example.com`. linkify-it's own `fuzzyLink` is slow, and would link file names such as README.md. */
function linkWww(linkify: Parser["linkify"]): void {
  linkify.add("www.", {
    validate(text, at) {
      if (/[./@-]/.test(text.charAt(at - "www.".length - 1))) return 0;
      const hostAndPath = linkify.re.get_relative_proto_validator();
      hostAndPath.lastIndex = at;
      return hostAndPath.exec(text)?.[0].length ?? 0;
    },
    normalize(match) {
      match.url = `http://${match.url}`;
    },
  });
}

/** An escaped `@` or `[` stays in a token of its own, so that `\@ann` is no mention and `\[x]` is no task. */
const isJoinable = ({ type, content }: Token): boolean =>
  type === "text" || (type === "text_special" && content !== "@" && content !== "[");

/** Joins escaped characters to the text around them, so that `@ann\_lee` is one handle. */
function joinText(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let last: Token | undefined;
  for (const token of tokens) {
    if (last && isJoinable(token)) last.content += token.content;
    else {
      last = isJoinable(token) ? token : undefined;
      if (last) last.type = "text";
      joined.push(token);
    }
  }
  return joined;
}

function createParser(): Parser {
  // A list or a table that starts just under our own limit adds a few more levels.
  const parser = new MarkdownIt({ html: false, linkify: true, maxNesting: MAX_LEVEL + 5 });
  const { ruler } = parser.block;
  // markdown-it does not export its rules. The table rule is its first.
  ruler.at("table", wholeTables(ruler.getRules("")[0] as BlockRule), { alt: ["paragraph", "reference"] });
  ruler.before("table", "past_limit", pastLimit);
  parser.core.ruler.at("text_join", ({ tokens }) => {
    for (const token of tokens) token.children &&= joinText(token.children);
  });
  // Our own policy judges each URL. A link that it blocks keeps its words.
  parser.validateLink = () => true;
  // Decoding a bare URL for its label could show another host than the link's, or spell a mail provider's placeholder.
  parser.normalizeLinkText = (url) => url;
  // In a comment, `//a.b` is more often code than a link.
  parser.linkify.add("//", null).add("ftp:", null);
  linkWww(parser.linkify);
  return parser;
}

let parser: Parser | undefined;

export function parse(source: string): Token[] {
  parser ??= createParser();
  return parser.parse(source, { quotedLines: 0 } satisfies Usage);
}
