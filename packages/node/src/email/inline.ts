import { attributeOf, isElementName, tokenize } from "@safefmt/safe-buffer/internal";
import { parseMessage } from "@safefmt/sprintf/internal";
import { FileError } from "../errors";
import { MAX_RULES_BY_ELEMENTS, tooMany } from "../limits";
import { countBreaks } from "../text/lines";
import { circularVariable, replaceNestedRules } from "./css";
import { reviseTags } from "./markup";

/** Markup with a plain word for each placeholder, since `%{` breaks CSS and `%<` breaks HTML for the inliner. */
interface Masked {
  readonly markup: string;
  readonly word: string;
  readonly placeholders: readonly string[];
}

const FOREIGN_TAG = /\{\{(?:[^{}<>\n]*\}\})?|<%(?:[^<>\n]*%>)?/g;

function mask(source: string): Masked {
  let word = "safefmtslot";
  for (let n = 0; source.includes(word); n++) word = `safefmt${n}slot`;
  const placeholders: string[] = [];
  const hide = (text: string): string => `${word}${placeholders.push(text) - 1}x`;
  // The inliner hides the tags of other template languages itself, but in quadratic time.
  const fixed = (start: number, end?: number): string => source.slice(start, end).replace(FOREIGN_TAG, hide);
  let markup = "";
  let taken = 0;
  for (const { start, end } of parseMessage(source, isElementName).directives) {
    markup += fixed(taken, start) + hide(source.slice(start, end));
    taken = end;
  }
  return { markup: markup + fixed(taken), word, placeholders };
}

/** Keeps from the inliner what it would get wrong. Each nested rule goes to `atRules`, and leaves a rule that matches nothing. */
function shield({ markup, word }: Masked, atRules: string[], file: string): string {
  const wholeDeclaration = new RegExp(`(?<=^|;)\\s*(${word}\\d+x)\\s*(?=;|$)`, "g");
  return reviseTags(markup, (token, written) => {
    if (token.kind === "raw") {
      if (token.name !== "style") return written;
      const refuse = (offset: number): never => {
        const place = { file, line: 1 + countBreaks(markup, 0, token.start + offset) };
        throw new FileError("INVALID_TEMPLATE", place, "this CSS rule is never closed.\nAdd its }.");
      };
      return replaceNestedRules(written, (rule) => `.${word}rule${atRules.push(rule) - 1}{top:0}`, refuse);
    }
    // It would apply a sheet for phones or for print to every reader.
    const media = token.name === "style" ? attributeOf(markup, token, "media")?.trim() : undefined;
    if (media && !/^(?:all|screen)$/i.test(media)) return written.replace(/^<style/i, "$& data-embed");
    // It would drop a placeholder that stands for whole declarations.
    const style = token.attributes.find(({ name, quoted }) => name === "style" && quoted);
    if (!style) return written;
    const value = markup.slice(style.valueStart, style.valueEnd).replace(wholeDeclaration, `$1:${word}`);
    return markup.slice(token.start, style.valueStart) + value + markup.slice(style.valueEnd, token.end);
  });
}

/**
 * Selectors whose rules must stay in the sheet as well, for elements that the inliner cannot see: those in Outlook's
 * comments, and those whose class a value chooses. None if a rule holds a placeholder, which may not stay there.
 */
function laterClasses({ markup, word }: Masked): string[] {
  const selectors = new Set<string>();
  for (const { kind, name, start, end } of tokenize(markup)) {
    const written = markup.slice(start, end);
    if (kind === "raw" && name === "style" && written.includes(word)) return [];
    for (const [, classes = ""] of kind === "text" ? [] : written.matchAll(/\sclass=["']([^"']*)/gi)) {
      if (classes.includes(word)) selectors.add(".");
      else if (kind === "comment") for (const own of classes.match(/\S+/g) ?? []) selectors.add(`.${own}`);
    }
  }
  return [...selectors];
}

/** Refuses what the inliner would take minutes over. */
function checkSize(markup: string, file: string): void {
  let rules = 0;
  let elements = 0;
  for (const { kind, name, start, end } of tokenize(markup)) {
    if (kind === "start") elements++;
    if (kind === "raw" && name === "style") rules += markup.slice(start, end).split("{").length - 1;
  }
  if (rules * elements <= MAX_RULES_BY_ELEMENTS) return;
  throw tooMany({ file }, "the CSS rules times the elements", MAX_RULES_BY_ELEMENTS, "Remove the unused rules.");
}

/** A template with its CSS in `style` attributes. The rules that cannot go there stay in the `<style>`. */
export async function inlineCss(source: string, file: string): Promise<string> {
  if (!/<style[\s>]/i.test(source)) return source;
  const masked = mask(source);
  const { markup, word, placeholders } = masked;
  checkSize(markup, file);
  const circular = circularVariable(markup);
  if (circular !== undefined) {
    const message = "this CSS variable is defined by way of itself.\nGive it a value of its own.";
    throw new FileError("INVALID_TEMPLATE", { file, line: 1 + countBreaks(markup, 0, circular) }, message);
  }
  const { default: juice } = await import("juice");
  const rootHoldsValue = markup.split("}").some((rule) => rule.includes(":root") && rule.includes(word));
  const atRules: string[] = [];
  const inlined = juice(shield(masked, atRules, file), {
    removeStyleTags: false,
    removeInlinedSelectors: true,
    decodeStyleAttributes: true,
    // Media queries may use the variables of :root. A placeholder, though, is safe only in an attribute.
    preservedSelectors: ["::", ":before", ":after", ...(rootHoldsValue ? [] : [":root"]), ...laterClasses(masked)],
  });
  return inlined
    .replace(new RegExp(`\\.${word}rule(\\d+)\\s*\\{[^}]*\\}`, "g"), (_, i) => atRules[i] as string)
    .replace(new RegExp(`${word}(\\d+)x(?:: ?${word}(?!\\d))?`, "g"), (_, i) => placeholders[i] as string);
}
