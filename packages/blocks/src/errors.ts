import { CodedError, mustBe } from "@safefmt/base";

/**
 * Thrown when a block, or an email's description, template or options, is invalid.
 * @example renderEmail({ subject: "Hi", body: [], baseUrl: "example.com" }) // throws, with code "INVALID_EMAIL"
 */
export class EmailError extends CodedError<"INVALID_EMAIL"> {
  constructor(what: string, expected: string, value: unknown, remedy?: string) {
    super("EmailError", "INVALID_EMAIL", mustBe(what, expected, value) + (remedy ? `\n${remedy}` : ""));
  }
}
