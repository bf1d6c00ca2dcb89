import { decode, encode, transcode } from "../src/index";
import { fromHex, toHex } from "./cases";

// Ruby does nothing from UTF-8 to UTF-8, so it is asked by way of UTF-16. From damaged UTF-8 to another UTF with `xml`
// or `newline`, it reorders bytes or never returns, so there it scrubs first, to a marker that is replaced last.
// Other damaged input that can meet the same fault is not run, and counts as a difference.
export const RUBY_OUTCOME = `{ |c|
  options = c["options"].to_h { |k, v| [k.to_sym, %w[replace fallback].include?(k) ? v : v.to_sym] }
  input = [c["input"]].pack("H*").force_encoding(c["from"])
  if (options[:xml] || options[:newline]) && !Encoding.find(c["to"]).ascii_compatible?
    next "not run" if !input.encoding.ascii_compatible? && !(input.encode("UTF-8") rescue false)
    next "not run" if c["from"] == "CP51932" && c["to"].start_with?("CP5022") && !input.valid_encoding?
  end
  begin
    to = c["from"] == c["to"] ? "UTF-16LE" : c["to"]
    if c["from"] == "UTF-8" && to.start_with?("UTF-") && (options[:xml] || options[:newline])
      input.encode(to) unless options[:invalid]
      marked = input.scrub("\\u{10FFFE}").encode(to, **options).encode("UTF-8")
      output = marked.gsub("\\u{10FFFE}", options[:replace] || "\\uFFFD").encode(c["to"])
    else
      output = input.encode(to, **options).encode(c["to"])
    end
    output.unpack1("H*")
  rescue Encoding::InvalidByteSequenceError => e
    "#{e.incomplete_input? ? "incomplete" : "invalid"} #{e.error_bytes.unpack1("H*")}"
  rescue Encoding::UndefinedConversionError => e
    "undefined #{e.error_char.encode("UTF-8").ord rescue "unassigned"}"
  rescue Encoding::ConverterNotFoundError
    "CONVERTER_NOT_FOUND"
  rescue ArgumentError
    "INVALID_ARGUMENT"
  end
}`;

/** The output in hexadecimal or the error with what it blames, in the words of RUBY_OUTCOME. */
export function outcomeOf({ kind, from, to, input, options }) {
  const bytes = fromHex(input);
  try {
    if (kind === "encode") return toHex(encode(bytes.toString(), to, options));
    return toHex(kind === "decode" ? decode(bytes, from, options) : transcode(bytes, from, to, options));
  } catch (error) {
    if (error.code === "UNDEFINED_CONVERSION") return `undefined ${error.errorChar?.codePointAt(0) ?? "unassigned"}`;
    if (error.code !== "INVALID_BYTE_SEQUENCE") return error.code ?? error.stack;
    return `${error.incompleteInput ? "incomplete" : "invalid"} ${toHex(error.errorBytes)}`;
  }
}
