export type { ChannelOptions } from "./options";
export { type DiscordMessage, toDiscord } from "./services/discord";
export { type PushMessage, type PushOptions, toPush } from "./services/push";
export { type SlackBlocksMessage, type SlackMessage, toSlack } from "./services/slack";
export { type SmsOptions, toSms } from "./services/sms";
export type { SmsMessage } from "./services/sms-encoding";
export { type TeamsBlocksMessage, type TeamsMessage, toTeams } from "./services/teams";
export { type TelegramBlocksMessage, type TelegramMessage, toTelegram } from "./services/telegram";
