import { withoutNulls } from "@safefmt/base";
import { invalid } from "../errors";
import type { Decorator, Format, PresentationOptions } from "../types";

export const PEOPLE = ["user", "users", "target"];

/** The functions of an option such as `formats`, by name. */
class ByName<Action> {
  readonly #names: string[] = [];
  readonly #actions: (Action | undefined)[] = [];

  constructor(option: string, given: Readonly<Record<string, Action | undefined>> = {}) {
    if (typeof given !== "object" || !given)
      throw invalid("INVALID_OPTION", option, "an object of functions by name", given);
    for (const name of Object.keys(given)) {
      const action = given[name];
      if (action !== undefined && action !== null && typeof action !== "function")
        throw invalid("INVALID_OPTION", `${option}.${name}`, "a function", action);
      this.#names.push(name);
      this.#actions.push(action);
    }
  }

  /** The functions as a plain object, in the shape of the option. */
  get given(): Record<string, Action | undefined> {
    return Object.fromEntries(this.#names.map((name, i) => [name, this.#actions[i]]));
  }

  /** The names that have a function. */
  get names(): string[] {
    return this.#names.filter((_, i) => this.#actions[i]);
  }

  get(name: string): Action | undefined {
    return this.#actions[this.#names.indexOf(name)] ?? undefined;
  }

  equals(given: Readonly<Record<string, Action | undefined>> | undefined): boolean {
    const names = this.#names;
    if (typeof given !== "object") return given === undefined && names.length === 0;
    let count = 0;
    for (const name in given) if (names[count] !== name || this.#actions[count++] !== given[name]) return false;
    return count === names.length;
  }
}

/** How objects are shown: the options, checked and copied. */
export class Presentation {
  readonly decorate: ByName<Decorator>;
  readonly formats: ByName<Format>;
  readonly styles: ByName<Format>;
  readonly people: readonly string[];
  readonly maxNames: number;

  constructor(options: PresentationOptions) {
    const { decorate, formats, styles, people = PEOPLE, maxNames = 3 } = withoutNulls(options);
    if (!Array.isArray(people)) throw invalid("INVALID_OPTION", "people", "a list of names", people);
    if (!(maxNames >= 1) || maxNames % 1 > 0)
      throw invalid("INVALID_OPTION", "maxNames", "a whole number from 1", maxNames);
    this.decorate = new ByName("decorate", decorate);
    this.formats = new ByName("formats", formats);
    this.styles = new ByName("styles", styles);
    this.people = people === PEOPLE ? people : [...people];
    this.maxNames = maxNames;
  }

  /** Whether the given options equal this presentation, so that compiled messages can be reused. */
  equals({ decorate, formats, styles, people = PEOPLE, maxNames = 3 }: PresentationOptions): boolean {
    return (
      maxNames === this.maxNames &&
      (people === this.people ||
        (people?.length === this.people.length && this.people.every((name, i) => name === people[i]))) &&
      this.decorate.equals(decorate) &&
      this.formats.equals(formats) &&
      this.styles.equals(styles)
    );
  }
}
