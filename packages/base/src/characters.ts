/**
 * The character that marks the position of a value in a template's fixed text. Regular expressions write it as `\x1a`.
 * A tokenizer sees it as neither a letter nor a space. It is ASCII, because a wider character would make the engine
 * store each result with two bytes per character.
 */
export const HOLE = "\x1a";

/**
 * Unicode bidi isolates. Text between them takes its direction from its first letter, and cannot reorder the
 * surrounding sentence.
 */
export const FIRST_STRONG_ISOLATE = "\u2068";
export const POP_ISOLATE = "\u2069";

export const hasBreak = (text: string): boolean => text.includes("\n") || text.includes("\r");
