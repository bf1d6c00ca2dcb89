// Infers the events of a catalog from its literal templates. A catalog loaded at run time takes any event.
import type { ElementName } from "@safefmt/markup";
import type { MessageNames } from "@safefmt/sprintf/internal";
import type { PluralForm } from "../variants";
import type { Given, List, ObjectsWith } from "./object-types";

/** An event whose type and objects the compiler does not know. */
export interface NotificationEvent {
  readonly type: string;
  readonly objects?: object;
}

/** Whether the compiler does not know the catalog's keys, as with `any` or `Record<string, unknown>`. */
type IsLoose<Catalog> = unknown extends Catalog
  ? true
  : string extends keyof Catalog
    ? true
    : [keyof Catalog] extends [never]
      ? true
      : false;

/** Whether an object is one message with variants, such as `{ one, other }`, and not a namespace of messages. */
type IsVariants<Map> = Map extends { readonly by: string; readonly other: unknown }
  ? true
  : [keyof Map] extends [PluralForm]
    ? true
    : false;

type Literal<Name> = string extends Name ? never : Name;

/**
 * The names that safefmt supplies, so that the event need not: `rest` if the variants have an `offset`, and `count` if
 * `by` names a number other than `count`.
 */
type Supplied<Variants> =
  | (Variants extends { readonly offset: number } ? "rest" : never)
  | (Variants extends { readonly by: "count" }
      ? never
      : Variants extends { readonly by: string }
        ? [Extract<keyof Variants, Exclude<PluralForm, "other"> | number | `${number}`>] extends [never]
          ? Variants extends { readonly offset: number } | { readonly ordinal: boolean }
            ? "count"
            : never
          : "count"
        : never);

/** The names that a message needs in any of its variants, except the supplied names in `Own`. */
type NamesOf<Message, Own = never> = Message extends string
  ? Exclude<MessageNames<Message, ElementName>, Own>
  : Message extends number | boolean | null | undefined
    ? never
    : IsLoose<Message> extends true
      ? never
      : Message extends { readonly by: string; readonly undefined: infer Without }
        ? NamesOf<Without, Own>
        :
            | (Message extends { readonly by: infer By } ? Literal<By> : never)
            | NamesOf<Message[Exclude<keyof Message, "by">], Own | Supplied<Message>>;

/** Objects in which at least one name is a list. A message with variants can use that list's length as `count`. */
type WithList<Names, Name = Names> = Name extends string
  ? ObjectsWith<Names> & { readonly [Key in Name]: List }
  : never;
type Needed<Message, Names> =
  | ObjectsWith<Names>
  | (Message extends string ? never : "count" extends Names ? WithList<Exclude<Names, "count">> : never);

/**
 * The `objects` that a message needs. `infer` makes the compiler wait until `Message` is known. Otherwise it would
 * expand the recursive `NamesOf` for a type parameter.
 */
export type ObjectsFor<Message> =
  NamesOf<Message> extends infer Names
    ? [Names] extends [never]
      ? { readonly objects?: object }
      : { readonly objects: Given<Needed<Message, Names>> }
    : never;

type EventWith<Type, Message> =
  NamesOf<Message> extends infer Names
    ? [Names] extends [never]
      ? { readonly type: Type; readonly objects?: object }
      : { readonly type: Type; readonly objects: Given<Needed<Message, Names>> }
    : never;

/** The events for one catalog entry. Keys under `safefmt` hold words such as "others", and are not event types. */
type EventAt<Type extends string, Message> = Type extends `safefmt.${string}`
  ? never
  : Message extends string
    ? EventWith<Type, Message>
    : Message extends readonly unknown[] | number | boolean | null | undefined
      ? never
      : IsVariants<Message> extends true
        ? EventWith<Type, Message>
        : EventsUnder<Message, `${Type}.`>;

type EventsUnder<Catalog, Prefix extends string> =
  IsLoose<Catalog> extends true
    ? NotificationEvent & { readonly type: `${Prefix}${string}` }
    : { [Key in keyof Catalog & (string | number)]: EventAt<`${Prefix}${Key}`, Catalog[Key]> }[keyof Catalog &
        (string | number)];

/** Each event that a catalog has a message for. */
export type EventsOf<Catalog> = IsLoose<Catalog> extends true ? NotificationEvent : EventsUnder<Catalog, "">;
