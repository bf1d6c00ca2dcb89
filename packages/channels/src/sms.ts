import { withoutNulls } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { valueCutter } from "./cut";
import { fit, noRoom, type Print, SHORT_VALUE } from "./fit";
import { linkOf } from "./links";
import { type ChannelOptions, limitOf } from "./options";
import { ELLIPSIS, joinedText, type Run, readRuns } from "./runs";
import { encode, GSM, lengthInGsm, type SmsMessage } from "./sms-encoding";

const USUAL_SEGMENTS = 3;
// Twilio refuses a longer body with error 21617, however many segments are allowed.
const MAX_LENGTH = 1600;
const EMOJI = /[\u2600-\u27bf\u{1f000}-\u{1faff}]|\ufe0f/u;

/**
 * What `toSms` takes.
 * @example toSms(parts, { baseUrl, link: "post", maxSegments: 1 })
 */
export interface SmsOptions extends ChannelOptions {
  /** The name of the object whose URL follows the text. */
  readonly link?: string | undefined;
  /** The maximum number of segments. Each one is billed. Default 3. A body never exceeds 1,600 UTF-16 units. */
  readonly maxSegments?: number | undefined;
}

interface Fitted {
  readonly sms: SmsMessage;
  readonly values: readonly Run[];
}

function textsByName(runs: readonly Run[]): Map<string | undefined, string> {
  const texts = new Map<string | undefined, string>();
  for (const { name, text } of runs) texts.set(name, (texts.get(name) ?? "") + text);
  return texts;
}

/**
 * Scores how much was lost by shortening. Cut fixed text, or a value cut to less than `SHORT_VALUE`, adds 1. A value
 * that is entirely gone adds 2. A value with an emoji adds nothing, so such values are the first to be cut.
 */
function lossOf({ values }: Fitted, whole: readonly Run[]): number {
  const kept = textsByName(values);
  let loss = 0;
  for (const [name, text] of textsByName(whole)) {
    const left = kept.get(name) ?? "";
    if (left === text || (name !== undefined && (left.length >= SHORT_VALUE || EMOJI.test(text)))) continue;
    loss += name !== undefined && left.trim() === ELLIPSIS ? 2 : 1;
  }
  return loss;
}

/**
 * One character outside GSM-7 forces UCS-2, which halves the capacity of a segment. So a message that is too long is
 * fitted a second time, with each value cut before its first such character. The better result is used.
 */
function fitSms(runs: readonly Run[], most: number, print: Print<Fitted>): SmsMessage | undefined {
  const even = fit(runs, most, print);
  if (even?.values === runs) return even.sms;
  const inGsm = valueCutter(runs, -Infinity)(lengthInGsm);
  const plain = fit(inGsm, most, print, "...".length);
  if (plain?.sms.encoding !== "GSM-7") return even?.sms;
  return even?.sms.encoding === "UCS-2" && lossOf(even, runs) <= lossOf(plain, runs) ? even.sms : plain.sms;
}

/**
 * A message for SMS. It stays in GSM-7 if plainer punctuation and spaces allow that.
 * @example toSms("It’s here…") // { body: "It's here...", encoding: "GSM-7", segments: 1 }
 */
export function toSms(message: readonly Part[] | string, options?: SmsOptions): SmsMessage {
  options = withoutNulls(options);
  const runs = readRuns(message, options, false);
  const maxSegments = limitOf("maxSegments", options.maxSegments, USUAL_SEGMENTS);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_LENGTH, Math.min(MAX_LENGTH, maxSegments * GSM.alone));
  const printWith =
    (url?: string): Print<Fitted> =>
    (kept, values) => {
      const sms = encode(url === undefined ? joinedText(kept) : `${joinedText(kept)} ${url}`);
      return sms.body.length <= maxLength && sms.segments <= maxSegments ? { sms, values } : undefined;
    };
  const url = linkOf(message, options, options.link);
  return fitSms(runs, maxLength, printWith(url)) ?? fitSms(runs, maxLength, printWith()) ?? noRoom();
}
