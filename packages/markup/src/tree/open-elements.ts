import { SCOPE_ELEMENTS, SPECIAL_ELEMENTS } from "../elements";
import type { Token } from "../tokenize";
import { childOf, type Namespace, type Shown } from "./hiding";

/** An element that a browser has open. */
export interface Element {
  readonly tag: Token;
  readonly shown: Shown;
  /**
   * Each of these three is the depth of the nearest element, this one included, that stops a search for an element to
   * close. `scope` applies to most end tags, `special` to inline end tags, and `itemScope` to a new list item.
   */
  readonly scope: number;
  readonly special: number;
  readonly itemScope: number;
  /** The depth of the nearest HTML element. */
  readonly html: number;
}

/** Whether this SVG or MathML element can contain HTML. */
export const holdsHtml = ({ name, namespace }: Shown): boolean =>
  namespace === "svg"
    ? /^(?:foreignobject|desc|title)$/.test(name)
    : namespace === "math" && /^m(?:[inos]|text)$/.test(name);

/** The stack of open elements, with constant-time lookup by name. */
export class OpenElements {
  readonly all: Element[] = [];
  readonly #depths = new Map<string, number[]>();
  readonly #root: Shown;

  constructor(root: Shown) {
    this.#root = root;
  }

  get top(): Element | undefined {
    return this.all.at(-1);
  }

  get current(): Shown {
    return this.top?.shown ?? this.#root;
  }

  /** The depth of the innermost element with one of these names, or -1. */
  depthOf(...names: string[]): number {
    let depth = -1;
    for (const name of names) depth = Math.max(depth, this.#depths.get(name)?.at(-1) ?? -1);
    return depth;
  }

  push(tag: Token, namespace: Namespace): Element {
    const { name } = tag;
    const { top } = this;
    const depth = this.all.length;
    const shown = childOf(this.current, name, namespace, (wanted) => tag.attribute(wanted));
    const isHtml = namespace === "html";
    const isSpecial = isHtml ? SPECIAL_ELEMENTS.has(name) : holdsHtml(shown);
    const element = {
      tag,
      shown,
      scope: isSpecial && (!isHtml || SCOPE_ELEMENTS.has(name)) ? depth : (top?.scope ?? 0),
      special: isSpecial ? depth : (top?.special ?? 0),
      itemScope: isSpecial && name !== "div" && name !== "p" && name !== "address" ? depth : (top?.itemScope ?? 0),
      html: isHtml ? depth : (top?.html ?? -1),
    };
    this.all.push(element);
    if (!this.#depths.get(name)?.push(depth)) this.#depths.set(name, [depth]);
    return element;
  }

  pop(): Element {
    const element = this.all.pop() as Element;
    this.#depths.get(element.tag.name)?.pop();
    return element;
  }
}
