/**
 * Stands for a value in a template's fixed text, and patterns spell it `\x1a`. To a tokenizer it is neither a letter nor a
 * space. It is ASCII, because a wider one would make the engine store each result at two bytes a character.
 */
export const HOLE = "\x1a";

/** Around text whose first letter decides its direction, and which cannot disturb the sentence that it is in. */
export const FIRST_STRONG_ISOLATE = "\u2068";
export const POP_ISOLATE = "\u2069";

export const hasBreak = (text: string): boolean => text.includes("\n") || text.includes("\r");
