// Runs one sample for one reader, and sends the result through every output that it fits.

import { copyOf, describe } from "@safefmt/base";
import {
  type ChannelOptions,
  type DiscordMessage,
  type PushMessage,
  type SlackBlocksMessage,
  type SmsMessage,
  type TeamsBlocksMessage,
  type TelegramBlocksMessage,
  toDiscord,
  toPush,
  toSlack,
  toSms,
  toTeams,
  toTelegram,
} from "@safefmt/channels";
import { type Email, type EmailDescription, renderEmail } from "@safefmt/email";
import type { Rendered, RenderOptions } from "@safefmt/notifications";
import { isRendered, labelText } from "@safefmt/notifications/internal";
import { isHtmlSafe } from "@safefmt/safe-buffer";

/** What a sample is given. Pass it on to `notifications.for`, to `render` or to a mail template. */
export interface PreviewReader {
  readonly locale: string;
  readonly timeZone: string;
  readonly onError: NonNullable<RenderOptions["onError"]>;
}

type FinishedMail = Pick<Email, "subject" | "html"> & Partial<Email>;
type SampleResult = ChannelMessage | FinishedMail;
type ChannelMessage = Parameters<typeof toPush>[0];

/** Gives a description, a finished mail or a line. */
export type Sample = (reader: PreviewReader) => SampleResult | Promise<SampleResult>;

/** What is added to each sample's result. */
export interface SampleDefaults {
  /** Added to each description for `renderEmail`. The description's own fields win. */
  readonly email?: Partial<EmailDescription>;
  /** What relative links are relative to, for a sample that has no `baseUrl` of its own. */
  readonly baseUrl?: string | URL;
}

const CHANNELS = { slack: toSlack, discord: toDiscord, telegram: toTelegram, teams: toTeams, push: toPush, sms: toSms };

/** An error, a warning, or a translation that was passed over. */
export interface PreviewFinding {
  readonly sample: string;
  readonly locale: string;
  /** "all" if the sample itself failed, or passed over a translation. */
  readonly channel: "all" | "email" | keyof typeof CHANNELS;
  readonly code: string;
  readonly message: string;
}

export interface Payloads {
  slack: SlackBlocksMessage;
  discord: DiscordMessage;
  telegram: TelegramBlocksMessage;
  teams: TeamsBlocksMessage;
  push: PushMessage;
  sms: SmsMessage;
}

export interface Outcome {
  readonly locale: string;
  /** Set if the sample gave a rendered notification or a safe string. */
  line?: Rendered;
  mail?: Email;
  readonly payloads: Partial<Payloads>;
  /** `stack` is set for what was thrown. */
  readonly findings: (Pick<PreviewFinding, "channel" | "code" | "message"> & { readonly stack?: string })[];
}

const isMail = (value: object): value is FinishedMail =>
  "subject" in value && "html" in value && typeof value.html === "string" && !("body" in value);

function thrown(error: unknown, channel: PreviewFinding["channel"]): Outcome["findings"][number] {
  const { code, message, stack } = Object(error) as { code?: unknown; message?: unknown; stack?: unknown };
  return {
    channel,
    code: typeof code === "string" ? code : "SAMPLE_FAILED",
    message: typeof message === "string" ? message : typeof error === "string" ? error : describe(error),
    stack: typeof stack === "string" ? stack : "",
  };
}

function addOutputs(outcome: Outcome, result: SampleResult, { email, baseUrl }: SampleDefaults): void {
  const attempt = (channel: PreviewFinding["channel"], action: () => void): void => {
    try {
      action();
    } catch (error) {
      outcome.findings.push(thrown(error, channel));
    }
  };
  if (typeof result === "object" && isMail(result)) {
    outcome.mail = { text: "", headers: {}, warnings: [], ...copyOf(result) };
    return;
  }
  const shared = copyOf({ baseUrl: baseUrl ?? email?.baseUrl, basePath: email?.basePath });
  const isDescription = typeof result === "object" && ("subject" in result || "body" in result);
  const message = isDescription ? { ...shared, ...copyOf(result) } : result;
  if (isDescription && "subject" in result) {
    attempt("email", () => {
      outcome.mail = renderEmail({ ...shared, ...copyOf(email), ...copyOf(result) });
    });
  } else if (isHtmlSafe(result)) outcome.line = { html: result, text: labelText(result) };
  else if (isRendered(result) && isHtmlSafe(result.html)) outcome.line = result;
  for (const [name, send] of Object.entries(CHANNELS)) {
    const payloadOf: (message: ChannelMessage, options?: ChannelOptions) => unknown = send;
    attempt(name as keyof Payloads, () => {
      Object.assign(outcome.payloads, { [name]: payloadOf(message, isDescription ? undefined : shared) });
    });
  }
}

/** Never rejects: whatever goes wrong is one of the outcome's findings. */
export async function runSample(sample: Sample, locale: string, defaults: SampleDefaults): Promise<Outcome> {
  const outcome: Outcome = { locale, payloads: {}, findings: [] };
  const seen = new Set<string>();
  const onError: PreviewReader["onError"] = (error, details) => {
    const { code, message: cause } = thrown(error, "all");
    const { type } = Object(details?.event) as { type?: unknown };
    const what = typeof type === "string" ? JSON.stringify(type) : "a message";
    const message = details?.locale ? `The ${details.locale} translation of ${what} was passed over: ${cause}` : cause;
    if (!seen.has(message)) outcome.findings.push({ channel: "all", code, message });
    seen.add(message);
  };
  try {
    const result = await sample({ locale, timeZone: "UTC", onError });
    if (result === undefined || result === null) {
      throw new TypeError("The sample returned nothing. Return a description, a finished mail or a line.");
    }
    addOutputs(outcome, result, defaults);
  } catch (error) {
    outcome.findings.push(thrown(error, "all"));
  }
  for (const { code, message } of outcome.mail?.warnings ?? [])
    outcome.findings.push({ channel: "email", code, message });
  return outcome;
}
