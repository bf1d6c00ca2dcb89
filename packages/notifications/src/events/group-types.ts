// What `groupEvents` takes, and what it makes of each event's type.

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
  /** More fields for every result, from the events that it stands for. */
  readonly combine?: (events: [Event, ...Event[]]) => Fields;
}

/** `Kept` is what stays as it is. */
type ListOf<Value, Kept> = Value extends Kept | readonly unknown[]
  ? Value
  : Value extends { readonly first: infer First extends readonly unknown[]; readonly total: unknown }
    ? { first: First; total: number }
    : Value[];

/** A mapped type would make `any` an object with no known field. */
type UnlessAny<Value, Mapped> = 0 extends 1 & Value ? Value : Mapped;

type Merged<Objects, Name, Kept> = {
  [Key in keyof Objects]: Key extends Name ? ListOf<Objects[Key], Kept> : Objects[Key];
};

export type Grouped<Event, Name, Kept = never> = {
  [Key in keyof Event]: Key extends "objects" ? UnlessAny<Event[Key], Merged<Event[Key], Name, Kept>> : Event[Key];
};

/** Whether an event is merged, or `boolean` if only the run can tell. */
type IsMerged<Event, Types> = Types extends readonly (infer Listed)[]
  ? Event extends { readonly type: infer Type }
    ? [Type & Listed] extends [never]
      ? false
      : [Type, IsKnown<Types>] extends [Listed, true]
        ? true
        : boolean
    : boolean
  : true;

type IsKnown<Types extends readonly unknown[]> = number extends Types["length"]
  ? false
  : string extends Types[number]
    ? false
    : true;

type MergedIf<Is, Event, Name> = Is extends true ? Grouped<Event, Name, null | undefined> : Event;

type With<Event, Fields> = [keyof Fields] extends [never]
  ? Event
  : { [Key in keyof Event as Exclude<Key, keyof Fields>]: Event[Key] } & Fields;

export type Group<Event, Name, Types, Fields> = Event extends unknown
  ? UnlessAny<Event, With<MergedIf<IsMerged<Event, Types>, Event, Name>, Fields>>
  : never;
