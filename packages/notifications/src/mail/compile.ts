// A mail's subject, HTML and text as messages, compiled once for each base URL and language.
import { Cache, canonicalLocale, HOLE, type Span } from "@safefmt/base";
import { PageText } from "@safefmt/safe-buffer/internal";
import { Renderer, unknownType } from "../catalog/renderer";
import { bareVocabulary } from "../catalog/vocabulary";
import { Message, type Setting, type Step } from "../compile/message";
import { isMarker, parse } from "../compile/parse";
import { Presentation } from "../compile/presentation";
import { asMarkup, Template } from "../compile/template";
import { renderers } from "../define";
import { invalid } from "../errors";
import { readerOf, withKnownZone } from "../events/reader";
import { type Scope, scopeOf } from "../events/scope";
import { languageOf, readersLanguage } from "../language/language";
import { run } from "../print/run";
import type { PresentationOptions, RenderOptions } from "../types";
import { includedUrl, renderIncluded } from "./address-printer";
import { hrefsOf, withAbsolutePaths, withAddresses } from "./addresses";
import { type Isolation, type Links, MailPrinter } from "./printer";
import { checkSections, withSections } from "./sections";

type Outputs<Kind> = { readonly subject: Kind; readonly html: Kind; readonly text: Kind | undefined };
type Options = Pick<PresentationOptions, "formats" | "styles"> & { readonly messages?: object | undefined };

/** Prints a mail. `text` is its own template's, or else what a reader sees of the HTML, and `inserted` the values' markup. */
type PrintMail = (
  values: object,
  options: RenderOptions,
  links: Links,
  isolation: Isolation,
) => { subject: string; html: string; text: string; inserted: string; hasGrown: boolean };

type Parts = Omit<Outputs<Template>, "subject">;

interface CompiledMail {
  readonly print: PrintMail;
  /** Where those of its HTML stand. */
  readonly placeholders: readonly (Span & { readonly isMarker: boolean })[];
}

function templateOf(source: string, isMarkup: boolean): Template {
  const parsed = withSections(parse(source, true), source, isMarkup);
  const template = isMarkup ? new Template(source, parsed, PageText.compile) : new Template(source, asMarkup(parsed));
  checkSections(template);
  return template;
}

/** The template with its fixed URLs absolute. One that holds a value is left for each mail. */
function withAbsoluteUrls(template: Template, links: Links): Template {
  const { text, holes } = template.plan.outline;
  const revised = links.revise(text, true);
  if (revised === text) return template;
  // The stand-in for a value may also be in the fixed text, so it is found again by its number among them all.
  const isHole = new Set(holes);
  const positions = [...text.matchAll(/\x1a/g)].map(({ index }) => index);
  const literals = [""];
  for (const [i, piece] of revised.split(HOLE).entries()) {
    if (isHole.has(positions[i - 1] as number)) literals.push(piece);
    else literals[literals.length - 1] += i > 0 ? `\x1a${piece}` : piece;
  }
  return new Template(template.source, { literals, placeholders: template.placeholders }, PageText.compile);
}

/** The catalog's renderer, with the mail's formats and styles for the names that it has none for. */
function rendererFor({ messages, formats, styles }: Options): Renderer | undefined {
  if (messages === undefined || messages === null) return undefined;
  const own = renderers.get(messages);
  if (!own) throw invalid("INVALID_OPTION", "messages", "what defineNotifications gave", messages);
  const { presentation } = own;
  const options = {
    ...presentation,
    decorate: presentation.decorate.given,
    formats: { ...formats, ...presentation.formats.given },
    styles: { ...styles, ...presentation.styles.given },
  };
  return new Renderer(own.library, options, withAddresses);
}

function checkKeys({ placeholders }: Template, renderer: Renderer | undefined): void {
  for (const { sign, name, directive } of placeholders) {
    if (sign !== "@") continue;
    if (!renderer) throw invalid("INVALID_OPTION", `with %{@${name}}, messages`, "a catalog", renderer);
    const isKnown = [...renderer.library.catalogs.values()].some(({ messages }) => messages.has(name));
    if (!isKnown)
      throw Object.assign(unknownType(name, renderer.translationsFor(undefined)), { index: directive.start });
  }
}

/** Compiles a mail's templates, and throws what is wrong in them, with its offset as `index`. */
export function compileMail(sources: Outputs<string>, options: Options): CompiledMail {
  const renderer = rendererFor(options);
  const styles = { ...renderer?.presentation.styles.given, ...options.styles };
  const presentation = new Presentation({ formats: options.formats, styles, people: renderer?.presentation.people });
  const subject = withAddresses(templateOf(sources.subject, false));
  const page = withAddresses(templateOf(sources.html, true));
  const text = sources.text === undefined ? undefined : templateOf(sources.text, false);
  for (const template of [subject, page, text]) if (template) checkKeys(template, renderer);

  const hrefs = text ? hrefsOf(page) : new Set<string>();
  const linkNames = new Set(
    page.placeholders.flatMap((each) => (each.isAlone && each.place.attribute?.name === "href" ? each.name : [])),
  );

  function compileFor(requested: string | undefined, { html, text }: Parts): Outputs<Message> & { defaults: Scope } {
    const { locale } = languageOf(canonicalLocale(requested) ?? renderer?.library.main.locale ?? "en");
    const language = readersLanguage(locale);
    const vocabulary = renderer?.translationsFor(locale).list[0]?.setting.vocabulary ?? bareVocabulary(language);
    const setting: Setting = { language, presentation, vocabulary };
    return {
      subject: new Message(subject, setting),
      html: new Message(html, setting),
      text: text && new Message(text, setting),
      defaults: scopeOf({ locale, dir: languageOf(locale).isRightToLeft ? "rtl" : "ltr" }),
    };
  }
  // An unknown style is refused now.
  compileFor(undefined, { html: page, text });

  const weight = Math.min(500, 20 + sources.html.length / 200);
  const byBase = new Cache<{
    parts: Parts;
    warnings: Links["warnings"];
    byLocale: Cache<ReturnType<typeof compileFor>>;
  }>();

  const printMail: PrintMail = (values, options, links, isolation) => {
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
    const reader = readerOf(given, compiled.html.setting.language.formatLocale);
    const scope = scopeOf(values, compiled.defaults);
    const include = ({ name: type, placeholder }: Step, { objects, outer, item, list }: Scope): unknown =>
      (renderer as Renderer).print(type, scopeOf(objects, outer, item, list), { type, objects }, given, (...args) => {
        if (placeholder.use !== "url") return renderIncluded(...args, forText);
        return includedUrl(args[0], args[1], renderIncluded(...args, String).text);
      });
    const mailing = { links, isolation, include, linkNames };
    const print = (message: Message, page?: PageText): MailPrinter => {
      const printer = new MailPrinter(message, mailing, page, message !== compiled.subject);
      run(message, scope, reader, printer);
      return printer;
    };
    const derived = new PageText(true, links.closeGaps);
    const { html, inserted, hasGrown } = print(compiled.html, derived);
    const subject = print(compiled.subject).text;
    const own = compiled.text && print(compiled.text);
    return {
      html: html.markup,
      inserted,
      hasGrown: hasGrown || own?.hasGrown === true,
      subject,
      text: own ? own.text : derived.toString(),
    };
  };
  const placeholders = page.placeholders.map((each) => ({ ...each.directive, isMarker: isMarker(each) }));
  return { print: printMail, placeholders };
}
