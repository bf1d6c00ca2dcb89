/** Counts the line breaks in `text` from `start` up to `end`. */
export function countBreaks(text: string, start = 0, end = text.length): number {
  let count = 0;
  // Slice first, so that the last `indexOf` does not scan a long line far past `end`.
  const part = text.slice(start, end);
  for (let at = part.indexOf("\n"); at >= 0; at = part.indexOf("\n", at + 1)) count++;
  return count;
}

/** Returns a function from offset to line. Each call counts from the previous offset, so one pass takes linear time. */
export function lineFinder(text: string, firstLine: number): (offset: number) => number {
  let at = 0;
  let line = firstLine;
  return (offset) => {
    line += offset >= at ? countBreaks(text, at, offset) : -countBreaks(text, offset, at);
    at = offset;
    return line;
  };
}
