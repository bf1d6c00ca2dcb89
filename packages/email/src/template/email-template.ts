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
import { type BuiltMail, checkedBuilt } from "./built";
import { compileMail } from "./compile";
import type { BuiltValues, KeysIn, MailNeeds, TemplateNames } from "./names";
import { restyler } from "./restyle";
import { type Stray, straysIn, strayWarnings } from "./strays";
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

const straysOfPart = (part: string, source = ""): Stray[] =>
  straysIn(source, (offset) => `line ${source.slice(0, offset).split(/\r\n?|\n/).length} of the ${part}`);

function compileEmail(source: string, given: MailOptions<unknown, unknown>, built: BuiltMail): EmailTemplate {
  const template = { ...given, formats: copyOf(given.formats), styles: copyOf(given.styles) };
  const subject = written("subject", template.subject);
  const text = template.text === undefined ? undefined : written("text", template.text);
  const print = compileMail({ subject, html: source, text }, given);
  const strays = [...straysOfPart("subject", subject), ...built.strays, ...straysOfPart("text", text)];
  const restyle = built.styles && restyler(built.styles);
  const starts = new Cache<typeof print>();

  function withStart(html: string, restyled: string, values: object, options: CallOptions): string {
    const [start = "", replacement = ""] = [source.slice(0, built.styles?.length), restyled].map((html) => {
      const known = starts.get(html) ?? starts.set(html, compileMail({ subject: "", html, text: "" }, template), 100);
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
    for (const message of strayWarnings(strays, values ?? {})) links.warn("UNFILLED_PLACEHOLDER", message);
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
  Needs extends MailNeeds = never,
  Messages extends Pick<Notifications, "check"> = never,
>(
  template: MailOptions<Subject, Text> & {
    readonly html: Html | SafeString<Html>;
    /** A template with `%{content}`, where `html` goes. */
    readonly layout?: Layout | SafeString<Layout>;
    /** Comes with `html` from a module that `safefmt build` wrote. */
    readonly built?: { readonly version: number; readonly needs?: Needs };
    readonly messages?: Messages | Pick<Notifications, "check">;
  },
): [Needs] extends [never]
  ? EmailTemplate<TemplateNames<Subject | Html | Text, Layout>>
  : (
      values: BuiltValues<TemplateNames<Subject | Text, Layout>, KeysIn<Subject | Text | Layout>, Needs, Messages>,
      options?: CallOptions,
    ) => Email;
export function emailTemplate(
  template: MailOptions<unknown, unknown> & {
    readonly html: unknown;
    readonly layout?: unknown;
    readonly built?: unknown;
  },
): EmailTemplate {
  written("subject", template?.subject);
  const html = written("html", template.html);
  const layout =
    template.layout === undefined || template.layout === null ? undefined : written("layout", template.layout);
  const built: BuiltMail =
    template.built === undefined ? { version: 1, strays: straysOfPart("html", html) } : checkedBuilt(template.built);
  if (layout === undefined) return compileEmail(html, template, built);
  // The layout moves the start of the template, which `styles` describes.
  const strays = [...built.strays, ...straysOfPart("layout", layout)];
  return compileEmail(withLayout(html, layout), template, { ...built, strays, styles: undefined });
}
