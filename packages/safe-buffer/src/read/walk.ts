import { CLOSED_BY, VOID_ELEMENTS } from "./elements";
import { decodeEntities } from "./entities";
import { Hiding } from "./hiding";
import { type Token, tokenize } from "./tokenize";

/** One step through markup. `hidden` says whether a reader would not see it. */
export type Visit =
  /** A start tag. Its `close` always follows, at once for a void element. */
  | { readonly type: "open"; readonly token: Token; readonly hidden: boolean }
  /** The end of the element that `token` opened, `at` a position. `explicit` if it had an end tag or needs none. */
  | {
      readonly type: "close";
      readonly token: Token;
      readonly hidden: boolean;
      readonly explicit: boolean;
      readonly at: number;
    }
  | { readonly type: "text"; readonly token: Token; readonly hidden: boolean }
  /** An end tag that closes nothing. */
  | { readonly type: "stray"; readonly token: Token; readonly hidden: boolean };

/** The decoded value of a tag's attribute. */
export function attributeOf(source: string, tag: Token, name: string): string | undefined {
  for (const found of tag.attributes) {
    if (found.name === name) return decodeEntities(source.slice(found.valueStart, found.valueEnd), true);
  }
  return undefined;
}

/** Reads markup as nested elements. The nesting is kept in an array, so that any depth is fine. */
export function* walk(source: string): Generator<Visit> {
  const open: { token: Token; hidden: boolean }[] = [];
  const hiding = new Hiding();
  const counts = new Map<string, number>();
  let at = 0;
  const isOpen = (name: string): boolean => (counts.get(name) ?? 0) > 0;
  const close = (explicit: boolean): Visit => {
    const { token, hidden } = open.pop() as (typeof open)[number];
    counts.set(token.name, (counts.get(token.name) as number) - 1);
    return { type: "close", token, hidden, at, explicit: explicit || CLOSED_BY.has(token.name) };
  };
  const innermost = (): string => open.at(-1)?.token.name ?? "";

  for (const token of tokenize(source)) {
    const { kind, name } = token;
    at = token.start;
    if (kind === "raw" && name === "style") hiding.learn(source.slice(token.start, token.end));
    if (kind === "start" && token.closed) {
      while (CLOSED_BY.get(innermost())?.has(name)) yield close(true);
      const hidden = open.at(-1)?.hidden || hiding.hides(name, (wanted) => attributeOf(source, token, wanted));
      open.push({ token, hidden });
      counts.set(name, (counts.get(name) ?? 0) + 1);
      yield { type: "open", token, hidden };
      if (VOID_ELEMENTS.has(name) || (token.selfClosing && (isOpen("svg") || isOpen("math")))) yield close(true);
    } else if (kind === "end" && isOpen(name)) {
      while (innermost() !== name) yield close(false);
      yield close(true);
    } else if (
      kind === "end" ||
      kind === "text" ||
      kind === "raw" ||
      (!token.closed && token.end - token.start === 1)
    ) {
      // The last of these is a `<` that ends the source, which a browser shows as text.
      yield { type: kind === "end" ? "stray" : "text", token, hidden: open.at(-1)?.hidden ?? false };
    }
  }
  at = source.length;
  while (open.length > 0) yield close(false);
}
