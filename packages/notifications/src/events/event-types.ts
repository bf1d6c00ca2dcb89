// Infers the events of a catalog from its literal templates. A catalog loaded at run time takes any event.
import type { ElementName } from "@safefmt/safe-buffer/internal";
import type { AtLeast, MessageNames, Printable } from "@safefmt/sprintf/internal";
import type { PluralForm } from "../catalog/variants";

/** An event whose type and objects the compiler does not know. */
export interface NotificationEvent {
  readonly type: string;
  readonly objects?: object;
}

type IsLoose<Catalog> = unknown extends Catalog
  ? true
  : string extends keyof Catalog
    ? true
    : [keyof Catalog] extends [never]
      ? true
      : false;

type IsVariants<Map> = Map extends { readonly by: string; readonly other: unknown }
  ? true
  : [keyof Map] extends [PluralForm]
    ? true
    : false;

type Literal<Name> = string extends Name ? never : Name;

type NamesOf<Message> = Message extends string
  ? MessageNames<Message, ElementName>
  : IsLoose<Message> extends true
    ? never
    : Message extends { readonly by: string; readonly undefined: infer Without }
      ? NamesOf<Without>
      :
          | (Message extends { readonly by: infer By } ? Literal<By> : never)
          | NamesOf<Message[Exclude<keyof Message, "by">]>;

type Values<Names> = { readonly [Name in Names & string]: Printable };

/** In variants, a list's length stands in for `count`. */
type WithList<Names, List = Names> = List extends string
  ? Values<Names> & { readonly [Name in List]: readonly unknown[] }
  : never;
type Needed<Message, Names> =
  Values<Names> | (Message extends string ? never : "count" extends Names ? WithList<Exclude<Names, "count">> : never);

/** The `objects` that a message needs. */
export type ObjectsFor<Message, Names = NamesOf<Message>> = [Names] extends [never]
  ? { readonly objects?: object }
  : { readonly objects: AtLeast<Needed<Message, Names>> | ReadonlyMap<string, unknown> };

type EventAt<Type extends string, Message> = Type extends `safefmt.${string}`
  ? never
  : Message extends string
    ? { readonly type: Type } & ObjectsFor<Message>
    : Message extends readonly unknown[] | number | boolean | null | undefined
      ? never
      : IsVariants<Message> extends true
        ? { readonly type: Type } & ObjectsFor<Message>
        : EventsUnder<Message, `${Type}.`>;

type EventsUnder<Catalog, Prefix extends string> =
  IsLoose<Catalog> extends true
    ? NotificationEvent & { readonly type: `${Prefix}${string}` }
    : { [Key in keyof Catalog & (string | number)]: EventAt<`${Prefix}${Key}`, Catalog[Key]> }[keyof Catalog &
        (string | number)];

/** Each event that a catalog has a message for. */
export type EventsOf<Catalog> = IsLoose<Catalog> extends true ? NotificationEvent : EventsUnder<Catalog, "">;
