import { CodedError, mustBe } from "@safefmt/base";

/**
 * A description of a mail that cannot be used.
 * @example renderEmail({ subject: "Hi", body: [], baseUrl: "example.com" }) // throws, with code "INVALID_EMAIL"
 */
export class EmailError extends CodedError<"INVALID_EMAIL"> {
  constructor(what: string, expected: string, value: unknown, remedy?: string) {
    super("EmailError", "INVALID_EMAIL", mustBe(what, expected, value) + (remedy ? `\n${remedy}` : ""));
  }
}
