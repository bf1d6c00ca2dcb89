// Removes the characters that no service should get: control characters, lone surrogates and direction controls.
import { POP_ISOLATE } from "@safefmt/base";

export const MAY_BE_UNCLEAN = /[\0-\x08\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;
export const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;

const POP_EMBEDDING = "\u202c";

const CHUNK_LENGTH = 16_384;

/** `replace` keeps all its matches until it ends, and millions of them fill the heap. So long text is changed in chunks. */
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

/** Text with plain line breaks, and no control character or lone surrogate. A value also loses its direction controls. */
export function clean(text: string, isValue: boolean): string {
  if (!MAY_BE_UNCLEAN.test(text)) return text;
  return inChunks(text, (chunk) => {
    const plain = chunk
      .replace(/\p{Surrogate}/gu, "\ufffd")
      .replace(/\r\n?|[\v\f\x85\u2028\u2029]/g, "\n")
      .replace(/[^\P{Cc}\t\n]+/gu, "");
    // A value's own embeddings and isolates could turn the rest of the sentence around.
    return isValue ? plain.replace(DIRECTION_CONTROL, "") : plain;
  });
}

/** Has a 1 at each offset where an embedding or isolate opens or closes with a partner. An override never gets one. */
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

/** Keeps only the direction controls that `paired` marks. `text` starts at `offset` in it. */
export const withPairedControls = (text: string, paired: Uint8Array, offset: number): string =>
  inChunks(text, (chunk, start) =>
    chunk.replace(DIRECTION_CONTROL, (control: string, at: number) => (paired[offset + start + at] ? control : "")),
  );
