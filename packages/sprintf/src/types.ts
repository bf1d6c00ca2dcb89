// The grammars of parse.ts again, for the compiler. Each type walks from `%` to `%` in tail position,
// which TypeScript allows 1,000 times.

/** Anything but `undefined`, which is a missing value. */
export type Printable = string | number | bigint | boolean | object | null;
/** What a numeric directive takes. A string or object is read as Ruby's `Integer()` or `Float()` reads text. */
type Numeric = number | bigint | string | object;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Modifier = Digit | " " | "#" | "+" | "-" | ".";
type NumericType = "b" | "B" | "d" | "i" | "u" | "o" | "x" | "X" | "e" | "E" | "f" | "g" | "G" | "a" | "A";
type AnyType = NumericType | "c" | "p" | "s";
type ValueFor<Type> = Type extends NumericType ? Numeric : Printable;
type NotInName = " " | "%" | "{" | "<" | "/" | ":" | "=" | "-" | "." | '"' | "\n";

type SkipModifiers<Text> = Text extends `${Modifier}${infer Rest}` ? SkipModifiers<Rest> : Text;
type IsName<Name> = Name extends "" | `${string}${NotInName}${string}` ? false : true;
type IsPercentage<Before> = Before extends `${string}${Digit | "}"}${"" | " "}` ? true : false;

/** The `[name, value]` of the directive that `Text` follows the `%` of, if it has a name. */
type NamedAt<Text, Before, Tags> = Text extends `{${infer Name}}${string}`
  ? IsName<Name> extends true
    ? [Name, Printable]
    : never
  : Text extends `<${infer Name}>${infer Rest}`
    ? [IsName<Name>, Name extends Tags ? IsPercentage<Before> : false] extends [true, false]
      ? SkipModifiers<Rest> extends `${infer Type extends AnyType}${string}`
        ? [Name, ValueFor<Type>]
        : never
      : never
    : never;

type Named<Text, Tags, Found = never> = Text extends `${infer Before}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Named<After, Tags, Found>
    : Named<Rest, Tags, Found | NamedAt<SkipModifiers<Rest>, Before, Tags>>
  : Found;

type ValuesOf<Pairs> = {
  readonly [Pair in Pairs as Pair extends [infer Name extends string, unknown] ? Name : never]: Pair extends [
    string,
    infer Value,
  ]
    ? Value
    : never;
};

/** An object that has at least these values. The second form lets a literal hold more. */
export type AtLeast<Values> = Values | (Values & Readonly<Record<string, unknown>>);

type IsPath<Name> = Name extends `${infer First}.${infer Rest}`
  ? IsName<First> extends true
    ? IsPath<Rest>
    : false
  : IsName<Name>;
type NotInStyle = Exclude<NotInName, "-"> | ";" | "(" | "#" | ",";

/** The name in a message's `%{…}`, less its style. After a digit, `%{color:red}` is more likely a CSS keyframe. */
type PathIn<Inside, Before> = Inside extends `${infer Name}:${infer Style}`
  ? Style extends "" | `${Digit | "-" | "_"}${string}` | `${string}${NotInStyle}${string}`
    ? never
    : Before extends `${string}${Digit}`
      ? never
      : PathIn<Name, Before>
  : IsPath<Inside> extends true
    ? Inside
    : never;

/** In a mail these start a section or a catalog's message, and no name. */
type Sign = "#" | "^" | "@";

type PathAt<Text, Before, Tags> = Text extends `{${infer Inside}}${string}`
  ? Inside extends `${Sign}${string}`
    ? never
    : PathIn<Inside, Before>
  : Text extends `<${infer Name}>${infer Rest}`
    ? [IsPath<Name>, Name extends Tags ? IsPercentage<Before> : false] extends [true, false]
      ? SkipModifiers<Rest> extends `${AnyType}${string}`
        ? Name
        : never
      : never
    : never;

type Paths<Text, Tags, Found = never> = Text extends `${infer Before}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Paths<After, Tags, Found>
    : Paths<Rest, Tags, Found | PathAt<Rest, Before, Tags>>
  : Found;

// By `keyof`, the result is a plain union that a user's declaration files can spell out.
/** The names that a message needs, dotted for fields. `Tags` are the element names that a percent sign may stand before. */
export type MessageNames<Text, Tags> = keyof { [Name in Paths<Text, Tags> & string as Name]: Name };

/** Reads one unnumbered directive, and gives the arguments so far with the text that is left. */
type ReadDirective<Text, Args extends unknown[]> =
  SkipModifiers<Text> extends `${infer Next}${infer Rest}`
    ? Next extends "*"
      ? ReadDirective<Rest, [...Args, number | bigint]>
      : Next extends AnyType
        ? [[...Args, ValueFor<Next>], Rest]
        : undefined
    : undefined;

type Unnumbered<Text, Args extends unknown[] = []> = Text extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Unnumbered<After, Args>
    : ReadDirective<Rest, Args> extends [infer More extends unknown[], infer After]
      ? Unnumbered<After, More>
      : Numbered<Text>
  : Args;

type OneDigit<Text> = Text extends `${infer N extends number}` ? N : never;
type Positions<Text, Found = never> = Text extends `${infer Before}$${infer Rest}`
  ? Positions<Rest, Found | { [D in Digit]: Before extends `${string}${"%" | "*"}${D}` ? OneDigit<D> : never }[Digit]>
  : Found;

/** A tuple as long as the highest of `Wanted`. */
type UpTo<Wanted, Args extends unknown[] = []> = [Exclude<Wanted, Args["length"]>] extends [never]
  ? Args
  : UpTo<Exclude<Wanted, Args["length"]>, [...Args, Printable]>;

type Numbered<Text> = [...UpTo<Positions<Text>>, ...unknown[]];

/** The arguments of a format string: exact for a literal, anything for a `string`. */
export type FormatArguments<Format extends string, Tags = never> = string extends Format
  ? unknown[]
  : [Named<Format, Tags>] extends [never]
    ? Format extends `${string}%{${string}}${string}`
      ? unknown[]
      : Unnumbered<Format>
    : [values: AtLeast<ValuesOf<Named<Format, Tags>>> | ReadonlyMap<string, unknown>];
