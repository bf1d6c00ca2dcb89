// A mail's subject, HTML and text as messages, compiled once for each base URL and language.

import { Cache, HOLE } from "@safefmt/base";
import { PageText } from "@safefmt/markup";
import type { RenderOptions } from "@safefmt/notifications";
import {
  asMarkup,
  type HostLanguage,
  type HostOptions,
  type Message,
  type PlacedPlaceholder,
  parseTemplate,
  type Scope,
  type Step,
  Template,
  TemplateHost,
  withKnownZone,
} from "@safefmt/notifications/internal";
import { closeGaps, type Links } from "../links";
import type { Theme } from "../theme/theme";
import { AddressPrinter, includedUrl } from "./address-printer";
import { hrefsOf, withAbsolutePaths, withAddresses } from "./addresses";
import { BlockDrawer } from "./blocks";
import { MailPrinter } from "./printer";
import { checkSections, withSections } from "./sections";

type Outputs<Kind> = { readonly subject: Kind; readonly html: Kind; readonly text: Kind | undefined };
/**
 * Renders an email. `text` comes from the text template, or from the visible text of the HTML if there is no text
 * template. `inserted` is the markup that the values inserted.
 */
type PrintMail = (
  values: object,
  options: RenderOptions & { readonly theme?: Theme },
  links: Links,
) => { subject: string; html: string; text: string; inserted: string; hasGrown: boolean; blocks: BlockDrawer };

type Parts = Omit<Outputs<Template>, "subject">;

function templateOf(source: string, isMarkup: boolean): Template {
  const parsed = withSections(parseTemplate(source, true), source, isMarkup);
  const template = isMarkup ? new Template(source, parsed, PageText.compile) : new Template(source, asMarkup(parsed));
  checkSections(template);
  return template;
}

/** Makes the template's fixed URLs absolute. A URL that contains a value is resolved later, for each email. */
function withAbsoluteUrls(template: Template, links: Links): Template {
  const { text, holes } = template.plan.outline;
  const revised = links.revise(text, true);
  if (revised === text) return template;
  // The `HOLE` character can also occur in fixed text. Revising keeps the occurrences in order, so the index of an
  // occurrence tells whether it stands for a value.
  const isHole = new Set(holes);
  const positions = [...text.matchAll(/\x1a/g)].map(({ index }) => index);
  const literals = [""];
  for (const [i, piece] of revised.split(HOLE).entries()) {
    if (isHole.has(positions[i - 1] as number)) literals.push(piece);
    else literals[literals.length - 1] += i > 0 ? `\x1a${piece}` : piece;
  }
  return new Template(template.source, { literals, placeholders: template.placeholders }, PageText.compile);
}

/** Compiles an email's templates. Throws if a template is invalid, with the offset of the problem as `index`. */
export function compileMail(sources: Outputs<string>, options: HostOptions): PrintMail {
  const host = new TemplateHost(options, withAddresses);
  const subject = withAddresses(templateOf(sources.subject, false));
  const page = withAddresses(templateOf(sources.html, true));
  const text = sources.text === undefined ? undefined : templateOf(sources.text, false);
  for (const template of [subject, page, text]) if (template) host.checkKeys(template);

  const hrefs = text ? hrefsOf(page) : new Set<string>();
  const linkNames = new Set(
    page.placeholders.flatMap((each) => (each.isAlone && each.place.attribute?.name === "href" ? each.name : [])),
  );

  function compileFor(
    locale: string | undefined,
    { html, text }: Parts,
  ): Outputs<Message> & { language: HostLanguage } {
    const language = host.languageFor(locale);
    return {
      language,
      subject: language.compile(subject),
      html: language.compile(html),
      text: text && language.compile(text),
    };
  }

  // Compile once now, so that an unknown style throws here and not at the first render.
  compileFor(undefined, { html: page, text });

  const weight = Math.min(500, 20 + sources.html.length / 200);
  const byBase = new Cache<{
    parts: Parts;
    warnings: Links["warnings"];
    byLocale: Cache<ReturnType<typeof compileFor>>;
  }>();

  return (values, options, links) => {
    const given = withKnownZone(options);
    const forText = (url: string): string => links.forText(url);
    let based = byBase.get(links.key);
    if (based) links.repeat(based.warnings);
    else {
      const parts = {
        html: withAbsoluteUrls(page, links),
        text: text && withAddresses(withAbsolutePaths(text, hrefs, forText)),
      };
      const warnings = links.warnings.map((warning) => ({ ...warning }));
      based = byBase.set(links.key, { parts, warnings, byLocale: new Cache() }, weight);
    }
    const key = typeof given.locale === "string" ? given.locale : "";
    const compiled = based.byLocale.get(key) ?? based.byLocale.set(key, compileFor(key || undefined, based.parts), 30);
    const run = compiled.language.printerFor(values, given);
    const include = ({ name, placeholder }: Step, scope: Scope): unknown => {
      const isInUrl = placeholder.use === "url";
      const line = host.include(
        name,
        scope,
        given,
        (message) => new AddressPrinter(message, isInUrl ? String : forText),
      );
      // `host.include` has already reported any errors, so do not pass `onError` again.
      return isInUrl ? includedUrl(host.valuesOf(name, scope, { ...given, onError: undefined }), line.text) : line;
    };
    const blocks = new BlockDrawer(links, compiled.language.locale, options.theme);
    const mailing = { links, include, linkNames, blocks };
    const print = (message: Message, page?: PageText): MailPrinter => {
      const printer = new MailPrinter(message, mailing, page, message !== compiled.subject);
      run(message, printer);
      return printer;
    };
    const derived = new PageText(true, closeGaps);
    const { html, inserted, hasGrown } = print(compiled.html, derived);
    const subject = print(compiled.subject).text;
    const own = compiled.text && print(compiled.text);
    return {
      html: html.markup,
      inserted,
      blocks,
      hasGrown: hasGrown || own?.hasGrown === true,
      subject,
      text: own ? own.text : derived.toString(),
    };
  };
}

/** The placeholders of a mail's HTML. Throws if the HTML is malformed or unsafe, with the offset as `index`. */
export const mailPlaceholders = (html: string): readonly PlacedPlaceholder[] => templateOf(html, true).placeholders;
