// Parses markup incrementally to find the parser state at its end. A state keeps only a bounded amount of the input.
import { HOLE } from "@safefmt/base";
import { isElementName, RAW_ELEMENTS, setOf } from "../elements";
import { CONDITION, firstMarkup, rawEnd, type Token } from "../tokenize";
import { type Parents, parentsAfter } from "./parents";

/** The parser state after some markup. */
export interface State {
  /** The unfinished tag, comment or character reference. Inside a `raw` element, the content so far. */
  readonly pending: string;
  /** The name of the open raw-text element (such as `script`), or `CDATA`, or an empty string. */
  readonly raw: string;
  /** Whether the raw content is an executable script or a style sheet. */
  readonly isCode: boolean;
  readonly parents: Parents | undefined;
  /** Whether this is Outlook's state inside a conditional comment, which Outlook parses as markup. */
  readonly inCondition: boolean;
  /** Whether an `<svg>` is open, with no tag since that might have ended it. */
  readonly isSurelySvg: boolean;
  /** Whether the last thing read was a plain value. */
  readonly followsValue: boolean;
}

/** Markup that leaves nothing open. */
export const CLOSED = 0;
/** Markup that leaves nothing open, but would be parsed differently inside `<svg>`, `<select>` or `<noscript>`. */
export const CLOSED_IN_HTML = 1;
/** How markup ends: closed, or in a list of parser states. Parsers sometimes disagree, so each reading has a state. */
export type Ending = typeof CLOSED | typeof CLOSED_IN_HTML | readonly State[];

const IN_TEXT: State = {
  pending: "",
  raw: "",
  isCode: false,
  parents: undefined,
  inCondition: false,
  followsValue: false,
  isSurelySvg: false,
};
export const START: readonly State[] = [IN_TEXT];
/** Replaces `parents` when two merged states have different open elements. No end tag closes it. */
const UNKNOWN: Parents = { name: "", outer: undefined, holdsHtml: false, isCode: false };

/** Marks the position in `pending` where a plain value starts inside an attribute. */
export const VALUE_START = HOLE;
/** How many characters are kept at each end when long `pending` text is shortened. */
export const KEPT = 200;

const DECIDING_ATTRIBUTES = setOf("rel as type http-equiv name property itemprop");
const DATA_TYPE = /json$|template|html$|^text\/plain$/i;
const SPECIAL = "script|style|title|textarea|xmp|iframe|noembed|noframes|noscript|plaintext";
/**
 * Fast path: matches text and complete tags that leave the parser state unchanged. The repeats are limited, because the
 * regex engine uses stack space for each.
 */
const ORDINARY = /* @__PURE__ */ new RegExp(
  `(?:[^<&]+|&#?\\w+;|<(?!${SPECIAL}|svg|math|text|select|frameset)/?[a-z][a-z\\d-]*(?: [a-z-]+="[^"]*"){0,50}>){0,500}`,
  "iy",
);
const DEPENDS_ON_PARENTS = /* @__PURE__ */ new RegExp(
  `<(${SPECIAL})[^<]*<(?!/\\1>)|<!\\[CDATA|</?noscript|<(?:foreignobject|desc|m[inos]|mtext|annotation|template)\\b`,
  "i",
);

/**
 * The unfinished character reference at the end of `text`, such as the `&` of `R&`. No reference is longer than 40
 * characters.
 */
export const openReference = (text: string): string | undefined => /&#?[a-z\d]*$/i.exec(text.slice(-40))?.[0];

function shorten(text: string): string {
  if (text.length <= 3 * KEPT) return text;
  return text.slice(0, KEPT) + (text.includes(VALUE_START) ? VALUE_START : "_") + text.slice(-KEPT);
}

/** Shortens a long unfinished tag by dropping the attributes that cannot affect what follows. */
function shortenTag(source: string, { start, attributes }: Token): string {
  if (source.length - start <= 6 * KEPT) return source.slice(start);
  const seen = new Set<string>();
  const kept = attributes.map(({ name, start: from, valueStart, valueEnd }, i) => {
    const to = attributes[i + 1]?.start;
    if (to !== undefined && (!DECIDING_ATTRIBUTES.has(name) || seen.has(name))) return "";
    seen.add(name);
    const before = shorten(source.slice(from, valueStart < 0 ? to : valueStart).replace(/[\t\n\f\r ]+/g, " "));
    if (valueStart < 0) return before;
    return before + shorten(source.slice(valueStart, valueEnd)) + shorten(source.slice(valueEnd, to));
  });
  return shorten(source.slice(start, attributes[0]?.start)) + kept.join("");
}

/**
 * Shortens raw content to its end. In a script, an earlier `<!--` or `<!--<script>` can keep the next `</script>` from
 * closing the element, so that prefix is kept too.
 */
function shortenRaw(content: string, raw: string): string {
  if (content.length <= 2 * KEPT) return content;
  const cut = content.slice(0, -KEPT).replace(/<[!/a-z-]{0,7}$|--?$/i, "");
  const ends = (more: string): boolean => rawEnd(`${cut} ${more}</script>`, 0, raw) <= cut.length + more.length + 1;
  const opening = raw !== "script" || ends("<script>") ? "" : ends("") ? "<!--" : "<!--<script>";
  return `${opening} ${content.slice(cut.length)}`;
}

function afterTag(state: State, source: string, tag: Token): State[] {
  const { name } = tag;
  const isSurelySvg =
    name === "svg" ? !state.parents : state.isSurelySvg && (RAW_ELEMENTS.has(name) || !isElementName(name));
  const asMarkup = { ...state, parents: parentsAfter(state.parents, tag), isSurelySvg };
  if (tag.kind === "end" || !RAW_ELEMENTS.has(name)) return [asMarkup];
  if (tag.selfClosing && isSurelySvg && state.parents?.name === "svg" && !state.parents.outer) return [asMarkup];
  const type = tag.attributes.find((attribute) => attribute.name === "type");
  const holdsData = type !== undefined && DATA_TYPE.test(source.slice(type.valueStart, type.valueEnd));
  const asRaw = { ...asMarkup, raw: name, isCode: name === "style" || (name === "script" && !holdsData) };
  // Every parser reads a script in a <select> as a script.
  if (name === "script" && state.parents?.name === "select" && !state.parents.outer) return [asRaw];
  return state.parents || name === "noscript" ? [asRaw, asMarkup] : [asRaw];
}

/** The parser states after `piece`, which may contain `>` only as its last character. */
function advance(state: State, piece: string): State[] {
  let source = state.pending + piece;
  const next = { ...state, pending: "", raw: "", isCode: false, followsValue: false };
  const within = (pending: string): State => ({ ...state, pending, followsValue: false });
  if (state.raw === "CDATA") return [source.endsWith("]]>") ? next : within(source.slice(-2))];
  if (state.raw !== "") {
    const end = rawEnd(source, 0, state.raw);
    if (end === source.length) return [within(shortenRaw(source, state.raw))];
    source = source.slice(end);
  }
  const token = firstMarkup(source);
  if (!token) return [{ ...next, pending: openReference(source) ?? "" }];
  if (token.kind === "start" || token.kind === "end") {
    return token.closed ? afterTag(next, source, token) : [{ ...next, pending: shortenTag(source, token) }];
  }
  const text = source.slice(token.start);
  if (token.closed) {
    const goesOn = state.parents && text.startsWith("<![CDATA[") && !text.endsWith("]]>");
    return goesOn ? [next, { ...next, raw: "CDATA" }] : [next];
  }
  const open = { ...next, pending: shorten(text) };
  return CONDITION.exec(text)?.[0] === text ? [open, { ...next, inCondition: true }] : [open];
}

export const isInComment = ({ raw, pending }: State): boolean => raw === "" && pending.startsWith("<!--");

/** Whether two states parse the next character in the same way. */
export const isAlike = (a: State, b: State): boolean =>
  a.pending === b.pending && a.raw === b.raw && a.isCode === b.isCode && !a.parents?.isCode === !b.parents?.isCode;

/** Merges equivalent states, and drops Outlook's states once the conditional comment has ended. */
function distinct(states: readonly State[]): State[] {
  const inComment = states.some((state) => !state.inCondition && isInComment(state));
  const kept: State[] = [];
  for (const state of states) {
    if (state.inCondition && !inComment) continue;
    const at = kept.findIndex((other) => isAlike(state, other) && state.inCondition === other.inCondition);
    if (at < 0) kept.push(state);
    else if (kept[at]?.parents !== state.parents) {
      kept[at] = { ...state, parents: { ...UNKNOWN, isCode: state.parents?.isCode === true } };
    } else if (!state.isSurelySvg) kept[at] = state;
  }
  return kept;
}

/** Whether a state is between elements, where a value is text. */
export const isInText = ({ pending, raw, parents }: State): boolean => pending === "" && raw === "" && !parents?.isCode;

export const isClosed = (states: readonly State[]): boolean =>
  states.every((state) => isInText(state) && !state.parents);

/** The states after closed markup that was skipped without parsing. Such markup may have ended an `<svg>`. */
export const afterUnread = (states: readonly State[]): readonly State[] =>
  states.map((state) => (state.isSurelySvg ? { ...state, isSurelySvg: false } : state));

/** The states after more markup. */
export function readOn(from: readonly State[], markup: string): readonly State[] {
  let states = from;
  for (let at = 0; at < markup.length; ) {
    if (isClosed(states)) {
      ORDINARY.lastIndex = at;
      ORDINARY.test(markup);
      at = ORDINARY.lastIndex;
      if (at === markup.length) break;
    }
    const piece = markup.slice(at, markup.indexOf(">", at) + 1 || markup.length);
    const only = states.length === 1 ? advance(states[0] as State, piece) : undefined;
    states = only ?? distinct(states.flatMap((state) => advance(state, piece)));
    at += piece.length;
  }
  return states;
}

/** How `markup` ends, assuming that it starts between elements. */
export function endingOf(markup: string): Ending {
  const states = readOn(START, markup);
  if (!isClosed(states)) return states;
  return DEPENDS_ON_PARENTS.test(markup) ? CLOSED_IN_HTML : CLOSED;
}
