/**
 * A regular expression that is built on first use. The engine expands each `\p{L}` in a regex literal when the file
 * loads, even in a function that is never called. Such literals would add up to a tenth of the import time.
 */
export function lazyPattern(source: string, flags = "u"): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
