// Converts Handlebars to a mail's own grammar, so that no Handlebars is needed to render it.
//
//   {{#each items as |item|}}{{> row price=item.cost}}{{/each}}        row.hbs:  {{name}} {{money price}}
//   %{#$0.items:each}%{$1.name} %{$1.cost:money}%{/$0.items}
//
// Partials are written out in place. Every path is resolved here (contexts.ts) to an exact placeholder, which names the
// section that holds the value. So block parameters, `../` and a partial's arguments cost nothing in a render.
import type { AST } from "@handlebars/parser";
import { FileError } from "../errors";
import { MAX_DEPTH, MAX_TAGS, tooDeep, tooMany } from "../limits";
import { countBreaks } from "../text/lines";
import { printsWholeLines, sectionOf } from "./blocks";
import { type Context, entered, type Names, ROOT, resolve } from "./contexts";
import { grammarOf, type Marker, Output, type Piece } from "./output";
import { PartialFiles } from "./partials";
import { type HandlebarsFile, pairsOf, parseFile, placeOfNode, refusal, writtenName } from "./syntax";
import { writeValue } from "./values";
import { withWideConditions } from "./widen";

/** An inline partial or a partial's block. It can still see the names of the place where it was written. */
interface Closure {
  readonly program: AST.Program;
  readonly around: Surroundings;
}

interface Surroundings extends Names {
  readonly inline: ReadonlyMap<string, Closure>;
  /** What `{{> @partial-block}}` prints. */
  readonly block: Closure | undefined;
  /** The partials that are being written out, outermost first. */
  readonly open: readonly { readonly name: string; readonly program: AST.Program }[];
  /** In a layout, the mail. */
  readonly content: AST.Program | undefined;
}

const TOP: Surroundings = {
  contexts: [ROOT],
  blockParameters: new Map(),
  level: 0,
  inline: new Map(),
  block: undefined,
  open: [],
  content: undefined,
};

/** An inline partial is known throughout its block, even before its definition. */
function withInlinePartials({ body }: AST.Program, outer: Surroundings): Surroundings {
  const decorators = body.filter(({ type }) => type.startsWith("Decorator")) as AST.DecoratorBlock[];
  if (decorators.length === 0) return outer;
  const around = { ...outer, inline: new Map(outer.inline) };
  for (const each of decorators) {
    const [name] = each.params;
    if (writtenName(each.path) !== "inline" || !each.program || name?.type !== "StringLiteral") {
      throw refusal(each, "this decorator cannot be converted.", 'The only one is {{#*inline "name"}}…{{/inline}}.');
    }
    around.inline.set(writtenName(name), { program: each.program, around });
  }
  return around;
}

function contextOfPartial(tag: AST.PartialStatement | AST.PartialBlockStatement, names: Names): Context {
  const [given, ...others] = tag.params;
  if (others.length > 0) throw refusal(tag, "a partial takes one context.", "Name the others: {{> row item size=2}}.");
  const context = given ? resolve(given, names) : (names.contexts[0] as Context);
  const pairs = pairsOf(tag).map(({ key, value }) => [key, resolve(value, names)] as const);
  return pairs.length === 0 ? context : { ...context, hash: new Map([...(context.hash ?? []), ...pairs]) };
}

class Conversion {
  readonly output = new Output();
  hasContent = false;
  #tags = 0;
  #depth = 0;

  constructor(
    readonly files: PartialFiles,
    readonly isMarkup: boolean,
  ) {}

  async write(program: AST.Program | undefined, outer: Surroundings): Promise<void> {
    if (!program) return;
    const around = withInlinePartials(program, outer);
    this.#depth++;
    for (const node of program.body) {
      if (this.#depth > MAX_DEPTH) throw tooDeep(placeOfNode(node));
      // Partials that print nothing can multiply without ever reaching the limit on length.
      if (++this.#tags > MAX_TAGS) {
        throw tooMany(placeOfNode(node), "with its partials, the mail's tags", MAX_TAGS, "Use {{#each}} to repeat.");
      }
      if (node.type === "ContentStatement") this.#text(node as AST.ContentStatement);
      else if (node.type === "MustacheStatement") await this.#value(node as AST.MustacheStatement, around);
      else if (node.type === "BlockStatement") await this.#block(node as AST.BlockStatement, around);
      else if (node.type.startsWith("Partial")) await this.#partial(node as AST.PartialStatement, around);
    }
    this.#depth--;
  }

  #text({ value, original, loc }: AST.ContentStatement): void {
    const written = `${original}`;
    const skipped = countBreaks(written, 0, Math.max(0, written.indexOf(value)));
    this.output.text(value, { file: loc.source, line: loc.start.line + skipped });
  }

  /** The mail starts from the values, whatever the context is at this place in its layout. */
  #content({ content, level }: Surroundings): Promise<void> {
    this.hasContent = true;
    return this.write(content, { ...TOP, level });
  }

  async #value(tag: AST.MustacheStatement, around: Surroundings): Promise<void> {
    const isBody = !tag.escaped && tag.params.length === 0 && /^(?:@root\.)?body$/.test(writtenName(tag.path));
    if (around.content && isBody) await this.#content(around);
    else writeValue(tag, around, this.output, this.isMarkup);
  }

  async #block(block: AST.BlockStatement, around: Surroundings): Promise<void> {
    const { output } = this;
    const { opening, closing, isCondition, branches, inner } = sectionOf(block, around);
    const place = placeOfNode(block);
    const end = { ...place, line: block.loc.end.line };
    // An indent must be due after the section in the same way, whichever branch is printed.
    const indentsInside = output.isIndentDue && branches.every(printsWholeLines);
    const mark = (kind: Marker, text: string, at = place): void => {
      if (!indentsInside) output.indent(at);
      output.add({ kind, text, place: at });
    };
    mark(isCondition ? "if" : "block", opening);
    await this.write(branches[0], { ...around, ...inner });
    if (branches[1]) mark("else", "%{^}");
    await this.write(branches[1], around);
    mark("end", closing, end);
  }

  #closure({ program, around }: Closure, context: Context, changes: Partial<Surroundings>): Promise<void> {
    return this.write(program, { ...around, ...changes, contexts: entered(around.contexts, context) });
  }

  async #partial(tag: AST.PartialStatement | AST.PartialBlockStatement, caller: Surroundings): Promise<void> {
    if (tag.name.type === "SubExpression") {
      const remedy = "Choose between partials with {{#if}}: {{#if isNew}}{{> welcome}}{{else}}{{> back}}{{/if}}.";
      throw refusal(tag, "a partial's name cannot come from a value.", remedy);
    }
    const name = writtenName(tag.name);
    const context = contextOfPartial(tag, caller);
    const { level, content } = caller;
    const own = "program" in tag ? { program: tag.program, around: caller } : undefined;
    await this.output.indented("indent" in tag ? tag.indent : "", async () => {
      if (name === "@partial-block") {
        const block = caller.block ?? own;
        if (block) return this.#closure(block, context, { level });
        throw refusal(tag, "this partial was given no block.", "Include it as {{#> name}}…{{/name}}.");
      }
      const closure = caller.inline.get(name);
      if (!closure && content && name === "content") return this.#content(caller);
      const program = closure?.program ?? (await this.files.find(name, tag));
      if (!program && own) return this.#closure(own, context, { level });
      if (!program) throw await this.files.notFound(name, tag);
      const open = [...caller.open, { name, program }];
      if (caller.open.some((each) => each.program === program)) {
        const cause = `the partial "${name}" includes itself: ${open.map((each) => each.name).join(" > ")}.`;
        throw refusal(tag, cause, "Flatten the values into one list, and use {{#each}}.");
      }
      const { inline } = own ? withInlinePartials(own.program, caller) : caller;
      const passed = { level, content, open, inline, block: own ?? caller.block };
      if (closure) return this.#closure(closure, context, passed);
      return this.write(program, { ...TOP, ...passed, contexts: [context] });
    });
  }
}

export interface HandlebarsOptions {
  readonly layout?: HandlebarsFile | undefined;
  /** The folder of partials. */
  readonly partials: string | undefined;
  readonly read: (file: string) => Promise<string>;
  /** False for a subject or a text part. */
  readonly isMarkup: boolean;
}

export async function convertHandlebars(
  source: HandlebarsFile,
  options: HandlebarsOptions,
): Promise<Omit<Piece, "kind">[]> {
  const { layout, partials, read, isMarkup } = options;
  const conversion = new Conversion(new PartialFiles(partials, read), isMarkup);
  const program = parseFile(source);
  if (layout) await conversion.write(parseFile(layout), { ...TOP, content: program });
  else await conversion.write(program, TOP);
  if (layout && !conversion.hasContent) {
    const message = "the layout has no {{{body}}} or {{> content}}.\nWrite one of them where the mail goes.";
    throw new FileError("INVALID_TEMPLATE", { file: layout.file }, message);
  }
  const { pieces } = conversion.output;
  return (isMarkup ? withWideConditions(pieces) : pieces).map((piece) => ({ ...piece, text: grammarOf(piece) }));
}
