// The types of the parameters that take events, and of a row that passed `isEvent`.
//
// `Event` is a union with one member for each message, so it can have thousands. These types have two jobs: to keep the
// compiler from comparing every member with every other, and to make an error name the message that is wrong.
// A method that uses one declares the type parameter `Use extends string = "call"`. No argument infers `Use`, so it is
// "call" in a call, and `string` in `Parameters<typeof render>`.
import type { AtLeast } from "@safefmt/sprintf/internal";

/** `Hint` in a call. It is `never` in `Parameters<typeof render>`, and in an implementation of the method. */
type InCall<Use extends string, Hint> = ({ call: Hint } & Record<string, never>)[Use];

/**
 * `Value`, hidden from type inference until the type parameter `Until` is known. Inference between two unions takes
 * quadratic time. The built-in `NoInfer` is not enough: it still offers the union to a nested call, such as the
 * `filter` in `feed(rows.filter(isEvent))`.
 */
type Deferred<Value, Until> = { value: Value }[Until extends unknown ? "value" : never];

/** A row that passed `isEvent`: one of the catalog's events, with the row's own fields. */
export type EventRow<Row, Event> = Row & Deferred<Event, Row>;

/**
 * Two union members that no value matches. They only improve error messages.
 * - The first has no `objects`, so the compiler picks the event to report by its `type`. Otherwise it reports the last.
 * - The second is reported for a misspelt `type`. It accepts any `objects`, so the error is only about the spelling.
 *   The compiler picks the member that it created last, and `of` makes it create this one for each call.
 */
type NoEvent<Event> =
  { readonly type: never } | { readonly type: never; readonly objects: unknown; readonly of?: Event };

/** One event. The method infers `const Given extends Event`, so the event may have extra fields, such as an `id`. */
export type EventArgument<Given, Use extends string> = Given | InCall<Use, NoEvent<Given>>;

/** Whether the rows' `type` is any string, while the catalog accepts only its own types. */
type IsTooWide<Event, Type> = string extends Type
  ? { type: string; objects: never } extends Event
    ? false
    : true
  : false;

/** The compiler prints this property's name in its error. */
type TooWide = { readonly "each type must be one of the catalog's, not any string": never };

/**
 * Many events. The compiler tries the members in order:
 * 1. A fast path. In the plain union, the compiler looks up each row's event by `type`. In the others it has to search.
 * 2. Object literals with extra fields, such as an `id`.
 * 3. Matches nothing. It infers `const Type` from the events' `type` fields.
 * 4. Gives an array a short error, without the lines about `Iterable` and its iterator.
 *
 * `NoInfer` stops the compiler from joining the `objects` of all events into one union, which takes quadratic time.
 */
export type EventsArgument<Event, Type, Use extends string> =
  | Iterable<NoInfer<Deferred<Event, Use>>>
  | Iterable<NoInfer<Deferred<AtLeast<Event>, Use>>>
  | Iterable<InCall<Use, never> & { readonly type: Type }>
  | readonly InCall<Use, IsTooWide<Event, Type> extends true ? TooWide : AtLeast<Event> | NoEvent<Event>>[];
