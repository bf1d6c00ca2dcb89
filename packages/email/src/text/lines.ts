import { append, splitLazily } from "@safefmt/base";
import { withinLimit } from "./size";

/**
 * Maps each line with `print`, and joins the results with `separator`. Never holds a long text as an array of lines.
 */
export function mapLines(text: string, print: (line: string) => string, separator: string): string {
  let joined: string | undefined;
  for (const line of splitLazily(text, /\r\n?|\n/)) {
    const printed = line && print(line);
    joined = joined === undefined ? printed : withinLimit(append(joined, separator + printed));
  }
  return joined as string;
}
