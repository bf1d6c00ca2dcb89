// What a reader sees of one element, given its parent and its style.
import { BLOCK_ELEMENTS, CLOSES_P, PREFORMATTED_ELEMENTS, setOf, TABLE_ELEMENTS } from "../elements";
import type { Selectable, StyleSheet } from "./style-sheet";

const UNSEEN = {
  html: setOf("script style title template iframe noembed noframes noscript datalist rp"),
  svg: setOf("script style title desc metadata defs symbol clippath mask marker pattern"),
  math: setOf("annotation annotation-xml mphantom"),
};
/** Elements whose content is only a fallback for browsers that do not support them. */
const WITH_FALLBACK = setOf("audio video canvas meter progress");
const SVG_TEXT = setOf("tspan textpath a");
const MATH_TEXT = setOf("mi mn mo ms mtext");
/** Elements that do not inherit the font size. For `<table>`, that is true in some email clients. */
const WITH_OWN_FONT = setOf("table button select textarea font");
const NO_STYLE: ReadonlyMap<string, string> = new Map();
const NO_NAMES: ReadonlySet<string> = new Set();
const FONT_SIZE = 16;

export type Namespace = keyof typeof UNSEEN;

/** An element as a reader sees it. */
export interface Shown extends Selectable {
  readonly name: string;
  readonly namespace: Namespace;
  readonly sheet: StyleSheet;
  /** The element and all its descendants are hidden. */
  readonly isGone: boolean;
  /** Hidden by `visibility`. Unlike with `isGone`, a descendant can override this, and can override `fontSize` too. */
  readonly isInvisible: boolean;
  readonly fontSize: number;
  /** Whether text directly inside the element is rendered. False for `<svg>`, for example. */
  readonly takesText: boolean;
  /** Which children are drawn: all, none, the first, or the first `<summary>`. */
  draws: "all" | "none" | "first" | "summary";
  readonly display: string;
  readonly whiteSpace: "normal" | "pre" | "pre-line";
}

export const pageOf = (sheet: StyleSheet): Shown => ({
  names: NO_NAMES,
  parent: undefined,
  name: "",
  namespace: "html",
  sheet,
  isGone: false,
  isInvisible: false,
  fontSize: FONT_SIZE,
  takesText: true,
  draws: "all",
  display: "block",
  whiteSpace: "normal",
});

/** Whether text in the element is visible. Emails hide text with a font size of 0 or 1px, so both count as hidden. */
export const showsText = (element: Shown): boolean =>
  element.takesText && !element.isGone && !element.isInvisible && element.fontSize > 1;

const isZero = (value = ""): boolean => Number.parseFloat(value) === 0 && !value.includes(" ");

/** Whether a style hides the element in one of the ways that emails use to hide a preheader. */
function isBlanked(name: string, style: ReadonlyMap<string, string>): boolean {
  if (style.size === 0) return false;
  if (style.get("content-visibility") === "hidden") return true;
  if (style.has("animation")) return false;
  if (isZero(style.get("opacity"))) return true;
  if (!/hidden|clip/.test(style.get("overflow") ?? "")) return false;
  if (isZero(style.get("max-width"))) return true;
  // A table grows to fit its content, and padding makes a box with zero height visible.
  const isPadded = ["padding", "padding-top", "padding-bottom", "min-height"].some((room) =>
    /[1-9]/.test(style.get(room) ?? ""),
  );
  if (isZero(style.get("max-height"))) return !/[1-9]/.test(style.get("min-height") ?? "");
  if (name === "table" || TABLE_ELEMENTS.has(name)) return false;
  return isZero(style.get("width")) || (isZero(style.get("height")) && !isPadded);
}

function fontSizeOf(value: string, inherited: number): number {
  if (value === "inherit") return inherited;
  const [, number, unit] = /^([\d.]+)(px|em|%|)$/.exec(value) ?? [];
  if (unit === "em" || unit === "%") return (inherited * Number(number)) / (unit === "%" ? 100 : 1);
  if (unit === "px") return Number(number);
  return isZero(value) ? 0 : FONT_SIZE;
}

function whiteSpaceOf(value: string | undefined, inherited: Shown["whiteSpace"]): Shown["whiteSpace"] {
  if (value === "pre" || value === "pre-wrap" || value === "break-spaces") return "pre";
  if (value === "pre-line") return value;
  return value === "normal" || value === "nowrap" ? "normal" : inherited;
}

type Attributes = (name: string) => string | undefined;

/** The `display` that a browser gives an element that has none of its own. */
function defaultDisplay(name: string, namespace: Namespace, attribute: Attributes): string {
  if (namespace === "svg" && attribute("display") === "none") return "none";
  if (namespace !== "html")
    return name === "text" || name === "foreignobject" || MATH_TEXT.has(name) ? "block" : "inline";
  const isClosed = name === "dialog" ? attribute("open") === undefined : attribute("popover") !== undefined;
  if (isClosed || attribute("hidden") !== undefined) return "none";
  return CLOSES_P.has(name) || (BLOCK_ELEMENTS.has(name) && name !== "body") ? "block" : "inline";
}

function drawnChildren(name: string, namespace: Namespace, attribute: Attributes): Shown["draws"] {
  if (namespace !== "html") return name === "switch" || name === "semantics" ? "first" : "all";
  if (WITH_FALLBACK.has(name) || (name === "object" && attribute("data"))) return "none";
  return name === "details" && attribute("open") === undefined ? "summary" : "all";
}

function takesText(name: string, namespace: Namespace, parent: Shown): boolean {
  if (namespace === "html") return name !== "select" && name !== "optgroup";
  if (namespace === "math") return MATH_TEXT.has(name);
  return name === "text" || name === "foreignobject" || (SVG_TEXT.has(name) && parent.takesText);
}

function namesOf(name: string, attribute: Attributes): ReadonlySet<string> {
  const classes = attribute("class")?.match(/\S+/g) ?? [];
  return new Set([name, `#${attribute("id") ?? ""}`, ...classes.map((word) => `.${word}`)]);
}

/** Computes the visibility and layout of the next child of `parent`. */
export function childOf(parent: Shown, name: string, namespace: Namespace, attribute: Attributes): Shown {
  const { sheet } = parent;
  const names = sheet.isEmpty ? NO_NAMES : namesOf(name, attribute);
  const inline = attribute("style") ?? "";
  const style = parent.isGone || (sheet.isEmpty && !inline) ? NO_STYLE : sheet.styleOf({ names, parent }, inline);

  const isChosen = parent.draws === "first" || (parent.draws === "summary" && name === "summary");
  const isDrawn = isChosen || parent.draws === "all";
  if (isChosen) parent.draws = "none";
  const display = style.get("display") ?? defaultDisplay(name, namespace, attribute);
  const isOutOfLine =
    /flex|grid/.test(parent.display) ||
    /left|right|absolute|fixed/.test(`${style.get("float")}${style.get("position")}`);
  const visibility =
    style.get("visibility") ?? (namespace === "svg" ? attribute("visibility") : undefined) ?? "inherit";
  // An external style sheet may set a font size for the class, so assume the default size. This is common for inline
  // blocks in a row that has `font-size:0`.
  const inheritedSize = WITH_OWN_FONT.has(name) || attribute("class") ? FONT_SIZE : parent.fontSize;
  const draws = drawnChildren(name, namespace, attribute);
  return {
    names,
    parent,
    name,
    namespace,
    sheet,
    isGone: parent.isGone || !isDrawn || display === "none" || UNSEEN[namespace].has(name) || isBlanked(name, style),
    isInvisible: /^(?:inherit|unset)$/.test(visibility) ? parent.isInvisible : /^(?:hidden|collapse)$/.test(visibility),
    fontSize: fontSizeOf(style.get("font-size") ?? "inherit", inheritedSize),
    takesText: draws === "all" && takesText(name, namespace, parent),
    draws,
    display: isOutOfLine && !/flex|grid/.test(display) ? "block" : display,
    whiteSpace: whiteSpaceOf(style.get("white-space"), PREFORMATTED_ELEMENTS.has(name) ? "pre" : parent.whiteSpace),
  };
}
