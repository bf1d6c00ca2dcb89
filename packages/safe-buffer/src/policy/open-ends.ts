// Filters a value that follows unfinished markup from another call, as in `htmlSafe('<a href="').concat(url)`. A
// template would throw for a value in most of these positions. Here a harmless value is printed unchanged, and any
// other value is neutralised.
import { BLOCKED_URL, lazyPattern } from "@safefmt/base";
import {
  type Attribute,
  decodeEntities,
  escapeText,
  firstMarkup,
  isInComment,
  KEPT,
  openReference,
  readOn,
  type State,
  setOf,
  type Token,
  VALUE_START,
} from "@safefmt/markup";
import { wholeAttribute } from "./attribute";
import { type AttributeKind, isCodeFile, judgedAs, kindOfAttribute } from "./attribute-tables";
import { keepOutOfReference, reference } from "./seams";
import { isStyleValue } from "./style";
import { styleFilter } from "./style-filling";
import { isAllowedAfter, startsCode } from "./url";

/** An attribute's value that is not finished. */
interface OpenAttribute {
  readonly element: string;
  readonly name: string;
  readonly kind: AttributeKind;
  readonly quote: string;
  /** `before` is the attribute value so far, not decoded. `authored` is the part of it before the first plain value. */
  readonly before: string;
  readonly authored: string;
}

const SPACES = /^[\t\n\f\r ]*$/;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
/** The JSON for a boolean, null or a list of numbers. */
const LITERAL = /^(?:true|false|null|\[[\d ,.-]*\])$/;
const WORDS = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}\p{N} _.,@-]*$`);
const IDLE_IN_CODE = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}\p{N}\s#%.,_@-]*$`);
const STRING_OF_WORDS = /* @__PURE__ */ lazyPattern(String.raw`[=(,:[+]\s*["'][\p{L}\p{N} _.,@-]*$`);
/** Attributes that a value may switch on, as in `<option selected>`. None grants a permission. */
const SWITCHES = setOf(
  "async autofocus autoplay checked controls default defer disabled download formnovalidate hidden inert itemscope loop multiple muted novalidate nowrap open playsinline readonly required reversed selected",
);
/** Cuts a URL off: whatever follows becomes part of the fragment. */
const BLOCKED_REST = "#blocked";

const withReference = (markup: string): string => reference(markup) + markup.slice(1);
const decode = (markup: string): string => decodeEntities(markup.replaceAll(VALUE_START, ""), true);

/** The tag that the next character would be part of. */
function openTag({ raw, pending }: State): Token | undefined {
  const token = raw === "" ? firstMarkup(pending + VALUE_START) : undefined;
  return token?.kind === "start" || token?.kind === "end" ? token : undefined;
}

function openAttribute({ pending }: State, tag: Token, next: string): OpenAttribute | undefined {
  const last = tag.attributes.at(-1);
  if (!last || last.valueStart < 0) return undefined;
  const written = pending.slice(last.valueStart);
  const read = (name: string): string | undefined => tag.attribute(name);
  // `http-equiv` may still follow. But a <meta> is not a refresh if it has a name, or if its content does not start
  // with a delay.
  const isMetadata = (): boolean =>
    ["name", "property", "itemprop"].some(read) || !/^\s*[\d.]/.test(decode(written + next));
  const kind = kindOfAttribute(tag.name, last.name, (name) => {
    const value = read(name);
    if (value === undefined) return name === "http-equiv" && isMetadata() ? undefined : null;
    return value.includes(VALUE_START) ? null : value;
  });
  const quote = last.quoted ? pending.charAt(last.valueStart - 1) : "";
  const authored = written.split(VALUE_START, 1)[0] as string;
  const element = judgedAs(tag.name, last.name, read);
  return { element, name: last.name, kind, quote, before: written.replaceAll(VALUE_START, ""), authored };
}

/** What follows `//` up to the path, as a browser reads it. */
function hostOf(url: string): string | undefined {
  const read = url.replace(/^[\0- ]+|[\t\n\r]/g, "");
  return /^(?:(?:https?:)?[/\\]{2,}|https?:(?![/\\]))([^/\\?#]*)/i.exec(read)?.[1];
}

/** Whether a URL has an allowed scheme, and the host that the programmer gave it. */
function isSoundUrl(authored: string, url: string, element: string): boolean {
  // Only the two ends of a long URL are kept, so its start must be enough to decide.
  if (url.length > 2 * KEPT && !/^(?:#|mailto:|sms:|tel:)|[/?]/i.test(url.slice(0, KEPT / 2))) return false;
  if (!isAllowedAfter(authored, url, element)) return false;
  const host = hostOf(authored);
  if (host === undefined) return !/^\s*[/\\]/.test(authored) || hostOf(url) === undefined;
  if (host.endsWith(":")) return /^\d*$/.test(hostOf(url)?.slice(host.length) ?? "");
  const isWhole = host === "localhost" || (/[.:]/.test(host) && !/[.@-]$/.test(host));
  return isWhole ? hostOf(url) === host : host === "" || !hostOf(url)?.includes("@", host.length);
}

/**
 * In a script, allows numbers, simple literals and white space. Also allows words inside a string literal that has only
 * words so far.
 */
function inScript(text: string, before: string): string {
  if (NUMBER.test(text) || LITERAL.test(text) || SPACES.test(text)) return text;
  return WORDS().test(text) && STRING_OF_WORDS().test(before.slice(-KEPT)) ? text : "";
}

function inStyle(text: string, before: string): string {
  const filter = styleFilter(before);
  const [, value = "", end = ""] = /^(.*?)(; ?)?$/s.exec(text) ?? [];
  return filter(value) === value ? value + end : filter(text);
}

/** Filters a value in an attribute. `text` and the result are both decoded text. */
function inAttribute(text: string, open: OpenAttribute): string {
  const { element, name, kind } = open;
  const [before, authored] = [decode(open.before), decode(open.authored)];
  if (kind === "style") return inStyle(text, before);
  if (name.startsWith("on") || (kind === "url" && startsCode(authored, element))) return inScript(text, before);
  if (kind === "code") {
    const isOwnFile = /^\/[^/\\]+\/|\?/.test(authored) && /^[\w.-]+$/.test(text) && !/\.\./.test(before + text);
    return (isOwnFile && isCodeFile(element, name)) || (NUMBER.test(text) && element === "meta") ? text : "";
  }
  if (kind === "url-list") {
    const kept = wholeAttribute(before + text, kind, element, name);
    if (kept.startsWith(before)) return kept.slice(before.length);
    return wholeAttribute(before, kind, element, name) === before ? BLOCKED_REST : "";
  }
  if (isSoundUrl(authored, before + text, element)) return text;
  return before === "" ? BLOCKED_URL : BLOCKED_REST;
}

function inValue(markup: string, open: OpenAttribute): string {
  // A space that stands alone is a separator, as in `safeJoin(pieces, " ")`.
  if (open.quote === "" && open.before !== "" && SPACES.test(markup)) return markup;
  let kept = keepOutOfReference(markup, open.before, true);
  if (open.kind !== "text") {
    const text = decodeEntities(kept, true);
    const allowed = inAttribute(text, open);
    if (allowed !== text) kept = escapeText(allowed);
  }
  return open.quote === "" ? kept.replace(/[\t\n\f\r ]/g, reference) : kept;
}

/**
 * A value may complete a tag or attribute name only if every result is harmless, as in `<h1>`, `<my-card>` and
 * `data-id`.
 */
function inName(markup: string, tag: Token): string {
  const attribute: Attribute | undefined = tag.attributes.at(-1);
  const name = (attribute ?? tag).name.slice(0, -1);
  const isFree = attribute ? /^(?:data|aria)-/.test(name) : name.includes("-");
  if (SPACES.test(markup) || (isFree ? /^[\w-]+$/ : /^\d+$/).test(markup)) return markup;
  const words = markup.split(/[\t\n\f\r ]+/);
  return (name === "" || words[0] === "") && words.every((word) => word === "" || SWITCHES.has(word)) ? markup : "";
}

function inRaw(markup: string, { raw, pending, isCode }: State): string {
  if (isCode && raw === "style")
    return /:[^;{}]*$/.test(pending) && isStyleValue(markup) ? markup : inScript(markup, "");
  if (isCode) return inScript(markup, pending);
  const opening = /<[!/a-z-]*$/i.exec(pending)?.[0];
  if (opening === undefined) return keepOutOfReference(markup, pending);
  const joined = (opening + markup.slice(0, 12)).toLowerCase().replace(/(?<=..)[\t\n\f\r /].*/s, " ");
  const endings = raw === "script" ? ["</script ", "<script ", "<!--"] : [`</${raw} `];
  const goesOn = endings.some((ending) => ending.startsWith(joined) || joined.startsWith(ending));
  return goesOn ? withReference(markup) : markup;
}

/** Returns what to print for a value in this parser state. `markup` is already escaped, and is not empty. */
export function keepHarmless(markup: string, state: State): string {
  const { pending } = state;
  if (state.raw !== "") return state.parents?.isCode && !state.isCode ? "" : inRaw(markup, state);
  if (/^<\/?$/.test(pending)) return /^[a-z!?/]/i.test(markup) ? withReference(markup) : markup;
  if (/^<!(?:-|\[C?D?A?T?A?)?$/.test(pending))
    return /^[-[CDAT]/.test(markup) && !/^DOCTYPE/.test(markup) ? withReference(markup) : markup;
  const tag = openTag(state);
  if (tag) {
    const open = openAttribute(state, tag, markup);
    return open ? inValue(markup, open) : inName(markup, tag);
  }
  // In SVG a script's content is markup too, and its references are decoded.
  if (state.parents?.isCode) return IDLE_IN_CODE().test(markup) && !pending ? markup : "";
  return pending.startsWith("&") ? keepOutOfReference(markup, pending) : markup;
}

/**
 * Marks in the state that a value starts here. Only inside an attribute value, where later checks need the position.
 */
export function noteValue(state: State): State {
  if (state.raw !== "" || !/^<[a-z]/i.test(state.pending) || state.pending.endsWith(VALUE_START)) return state;
  const last = openTag(state)?.attributes.at(-1);
  const hasBegun = last && last.valueStart >= 0 && (last.quoted || last.valueStart < state.pending.length);
  return hasBegun ? { ...state, pending: state.pending + VALUE_START } : state;
}

/**
 * The separator to put between a value and the markup after it. Without one, the two together could end a comment or
 * form a URL that must be blocked.
 */
export function keepApart(markup: string, state: State): string {
  if (state.raw === "CDATA") return state.followsValue && /^\]?>/.test(markup) ? " " : "";
  if (isInComment(state) && state.followsValue) {
    const start = /^-?!?>/.exec(markup)?.[0];
    return start && !readOn([state], start).some(isInComment) ? " " : "";
  }
  const tag = state.pending.includes(VALUE_START) ? openTag(state) : undefined;
  const open = tag && openAttribute(state, tag, "");
  if (open?.kind !== "url" && open?.kind !== "url-list") return "";
  const rest = markup.split(open.quote || /[\t\n\f\r >]/, 1)[0] as string;
  // A character reference may start in the value and end in the markup.
  const unfinished = openReference(open.before) ?? "";
  const before = open.before.slice(0, open.before.length - unfinished.length);
  const text = decode(unfinished + rest);
  const isSound = (more: string): boolean => inAttribute(more, { ...open, before }) === more;
  return startsCode(decode(open.authored), open.element) || isSound(text) || !isSound("") ? "" : BLOCKED_REST;
}
