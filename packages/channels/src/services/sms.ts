import { withoutNulls } from "@safefmt/base";
import { withTildes } from "@safefmt/markup";
import { valueCutter } from "../cut";
import { fitDescription } from "../description/fit";
import { plainLines } from "../description/layout";
import { type ChannelMessage, isParts } from "../description/message";
import { readDescription } from "../description/read";
import { fit, noRoom, SHORT_VALUE } from "../fit";
import { linkOf } from "../links";
import { type ChannelOptions, limitOf } from "../options";
import { ELLIPSIS, joinedText, type Run, readRuns } from "../runs";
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
function fitSms<Each extends Run>(
  runs: readonly Each[],
  fitRuns: (runs: readonly Each[], markLength: number) => Fitted | undefined,
): SmsMessage | undefined {
  const even = fitRuns(runs, 1);
  if (even && joinedText(even.values).trimEnd() === joinedText(runs).trimEnd()) return even.sms;
  const plain = fitRuns(valueCutter(runs, -Infinity)(lengthInGsm), "...".length);
  if (plain?.sms.encoding !== "GSM-7") return even?.sms;
  return even?.sms.encoding === "UCS-2" && lossOf(even, runs) <= lossOf(plain, runs) ? even.sms : plain.sms;
}

/**
 * A message for SMS. It stays in GSM-7 if plainer punctuation and spaces allow that.
 * @example toSms("It’s here…") // { body: "It's here...", encoding: "GSM-7", segments: 1 }
 */
export function toSms(message: ChannelMessage, options?: SmsOptions): SmsMessage {
  options = withoutNulls(options);
  const maxSegments = limitOf("maxSegments", options.maxSegments, USUAL_SEGMENTS);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_LENGTH, Math.min(MAX_LENGTH, maxSegments * GSM.alone));
  function fitted(text: string, values: readonly Run[]): Fitted | undefined {
    const sms = encode(text);
    return sms.body.length <= maxLength && sms.segments <= maxSegments ? { sms, values } : undefined;
  }
  if (isParts(message)) {
    const runs = readRuns(message, options, false);
    const endingIn = (end: string) =>
      fitSms(runs, (some, markLength) =>
        fit(some, maxLength, (kept, values) => fitted(joinedText(withTildes(kept)) + end, values), markLength),
      );
    const url = linkOf(message, options, options.link);
    return (url === undefined ? undefined : endingIn(` ${url}`)) ?? endingIn("") ?? noRoom();
  }
  const { frame, body, urlFor } = readDescription(message, options, "sms");
  const endingIn = (end: string) =>
    fitSms(body, (some, markLength) =>
      fitDescription(
        { frame, body: some },
        maxLength,
        (passages, values) => fitted(plainLines(passages) + end, values),
        markLength,
      ),
    );
  const url = urlFor(options.link);
  // On a line of its own, the URL cannot be taken for a part of the last quote or list item.
  return (url === undefined ? undefined : endingIn(`\n${url}`)) ?? endingIn("") ?? noRoom();
}
