import { findEncoding } from "@safefmt/encoding";

/** Maps Node's encoding names to Ruby's, where the two differ. */
const NODE_NAMES = new Map([
  ["utf8", "UTF-8"],
  ["utf16le", "UTF-16LE"],
  ["latin1", "ISO-8859-1"],
]);

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
const MARKS = [
  ["efbbbf", "UTF-8"],
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
] as const;

// JSON, YAML and HTML start with an ASCII character, so zero bytes reveal UTF-16 or UTF-32 without a byte-order mark.
const ZERO_PATTERNS = [
  [/^000000(?!00)/, "UTF-32BE"],
  [/^(?!00)..000000/, "UTF-32LE"],
  [/^00(?!00)/, "UTF-16BE"],
  [/^(?!00)..00/, "UTF-16LE"],
] as const;

export const SNIFFED_BYTES = 4;

/** Ruby's name for an encoding, given by Ruby's name or Node's. */
export const encodingName = (name: string): string =>
  findEncoding(NODE_NAMES.get(String(name).toLowerCase()) ?? name).name;

/** Detects the encoding from a file's first bytes, or else uses `option`. `skip` is the byte-order mark's length. */
export function sniff(head: Buffer, option: string | undefined): { encoding: string | undefined; skip: number } {
  const hex = head.toString("hex", 0, SNIFFED_BYTES);
  const [mark, marked] = MARKS.find(([bytes]) => hex.startsWith(bytes)) ?? [];
  if (mark) return { encoding: marked, skip: mark.length / 2 };
  return { encoding: ZERO_PATTERNS.find(([pattern]) => pattern.test(hex))?.[1] ?? option, skip: 0 };
}
