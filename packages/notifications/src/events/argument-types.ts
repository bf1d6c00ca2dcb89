// The parameters that take events. Each is a union with members that nothing fits, which steer the compiler's error.
// A method that uses one declares the type parameter `Use extends string = "call"`.
import type { AtLeast } from "@safefmt/sprintf/internal";

/** `Hint` in a call. It is `never` for `Parameters<typeof render>`, and for whoever implements the method. */
type InCall<Use extends string, Hint> = ({ call: Hint } & Record<string, never>)[Use];

/**
 * If all members of a union have `objects`, the compiler holds wrong ones against them all and blames the last. If one
 * has none, it goes by `type`. For a misspelt type it takes the newest member, which has no complaint about objects.
 */
type NoEvent<Event> =
  { readonly type: never } | { readonly type: never; readonly objects: unknown; readonly of?: Event };

/** One event. As `const Given extends Event` is inferred, it may have fields of its own, such as an `id`. */
export type EventArgument<Given, Use extends string> = Given | InCall<Use, NoEvent<Given>>;

/** Whether rows may have any type, and the catalog takes only some. */
type IsTooWide<Event, Type> = string extends Type
  ? { type: string; objects: never } extends Event
    ? false
    : true
  : false;

type TooWide = { readonly "each type must be one of the catalog's, not any string": never };

/**
 * Many events. The second member only infers `const Type` from their types. The compiler holds an array against the
 * third, and so spares its reader the chain through `Iterable`.
 */
export type EventsArgument<Event, Type, Use extends string> =
  | Iterable<AtLeast<Event>>
  | Iterable<InCall<Use, never> & { readonly type: Type }>
  | readonly InCall<Use, IsTooWide<Event, Type> extends true ? TooWide : AtLeast<Event> | NoEvent<Event>>[];
