import type { ApiMethods } from "@grammyjs/types";
import type { RichTextBlock } from "@slack/types";
import type { RESTPostAPIChannelMessageJSONBody, RESTPostAPIWebhookWithTokenJSONBody } from "discord-api-types/v10";
import { toDiscord, toSlack, toTelegram } from "../../src";

type SendMessage = Parameters<ApiMethods<never>["sendMessage"]>[0];

toSlack("") satisfies { text: string; blocks: RichTextBlock[] };
toDiscord("") satisfies RESTPostAPIChannelMessageJSONBody & RESTPostAPIWebhookWithTokenJSONBody;
({ chat_id: 1, ...toTelegram("") }) satisfies SendMessage;
// @ts-expect-error Another service's payload does not pass.
({ chat_id: 1, ...toDiscord("") }) satisfies SendMessage;
