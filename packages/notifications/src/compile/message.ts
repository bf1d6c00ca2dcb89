// Compiles a template into a message for one language and presentation. A message has one step for each placeholder.

import { locate, Problem, suggest } from "@safefmt/base";
import { markOf } from "@safefmt/markup";
import { tagsAround } from "@safefmt/safe-buffer/internal";
import type { Reader } from "../events/reader";
import { builtInStyle, STYLES } from "../formats/styles";
import type { Language } from "../language";
import type { Decorator, Format } from "../types";
import type { Words } from "../values/words";
import { type Grammar, grammarOf } from "./agreement";
import type { Placeholder } from "./parse";
import type { Presentation } from "./presentation";
import type { Fixed, PlacedPlaceholder, Template } from "./template";

/** The words that a catalog defines under the key `safefmt`. */
export interface Vocabulary {
  /** "2 others", or undefined if the language has no words for it. */
  others(count: number, reader: Reader): string | undefined;
  /** The words to print when the value of `name` is null. */
  missing(name: string): Words | undefined;
  /** The translations of the string values of `name`. */
  values(name: string): ReadonlyMap<string, Words> | undefined;
}

/** Everything that a compiled message depends on, apart from its template. */
export interface Setting {
  readonly language: Language;
  readonly presentation: Presentation;
  readonly vocabulary: Vocabulary;
}

/** Everything about a placeholder that is known at compile time. */
export interface Step {
  readonly index: number;
  readonly placeholder: PlacedPlaceholder;
  readonly name: string;
  /**
   * Whether the placeholder is a value in a sentence, and its position needs no extra safety check (`Printer.guarded`).
   */
  readonly isOrdinary: boolean;
  readonly isShown: boolean;
  /** False inside a link. */
  readonly mayLink: boolean;
  readonly isPerson: boolean;
  readonly isRightToLeft: boolean;
  readonly format: Format | undefined;
  readonly missing: Words | undefined;
  readonly values: ReadonlyMap<string, Words> | undefined;
  /** Whether a string value is printed unchanged, with no format, width or translation. */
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
  /** The formatting bit, such as `BOLD`, that these tags give a part. */
  readonly mark: number;
}

const known = /* @__PURE__ */ new WeakMap<object, Tags>();
const NO_TAGS: Tags = { start: "", end: "", linkedStart: '">', linkedEnd: "</a>", mark: 0 };

/** What a decorator puts around a label, if that is known without calling it. */
function tagsOf(decorator: Decorator | undefined): Tags | undefined {
  if (!decorator) return NO_TAGS;
  const [start, end = ""] = tagsAround(decorator) ?? [];
  // A decorator that makes a link replaces the entity's own link, so it cannot be treated as fixed tags.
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

/** A placeholder's format: from its style if it has one, otherwise from the option `formats`. */
export function formatOf(
  { name, style }: Pick<Placeholder, "name" | "style">,
  { formats, styles }: Presentation,
): Format | undefined {
  return style === undefined ? formats.get(name) : (styles.get(style) ?? builtInStyle(style));
}

export function unknownStyle(style: string, { styles }: Presentation): Problem {
  const remedy = `${suggest(style, [...Object.keys(styles.given), ...STYLES.keys()])}Pass it in the option styles, or correct its name.`;
  return new Problem("UNKNOWN_STYLE", `there is no style ${JSON.stringify(style.slice(0, 60))}.`, remedy);
}

/** A name that a message needs and an event did not have, with the error that said so. */
export interface Lack {
  readonly name: string;
  /** The names that the event had, which the error lists. */
  readonly given: string;
  readonly error: Error;
}

/** Whether a string or an entity's name in this step needs only escaping, fixed tags and a link. */
const isPlain = ({ isOrdinary, isShown, isVerbatim, tags, name }: Step): boolean =>
  isOrdinary && isShown && isVerbatim && tags !== undefined && name !== "rest";

/** A template, compiled. */
export class Message {
  readonly head: Fixed;
  readonly steps: readonly Step[];
  /** How many steps, from the first, are plain. The fast path of `renderHtml` prints those. */
  readonly plainSteps: number;
  /** In a translation, the most recent missing name, with its cached error. */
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
      if (style !== undefined && !format) throw locate(unknownStyle(style, presentation), template.source, directive);
      const decorator = presentation.decorate.get(name);
      const after = template.fixed[index + 1] as Fixed;
      const isRead = use === "sentence" || use === "caption";
      const values = isRead ? vocabulary.values(name) : undefined;
      const isOrdinary = use === "sentence" && sign === "" && !writer?.write && !placeholder.exact;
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
   * For the fast path of `renderHtml`: the markup between the label of step `index - 1` and the label (or URL) of step
   * `index`. The markup depends on which of the two labels are links.
   */
  joint(index: number, followsLink: boolean, startsLink: boolean): string {
    const slot = index * 4 + (followsLink ? 2 : 0) + (startsLink ? 1 : 0);
    return this.#joints[slot] ?? this.#join(slot, index, followsLink, startsLink);
  }

  #join(slot: number, index: number, followsLink: boolean, startsLink: boolean): string {
    const [before, next] = [this.steps[index - 1]?.tags, this.steps[index]?.tags];
    // `join` returns a flat string, which is faster to copy than the rope that `+` builds.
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
