// From the names that a message needs to the type of its objects.
import type { AtLeast, Printable } from "@safefmt/sprintf/internal";

/** What a message takes for a list. A database may give its count as text. */
export type List =
  readonly unknown[] | { readonly first: readonly unknown[]; readonly total: number | bigint | string };

type Dotted = `${string}.${string}`;
type RootOf<Name> = Name extends `${infer Root}.${string}` ? Root : Name & string;
type FieldsOf<Name, Root extends string> = Name extends `${Root}.${infer Field}` ? Field : never;

/** Every field of null is null. */
type WithFields<Fields> = [Fields] extends [never]
  ? Printable
  : AtLeast<object & Objects<Fields>> | ReadonlyMap<string, unknown> | null;

/** The objects for some names. Those in `Whole` are given under their very dotted names, and the others as fields. */
type Objects<Names, Whole = never> = {
  readonly [Name in RootOf<Names> | (Whole & string)]: WithFields<FieldsOf<Names, Name>>;
};

type OneOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (take: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

/**
 * Each way to give the dotted names that are still `Open`. Every name doubles the ways, so past the first few, one
 * that is given whole excuses the rest.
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

/** An object of one of some shapes, which may hold more, or a Map. */
export type Given<Shapes> = AtLeast<Shapes> | ReadonlyMap<string, unknown>;

/** The values of a mail that needs some names. */
export type ValuesFor<Names> = [Names] extends [never] ? object : Given<ObjectsWith<Names>>;
