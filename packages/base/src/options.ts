/** Replaces null options with undefined, because JSON and database rows use null for "not given". */
export function withoutNulls<Options extends object>(options: Options | null | undefined): Options {
  if (options === null || options === undefined) return {} as Options;
  const nulls = Object.keys(options).filter((key) => options[key as keyof Options] === null);
  return nulls.length === 0 ? options : { ...options, ...Object.fromEntries(nulls.map((key) => [key, undefined])) };
}

/**
 * Copies the options that are not null or undefined. Store the copy, because the caller may change the original later.
 */
export function copyOf<Options extends object>(options: Options | null | undefined): Options {
  const copy: Partial<Options> = {};
  for (const name in options) if (options[name] !== null && options[name] !== undefined) copy[name] = options[name];
  return copy as Options;
}
