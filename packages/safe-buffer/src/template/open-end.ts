import { isAlike, readOn, START, type State } from "@safefmt/markup";
import { keepApart, keepHarmless, noteValue } from "../policy/open-ends";

/**
 * Follows an output from the first markup in it that is left open. A template or a safe string has made its values
 * harmless for how it reads alone, so they are checked only in the states that it did not expect.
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
    // Nothing at the start of an attribute changes nothing of what follows.
    if (markup === "" && this.states.every(({ pending }) => /=\s*["']$/.test(pending))) return "";
    const unexpected = this.#unexpected();
    const check = (text: string): string => unexpected.reduce((kept, state) => kept && keepHarmless(kept, state), text);
    let kept = check(markup);
    // What makes it harmless in one state may not be in another.
    if (kept !== markup && unexpected.length > 1 && check(kept) !== kept) kept = "";
    this.states = readOn(this.states.map(noteValue), kept).map((state) => ({ ...state, followsValue: true }));
    this.expected = readOn(this.expected.map(noteValue), markup);
    return kept;
  }
}
