/** Options with `null` taken for not given, as it is in JSON and in a database's rows. */
export function withoutNulls<Options extends object>(options: Options | null | undefined): Options {
  if (options === null || options === undefined) return {} as Options;
  const nulls = Object.keys(options).filter((key) => options[key as keyof Options] === null);
  return nulls.length === 0 ? options : { ...options, ...Object.fromEntries(nulls.map((key) => [key, undefined])) };
}

/** A copy of the options that are given, for whatever keeps them: the caller may change the original later. */
export function copyOf<Options extends object>(options: Options | null | undefined): Options {
  const copy: Partial<Options> = {};
  for (const name in options) if (options[name] !== null && options[name] !== undefined) copy[name] = options[name];
  return copy as Options;
}
