// The values that a mail's literal templates need, for the compiler.
import type { ElementName } from "@safefmt/markup";
import type { MessageNames } from "@safefmt/sprintf/internal";

type Keep<Kept extends string, More extends string, Open> = Open extends [] ? `${Kept}${More}` : Kept;

/** The text with each outermost section as a plain placeholder, since a name inside it may be an item's. */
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

/** `%{locale}` and `%{dir}` are the reader's, and a layout's `%{content}` is the mail. */
export type TemplateNames<Text, Layout> = Exclude<
  NamesIn<Text> | Exclude<NamesIn<Layout>, "content">,
  "locale" | "dir"
>;
