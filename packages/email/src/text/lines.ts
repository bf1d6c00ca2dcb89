import { append, splitLazily } from "@safefmt/base";
import { withinLimit } from "./size";

/** Each line as `print` gives it, with `separator` between them. A long text is never held as an array of lines. */
export function mapLines(text: string, print: (line: string) => string, separator: string): string {
  let joined: string | undefined;
  for (const line of splitLazily(text, /\r\n?|\n/)) {
    const printed = line && print(line);
    joined = joined === undefined ? printed : withinLimit(append(joined, separator + printed));
  }
  return joined as string;
}
