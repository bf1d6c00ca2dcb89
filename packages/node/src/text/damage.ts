import { FileError, type FilePlace } from "../errors";
import { countBreaks } from "./lines";

/**
 * A marker that replaces undecodable bytes, so that only their line fails and not the whole file. It consists of
 * Unicode noncharacters, which are reserved for internal use.
 */
export const DAMAGE = "\ufdd0\uffff\ufdd1";

/** Throws if decoded text that starts at `place` holds bytes that could not be decoded. */
export function checkDecoded(text: string, { file, line = 1 }: FilePlace): void {
  const at = text.indexOf(DAMAGE);
  if (at < 0) return;
  const cause = "this line has bytes that are not valid in the encoding that the file was read in.";
  const remedy = 'Save the file as UTF-8, or name its encoding with the encoding option, such as "Shift_JIS".';
  throw new FileError("INVALID_ENCODING", { file, line: line + countBreaks(text, 0, at) }, `${cause}\n${remedy}`);
}
