import type { Ending } from "@safefmt/markup";
import { ENDING, MARKUP, VALUES } from "./marks";
import { joinValues, SafeString, WRITTEN } from "./safe-string";
import { htmlSafe } from "./trust";
import type { ValueSpans } from "./value-spans";
import type { Written } from "./written";

const CONTENT: unique symbol = Symbol("content");

function hold(buffer: SafeBuffer, content: SafeString): void {
  buffer[CONTENT] = content;
  buffer[MARKUP] = content[MARKUP];
  buffer[WRITTEN] = content[WRITTEN];
}

/**
 * A safe string that grows. It cannot be sliced or changed by index, which could split a tag.
 * @example new SafeBuffer("<p>").append("<script>").safeAppend("</p>") // <p>&lt;script&gt;</p>
 */
export class SafeBuffer extends SafeString {
  /** @internal */
  declare [MARKUP]: string;
  /** @internal */
  declare [WRITTEN]: Written;
  /** @internal */
  declare [CONTENT]: SafeString;

  /** `markup` is trusted, as it is by `htmlSafe`. */
  constructor(markup: string | SafeString | null = "") {
    super("");
    hold(this, markup === "" || markup === null ? new SafeString() : htmlSafe(markup));
  }

  /** @internal */
  override get [VALUES](): ValueSpans {
    return this[CONTENT][VALUES];
  }

  /** @internal */
  override get [ENDING](): Ending {
    return this[CONTENT][ENDING];
  }

  /** Adds values at the end, each escaped unless it is safe. */
  append(...values: unknown[]): this {
    hold(this, joinValues(this[CONTENT], values));
    return this;
  }

  /** Adds a value at the start, escaped unless it is safe. */
  prepend(value: unknown): this {
    hold(this, joinValues(value, [this[CONTENT]]));
    return this;
  }

  /** Adds markup that you wrote, without escaping it. */
  safeAppend(markup: string | SafeString): this {
    return this.append(htmlSafe(markup));
  }

  /** Empties the buffer. */
  clear(): this {
    hold(this, new SafeString());
    return this;
  }

  /** A snapshot of the buffer. Later changes to the buffer do not affect the snapshot. */
  toSafeString(): SafeString {
    return this[CONTENT];
  }
}
