// Collects the converted template, and remembers the file and line that each piece came from.
import type { FilePlace } from "../errors";
import { MAX_EMAIL, tooLong } from "../limits";

/** A piece is never longer than one line of its file. */
export interface Piece {
  readonly text: string;
  readonly place: FilePlace;
}

/** A `%` that our grammar would read, or could once the next piece follows. */
const SPECIAL_PERCENT = /%(?=[%<]| ?\{| ?$)/g;

export class Output {
  readonly pieces: Piece[] = [];
  #length = 0;
  /** Handlebars indents each line of a partial that stands alone. An indent is due from a line break to the next text. */
  readonly #indents: { readonly text: string; isDue: boolean }[] = [];

  /** Adds a section's marker, which prints nothing and so needs no indent. */
  marker(text: string, place: FilePlace): void {
    this.#length += text.length;
    if (this.#length > MAX_EMAIL) {
      throw tooLong(place, "with its layout and partials, the mail", MAX_EMAIL, "Use {{#each}} for what repeats.");
    }
    this.pieces.push({ text, place });
  }

  placeholder(text: string, place: FilePlace): void {
    this.indent(place);
    this.marker(text, place);
  }

  /** Adds fixed text that starts at `place`. */
  text(text: string, { file, line = 1 }: FilePlace): void {
    if (text === "") return;
    for (const [i, each] of text.split(/(?<=\n)/).entries()) {
      this.placeholder(each.replace(SPECIAL_PERCENT, "%%"), { file, line: line + i });
      if (each.endsWith("\n")) for (const indent of this.#indents) indent.isDue = true;
    }
  }

  /** Writes the indents that are due. */
  indent(place: FilePlace): void {
    for (const indent of this.#indents) {
      if (indent.isDue) this.marker(indent.text, place);
      indent.isDue = false;
    }
  }

  get isIndentDue(): boolean {
    return this.#indents.length > 0 && this.#indents.every(({ isDue }) => isDue);
  }

  async indented(text: string, write: () => Promise<void>): Promise<void> {
    if (text === "") return write();
    this.#indents.push({ text, isDue: true });
    await write();
    this.#indents.pop();
  }
}
