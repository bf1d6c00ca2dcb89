// A template becomes a message, for one language and presentation: a step for each placeholder.
import { explain, suggest } from "@safefmt/base";
import type { SafeString } from "@safefmt/safe-buffer";
import { tagsAround } from "@safefmt/safe-buffer/internal";
import { FormatError } from "@safefmt/sprintf";
import type { Reader } from "../events/reader";
import { STYLES } from "../formats/styles";
import type { Language } from "../language/language";
import type { Decorator, Format } from "../types";
import { type Grammar, grammarOf } from "./agreement";
import type { Placeholder } from "./parse";
import type { Presentation } from "./presentation";
import type { Fixed, PlacedPlaceholder, Template } from "./template";

/** What a reader gets for a value, before it is decorated. */
export type Words = string | SafeString;

/** A catalog's own words, under the key `safefmt`. */
export interface Vocabulary {
  /** "2 others", or undefined if the language has no words for it. */
  others(count: number, reader: Reader): string | undefined;
  /** What null reads as under a name. */
  missing(name: string): Words | undefined;
  /** What strings read as under a name. */
  values(name: string): ReadonlyMap<string, Words> | undefined;
}

/** All that a message is compiled for. */
export interface Setting {
  readonly language: Language;
  readonly presentation: Presentation;
  readonly vocabulary: Vocabulary;
}

/** All that is known of a placeholder before an event comes. */
export interface Step {
  readonly index: number;
  readonly placeholder: PlacedPlaceholder;
  readonly name: string;
  readonly isPerson: boolean;
  readonly isRightToLeft: boolean;
  readonly format: Format | undefined;
  readonly missing: Words | undefined;
  readonly values: ReadonlyMap<string, Words> | undefined;
  /** Whether a string is its own label, with no format, width or translation. */
  readonly isVerbatim: boolean;
  readonly decorator: Decorator | undefined;
  /** What the decorator puts around a label, if that is known without calling it. */
  readonly tags: readonly [start: string, end: string] | undefined;
  readonly after: Fixed;
}

const NO_TAGS = ["", ""] as const;

/** The format of a placeholder: its style, else its name's. */
export function formatOf({ name, style }: Placeholder, { formats, styles }: Presentation): Format | undefined {
  return style === undefined ? formats.get(name) : (styles.get(style) ?? STYLES.get(style));
}

function unknownStyle({ style = "", directive }: Placeholder, source: string, { styles }: Presentation): FormatError {
  const remedy = `${suggest(style, [...Object.keys(styles.given), ...STYLES.keys()])}Pass it in the option styles, or correct its name.`;
  const cause = `there is no style ${JSON.stringify(style.slice(0, 60))}.`;
  return new FormatError("UNKNOWN_STYLE", explain(cause, source, directive, remedy), directive.start);
}

/** A template, compiled. */
export class Message {
  readonly head: Fixed;
  readonly steps: readonly Step[];
  #grammar: Grammar | undefined;

  constructor(
    readonly template: Template,
    readonly setting: Setting,
  ) {
    const { language, presentation, vocabulary } = setting;
    this.head = template.fixed[0] as Fixed;
    this.steps = template.placeholders.map((placeholder, index): Step => {
      const { name, style, directive } = placeholder;
      const format = formatOf(placeholder, presentation);
      if (style !== undefined && !format) throw unknownStyle(placeholder, template.source, presentation);
      const decorator = presentation.decorate.get(name);
      const tags = decorator ? tagsAround(decorator) : NO_TAGS;
      const values = vocabulary.values(name);
      return {
        index,
        placeholder,
        name,
        isPerson: presentation.people.includes(name),
        isRightToLeft: language.isRightToLeft,
        format,
        missing: vocabulary.missing(name),
        values,
        isVerbatim: directive.plain && !format && !values,
        decorator,
        // A decorator that is a link takes the place of an entity's own.
        tags: tags && !/^<a>/i.test(tags[0]) ? tags : undefined,
        after: template.fixed[index + 1] as Fixed,
      };
    });
  }

  /** Undefined unless the message is in English. */
  get grammar(): Grammar | undefined {
    if (this.setting.language.isEnglish) this.#grammar ??= grammarOf(this.template);
    return this.#grammar;
  }
}
