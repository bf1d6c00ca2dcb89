// Which elements of a template a selector matches in every mail, and which only in some.
import { BLOCK_ELEMENTS } from "@safefmt/markup";
import type { CheerioAPI } from "cheerio";
import type { Masked } from "./mask";
import { type Compound, POSITION, type Selector, STATE, selectorText } from "./selectors";

/** The fields that we use of the inliner's DOM nodes. */
export interface Node {
  readonly name?: string;
  readonly data?: string;
  readonly attribs: Record<string, string>;
  readonly parent: Node | null;
  readonly children?: readonly Node[];
}

export interface Matches {
  readonly always: ReadonlySet<Node>;
  /**
   * Elements that match only in a state such as `:hover`, or for some values or list lengths. May include false
   * matches.
   */
  readonly sometimes: readonly Node[];
}

const HOLDS_NO_TEXT = /^(?:table|tbody|thead|tfoot|tr|ul|ol|dl)$/;
const isPosition = (simple: string): boolean => simple.search(POSITION) >= 0 || /^:(?:empty|has\()/.test(simple);

export function select($: CheerioAPI, selector: string): Node[] {
  try {
    return $.root().find(selector).toArray() as unknown as Node[];
  } catch {
    // cheerio does not support this selector. It may be specific to one email client.
    return [];
  }
}

/** Finds the elements whose preceding (`before`) or following (`after`) siblings can differ between rendered emails. */
function shifting($: CheerioAPI, { word, hasMarker }: Masked): { before: Set<Node>; after: Set<Node> } {
  const [before, after] = [new Set<Node>(), new Set<Node>()];
  const alone = new RegExp(`^\\s*(?:${word}\\d+x\\s*)+$`);
  for (const { name = "", children = [] } of [$.root()[0] as unknown as Node, ...select($, "*")]) {
    const takesElements = HOLDS_NO_TEXT.test(name) || children.some((child) => BLOCK_ELEMENTS.has(child.name ?? ""));
    const varies = ({ data = "" }: Node): boolean => hasMarker(data) || (takesElements && alone.test(data));
    const [first, last] = [children.findIndex(varies), children.findLastIndex(varies)];
    if (first < 0) continue;
    for (const child of children.slice(first)) before.add(child);
    for (const child of children.slice(0, last)) after.add(child);
  }
  return { before, after };
}

/** A browser puts a `<tbody>` around rows that have none, and the inliner does not. */
const withoutTbody = (compounds: readonly Compound[]): Compound[] =>
  compounds.flatMap((each, i) => {
    if (`${each.simples}` !== "tbody" || i === compounds.length - 1) return each;
    return i === 0 ? { ...each, simples: ["table"] } : [];
  });

export function matcher($: CheerioAPI, masked: Masked): (selector: Selector) => Matches {
  const { before, after } = shifting($, masked);
  const filled = new Set(
    select($, "*").flatMap(({ attribs }) => Object.keys(attribs).filter((key) => attribs[key]?.includes(masked.word))),
  );

  function inAnyState(simple: string): string {
    const attribute = simple[0] === "." ? "class" : simple[0] === "#" ? "id" : /^\[([\w-]+)/.exec(simple)?.[1];
    // Skip `href`: nearly every link has a placeholder, and `[href]` rules target links that the email client adds.
    if (attribute && attribute !== "href" && filled.has(attribute))
      return `:is(${simple},[${attribute}*=${masked.word}])`;
    return STATE.test(simple) ? "" : simple;
  }
  const anywhere = (compounds: readonly Compound[]): Node[] => {
    // Ignore sibling conditions (`+` and `~`), because rendering could put any sibling there.
    const ancestors = compounds.flatMap((each, i) => {
      if (/[+~]/.test(compounds[i + 1]?.combinator ?? "")) return [];
      return /[+~]/.test(each.combinator) ? { ...each, combinator: " " } : each;
    });
    return select(
      $,
      selectorText(ancestors, (simple) => (isPosition(simple) ? "" : inAnyState(simple))),
    );
  };

  /** The elements that may or may not match, depending on the siblings that a section or a value adds. */
  function unsettled({ compounds }: Selector): Set<Node> {
    const moved = new Set<Node>();
    for (const [i, { combinator, simples }] of before.size > 0 ? compounds.entries() : []) {
      const positions = simples.filter(isPosition).join("");
      const looksBack = /[+~]/.test(combinator) || /first|only|nth-(?!last)/.test(positions);
      const looksAhead = /last|only/.test(positions);
      for (const node of looksBack || positions ? anywhere(compounds.slice(0, i + 1)) : []) {
        const isEmptied = /empty|has/.test(positions) && node.children?.some((child) => before.has(child));
        if ((looksBack && before.has(node)) || (looksAhead && after.has(node)) || isEmptied) moved.add(node);
      }
    }
    const isMoved = (node: Node | null): boolean => node !== null && (moved.has(node) || isMoved(node.parent));
    return new Set(moved.size > 0 ? anywhere(compounds).filter(isMoved) : []);
  }

  return (selector) => {
    const doubtful = unsettled(selector);
    const [exact, loose] = [selectorText(selector.compounds), selectorText(selector.compounds, inAnyState)];
    const always = new Set(STATE.test(exact) ? [] : select($, exact).filter((node) => !doubtful.has(node)));
    for (const other of new Set([loose, selectorText(withoutTbody(selector.compounds), inAnyState)])) {
      for (const node of other === exact ? [] : select($, other)) if (!always.has(node)) doubtful.add(node);
    }
    return { always, sometimes: [...doubtful] };
  };
}
