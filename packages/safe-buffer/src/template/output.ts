import { MARKUP } from "../marks";
import { inElement } from "../policy/values";
import type { Step } from "./plan";

/** Markup that is being put together, from the start to the end. */
export class Output {
  markup: string;

  constructor(head = "") {
    this.markup = head;
  }

  /** Adds markup that the programmer wrote, and that a compiled template has checked. */
  fixed(markup: string): void {
    this.markup += markup;
  }

  /** Adds a plain value, escaped already for the place that its template gives it. */
  value(escaped: string): void {
    this.markup += escaped;
  }

  /** Adds a safe value in element text. */
  safe(value: { readonly [MARKUP]: string }): void {
    this.markup += value[MARKUP];
  }

  /** Adds the values of a step, without its `after`. `revise` may change what was printed for them. */
  step({ slot, write }: Step, values: readonly unknown[], revise?: (markup: string) => string): void {
    const markup = write === undefined ? inElement(values[slot]) : write(values, this.markup);
    this.markup += revise ? revise(markup) : markup;
  }
}
