export { defineNotifications, type Notifications } from "./define";
export { NotificationError } from "./errors";
export type { NotificationEvent } from "./event-types";
export { formatEvent } from "./format-event";
export { currency, dateTime, excerpt, number, relativeTime } from "./formats";
export { groupEvents } from "./group";
export type { Decorator, Entity, Feed, Finding, Format, Label, Rendered, RenderOptions, Viewer } from "./types";
