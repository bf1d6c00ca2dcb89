import { explain } from "@safefmt/base";
import type { YAMLError } from "yaml";

type Advice = readonly [cause: string, remedy: string];

const QUOTE = "Put the whole value in quotes";
const ALIGN = "Indent all keys of a map by the same number of spaces, and end each key with a colon and a space.";

export const NO_BREAK_SPACE: Advice = [
  "YAML treats a no-break space or a full-width space as a letter.",
  "Type a plain space in its place.",
];

/** Mistakes that can be recognized from the line's text alone. These take priority over the parser's error. */
const BY_LINE: readonly (readonly [RegExp, Advice])[] = [
  [/^ *\t/, ["YAML cannot be indented with a tab.", "Indent with spaces."]],
  [/^(?:<{7}|={7}|>{7})/, ["a merge conflict is left here.", "Resolve it."]],
  [/^```/, ["this is a Markdown fence.", "Remove the lines that start with ```."]],
  [/^[ -]*(?:[\w.-]+:)?\xa0/, NO_BREAK_SPACE],
];

/**
 * Explanations that a translator can understand. Each pattern is matched against the parser's error code and message.
 */
const ADVICE: readonly (readonly [RegExp, Advice])[] = [
  [
    /^BAD_SCALAR_START.*%|^BAD_DIRECTIVE|Missing directives-end/,
    ["a value that starts with % needs quotes in YAML.", `${QUOTE}: "%{user} left"`],
  ],
  [/^BAD_SCALAR_START/, ["a value that starts with this character needs quotes in YAML.", `${QUOTE}.`]],
  [
    /^BLOCK_AS_IMPLICIT_KEY/,
    ["a value holds a colon and a space, or the next line is indented too far.", `${QUOTE}, or align the next key.`],
  ],
  [
    /^MISSING_CHAR Missing closing/,
    ["a quote is never closed.", "Close it. If the value goes on over several lines, indent them past its key."],
  ],
  [/^BAD_DQ_ESCAPE/, ["YAML has no such escape.", "For a backslash, write \\\\ or use single quotes."]],
  [
    /^UNEXPECTED_TOKEN.* at node end/,
    ["text follows the end of a value.", `${QUOTE}. Inside "…" write a quote as \\", and inside '…' as ''.`],
  ],
  [/^MULTILINE_IMPLICIT_KEY|^MISSING_CHAR Implicit map keys/, ["this line is not a key with a value.", ALIGN]],
  [/^BAD_INDENT All/, ["this line is not indented like its neighbours.", ALIGN]],
];

export const isOpenQuote = ({ message }: YAMLError): boolean => message.startsWith("Missing closing");

export function explainYaml({ code, message }: YAMLError, text: string, start: number): string {
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const line = text.slice(lineStart, lineStart + 200);
  const span = { start, end: start + 1 };
  const advice =
    BY_LINE.find(([pattern]) => pattern.test(line)) ?? ADVICE.find(([pattern]) => pattern.test(`${code} ${message}`));
  const [cause, remedy] = advice?.[1] ?? [
    `this is not valid YAML: ${message.slice(0, 100)}.`,
    `Check the indentation and the brackets. If this is text, ${QUOTE.toLowerCase()}.`,
  ];
  return explain(cause, text, span, remedy);
}
