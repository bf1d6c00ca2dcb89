import { CodedError, mustBe } from "@safefmt/base";

/** What can be wrong with an event, a catalog or an option. */
export type NotificationErrorCode =
  "UNKNOWN_TYPE" | "INVALID_EVENT" | "INVALID_CATALOG" | "INVALID_OPTION" | "NO_VARIANT" | "EVENT_FAILED";

/**
 * An event, catalog or option that cannot be used. Faults within a template are FormatErrors or UnsafeTemplateErrors.
 * @example notifications.render({ type: "folowed", objects }) // throws, with code "UNKNOWN_TYPE"
 */
export class NotificationError extends CodedError<NotificationErrorCode> {
  constructor(code: NotificationErrorCode, message: string, options?: { cause?: unknown }) {
    super("NotificationError", code, message, options);
  }
}

export function invalid(
  code: NotificationErrorCode,
  what: string,
  expected: string,
  value: unknown,
): NotificationError {
  return new NotificationError(code, mustBe(what, expected, value));
}
