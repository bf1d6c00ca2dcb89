import { flattened, isDueToFlatten } from "@safefmt/base";
import type { Output } from "../template/output";
import { ANYWHERE, withSpan } from "../value-spans";

/**
 * Keeps an output of millions of pieces small. Call it after each addition, with the length from before. A span for
 * each value would take more memory than the markup, so a long output only notes that values may be anywhere.
 */
export function compact(output: Output, before: number): void {
  const { markup, values } = output;
  if (!isDueToFlatten(before, markup.length)) return;
  output.markup = flattened(markup);
  output.values = withSpan(undefined, 0, markup.length, values && ANYWHERE);
}
