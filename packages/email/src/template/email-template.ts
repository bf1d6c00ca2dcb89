import { Cache, copyOf } from "@safefmt/base";
import { EmailError } from "@safefmt/blocks/internal";
import type { Format, Notifications, RenderOptions } from "@safefmt/notifications";
import type { ValuesFor } from "@safefmt/notifications/internal";
import type { SafeString } from "@safefmt/safe-buffer";
import { sourceOf } from "@safefmt/safe-buffer/internal";
import { type Email, fitSubject, subjectLine, withSizeWarning } from "../email";
import { type LinkOptions, Links } from "../links";
import { foldMarkup, foldText } from "../text/long-lines";
import type { Theme } from "../theme/theme";
import { type Threading, withThread } from "../thread";
import { type Unsubscribing, unsubscribing } from "../unsubscribe";
import { compileMail } from "./compile";
import type { TemplateNames } from "./names";
import { type StrayFinder, strayFinder } from "./strays";
import { withLayout } from "./with-layout";

type CallOptions = LinkOptions &
  RenderOptions &
  Unsubscribing &
  Threading & {
    /** The colour and font for the values that are blocks. */
    readonly theme?: Theme;
  };

/** Fills a template. The options say who is reading, and where the mail's links lead. */
export type EmailTemplate<Names = never> = (values: ValuesFor<Names>, options?: CallOptions) => Email;

function written(what: string, template: unknown): string {
  const source = sourceOf(template) ?? template;
  if (typeof source !== "string") throw new EmailError(what, "a template that you wrote", template);
  return source;
}

/** The options of an email template, apart from its HTML. */
export interface MailOptions<Subject, Text> {
  readonly subject: Subject;
  /** The template of the text part. By default that is derived from the HTML. */
  readonly text?: Text;
  /** Formats by placeholder name. */
  readonly formats?: Readonly<Record<string, Format | undefined>>;
  /** The styles for `%{name:style}`, beside those that are built in. */
  readonly styles?: Readonly<Record<string, Format | undefined>>;
  /** The catalog for `%{@key}`. */
  readonly messages?: Pick<Notifications, "check">;
}

/**
 * Given the markup that an email's values inserted, returns the start of the template and a replacement for that start.
 * Returns `undefined` if nothing needs to change.
 */
export type Restyle = (inserted: string) => readonly [start: string, replacement: string] | undefined;

const straysOfPart = (part: string, source = ""): StrayFinder | undefined =>
  strayFinder(source, (offset) => `line ${source.slice(0, offset).split(/\r\n?|\n/).length} of the ${part}`);

/** `htmlStrays` report positions in the original HTML, before a layout or CSS inlining shifted the text. */
export function compileEmail(
  source: string,
  given: MailOptions<unknown, unknown>,
  htmlStrays: readonly (StrayFinder | undefined)[],
  restyle?: Restyle,
): EmailTemplate {
  const template = { ...given, formats: copyOf(given.formats), styles: copyOf(given.styles) };
  const subject = written("subject", template.subject);
  const text = template.text === undefined ? undefined : written("text", template.text);
  const { print } = compileMail({ subject, html: source, text }, given);
  const strays = [straysOfPart("subject", subject), ...htmlStrays, straysOfPart("text", text)].filter(
    (each) => each !== undefined,
  );
  const starts = new Cache<typeof print>();

  function withStart(html: string, sources: readonly string[], values: object, options: CallOptions): string {
    const [start = "", replacement = ""] = sources.map((html) => {
      const known =
        starts.get(html) ?? starts.set(html, compileMail({ subject: "", html, text: "" }, template).print, 100);
      // The first render has already reported the errors and warnings, so discard them here.
      return known(values, { ...options, onError: () => {} }, new Links(options)).html;
    });
    return html.startsWith(start) ? replacement + html.slice(start.length) : html;
  }

  return (values, options = {}) => {
    if (typeof values !== "object" && values !== undefined) throw new EmailError("the values", "an object", values);
    const links = new Links(options);
    const mail = print(values ?? {}, options, links);
    const restyled = mail.inserted && restyle?.(mail.inserted);
    const styled = restyled ? withStart(mail.html, restyled, values ?? {}, options) : mail.html;
    const html = mail.hasGrown ? foldMarkup(mail.blocks.withRules(styled)) : styled;
    for (const find of strays) for (const message of find(values ?? {})) links.warn("UNFILLED_PLACEHOLDER", message);
    const { headers } = unsubscribing(options, links);
    return {
      subject: fitSubject(subjectLine(mail.subject), links.warnings),
      html,
      text: mail.hasGrown ? foldText(mail.text) : mail.text,
      headers: withThread(headers, options),
      warnings: withSizeWarning(links.warnings, html),
    };
  };
}

/**
 * Compiles an email template from your own HTML. The HTML stays unchanged, apart from the inserted values. If you give
 * no `text`, the text part is derived from the HTML.
 * @example emailTemplate({ subject: "Welcome, %{name}", html: "<h1>Hi %{name}</h1>" })({ name: "Ann" })
 */
export function emailTemplate<
  const Subject extends string,
  const Html extends string,
  const Text extends string = "",
  const Layout extends string = "",
>(
  template: MailOptions<Subject, Text> & {
    readonly html: Html | SafeString<Html>;
    /** A template with `%{content}`, where `html` goes. */
    readonly layout?: Layout | SafeString<Layout>;
  },
): EmailTemplate<TemplateNames<Subject | Html | Text, Layout>> {
  written("subject", template?.subject);
  const html = written("html", template.html);
  const layout =
    template.layout === undefined || template.layout === null ? undefined : written("layout", template.layout);
  const strays = [straysOfPart("html", html), straysOfPart("layout", layout)];
  return compileEmail(layout === undefined ? html : withLayout(html, layout), template, strays);
}
