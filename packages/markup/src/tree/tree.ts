// The part of the HTML standard's tree construction that decides which elements enclose a piece of text. No tree is
// stored. So content that a browser would move, such as text between table rows, stays where it was written.

import {
  CLOSES_P,
  FORMATTING_ELEMENTS,
  LEAVES_SVG,
  SPECIAL_ELEMENTS,
  setOf,
  TABLE_ELEMENTS,
  VOID_ELEMENTS,
} from "../elements";
import { type Token, tokenize } from "../tokenize";
import { type Namespace, pageOf, type Shown } from "./hiding";
import { type Element, holdsHtml, OpenElements } from "./open-elements";
import { StyleSheet } from "./style-sheet";

/** The maximum number of elements that one token can reopen or move, so that time stays linear. */
const MAX_REOPENED = 12;
/** Reopening an element reads its tag again. The budget for that is this many characters plus the source's length. */
const REREADING = 20_000;
const NO_RULES = new StyleSheet();
const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];
const SECTIONS = ["tbody", "thead", "tfoot"];
const OLD_VOID_ELEMENTS = setOf("basefont bgsound frame image keygen param");
/** Formatting elements opened outside these elements are not reopened inside them. */
const OWN_FORMATTING = setOf("td th caption template object applet marquee");

/** Called when an element opens or closes. Hidden elements (`isGone`) are skipped. */
export interface Listener {
  open(tag: Token, shown: Shown): void;
  close(tag: Token, shown: Shown): void;
}

/** A formatting element that awaits its end tag, and the depth at which it was last open. */
interface Formatting {
  readonly tag: Token;
  depth: number;
}

/** Whether a token is text. A lone `<` at the end of the source counts as text. */
export const isText = ({ kind, closed, start, end }: Token): boolean =>
  kind === "text" || kind === "raw" || (!closed && end - start === 1);

/** Collects the page's style sheets in advance, because a `<style>` also applies to the markup before it. */
function sheetOf(source: string, within: StyleSheet | undefined): StyleSheet {
  if (!/<style/i.test(source)) return within ?? NO_RULES;
  const last = [...source.matchAll(/<style/gi)].at(-1)?.index ?? 0;
  const sheet = new StyleSheet(within);
  const depths = { svg: 0, template: 0 };
  let media: string | undefined;
  for (const token of tokenize(source, (tag) => !(tag.selfClosing && depths.svg > 0))) {
    const { kind, name } = token;
    if (kind === "raw" && name === "style" && media !== undefined)
      sheet.learn(source.slice(token.start, token.end), media);
    else if (token.start > last) break;
    else if (name === "svg" || name === "template")
      depths[name] = Math.max(0, depths[name] + (kind === "end" ? -1 : 1));
    else if (name === "style") {
      const isCss = /^(?:text\/css)?$/i.test(token.attribute("type") ?? "");
      media = isCss && depths.template === 0 ? (token.attribute("media") ?? "") : undefined;
    }
  }
  return sheet;
}

/** Tracks the open elements as a browser would. If `within` is given, the markup starts inside that element. */
export class Tree {
  readonly #source: string;
  readonly #open: OpenElements;
  readonly #listener: Listener | undefined;
  readonly #outerFormatting: Formatting[][] = [];
  #formatting: Formatting[] = [];
  #mayReread: number;

  constructor(source: string, listener?: Listener, within?: Shown) {
    const sheet = sheetOf(source, within?.sheet);
    this.#source = source;
    this.#mayReread = REREADING + source.length;
    this.#open = new OpenElements(within ? { ...within, sheet } : pageOf(sheet));
    this.#listener = listener;
  }

  /** The element that text would go in. */
  get current(): Shown {
    return this.#open.current;
  }

  get isInLink(): boolean {
    return this.#open.depthOf("a") >= 0;
  }

  /** The tokens of the source. Each must be `read` before the next is taken. */
  tokens(): Generator<Token> {
    // In SVG a `<title>` holds markup, and any element may close itself.
    return tokenize(this.#source, ({ name }) => {
      const { current } = this;
      return current.name === name && (current.namespace === "html" || name !== "title");
    });
  }

  /** Processes a token. Returns the element that the token opens, or else the current element. */
  read(token: Token): Shown {
    if (token.kind === "start" && token.closed) return this.#start(token);
    if (token.kind === "end" && token.closed) this.#end(token);
    else if (token.kind === "text" && !this.#isForeign && !this.#isBetweenCells) this.#reopen();
    return this.current;
  }

  finish(): void {
    this.#closeFrom(0);
  }

  get #isForeign(): boolean {
    return this.current.namespace !== "html" && !holdsHtml(this.current);
  }

  get #isBetweenCells(): boolean {
    const { name } = this.current;
    return name === "table" || name === "tr" || SECTIONS.includes(name);
  }

  #push(tag: Token, namespace: Namespace = "html"): Shown {
    const { shown } = this.#open.push(tag, namespace);
    if (OWN_FORMATTING.has(tag.name)) {
      this.#outerFormatting.push(this.#formatting);
      this.#formatting = [];
    }
    if (!shown.isGone) this.#listener?.open(tag, shown);
    return shown;
  }

  #pop(): void {
    const { tag, shown } = this.#open.pop();
    if (OWN_FORMATTING.has(tag.name)) this.#formatting = this.#outerFormatting.pop() ?? [];
    if (!shown.isGone) this.#listener?.close(tag, shown);
  }

  #closeFrom(depth: number): void {
    while (this.#open.all.length > depth) this.#pop();
  }

  /** Closes the innermost element with one of these names, unless its depth is less than `limit`. */
  #close(names: readonly string[], limit = this.#open.top?.scope ?? 0): boolean {
    const depth = this.#open.depthOf(...names);
    if (depth < 0 || depth < limit) return false;
    this.#closeFrom(depth);
    return true;
  }

  #closeWithin(name: string, ...others: string[]): boolean {
    return this.#close([name], Math.max(this.#open.top?.scope ?? 0, this.#open.depthOf(...others)));
  }

  #isOpen({ tag, depth }: Formatting): boolean {
    return this.#open.all[depth]?.tag === tag;
  }

  #reopen(): void {
    for (const formatting of this.#formatting) {
      if (this.#isOpen(formatting) || this.#mayReread < 0) continue;
      this.#mayReread -= formatting.tag.end - formatting.tag.start;
      formatting.depth = this.#open.all.length;
      this.#push(formatting.tag);
    }
  }

  #start(tag: Token): Shown {
    const { name } = tag;
    if (LEAVES_SVG.has(name)) while (this.#open.top && this.#isForeign) this.#pop();
    let { namespace } = this.current;
    if (!this.#isForeign) {
      if (this.#isIgnored(name)) return this.current;
      this.#makeRoom(tag);
      namespace = name === "svg" || name === "math" ? name : "html";
    }
    const shown = this.#push(tag, namespace);
    if (namespace === "html" ? VOID_ELEMENTS.has(name) || OLD_VOID_ELEMENTS.has(name) : tag.selfClosing) this.#pop();
    else if (namespace === "html" && FORMATTING_ELEMENTS.has(name)) {
      if (this.#formatting.push({ tag, depth: this.#open.all.length - 1 }) > MAX_REOPENED) this.#formatting.shift();
    }
    return shown;
  }

  /** `<head>` is not tracked: the elements allowed in it are hidden anywhere, and any other element ends it. */
  #isIgnored(name: string): boolean {
    if (name === "html" || name === "body") return this.current.name !== "" && this.current.name !== "html";
    return name === "head" || (name === "form" && this.#open.depthOf("form") >= 0);
  }

  /** Closes and reopens what a start tag implies. */
  #makeRoom(tag: Token): void {
    const { name } = tag;
    const itemScope = this.#open.top?.itemScope;
    if (TABLE_ELEMENTS.has(name)) {
      this.#makeRoomInTable(tag);
      return;
    }
    if (name === "li") this.#close(["li"], itemScope);
    else if (name === "dd" || name === "dt") this.#close(["dd", "dt"], itemScope);
    else if (name === "button" || name === "table") this.#close([name]);
    else if (name === "input" || name === "select") this.#close(["select"]);
    else if (name === "a" || name === "nobr") this.#endFormatting(name);
    else if (/^(?:option|optgroup|r[bpt])$/.test(name)) {
      if (/^(?:option|r[bpt])$/.test(this.current.name)) this.#close([this.current.name]);
      if (name === "optgroup" && this.current.name === name) this.#close([name]);
    }
    if (CLOSES_P.has(name)) this.#closeWithin("p", "button");
    else if (!/^(?:script|style|title|template|meta|link|textarea|iframe)$/.test(name)) this.#reopen();
    if (HEADINGS.includes(name) && HEADINGS.includes(this.current.name)) this.#close(HEADINGS);
  }

  /** A browser ignores rows and cells outside a table. Here they count as a table fragment, and close one another. */
  #makeRoomInTable(tag: Token): void {
    const isCell = tag.name === "td" || tag.name === "th";
    const parents = isCell ? ["tr", ...SECTIONS] : tag.name === "tr" ? SECTIONS : [];
    const parent = this.#open.depthOf("table", "template", ...parents);
    if (parent < 0) {
      this.#close(["td", "th"], 0);
      if (!isCell) this.#close(["tr"], 0);
      if (parents.length === 0) this.#close(SECTIONS, 0);
      return;
    }
    this.#closeFrom(parent + 1);
    if (parents.length > 0 && this.current.name === "table") this.#push(tag.implied("tbody"));
    if (isCell && this.current.name !== "tr") this.#push(tag.implied("tr"));
  }

  #end(tag: Token): void {
    const { name } = tag;
    const { top } = this.#open;
    if (name === "p" || name === "br") while (this.#open.top && this.#isForeign) this.#pop();
    else if (top && this.#close([name], top.html + 1)) return;

    if (name === "body" || name === "html") return;
    if (name === "br") this.#start(tag);
    else if (name === "p") {
      if (this.#closeWithin("p", "button")) return;
      this.#push(tag.implied(tag.name));
      this.#pop();
    } else if (name === "li") this.#closeWithin("li", "ul", "ol");
    else if (name === "template") this.#close([name], 0);
    else if (name === "table" || TABLE_ELEMENTS.has(name)) this.#close([name], this.#open.depthOf("table", "template"));
    else if (HEADINGS.includes(name)) this.#close(HEADINGS);
    else if (SPECIAL_ELEMENTS.has(name) || name === "dialog") this.#close([name]);
    else if (!this.#endFormatting(name)) this.#close([name], top?.special);
  }

  /** Ends a formatting element. Blocks that were opened inside it stay open, outside it. */
  #endFormatting(name: string): boolean {
    const formatting = this.#formatting.findLast(({ tag }) => tag.name === name);
    if (!formatting) return false;
    const { all, top } = this.#open;
    const isOpen = top && this.#isOpen(formatting);
    if (isOpen && formatting.depth < top.scope) return true;
    this.#formatting.splice(this.#formatting.indexOf(formatting), 1);
    if (!isOpen) return true;
    if (top.special <= formatting.depth) this.#closeFrom(formatting.depth);
    else if (top.special - formatting.depth <= MAX_REOPENED && this.#mayReread >= 0) {
      this.#closeFrom(top.special + 1);
      const moved: Element[] = [];
      while (all.length > formatting.depth) moved.unshift(this.#open.pop());
      for (const element of moved) this.#move(element);
    }
    return true;
  }

  /**
   * Puts a block or formatting element back on the stack. Calls the listener only if the element appears or disappears.
   */
  #move({ tag, shown: before }: Element): void {
    const formatting = this.#formatting.find((other) => other.tag === tag);
    this.#mayReread -= tag.end - tag.start;
    if (formatting) formatting.depth = this.#open.all.length;
    const after = formatting || SPECIAL_ELEMENTS.has(tag.name) ? this.#open.push(tag, "html").shown : undefined;
    if (after && !after.isGone) {
      if (before.isGone) this.#listener?.open(tag, after);
    } else if (!before.isGone) this.#listener?.close(tag, before);
  }
}
