import type { Catalog } from "../catalog/catalog";
import type { Finding } from "../types";
import type { CatalogEntry } from "../variants";

/**
 * A finding without its location. A `doubt` may be deliberate, so it is reported (as a warning) only with the option
 * `all`.
 */
export type Fault = readonly [severity: Finding["severity"] | "doubt", code: string, message: string];

/** A message that is being checked. */
export interface Subject {
  readonly type: string;
  readonly entry: CatalogEntry;
  readonly catalog: Catalog;
  /** The default language's entry, if this is a translation of it. */
  readonly original: CatalogEntry | undefined;
}
