import { CodedError, mustBe } from "@safefmt/base";

type Code = "INVALID_PARTS" | "INVALID_OPTION" | "RELATIVE_URL";

export class ChannelError extends CodedError<Code> {
  constructor(code: Code, message: string) {
    super("ChannelError", code, message);
  }
}

export const invalid = (code: Code, what: string, expected: string, value: unknown): ChannelError =>
  new ChannelError(code, mustBe(what, expected, value));
