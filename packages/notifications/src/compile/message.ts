// A template becomes a message, for one language and presentation: a step for each placeholder.

import { explain, FormatError, suggest } from "@safefmt/base";
import { tagsAround } from "@safefmt/safe-buffer/internal";
import type { Reader } from "../events/reader";
import { builtInStyle, STYLES } from "../formats/styles";
import type { Language } from "../language";
import type { Decorator, Format } from "../types";
import type { Words } from "../values/words";
import { type Grammar, grammarOf } from "./agreement";
import { markOf } from "./marks";
import type { Placeholder } from "./parse";
import type { Presentation } from "./presentation";
import type { Fixed, PlacedPlaceholder, Template } from "./template";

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
  /** Whether it is a value in a sentence, with nothing around it that needs a guard. */
  readonly isOrdinary: boolean;
  readonly isShown: boolean;
  /** False inside a link. */
  readonly mayLink: boolean;
  readonly isPerson: boolean;
  readonly isRightToLeft: boolean;
  readonly format: Format | undefined;
  readonly missing: Words | undefined;
  readonly values: ReadonlyMap<string, Words> | undefined;
  /** Whether a string is its own label, with no format, width or translation. */
  readonly isVerbatim: boolean;
  readonly decorator: Decorator | undefined;
  /** What the decorator puts around a label, if that is known without calling it. */
  readonly tags: Tags | undefined;
  readonly after: Fixed;
}

/** The fixed markup around a label: `start label end`, or in a link `<a href="url linkedStart label linkedEnd`. */
export interface Tags {
  readonly start: string;
  readonly end: string;
  readonly linkedStart: string;
  readonly linkedEnd: string;
  /** What they mean for a part. */
  readonly mark: number;
}

const known = /* @__PURE__ */ new WeakMap<object, Tags>();
const NO_TAGS: Tags = { start: "", end: "", linkedStart: '">', linkedEnd: "</a>", mark: 0 };

/** What a decorator puts around a label, if that is known without calling it. */
function tagsOf(decorator: Decorator | undefined): Tags | undefined {
  if (!decorator) return NO_TAGS;
  const [start, end = ""] = tagsAround(decorator) ?? [];
  // A decorator that is a link takes the place of an entity's own.
  if (start === undefined || start.toLowerCase() === "<a>") return undefined;
  const tags = known.get(decorator) ?? {
    start,
    end,
    linkedStart: `">${start}`,
    linkedEnd: `${end}</a>`,
    mark: markOf(start.slice(1, -1)),
  };
  known.set(decorator, tags);
  return tags;
}

/** The format of a placeholder: its style, else its name's. */
export function formatOf({ name, style }: Placeholder, { formats, styles }: Presentation): Format | undefined {
  return style === undefined ? formats.get(name) : (styles.get(style) ?? builtInStyle(style));
}

function unknownStyle({ style = "", directive }: Placeholder, source: string, { styles }: Presentation): FormatError {
  const remedy = `${suggest(style, [...Object.keys(styles.given), ...STYLES.keys()])}Pass it in the option styles, or correct its name.`;
  const cause = `there is no style ${JSON.stringify(style.slice(0, 60))}.`;
  return new FormatError("UNKNOWN_STYLE", explain(cause, source, directive, remedy), directive.start);
}

/** A name that a message needs and an event did not have, with the error that said so. */
export interface Lack {
  readonly name: string;
  /** The names that the event had, which the error lists. */
  readonly given: string;
  readonly error: Error;
}

/** Whether a name in this step needs only escaping, its tags and its link. */
const isPlain = ({ isOrdinary, isShown, isVerbatim, tags, name }: Step): boolean =>
  isOrdinary && isShown && isVerbatim && tags !== undefined && name !== "rest";

/** A template, compiled. */
export class Message {
  readonly head: Fixed;
  readonly steps: readonly Step[];
  /** How many steps, from the first, are plain. The fast path of `renderHtml` prints those. */
  readonly plainSteps: number;
  /** In a translation, the last value that it asked for in vain. */
  lack: Lack | undefined = undefined;
  #grammar: Grammar | undefined;
  readonly #joints: string[] = [];

  constructor(
    readonly template: Template,
    readonly setting: Setting,
  ) {
    const { language, presentation, vocabulary } = setting;
    this.head = template.fixed[0] as Fixed;
    this.steps = template.placeholders.map((placeholder, index): Step => {
      const { sign, name, style, directive, use, writer, isShown } = placeholder;
      const format = formatOf(placeholder, presentation);
      if (style !== undefined && !format) throw unknownStyle(placeholder, template.source, presentation);
      const decorator = presentation.decorate.get(name);
      const after = template.fixed[index + 1] as Fixed;
      const isRead = use === "sentence" || use === "caption";
      const values = isRead ? vocabulary.values(name) : undefined;
      const isOrdinary = use === "sentence" && sign === "" && !writer?.write;
      const isVerbatim =
        directive.plain && !format && !values && !placeholder.isParameter && !after.text.startsWith("/");
      const tags = tagsOf(decorator);
      return {
        index,
        placeholder,
        name,
        isOrdinary,
        isShown,
        mayLink: !placeholder.place.inLink,
        isPerson: presentation.people.includes(name),
        isRightToLeft: language.isRightToLeft,
        format,
        missing: isRead ? vocabulary.missing(name) : undefined,
        values,
        isVerbatim,
        decorator,
        tags,
        after,
      };
    });
    const first = template.isSimple ? this.steps.findIndex((step) => !isPlain(step)) : 0;
    this.plainSteps = first < 0 ? this.steps.length : first;
  }

  /**
   * For the fast path of `renderHtml`: all the markup between the label of the step before `index` and that of the step at
   * `index`, or its URL. That depends on which of the two labels are links.
   */
  joint(index: number, followsLink: boolean, startsLink: boolean): string {
    const slot = index * 4 + (followsLink ? 2 : 0) + (startsLink ? 1 : 0);
    return this.#joints[slot] ?? this.#join(slot, index, followsLink, startsLink);
  }

  #join(slot: number, index: number, followsLink: boolean, startsLink: boolean): string {
    const [before, next] = [this.steps[index - 1]?.tags, this.steps[index]?.tags];
    // A join gives one flat string, which is quicker to copy than the pieces that `+` keeps.
    const pieces = [
      followsLink ? before?.linkedEnd : before?.end,
      this.template.fixed[index]?.html,
      startsLink ? '<a href="' : next?.start,
    ];
    this.#joints[slot] = pieces.join("");
    return this.#joints[slot];
  }

  /** Undefined unless the message is in English. */
  get grammar(): Grammar | undefined {
    if (this.setting.language.isEnglish) this.#grammar ??= grammarOf(this.template);
    return this.#grammar;
  }
}
