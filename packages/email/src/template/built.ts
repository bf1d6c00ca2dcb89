// What is known about a mail's file once it has been read and its CSS has been inlined.
//
// This is a stored format. `safefmt build` writes it into modules that teams commit, so every later release must read what
// an earlier one wrote. Add optional fields only, and raise `version` if an older release must refuse the new data.

import { EmailError } from "@safefmt/blocks/internal";
import type { Stray } from "./strays";

/** A rule that the inliner took apart. Any other statement, such as `@media`, is a string that is always kept. */
export interface SheetRule {
  /** `names` are the tag, classes and id that an element needs to match. `isKept` if the selector stayed in the sheet. */
  readonly selectors: readonly { readonly text: string; readonly names: readonly string[]; readonly isKept: boolean }[];
  readonly body: string;
  readonly definesVariable: boolean;
}

export interface SheetRules {
  readonly isInHead: boolean;
  readonly rules: readonly (SheetRule | string)[];
}

/** How to write the start of the template again, with the rules that inserted markup needs. */
export interface InsertedStyles {
  /** How many characters of the template are replaced. */
  readonly length: number;
  /** The new start. A number is the place of that sheet, and -1 is the end of the head. */
  readonly start: readonly (string | number)[];
  /** The `<head>` tags to add, if the page has none. */
  readonly head: readonly [open: string, close: string];
  /** CSS that always goes at the end of the head. */
  readonly restated: string;
  readonly sheets: readonly SheetRules[];
}

export interface BuiltMail {
  readonly version: 1;
  /** These name lines of the source files, which inlining and the layout have moved. */
  readonly strays: readonly Stray[];
  readonly styles?: InsertedStyles;
}

export function checkedBuilt(built: unknown): BuiltMail {
  const version = (built as Partial<BuiltMail> | null)?.version;
  if (version === 1) return built as BuiltMail;
  const remedy = "A newer safefmt wrote this module. Upgrade safefmt, or run safefmt build again.";
  throw new EmailError("the version of a built mail", "1", version, typeof version === "number" ? remedy : undefined);
}
