import type { ApiMethods } from "@grammyjs/types";
import { quote } from "@safefmt/blocks";
import type { Part } from "@safefmt/notifications";
import type { KnownBlock, RichTextBlock } from "@slack/types";
import type { RESTPostAPIChannelMessageJSONBody, RESTPostAPIWebhookWithTokenJSONBody } from "discord-api-types/v10";
import {
  type SlackBlocksMessage,
  type SlackMessage,
  type TeamsBlocksMessage,
  type TeamsMessage,
  type TelegramBlocksMessage,
  type TelegramMessage,
  toDiscord,
  toPush,
  toSlack,
  toSms,
  toTeams,
  toTelegram,
} from "../../src";

type SendMessage = Parameters<ApiMethods<never>["sendMessage"]>[0];

toSlack("") satisfies { text: string; blocks: RichTextBlock[] };
toDiscord("") satisfies RESTPostAPIChannelMessageJSONBody & RESTPostAPIWebhookWithTokenJSONBody;
({ chat_id: 1, ...toTelegram("") }) satisfies SendMessage;
// @ts-expect-error Another service's payload does not pass.
({ chat_id: 1, ...toDiscord("") }) satisfies SendMessage;

const description = { subject: "Hi", body: [quote("a")] };

toSlack(description) satisfies { text: string; blocks: KnownBlock[] };
toDiscord(description) satisfies RESTPostAPIChannelMessageJSONBody & RESTPostAPIWebhookWithTokenJSONBody;
({ chat_id: 1, ...toTelegram(description) }) satisfies SendMessage;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type OfParts = [SlackMessage, TeamsMessage, TelegramMessage];
type OfBlocks = [SlackBlocksMessage, TeamsBlocksMessage, TelegramBlocksMessage];
declare function typesOf<Payloads extends unknown[]>(
  ...payloads: Payloads
): {
  are<Expected>(): Same<Payloads, Expected>;
};
declare const parts: Part[];
declare const either: readonly Part[] | string;
declare const untyped: ReturnType<typeof JSON.parse>;

// Parts, text and `any` give the payloads of one paragraph.
typesOf(toSlack(parts), toTeams(parts), toTelegram(parts)).are<OfParts>() satisfies true;
typesOf(toSlack("a"), toTeams("a"), toTelegram("a")).are<OfParts>() satisfies true;
typesOf(toSlack(either), toTeams(either), toTelegram(either)).are<OfParts>() satisfies true;
typesOf(toSlack(untyped), toTeams(untyped), toTelegram(untyped)).are<OfParts>() satisfies true;
typesOf(toSlack([]), toTeams([{ text: "a" }]), toTelegram([{ text: "a", bold: true }])).are<OfParts>() satisfies true;
true satisfies Same<[ReturnType<typeof toSlack>, ReturnType<typeof toTeams>, ReturnType<typeof toTelegram>], OfParts>;

typesOf(toSlack(description), toTeams(quote("a")), toTelegram(["a", quote("b")])).are<OfBlocks>() satisfies true;

// A union of channels can be called.
const send = { toSlack, toDiscord, toTelegram, toTeams, toPush, toSms };
declare const name: keyof typeof send;
send[name](parts, { baseUrl: "https://app.test" });
send[name](description);
// @ts-expect-error A description needs a body.
toSlack({ subject: "Hi" });
