// Parses one Handlebars file. The parser applies `~` and removes standalone lines, so its text is what Handlebars prints.
import { type AST, parse } from "@handlebars/parser";
import { FileError, type FilePlace } from "../errors";
import { tooDeep } from "../limits";

export interface HandlebarsFile {
  readonly file: string;
  readonly text: string;
}

const SYNTAX_REMEDY = "Close each {{ with }}, and each {{#block}} with {{/block}}. To print {{ itself, write \\{{.";

/** Each node of the result has the file's name in `loc.source`. */
export function parseFile({ file, text }: HandlebarsFile): AST.Program {
  try {
    return parse(text, { srcName: file });
  } catch (cause) {
    if (cause instanceof RangeError) throw tooDeep({ file });
    const { message, lineNumber } = cause as Error & { lineNumber?: number };
    const line = lineNumber ?? (Number(/ on line (\d+)/.exec(message)?.[1]) || undefined);
    const why = /got 'EOF'$/.test(message)
      ? "a block is still open at the end of the file."
      : message.replace(/^\w+ error on line \d+[:.]| - \d+:\d+$|\nExpecting .*$/g, "");
    const problem = `this is not valid Handlebars: ${why.replace(/^ /, "")}`.replace(/ \n/, "\n");
    throw new FileError("INVALID_TEMPLATE", { file, line }, `${problem}\n${SYNTAX_REMEDY}`, { cause });
  }
}

export const placeOfNode = ({ loc }: AST.Node): FilePlace => ({ file: loc.source, line: loc.start.line });

/** The block helpers that are built into Handlebars. */
export const HELPERS = ["if", "unless", "each", "with"];

export const refusal = (at: AST.Node | FilePlace, cause: string, remedy: string): FileError =>
  new FileError("INVALID_TEMPLATE", "loc" in at ? placeOfNode(at) : at, `${cause}\n${remedy}`);

/** A name as it is written, whether as a path or in quotes. */
export const writtenName = (node: AST.Node): string => `${(node as AST.PathExpression).original}`;

export const pairsOf = ({ hash }: { readonly hash?: AST.Hash }): readonly AST.HashPair[] => hash?.pairs ?? [];
