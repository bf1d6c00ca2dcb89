import { MARKUP } from "./marks";
import { escapeValue, SafeString, WRITTEN, writtenOf } from "./safe-string";
import { htmlSafe } from "./trust";
import { joinWritten, type Written } from "./written";

/**
 * A safe string that grows. It cannot be sliced or changed by index, which could split a tag.
 * @example new SafeBuffer("<p>").append("<script>").safeAppend("</p>") // <p>&lt;script&gt;</p>
 */
export class SafeBuffer extends SafeString {
  /** @internal */
  declare [MARKUP]: string;
  /** @internal */
  declare [WRITTEN]: Written;

  /** `markup` is trusted, as it is by `htmlSafe`. */
  constructor(markup: string | SafeString = "") {
    super("");
    if (markup !== "") this.safeAppend(markup);
  }

  /** Adds values at the end, each escaped unless it is safe. As in Rails, context is not looked at. */
  append(...values: unknown[]): this {
    for (const value of values) {
      const markup = escapeValue(value);
      this[WRITTEN] = joinWritten(this[WRITTEN], writtenOf(value), this.length);
      this[MARKUP] += markup;
    }
    return this;
  }

  /** Adds a value at the start, escaped unless it is safe. */
  prepend(value: unknown): this {
    const markup = escapeValue(value);
    this[WRITTEN] = joinWritten(writtenOf(value), this[WRITTEN], markup.length);
    this[MARKUP] = markup + this[MARKUP];
    return this;
  }

  /** Adds markup that you wrote, without escaping it. */
  safeAppend(markup: string | SafeString): this {
    return this.append(htmlSafe(markup));
  }

  /** Empties the buffer. */
  clear(): this {
    this[MARKUP] = "";
    this[WRITTEN] = undefined;
    return this;
  }

  /** What the buffer holds now, which later changes leave alone. */
  toSafeString(): SafeString {
    return this.concat();
  }
}
