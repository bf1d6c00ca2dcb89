// markdown-it, set up for comment boxes. Only its tokens are used: `print.ts` writes the HTML.
import MarkdownIt, { type StateBlock, type Token } from "markdown-it";

export type { Token };

/** Each quote is one level, and each list two. markdown-it drops whatever is deeper than its own limit of 100. */
const MAX_LEVEL = 40;
/** A table fills short rows with empty cells, so a few characters could make very many tokens. */
const TOKENS_PER_CHARACTER = 4;
const FREE_TOKENS = 10_000;

/** A block rule that takes a line as a paragraph once a limit is passed, so that its words are kept. */
function pastLimit(state: StateBlock, line: number): boolean {
  if (state.level < MAX_LEVEL && state.tokens.length < FREE_TOKENS + state.src.length * TOKENS_PER_CHARACTER) {
    return false;
  }
  state.push("paragraph_open", "p", 1);
  const inline = state.push("inline", "", 0);
  inline.content = state.getLines(line, line + 1, state.blkIndent, false).trim();
  inline.children = [];
  state.push("paragraph_close", "p", -1);
  state.line = line + 1;
  return true;
}

function createParser(): InstanceType<typeof MarkdownIt> {
  const parser = new MarkdownIt({ html: false, linkify: true });
  parser.block.ruler.before("table", "past_limit", pastLimit);
  // Escaped characters then stay in tokens of their own, so `\@ann` is no mention and `\[x]` is no task.
  parser.disable("text_join");
  // Our own policy judges each URL. A link that it blocks keeps its words.
  parser.validateLink = () => true;
  // Decoding a bare URL for its label could show another host than the link's, or spell a mail provider's placeholder.
  parser.normalizeLinkText = (url) => url;
  parser.linkify.set({ fuzzyLink: true });
  return parser;
}

let parser: InstanceType<typeof MarkdownIt> | undefined;

export function parse(source: string): Token[] {
  parser ??= createParser();
  return parser.parse(source, {});
}
