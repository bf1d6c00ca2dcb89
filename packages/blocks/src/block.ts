// Blocks are plain data. Each output draws them: `@safefmt/email` for a mail, and `@safefmt/channels` for the rest.

import type { Trusted } from "@safefmt/safe-buffer";
import { flatten } from "@safefmt/safe-buffer/internal";
import type { Content } from "./content";
import { EmailError } from "./errors";

/** A registered symbol, so that another copy of this package sees the mark and JSON cannot forge it. */
export const BLOCK: unique symbol = Symbol.for("safefmt.block");

/** A part of a message's body. */
export interface Block {
  /** @internal */
  readonly [BLOCK]: true;
  readonly kind: string;
}

/**
 * Blocks in order. Content outside a block becomes a paragraph. Nested arrays are flattened, and `false`, `null` and
 * `undefined` are skipped.
 */
export type Body = Block | Content | false | null | undefined | readonly Body[];

/** A URL from the program or from a user. Only a trusted one may have a scheme that is not on our list. */
export type Url = string | URL | Trusted;

/** Horizontal alignment. In a right-to-left email, `start` is the right side. */
export type Align = "start" | "center" | "end";

export type Row = readonly (Content | null)[];

/** The fields of each kind of block. */
interface Fields {
  heading: { content: Content; level: 1 | 2 };
  paragraph: { content: Content; muted?: boolean; align?: Align };
  quote: { content: Content };
  list: { items: readonly Content[]; ordered: boolean };
  /** A snippet has line breaks. Any other code is a one-time code or a key. */
  code: { text: string; isSnippet: boolean };
  divider: unknown;
  button: { label: Content; url: Url; secondary: boolean };
  details: { facts: readonly (readonly [label: Content | null, value: Content | null])[] };
  /** Each row of `footer` has a cell for every column. */
  table: {
    header: Row | undefined;
    rows: readonly Row[];
    footer: readonly Row[];
    columns: number;
    align: readonly (Align | null | undefined)[];
  };
  image: { src: Url; alt: string | undefined; width: number | undefined; href: Url | undefined };
  avatar: { src: Url | undefined; body: Body };
  columns: { bodies: readonly Body[] };
}

/** A block of one kind, or of any kind, with its fields. */
export type BlockData<Kind extends keyof Fields = keyof Fields> = {
  [Each in Kind]: Block & { readonly kind: Each } & Readonly<Fields[Each]>;
}[Kind];

export const block = <Kind extends keyof Fields>(kind: Kind, fields: Fields[Kind] & object): Block => ({
  kind,
  ...fields,
  [BLOCK]: true,
});

export const isBlock = (value: unknown): value is BlockData =>
  typeof value === "object" && value !== null && BLOCK in value;

/** Outputs draw nested blocks recursively. This limit prevents a stack overflow. */
const MAX_DEPTH = 500;

/** The blocks of a body that is inside `depth` columns and avatars. */
export function blocksOf(body: Body, depth: number): BlockData[] {
  if (depth > MAX_DEPTH) throw new EmailError("a body", `inside at most ${MAX_DEPTH} columns and avatars`, body);
  const items: readonly unknown[] = Array.isArray(body) ? body : [body];
  const blocks: unknown[] = [];
  for (const item of items.some(Array.isArray) ? flatten(items) : items) {
    if (item || item === 0) blocks.push(isBlock(item) ? item : block("paragraph", { content: item as Content }));
  }
  return blocks as BlockData[];
}
