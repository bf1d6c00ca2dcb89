// Types that tell TypeScript which values an email's string-literal templates need.

import type { ElementName } from "@safefmt/markup";
import type { EventOf } from "@safefmt/notifications";
import type { ByType, ValuesFor } from "@safefmt/notifications/internal";
import type { MessageNames } from "@safefmt/sprintf/internal";

type Keep<Kept extends string, More extends string, Open> = Open extends [] ? `${Kept}${More}` : Kept;

/** Replaces each outermost section with a plain placeholder, because a name inside a section may be an item's field. */
type Outside<Text, Open extends unknown[] = [], Kept extends string = ""> = Text extends `${infer Before}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Outside<After, Open, Keep<Kept, `${Before}%%`, Open>>
    : Rest extends `{^}${infer After}`
      ? Outside<After, Open, Keep<Kept, Before, Open>>
      : Rest extends `{${"#" | "^" | "?"}${infer Name}}${infer After}`
        ? Outside<After, [...Open, Name], Keep<Kept, `${Before}%{${Name}}`, Open>>
        : [Rest, Open] extends [`{/${string}}${infer After}`, [...infer Outer, unknown]]
          ? Outside<After, Outer, Kept>
          : Outside<Rest, Open, Keep<Kept, `${Before}%`, Open>>
  : Keep<Kept, Text & string, Open>;

type NamesIn<Text> = MessageNames<Text extends `${string}%{/${string}` ? Outside<Text> : Text, ElementName>;

/** The names that the caller must supply. safefmt itself fills `%{locale}`, `%{dir}` and a layout's `%{content}`. */
export type TemplateNames<Text, Layout> = Exclude<
  NamesIn<Text> | Exclude<NamesIn<Layout>, "content">,
  "locale" | "dir"
>;

/** The types that `safefmt build` writes for a mail: the names and the `%{@key}`s that every call needs. */
export interface MailNeeds {
  readonly names: string;
  readonly keys: string;
}

type Keys<Text> = Text extends `${string}%{@${infer After}`
  ? After extends `"${infer Quoted}"}${infer Rest}`
    ? Quoted | Keys<Rest>
    : After extends `${infer Key}}${infer Rest}`
      ? Key | Keys<Rest>
      : never
  : never;

/** The `%{@key}`s outside a template's sections. */
export type KeysIn<Text> = Keys<Text extends `${string}%{/${string}` ? Outside<Text> : Text>;

/** The objects of all these messages together. Parameters are used because a union of them is inferred as an intersection. */
type ObjectsOfAll<Events, Key> = (
  Key extends keyof Events
    ? (objects: Events[Key] extends { readonly objects: infer Objects } ? Objects : unknown) => void
    : never
) extends (objects: infer All) => void
  ? All
  : unknown;

/** The values of a built mail: its own, those of its subject and text, and those of all their messages. */
export type BuiltValues<Names, Key, Needs extends MailNeeds, Messages> = ValuesFor<Names | Needs["names"]> &
  ObjectsOfAll<ByType<EventOf<Messages>>, Key | Needs["keys"]>;
