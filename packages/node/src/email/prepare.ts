// From a mail's file to data. `loadEmailTemplate` and `safefmt build` both use this, so they cannot give different mails.

import { basename } from "node:path";
import { CodedError } from "@safefmt/base";
import { type BuiltMail, mailPlaceholders, straysIn } from "@safefmt/email/internal";
import { isMarker, type PlacedPlaceholder, type Placeholder } from "@safefmt/notifications/internal";
import { FileError } from "../errors";
import { nameOf } from "../text/bytes";
import { checkCss } from "./check";
import { isHandlebars, type LanguageOptions, readHandlebars } from "./from-handlebars";
import { inlineCss } from "./inline";
import { type Needs, needsOf } from "./needs";
import type { Placed } from "./placed";
import type { Inlined } from "./sheets";
import { readMail } from "./source";

/** The options for reading a mail's files. */
export interface MailFileOptions extends LanguageOptions {
  /** A file with `%{content}`. A relative path is looked for beside the mail's file, then in the working directory. */
  readonly layout?: string | URL;
}

export interface PreparedMail {
  /** What `emailTemplate` takes. */
  readonly data: { readonly html: string; readonly built: BuiltMail };
  /** The template before its CSS was inlined, which knows the file and line of each offset. */
  readonly source: Placed;
  /** The placeholders of `source`. */
  readonly placeholders: readonly PlacedPlaceholder[];
  readonly needs: Needs;
  /** What looks like a placeholder in `source`, but is none. */
  readonly strays: ReturnType<typeof straysIn>;
}

/** Runs a check of a template, and gives its error the file and line. */
export function withPlace<Result>({ placeOf, reworded }: Placed, file: string, check: () => Result): Result {
  try {
    return check();
  } catch (cause) {
    if (!(cause instanceof CodedError)) throw cause;
    const { index = -1 } = cause as { index?: number };
    const code = cause.code === "INVALID_OPTION" ? "INVALID_OPTION" : "INVALID_TEMPLATE";
    const place = index < 0 ? { file } : placeOf(index);
    throw new FileError(code, place, reworded?.(cause.message, place) ?? cause.message, { cause });
  }
}

async function inlined(source: Placed, placeholders: readonly Placeholder[], file: string): Promise<Inlined> {
  const spans = placeholders.map((each) => ({ ...each.directive, isMarker: isMarker(each) }));
  try {
    checkCss(source, spans, file);
    return await inlineCss(source.text, spans);
  } catch (cause) {
    if (cause instanceof CodedError) throw cause;
    const why = cause instanceof RangeError ? "it is nested too deeply" : (cause as Error).message;
    const message = `the CSS cannot be inlined: ${why}.\nLook for tags and braces that are never closed.`;
    throw new FileError("INVALID_TEMPLATE", { file }, message, { cause });
  }
}

export async function prepareMail(file: string | URL, options: MailFileOptions): Promise<PreparedMail> {
  const name = nameOf(file);
  const isConverted = isHandlebars(options, name);
  const source = await (isConverted
    ? readHandlebars(name, options.layout, options)
    : readMail(file, options.layout, options));
  const placeholders = withPlace(source, name, () => mailPlaceholders(source.text));
  // What still looks like a placeholder after a conversion is text in Handlebars too.
  const strays = isConverted
    ? []
    : straysIn(source.text, (offset) => {
        const place = source.placeOf(offset);
        // A built module is committed, so it must hold no path of the machine that wrote it.
        return `line ${place.line} of ${basename(place.file)}`;
      });
  const { html, styles } = /<style[\s>]/i.test(source.text)
    ? await inlined(source, placeholders, name)
    : { html: source.text, styles: undefined };
  const built: BuiltMail = { version: 1, strays: strays.map(({ offset: _, ...stray }) => stray), styles };
  return { data: { html, built }, source, placeholders, needs: needsOf(placeholders), strays };
}
