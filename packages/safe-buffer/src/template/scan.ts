// Finds the HTML context of each value in a template. The code in `policy/` decides what is allowed in each context.
import { HOLE, type Span } from "@safefmt/base";
import { type Attribute, CONDITION, isInSvg, type Parents, parentsAfter, type Token, tokenize } from "@safefmt/markup";
import { refusal, type UnsafeTemplateCode } from "../errors";
import { type AttributeKind, READABLE_ATTRIBUTES, type Sibling } from "../policy/attribute-tables";
import { type Outline, refuseValue, sourceSpan } from "./outline";

export interface ValuePlace {
  /**
   * `plain` is text that holds no markup, as in `<title>`. `attributes` is between a tag's attributes. `style` is a
   * declaration in `<style>`: the scanner calls that `code`, and the plan tells the two apart.
   */
  readonly kind: "text" | "plain" | "code" | "style" | "comment" | "attribute" | "attributes";
  readonly element: string;
  readonly inComment: boolean;
  readonly inLink: boolean;
  /** Whether the value is in SVG, where the content of an HTML element such as `<bdi>` is not displayed. */
  readonly inSvg: boolean;
  /** The open elements that change how markup is read here. */
  readonly parents: Parents | undefined;
  /** Whether the value comes directly after `<pre>` or `<textarea>`, where a browser drops a newline. */
  readonly dropsNewline: boolean;
  readonly sibling?: Sibling;
  /** The attribute, with the span of its value in the outline. Values in the same attribute share this object. */
  readonly attribute?: Span & { readonly name: string; readonly isReadable: boolean };
  /** The span in the outline of the content of the `<style>`. Values in the same element share this object. */
  readonly sheet?: Span;
  /** How the policy classifies that attribute. */
  readonly attributeKind?: AttributeKind;
}

/** A part of the template that is read as markup: the whole, or the inside of a conditional comment or raw element. */
interface Region {
  readonly text: string;
  readonly offset: number;
  /** The kind of place for a value in the region's text, and the element that contains the region. */
  readonly kind: ValuePlace["kind"];
  readonly element: string;
  readonly inComment: boolean;
}

const CONDITIONAL_END = /(?:(?:<!--\s*)?<!\s*\[endif\]|<!-*)?\s*--!?>$/i;
const ONLY_HOLES = /^\x1a+$/;

class Scanner {
  readonly places: ValuePlace[] = [];
  #parents: Parents | undefined;
  #inLink = false;
  #newlineDroppedAt = -1;

  constructor(readonly outline: Outline) {}

  /** The position in `region` of the next value that has no place yet. */
  #next(region: Region): number {
    return (this.outline.holes[this.places.length] ?? Infinity) - region.offset;
  }

  #refuse(code: UnsafeTemplateCode, name?: string): never {
    throw refuseValue(this.outline, this.places.length, code, name);
  }

  #place(region: Region, kind: ValuePlace["kind"], more?: Partial<ValuePlace>): void {
    const dropsNewline = this.outline.holes[this.places.length] === this.#newlineDroppedAt;
    const { element, inComment } = region;
    const parents = this.#parents;
    this.places.push({
      kind,
      element,
      inComment,
      inLink: this.#inLink,
      inSvg: isInSvg(parents),
      parents,
      dropsNewline,
      ...more,
    });
  }

  read(region: Region): void {
    for (const token of tokenize(region.text)) {
      if (token.kind === "text") this.#text(region, token);
      else if (token.kind === "raw") this.#raw(region, token);
      else if (token.kind === "comment") this.#comment(region, token);
      else if (token.kind === "declaration") this.#declaration(region, token);
      else this.#tag(region, token);
      if (!token.closed) this.#unfinished(region, token);
    }
  }

  #unfinished(region: Region, { kind, name, start, end }: Token): never {
    const what = kind === "raw" ? `<${name}>` : kind === "comment" ? "a comment" : "a tag";
    const from = kind === "raw" ? region.text.toLowerCase().lastIndexOf(`<${name}`, start - 1) : start;
    const span = sourceSpan(this.outline, { start: region.offset + from, end: region.offset + end });
    throw refusal("UNFINISHED_MARKUP", what, this.outline.source, span);
  }

  /** Also scans a span as markup. Skipped if every value already has a place. */
  #readInside(region: Region, { start, end }: Span, inner: Partial<Region>): void {
    if (this.#next(region) === Infinity) return;
    this.read({ ...region, text: region.text.slice(start, end), offset: region.offset + start, ...inner });
  }

  #text(region: Region, token: Token): void {
    for (let at = this.#next(region); at < token.end; at = this.#next(region)) {
      if (region.text[at - 1] === "<" && region.kind !== "code") this.#refuse("TAG_NAME");
      this.#place(region, region.kind);
    }
  }

  #raw(region: Region, token: Token): void {
    const { name: element } = token;
    const isCode = element === "script" || element === "style" || region.kind === "code";
    const kind = isCode ? "code" : element === "noscript" ? region.kind : "plain";
    const isMarkup = element === "noscript" || this.#parents !== undefined;
    const { holes } = this.outline;
    for (let slot = this.places.length; !isCode && (holes[slot] ?? Infinity) < region.offset + token.end; slot++) {
      const at = (holes[slot] as number) - region.offset;
      const before = region.text.slice(Math.max(token.start, at - element.length - 2), at);
      const opening = /<[^<]*$/.exec(before)?.[0].toLowerCase();
      if (opening === undefined || !`</${element}`.startsWith(opening)) continue;
      // `Ann <%{address}>` is common, and a guard can make it safe. Any other start of the end tag is refused.
      const isGuarded = opening === "<" && !isMarkup && !`/${HOLE}`.includes(region.text.charAt(at + 1));
      if (!isGuarded) throw refuseValue(this.outline, slot, "TAG_NAME");
    }
    const first = this.places.length;
    const outerIsCode = this.#parents?.outer?.isCode;
    if (isMarkup && token.closed) this.#readInside(region, token, { kind, element });
    while (this.#next(region) < token.end) this.#place(region, kind, { element });
    if (element !== "style" || region.kind === "code" || outerIsCode) return;
    const sheet = { start: region.offset + token.start, end: region.offset + token.end };
    const own = this.places.slice(first);
    // In SVG a sheet may hold tags. If a value is in one of them, the sheet is not read as CSS.
    if (own.some((place) => place.kind !== "code" || place.element !== "style")) return;
    for (const [i, place] of own.entries()) this.places[first + i] = { ...place, sheet };
  }

  #comment(region: Region, token: Token): void {
    const comment = region.text.slice(token.start, token.end);
    const placeUntil = (end: number): void => {
      while (this.#next(region) < end)
        this.#place(region, region.kind === "code" ? "code" : "comment", { inComment: true });
    };
    const condition = CONDITION.exec(comment)?.[0];
    if (condition !== undefined && token.closed && comment.length > condition.length) {
      const start = token.start + condition.length;
      const ending = CONDITIONAL_END.exec(region.text.slice(Math.max(start, token.end - 100), token.end))?.[0] ?? "";
      placeUntil(start);
      // Only Outlook reads this part, so its tags open and close nothing for the rest of the page.
      const outside = [this.#parents, this.#inLink] as const;
      this.#readInside(region, { start, end: token.end - ending.length }, { inComment: true });
      [this.#parents, this.#inLink] = outside;
    }
    placeUntil(token.end);
  }

  #declaration(region: Region, token: Token): void {
    const isCdata = this.#parents !== undefined && region.text.startsWith("<![CDATA[", token.start);
    for (let at = this.#next(region); at < token.end; at = this.#next(region)) {
      const before = region.text.slice(token.start, Math.min(at, token.start + 10));
      if (["</", "<!-", "<![CDATA"].some((opening) => opening.startsWith(before))) this.#refuse("TAG_NAME");
      this.#place(region, region.kind === "code" ? "code" : "comment");
    }
    if (!isCdata || region.text.endsWith("]]>", token.end) || this.#next(region) === Infinity) return;
    // In SVG, a CDATA section runs to `]]>`. In HTML, it has already ended at the first `>`. Both readings must end in
    // element text.
    const end = region.text.indexOf("]]>", token.end);
    if (end < 0 || region.text.slice(token.end, end).includes("<")) this.#unfinished(region, token);
  }

  #tag(region: Region, token: Token): void {
    const { name: element, attributes } = token;
    const opens = token.kind === "start";
    if (this.#next(region) < (attributes[0]?.start ?? token.end)) this.#refuse("TAG_NAME");
    const sibling = siblingsOf(token);
    for (const [i, attribute] of attributes.entries()) {
      const { name, valueStart, valueEnd } = attribute;
      const isReadable = READABLE_ATTRIBUTES.has(name);
      const span = { name, start: region.offset + valueStart, end: region.offset + valueEnd, isReadable };
      const end = attributes[i + 1]?.start ?? token.end;
      for (let at = this.#next(region); at < end; at = this.#next(region)) {
        if (opens && isBetween(attribute)) this.#place(region, "attributes", { element, sibling: sibling(attribute) });
        else if (!opens || valueStart < 0 || at < valueStart) this.#refuse("ATTRIBUTE_NAME");
        else if (!attribute.quoted) this.#refuse("UNQUOTED_ATTRIBUTE", name);
        else if (region.kind === "code") this.#place(region, "code");
        else this.#place(region, "attribute", { element, attribute: span, sibling: sibling() });
      }
    }
    if (opens && (element === "pre" || element === "textarea")) this.#newlineDroppedAt = region.offset + token.end;
    if (element === "a") this.#inLink = opens;
    this.#parents = parentsAfter(this.#parents, token);
  }
}

const isBetween = ({ name, valueStart }: Attribute): boolean => valueStart < 0 && ONLY_HOLES.test(name);

/** Returns a lookup for a tag's attributes. The lookup ignores `self`, a placeholder for `attributes()`. */
function siblingsOf(tag: Token): (self?: Attribute) => Sibling {
  const between = tag.attributes.filter(isBetween);
  const known = new Map<string, ReturnType<Sibling>>();
  return (self) => (name) => {
    if (between.some((other) => other !== self || other.name !== HOLE)) return null;
    if (!known.has(name)) {
      const value = tag.attribute(name);
      known.set(name, value?.includes(HOLE) ? null : value);
    }
    return known.get(name);
  };
}

/** The place of each value. Throws an UnsafeTemplateError if one has no safe place. */
export function scan(outline: Outline): ValuePlace[] {
  const scanner = new Scanner(outline);
  scanner.read({ text: outline.text, offset: 0, kind: "text", element: "", inComment: false });
  return scanner.places;
}
