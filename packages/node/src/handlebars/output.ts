// Collects the converted template, and remembers the file and line that each piece came from.
import type { FilePlace } from "../errors";
import { MAX_EMAIL, tooLong } from "../limits";

/** `if` opens a condition. `block` opens any other section, which may repeat or change what names mean. */
export type Marker = "if" | "block" | "else" | "end";

/** A piece is never longer than one line of its file. */
export interface Piece {
  readonly kind: "text" | "value" | Marker;
  /** Fixed text as it is printed, or a placeholder in our grammar. */
  readonly text: string;
  readonly place: FilePlace;
}

/** A `%` that our grammar would read, or could once the next piece follows. */
const SPECIAL_PERCENT = /%(?=[%<]| ?\{| ?$)/g;

/** A piece in our grammar. */
export const grammarOf = ({ kind, text }: Piece): string =>
  kind === "text" ? text.replace(SPECIAL_PERCENT, "%%") : text;

export class Output {
  readonly pieces: Piece[] = [];
  #length = 0;
  /** Handlebars indents each line of a partial that stands alone. An indent is due from a line break to the next text. */
  readonly #indents: { readonly text: string; isDue: boolean }[] = [];

  /** Adds a piece with no indent before it, as for a section's marker, which prints nothing. */
  add(piece: Piece): void {
    this.#length += piece.text.length;
    if (this.#length > MAX_EMAIL) {
      const remedy = "Use {{#each}} for what repeats.";
      throw tooLong(piece.place, "with its layout and partials, the mail", MAX_EMAIL, remedy);
    }
    this.pieces.push(piece);
  }

  placeholder(text: string, place: FilePlace): void {
    this.indent(place);
    this.add({ kind: "value", text, place });
  }

  /** Adds fixed text that starts at `place`. */
  text(text: string, { file, line = 1 }: FilePlace): void {
    if (text === "") return;
    for (const [i, each] of text.split(/(?<=\n)/).entries()) {
      const place = { file, line: line + i };
      this.indent(place);
      this.add({ kind: "text", text: each, place });
      if (each.endsWith("\n")) for (const indent of this.#indents) indent.isDue = true;
    }
  }

  /** Writes the indents that are due. */
  indent(place: FilePlace): void {
    for (const indent of this.#indents) {
      if (indent.isDue) this.add({ kind: "text", text: indent.text, place });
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
