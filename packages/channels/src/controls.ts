// Removes the characters that no service should get: control characters, lone surrogates and direction controls.
import { POP_ISOLATE } from "@safefmt/base";

export const MAY_BE_UNCLEAN = /[\0-\x08\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;
export const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;

const POP_EMBEDDING = "\u202c";

const CHUNK_LENGTH = 16_384;

/**
 * Processes long text in chunks. `replace` holds all matches in memory, and millions of matches would fill the heap.
 */
function inChunks(text: string, change: (chunk: string, start: number) => string): string {
  if (text.length <= CHUNK_LENGTH) return change(text, 0);
  const chunks: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + CHUNK_LENGTH;
    if (/\r\n|[\ud800-\udbff][\udc00-\udfff]/.test(text.slice(end - 1, end + 1))) end++;
    chunks.push(change(text.slice(start, end), start));
  }
  return chunks.join("");
}

/**
 * Normalises line breaks to `\n`, removes control characters except tabs, and replaces lone surrogates. If the text is
 * a value, also removes direction controls.
 */
export function clean(text: string, isValue: boolean): string {
  if (!MAY_BE_UNCLEAN.test(text)) return text;
  return inChunks(text, (chunk) => {
    const plain = chunk
      .replace(/\p{Surrogate}/gu, "\ufffd")
      .replace(/\r\n?|[\v\f\x85\u2028\u2029]/g, "\n")
      .replace(/[^\P{Cc}\t\n]+/gu, "");
    // Embeddings and isolates in a value could reverse the direction of the rest of the sentence.
    return isValue ? plain.replace(DIRECTION_CONTROL, "") : plain;
  });
}

/** Returns an array with 1 at each control that opens or closes a balanced embedding or isolate. Overrides stay 0. */
export function pairedControls(text: string): Uint8Array {
  const paired = new Uint8Array(text.length);
  const open = new Uint32Array(text.length);
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x202a || code > 0x2069 || (code > 0x202e && code < 0x2066)) continue;
    const control = text[at];
    if (control !== POP_EMBEDDING && control !== POP_ISOLATE) open[depth++] = at;
    else if (depth > 0) {
      const start = open[depth - 1] as number;
      const opener = text[start] as string;
      if (control !== (opener >= "\u2066" ? POP_ISOLATE : POP_EMBEDDING)) continue;
      depth--;
      if (opener !== "\u202d" && opener !== "\u202e") paired[start] = paired[at] = 1;
    }
  }
  return paired;
}

/** Keeps only the direction controls that `paired` marks. `offset` is the index in `paired` where `text` starts. */
export const withPairedControls = (text: string, paired: Uint8Array, offset: number): string =>
  inChunks(text, (chunk, start) =>
    chunk.replace(DIRECTION_CONTROL, (control: string, at: number) => (paired[offset + start + at] ? control : "")),
  );
