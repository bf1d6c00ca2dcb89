// The types of the options and the results of `groupEvents`.

/** Which events are merged, and what else each result gets. */
export interface GroupOptions<Event, Name, Types, Fields> {
  /** The object that becomes a list. */
  readonly merge: Name;
  /** The types to merge. Others pass through. Default all. */
  readonly types?: Types;
  /** The most milliseconds between an event and its group's first, in either direction. */
  readonly within?: number;
  /** When an event happened, for `within`: a Date, an ISO 8601 string or milliseconds since 1970. */
  readonly time?: (event: Event) => Date | string | number;
  /** Computes extra fields for each result from the events in its group. */
  readonly combine?: (events: [Event, ...Event[]]) => Fields;
}

/** The list that merging makes of `Value`. An array stays as it is, and so does a value of the type `Kept`. */
type ListOf<Value, Kept> = Value extends Kept | readonly unknown[]
  ? Value
  : Value extends { readonly first: infer First extends readonly unknown[]; readonly total: unknown }
    ? { first: First; total: number }
    : Value[];

/** `Mapped`, unless `Value` is `any`. Mapping over `any` would give an object with no known field. */
type UnlessAny<Value, Mapped> = 0 extends 1 & Value ? Value : Mapped;

/**
 * `Objects`, with the object `Name` as a list. A JSON column adds members such as `string & { user: … }`, which no value
 * matches. They are dropped, because mapping over the methods of strings and arrays for each message is slow.
 */
type Merged<Objects, Name, Kept> = Objects extends string | number | boolean | readonly unknown[]
  ? [Name] extends [keyof Objects]
    ? never
    : Objects
  : { [Key in keyof Objects]: Key extends Name ? ListOf<Objects[Key], Kept> : Objects[Key] };

/** An event after merging: its object `Name` is a list. */
export type Grouped<Event, Name, Kept = never> = {
  [Key in keyof Event]: Key extends "objects" ? UnlessAny<Event[Key], Merged<Event[Key], Name, Kept>> : Event[Key];
};

/** Whether an event is merged, or `boolean` if that is known only at run time. */
type IsMerged<Event, Types> = Types extends readonly (infer Listed)[]
  ? Event extends { readonly type: infer Type }
    ? [Type & Listed] extends [never]
      ? false
      : [Type, IsKnown<Types>] extends [Listed, true]
        ? true
        : boolean
    : boolean
  : true;

/** Whether the compiler knows exactly which types the option `types` lists. */
type IsKnown<Types extends readonly unknown[]> = number extends Types["length"]
  ? false
  : string extends Types[number]
    ? false
    : true;

type MergedIf<Is, Event, Name> = Is extends true ? Grouped<Event, Name, null | undefined> : Event;

/** `Event` with `Fields`, which replace fields of the same name. If no name is shared, an intersection is faster. */
type With<Event, Fields> = [keyof Fields] extends [never]
  ? Event
  : [keyof Event & keyof Fields] extends [never]
    ? Event & Fields
    : { [Key in keyof Event as Exclude<Key, keyof Fields>]: Event[Key] } & Fields;

/** One result of `groupEvents`: the event, merged or not, with the fields from `combine`. */
export type Group<Event, Name, Types, Fields> = Event extends unknown
  ? UnlessAny<Event, With<MergedIf<IsMerged<Event, Types>, Event, Name>, Fields>>
  : never;
