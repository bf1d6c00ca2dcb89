// Types that tell TypeScript which values an email's string-literal templates need.
import type { ElementName } from "@safefmt/markup";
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
