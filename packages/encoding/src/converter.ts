import { type Bytes, bytesOf, bytesOrTextOf } from "./arguments";
import { Conversion } from "./conversion";
import { type Encoding, findEncoding } from "./encodings";
import { ConverterFinishedError } from "./errors";
import { type EncodingOptions, settingsOf } from "./options";
import { convpathOf } from "./route";

/**
 * Converts input that arrives in chunks. The result is the same wherever they are cut.
 * @example
 * const converter = new Converter("Shift_JIS", "UTF-8");
 * for await (const chunk of file) out.write(converter.convert(chunk));
 * out.end(converter.finish());
 */
export class Converter {
  readonly sourceEncoding: string;
  readonly destinationEncoding: string;
  /** The steps, as Ruby lists them: pairs of encodings, and the names of the `xml` and `newline` steps. */
  readonly convpath: readonly (string | readonly [string, string])[];
  readonly #conversion: Conversion;
  #finished = false;
  #failure: { error: unknown } | undefined;

  constructor(from: string | Encoding, to: string | Encoding, options?: EncodingOptions) {
    const source = findEncoding(from);
    const destination = findEncoding(to);
    const settings = settingsOf(options);
    this.sourceEncoding = source.name;
    this.destinationEncoding = destination.name;
    this.convpath = convpathOf(source, destination, settings);
    this.#conversion = new Conversion(source, destination, settings);
  }

  /** Converts a chunk, keeping back a character that it cuts short. A converter from UTF-8 also takes strings. */
  convert(chunk: Bytes | string): Uint8Array {
    const what = `A chunk of ${this.sourceEncoding}`;
    const input = this.sourceEncoding === "UTF-8" ? bytesOrTextOf(chunk, what) : bytesOf(chunk, what);
    if (this.#finished) throw new ConverterFinishedError();
    return this.#run(() => this.#conversion.push(input));
  }

  /** Ends the input and returns the last bytes. Input that ends inside a character is invalid. */
  finish(): Uint8Array {
    return this.#run(() => {
      if (!this.#finished) this.#conversion.finish();
      this.#finished = true;
    });
  }

  /** The converter as a web stream, for `pipeThrough` or Node's `pipeline`. It calls `finish` when its input ends. */
  stream(): TransformStream<Bytes | string, Uint8Array> {
    const send = (bytes: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void => {
      if (bytes.length > 0) controller.enqueue(bytes);
    };
    return new TransformStream({
      transform: (chunk, controller) => send(this.convert(chunk), controller),
      flush: (controller) => send(this.finish(), controller),
    });
  }

  /** An error loses the rest of its chunk, so going on would leave a silent hole. It is thrown again instead. */
  #run(step: () => void): Uint8Array {
    if (this.#failure) throw this.#failure.error;
    try {
      step();
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
    return this.#conversion.take();
  }
}
