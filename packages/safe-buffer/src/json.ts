import { FormatError, invalidArgument } from "@safefmt/base";

/** `JSON.stringify`, but throws a `FormatError` for a value that cannot be serialised. */
export function stringify(value: unknown): string {
  let json: string | undefined;
  try {
    json = JSON.stringify(value ?? null);
  } catch (error) {
    throw new FormatError(
      "INVALID_ARGUMENT",
      `JSON cannot hold the value: ${(error as Error).message.split("\n")[0]}.`,
    );
  }
  if (json === undefined) throw invalidArgument("the value", "something that JSON can hold", value);
  return json;
}
