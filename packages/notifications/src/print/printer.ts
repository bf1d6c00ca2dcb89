import type { Step } from "../compile/message";
import type { Fixed } from "../compile/template";
import type { Scope } from "../events/scope";
import type { Words } from "../values/words";

/** One output of a message. The steps decide what is said, and a printer only how it is written down. */
export interface Printer {
  fixed(fixed: Fixed): void;
  /** An object, or an item of a list, in a sentence. The label is not empty, and `url` is where it leads, if anywhere. */
  label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void;
  /** What stands in a sentence undecorated, such as the "and" of a list. */
  words(words: Words, step: Step): void;
  /** Runs `print` for a step whose markup has to be checked as a whole, as in a comment or after an `&`. */
  guarded(step: Step, print: () => void): void;
  /** A value outside the sentence, as in an attribute. `values` has it, and those before it, by their indexes. */
  outside(step: Step, values: readonly unknown[]): void;
  /** In a mail, notes that a section has several items. */
  repeat?(): void;
  /** In a mail, a catalog's message with the values at hand. */
  include?(step: Step, scope: Scope): unknown;
}
