import { flattened, isDueToFlatten } from "@safefmt/base";
import type { Output } from "../template/output";
import { ANYWHERE, withSpan } from "../value-spans";

/**
 * Limits the memory used by an output of millions of pieces. Call it after each addition, with the markup's length
 * before that addition. A span for each value would take more memory than the markup, so a long output only records
 * that values may be anywhere.
 */
export function compact(output: Output, before: number): void {
  const { markup, values } = output;
  if (!isDueToFlatten(before, markup.length)) return;
  output.markup = flattened(markup);
  output.values = withSpan(undefined, 0, markup.length, values && ANYWHERE);
}
