// The marks around an i18next placeholder, which its options `prefix` and `suffix` can change.

export interface Delimiters {
  /** A placeholder. Its one group is the text between the marks. */
  readonly value: RegExp;
  /** The start of a placeholder for `count`. */
  readonly count: RegExp;
  /** In the options of `$t(…)`: a JSON string, or a placeholder that stands outside one. */
  readonly inOptions: RegExp;
}

const BRACES: Delimiters = {
  value: /\{\{([^{}\n]+)\}\}/,
  count: /\{\{[- ]{0,3}count\b/,
  inOptions: /"(?:[^"\\]|\\.)*"|\{\{[^{}]+\}\}/g,
};

export const areDelimiters = (option: unknown): option is readonly [string, string] =>
  Array.isArray(option) &&
  option.length === 2 &&
  option.every((mark) => typeof mark === "string" && /^\S{1,10}$/.test(mark));

export function delimitersOf(option: readonly [string, string] | undefined): Delimiters {
  if (option === undefined || option.join(" ") === "{{ }}") return BRACES;
  const [prefix, suffix] = option.map((mark) => mark.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  // The length is bounded, so that a text of many prefixes and no suffix takes linear time.
  const inner = (character: string): string => `(?:(?!${prefix})${character}){1,300}?`;
  return {
    value: new RegExp(`${prefix}(${inner(".")})${suffix}`),
    count: new RegExp(`${prefix}[- ]{0,3}count(?:\\b|${suffix})`),
    inOptions: new RegExp(`"(?:[^"\\\\]|\\\\.)*"|${prefix}${inner('[^"]')}${suffix}`, "g"),
  };
}
