import type { Step } from "../compile/message";
import type { Fixed } from "../compile/template";
import type { Scope } from "../events/scope";
import type { Words } from "../values/words";

/**
 * Writes a message in one output format. The steps decide the content, and the printer only decides how to write it.
 */
export interface Printer {
  fixed(fixed: Fixed): void;
  /**
   * Prints an object or a list item in a sentence. `label` is never empty. `url` is the link target, if there is one.
   */
  label(label: Words, value: unknown, url: unknown, isViewer: boolean, step: Step): void;
  /** Prints undecorated words in a sentence, such as the "and" of a list. */
  words(words: Words, step: Step): void;
  /** Runs `print` for a step whose markup has to be checked as a whole, as in a comment or after an `&`. */
  guarded(step: Step, print: () => void): void;
  /**
   * Prints a value outside the sentence, as in an attribute. `values` holds this value and earlier ones, by step index.
   */
  outside(step: Step, values: readonly unknown[]): void;
  /** In a mail, notes that a section has several items. */
  repeat?(): void;
  /** In a mail, notes that an exact placeholder has no value. */
  noteMissing?(name: string): void;
  /** In a mail, notes that a placeholder for markup got a plain string. */
  noteEscaped?(name: string): void;
  /** Emails only: draws a value that is a block or a list of blocks, and returns whether it was one. */
  blocks?(value: unknown, step: Step): boolean;
  /** In an email, renders a catalog message (`%{@key}`) with the values in `scope`. */
  include?(step: Step, scope: Scope): unknown;
}
