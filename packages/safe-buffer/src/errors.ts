import { CodedError, explain, type Span } from "@safefmt/base";

/**
 * The cause and the fix for each error code. `NAME` is replaced by the attribute or element, and `VALUE` by the
 * placeholder.
 */
const REFUSALS = {
  UNQUOTED_ATTRIBUTE: [
    "a value in an unquoted attribute could add attributes of its own.",
    'Put the value in quotes: NAME="VALUE"',
  ],
  TAG_NAME: [
    "a value here could choose which tag this is.",
    "Write the tag's name in the template, or use tag[name](…). For a less-than sign, write &lt;",
  ],
  ATTRIBUTE_NAME: [
    "a value here could choose which attributes the tag has.",
    "Write the attribute's name in the template, or pass attributes({ … }) with a space before it.",
  ],
  CODE_CONTEXT: [
    "a value in NAME could run or load code, whatever the escaping.",
    "Pass data in a data- attribute or with jsonScript(). If you wrote the value yourself, wrap it in trusted().",
  ],
  UNFINISHED_MARKUP: [
    "the markup ends inside NAME, so anything added after it would become part of it.",
    "Close it. For a less-than sign, write &lt;",
  ],
  INVALID_NAME: ["this is not a valid NAME name.", "Use letters, digits and hyphens, and start with a letter."],
} as const;

/** Why a template cannot be made safe. */
export type UnsafeTemplateCode = keyof typeof REFUSALS;

/**
 * A template that puts a value where no escaping can make it safe.
 * @example html`<a title=${name}>` // throws, with code "UNQUOTED_ATTRIBUTE"
 */
export class UnsafeTemplateError extends CodedError<UnsafeTemplateCode | "UNSAFE_SECTION"> {
  /** The offset in the template of the text that the error message underlines. */
  readonly index: number;

  constructor(code: UnsafeTemplateError["code"], message: string, index: number) {
    super("UnsafeTemplateError", code, message);
    this.index = index;
  }
}

export function refusal(code: UnsafeTemplateCode, name: string, source: string, span: Span): UnsafeTemplateError {
  const value = source.slice(span.start, Math.min(span.end, span.start + 40));
  const fill = (text: string): string => text.replace(/NAME|VALUE/g, (key) => (key === "NAME" ? name : value));
  const [cause, remedy] = REFUSALS[code];
  return new UnsafeTemplateError(code, explain(fill(cause), source, span, fill(remedy)), span.start);
}
