import { isAlike, readOn, START, type State } from "@safefmt/markup";
import { keepApart, keepHarmless, noteValue } from "../policy/open-ends";

/**
 * Tracks the parser state of an output, from its first unfinished markup on. A template or safe string has already made
 * its values safe for the states it has on its own (`expected`). So values are checked again only in the actual
 * `states` that differ from those.
 */
export class OpenEnd {
  constructor(
    public states: readonly State[] = START,
    public expected: readonly State[] = states,
  ) {}

  #unexpected(): State[] {
    return this.states.filter((state) => !this.expected.some((other) => isAlike(state, other)));
  }

  /** Reads markup that the programmer wrote, and gives what to print. */
  fixed(markup: string): string {
    if (markup === "") return "";
    let apart = "";
    for (const state of this.#unexpected()) apart ||= keepApart(markup, state);
    this.states = readOn(this.states, apart + markup);
    this.expected = readOn(this.expected, markup);
    return apart + markup;
  }

  /** Reads an escaped value, and gives what to print. */
  value(markup: string): string {
    // An empty value at the start of an attribute leaves the parser state unchanged.
    if (markup === "" && this.states.every(({ pending }) => /=\s*["']$/.test(pending))) return "";
    const unexpected = this.#unexpected();
    const check = (text: string): string => unexpected.reduce((kept, state) => kept && keepHarmless(kept, state), text);
    let kept = check(markup);
    // A change that makes the value harmless in one state may make it unsafe in another.
    if (kept !== markup && unexpected.length > 1 && check(kept) !== kept) kept = "";
    this.states = readOn(this.states.map(noteValue), kept).map((state) => ({ ...state, followsValue: true }));
    this.expected = readOn(this.expected.map(noteValue), markup);
    return kept;
  }
}
