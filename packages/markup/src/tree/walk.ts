import { CLOSED_BY, VOID_ELEMENTS } from "../elements";
import type { Token } from "../tokenize";
import { showsText } from "./hiding";
import { isText, Tree } from "./tree";

/** One step through markup. `hidden` says whether a reader would not see it. */
export type Visit =
  /** A start tag. Its `close` always follows, at once for a void element. */
  | { readonly type: "open"; readonly token: Token; readonly hidden: boolean }
  /** The end of the element that `token` opened. `explicit` if it had an end tag or needs none. */
  | { readonly type: "close"; readonly token: Token; readonly hidden: boolean; readonly explicit: boolean }
  /** `keepsSpaces` is true where a browser shows white space as written, as in a `<pre>`. */
  | { readonly type: "text"; readonly token: Token; readonly hidden: boolean; readonly keepsSpaces: boolean }
  /** An end tag that closes nothing. */
  | { readonly type: "stray"; readonly token: Token; readonly hidden: boolean };

/**
 * Walks the elements of markup, nested as written and to any depth. Only `hidden` follows a browser's nesting rules.
 */
export function* walk(source: string): Generator<Visit> {
  const open: { token: Token; hidden: boolean }[] = [];
  const tree = new Tree(source);
  const counts = new Map<string, number>();
  const isOpen = (name: string): boolean => (counts.get(name) ?? 0) > 0;
  const close = (explicit: boolean): Visit => {
    const { token, hidden } = open.pop() as (typeof open)[number];
    counts.set(token.name, (counts.get(token.name) as number) - 1);
    return { type: "close", token, hidden, explicit: explicit || CLOSED_BY.has(token.name) };
  };
  const innermost = (): string => open.at(-1)?.token.name ?? "";

  for (const token of tree.tokens()) {
    const { kind, name } = token;
    const shown = tree.read(token);
    if (kind === "start" && token.closed) {
      while (CLOSED_BY.get(innermost())?.has(name)) yield close(true);
      const hidden = shown.isGone || shown.isInvisible;
      open.push({ token, hidden });
      counts.set(name, (counts.get(name) ?? 0) + 1);
      yield { type: "open", token, hidden };
      if (VOID_ELEMENTS.has(name) || (token.selfClosing && (isOpen("svg") || isOpen("math")))) yield close(true);
    } else if (kind === "end" && isOpen(name)) {
      while (innermost() !== name) yield close(false);
      yield close(true);
    } else if (kind === "end") yield { type: "stray", token, hidden: !showsText(shown) };
    else if (isText(token)) {
      yield { type: "text", token, hidden: !showsText(shown), keepsSpaces: shown.whiteSpace !== "normal" };
    }
  }
  while (open.length > 0) yield close(false);
}
