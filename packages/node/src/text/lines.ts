/** The line breaks of `text` from `start` up to `end`. */
export function countBreaks(text: string, start = 0, end = text.length): number {
  let count = 0;
  // A slice keeps the last search from running on through a long line.
  const part = text.slice(start, end);
  for (let at = part.indexOf("\n"); at >= 0; at = part.indexOf("\n", at + 1)) count++;
  return count;
}

/** Gives the line of an offset. It counts from the offset last asked about, so a pass through the text is linear. */
export function lineFinder(text: string, firstLine: number): (offset: number) => number {
  let at = 0;
  let line = firstLine;
  return (offset) => {
    line += offset >= at ? countBreaks(text, at, offset) : -countBreaks(text, offset, at);
    at = offset;
    return line;
  };
}
