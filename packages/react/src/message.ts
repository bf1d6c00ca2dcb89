// Parts are untrusted input. A part cannot name an element or an attribute, and each URL is checked again.
import { allowedUrl } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { createElement, Fragment, type JSXElementConstructor, type ReactElement, type ReactNode } from "react";

type ObjectComponent = JSXElementConstructor<{ part: Part; children: ReactNode }>;

/**
 * What `Message` takes.
 * @example const components: MessageProps["components"] = { user: ({ children }) => <mark>{children}</mark> };
 */
export interface MessageProps {
  readonly parts: readonly Part[];
  /** A component to render instead of `<a>`, such as `Link` from Next.js. */
  readonly link?: JSXElementConstructor<{ href: string; children: ReactNode }>;
  /** Components that wrap the text of an object, such as `user` or `post`. The key is the object's name. */
  readonly components?: Readonly<Record<string, ObjectComponent | undefined>>;
  /** More URL schemes that a link may have. Never `javascript`, `vbscript` or `data`. */
  readonly schemes?: readonly string[];
}

/** Parts that follow one another. */
type PartGroup = [Part, ...Part[]];

/** Each formatting flag of a part, with its element. The innermost element comes first. */
const MARKS = [
  ["code", "code"],
  ["strike", "s"],
  ["underline", "u"],
  ["italic", "i"],
  ["bold", "b"],
] as const;

/** Drops parts without text, and removes URLs that are not allowed. */
function checked(parts: readonly Part[], schemes: MessageProps["schemes"]): Part[] {
  return (Array.isArray(parts) ? parts : []).flatMap((part: Part | null) => {
    if (typeof part?.text !== "string" || part.text === "") return [];
    const { url, ...rest } = part;
    return allowedUrl(url, schemes) === undefined ? rest : part;
  });
}

const isSameUrl = (a: Part, b: Part): boolean => a.url === b.url;

const isSameObject = (a: Part, b: Part): boolean =>
  a.name === b.name && a.isolate === b.isolate && a.entity?.id === b.entity?.id && a.entity?.type === b.entity?.type;

const belongTogether = (a: Part, b: Part): boolean => isSameObject(a, b) || (a.url !== undefined && isSameUrl(a, b));

function groupsOf(parts: readonly Part[], continues: (previous: Part, next: Part) => boolean): PartGroup[] {
  const runs: PartGroup[] = [];
  let run: PartGroup | undefined;
  for (const part of parts) {
    if (run && continues(run.at(-1) as Part, part)) run.push(part);
    else {
      run = [part];
      runs.push(run);
    }
  }
  return runs;
}

/** Gives each node a key. Spreading the nodes as arguments needs no keys, but a long list would overflow the stack. */
const keyed = (nodes: ReactNode[]): ReactNode =>
  nodes.length === 1 ? nodes[0] : nodes.map((node, key) => createElement(Fragment, { key }, node));

/**
 * Joins lines with `<br>`. All breaks share one element, and the lines are spread as arguments in batches. So no line
 * needs its own element or key.
 */
function withBreaks(lines: string[], br: ReactElement): ReactNode {
  const half = lines.length >> 1;
  if (half > 500)
    return createElement(Fragment, null, withBreaks(lines.slice(0, half), br), br, withBreaks(lines.slice(half), br));
  return createElement(Fragment, null, ...lines.flatMap((line) => (line ? [br, line] : br)).slice(1));
}

function marked(part: Part): ReactNode {
  const lines = part.text.split(/\r\n?|\n/);
  let node = lines.length === 1 ? part.text : withBreaks(lines, createElement("br"));
  for (const [mark, element] of MARKS) if (part[mark]) node = createElement(element, null, node);
  return node;
}

/**
 * A message's parts as elements, in a server or a client component.
 * @example <Message parts={notifications.renderToParts(event)} link={Link} />
 */
export function Message({ parts, link, components, schemes }: MessageProps): ReactElement {
  const inLink = ([{ url }]: PartGroup, children: ReactNode): ReactNode =>
    url === undefined ? children : createElement(link ?? "a", { href: url, children });

  const inObject = (run: PartGroup, words: ReactNode): ReactNode => {
    const [{ name, isolate }] = run;
    const children = isolate ? createElement("bdi", null, words) : words;
    const component = typeof name === "string" && components && Object.hasOwn(components, name) && components[name];
    if (!component) return children;
    return createElement(component, { part: { ...run[0], text: run.map(({ text }) => text).join("") }, children });
  };

  const words = (run: PartGroup): ReactNode => keyed(run.map(marked));
  const objects = (run: PartGroup): ReactNode =>
    keyed(groupsOf(run, isSameObject).map((own) => inObject(own, words(own))));
  const links = (run: PartGroup, inside: (run: PartGroup) => ReactNode): ReactNode =>
    keyed(groupsOf(run, isSameUrl).map((own) => inLink(own, inside(own))));

  // Normally a link wraps its objects. If one object contains links, as a comment can, the object wraps the links.
  const nodes = groupsOf(checked(parts, schemes), belongTogether).map((run) =>
    run.every((part) => isSameObject(part, run[0])) && run.some((part) => !isSameUrl(part, run[0]))
      ? inObject(run, links(run, words))
      : links(run, objects),
  );
  return createElement(Fragment, null, keyed(nodes));
}
