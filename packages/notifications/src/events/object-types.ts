// Turns the names that a message needs into the type of its objects. For example, `user` and `issue.title` give
// `{ user, issue: { title } }` or `{ user, "issue.title" }`.
import type { AtLeast, Printable } from "@safefmt/sprintf/internal";

/** The values that a message accepts as a list. A database may return `total` as a string. */
export type List =
  readonly unknown[] | { readonly first: readonly unknown[]; readonly total: number | bigint | string };

type Dotted = `${string}.${string}`;
type RootOf<Name> = Name extends `${infer Root}.${string}` ? Root : Name & string;
type FieldsOf<Name, Root extends string> = Name extends `${Root}.${infer Field}` ? Field : never;

/** A value that has `Fields`. Null is allowed, because any field of null is read as null. */
type WithFields<Fields> = [Fields] extends [never]
  ? Printable
  : AtLeast<object & Objects<Fields>> | ReadonlyMap<string, unknown> | null;

/** The objects for some names. Dotted `Names` are nested objects. Names in `Whole` are flat keys: `"issue.title"`. */
type Objects<Names, Whole = never> = {
  readonly [Name in RootOf<Names> | (Whole & string)]: WithFields<FieldsOf<Names, Name>>;
};

/** One member of a union, so that `Ways` can take the members one at a time. */
type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (take: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

/**
 * Every combination of nested and flat for the dotted names. `Open` holds the names that are not decided yet.
 * Each name doubles the combinations, so only three are combined in full. If any later name is given as a flat key,
 * the other later names are not checked.
 */
type Ways<Names, Open, Whole = never, Done extends unknown[] = [], Next = OneOf<Open>> = [Open] extends [never]
  ? Objects<Names, Whole>
  : Done["length"] extends 3
    ? Objects<Names, Whole> | Excused<Exclude<Names, Open>, Whole, Open>
    :
        | Ways<Names, Exclude<Open, Next>, Whole, [...Done, Next]>
        | Ways<Exclude<Names, Next>, Exclude<Open, Next>, Whole | Next, [...Done, Next]>;
type Excused<Names, Whole, Open> = Open extends unknown ? Objects<Names, Whole | Open> : never;

/** An object that has a value for each of the names. */
export type ObjectsWith<Names> = Ways<Names, Extract<Names, Dotted>>;

/** An object that matches one of `Shapes` and may have extra fields, or a Map. */
export type Given<Shapes> = AtLeast<Shapes> | ReadonlyMap<string, unknown>;

/** The values of a mail that needs some names. */
export type ValuesFor<Names> = [Names] extends [never] ? object : Given<ObjectsWith<Names>>;
